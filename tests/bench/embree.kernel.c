#include "bench/embree.h"

#include <common/lanes.h>
#include <math.h>

enum { PACKET_WIDTH = 4, PACKET_HEIGHT = LANES / PACKET_WIDTH };
enum { MAX_PACKETS = STRIP_HEIGHT * STRIP_HEIGHT / LANES };

#if LANES == 16
typedef struct RTCRayHit16 packet;
#define INTERSECT rtcIntersect16
#elif LANES == 8
typedef struct RTCRayHit8 packet;
#define INTERSECT rtcIntersect8
#else
typedef struct RTCRayHit4 packet;
#define INTERSECT rtcIntersect4
#endif

typedef float normal_lanes __attribute__((vector_size(16)));

static inline void aim(const embree_frame *frame, uint32_t left, uint32_t top, packet *rays) {
  floats x = floats_from_ints(lane_numbers() % PACKET_WIDTH + (int32_t)left);
  floats y = floats_from_ints(lane_numbers() / PACKET_WIDTH + (int32_t)top);
  floats_store(rays->ray.org_x, floats_of(frame->eye.x));
  floats_store(rays->ray.org_y, floats_of(frame->eye.y));
  floats_store(rays->ray.org_z, floats_of(frame->eye.z));
  floats_store(rays->ray.dir_x, frame->first.x + x * frame->per_x.x + y * frame->per_y.x);
  floats_store(rays->ray.dir_y, frame->first.y + x * frame->per_x.y + y * frame->per_y.y);
  floats_store(rays->ray.dir_z, frame->first.z + x * frame->per_x.z + y * frame->per_y.z);
  floats_store(rays->ray.tnear, floats_of(0));
  floats_store(rays->ray.tfar, floats_of(INFINITY));
  floats_store(rays->ray.time, floats_of(0));
  ints_store(rays->ray.mask, ints_of(-1));
  ints_store(rays->ray.flags, ints_of(0));
  ints_store(rays->hit.geomID, ints_of(-1));
}

static inline normal_lanes normal_of(const embree_frame *frame, uint32_t vertex) {
  normal_lanes normal;
  memcpy(&normal, &frame->normals[vertex], sizeof normal);
  return normal;
}

/* Each hit blends its corners' normals as one short vector, which beats gathering them. */
static inline ints shade(const embree_frame *frame, const packet *rays) {
  ints is_hit = ints_load(rays->hit.geomID) == 0;
  if (!mask_any(is_hit)) return is_hit;
  floats x = floats_of(1), y = x, z = x;
  for (uint32_t rest = mask_bits(is_hit); rest; rest &= rest - 1) {
    int lane = __builtin_ctz(rest);
    ph_triangle face = frame->work->model->triangles[rays->hit.primID[lane]];
    normal_lanes a = normal_of(frame, face.a);
    normal_lanes normal = a + rays->hit.u[lane] * (normal_of(frame, face.b) - a) +
                          rays->hit.v[lane] * (normal_of(frame, face.c) - a);
    ints is_this = lane_numbers() == lane;
    x = floats_select(is_this, floats_of(normal[0]), x);
    y = floats_select(is_this, floats_of(normal[1]), y);
    z = floats_select(is_this, floats_of(normal[2]), z);
  }
  floats light =
      floats_abs(x * LIGHT_X + y * LIGHT_Y + z * LIGHT_Z) / floats_sqrt(x * x + y * y + z * z);
  ints grey = ints_round(floats_min(light, floats_of(1)) * 255);
  return (grey * 0x010101 | ~0xffffff) & is_hit;
}

/* The image's width is a multiple of STRIP_HEIGHT. */
static inline void store(const embree_frame *frame, uint32_t left, uint32_t top,
                         const packet *rays) {
  ints colors = shade(frame, rays);
#pragma GCC unroll 4
  for (size_t row = 0; row < PACKET_HEIGHT; row++) {
    if (top + row >= frame->work->height) break;
    size_t to = (top + row) * frame->work->width + left, size = PACKET_WIDTH * sizeof(float);
    memcpy(&frame->picture.colors[to], (const char *)&colors + row * size, size);
    if (frame->picture.distances)
      memcpy(&frame->picture.distances[to], &rays->ray.tfar[row * PACKET_WIDTH], size);
  }
}

static inline void cast_block(const embree_frame *frame, struct RTCIntersectContext *context,
                              ph_pixel_rect block) {
  packet rays[MAX_PACKETS], *next = rays;
  for (uint32_t y = 0; y < block.height; y += PACKET_HEIGHT)
    for (uint32_t x = 0; x < block.width; x += PACKET_WIDTH)
      aim(frame, block.x + x, block.y + y, next++);
  if (frame->stream_side) {
    rtcIntersectNM(frame->scene, context, (struct RTCRayHitN *)rays, LANES, (unsigned)(next - rays),
                   sizeof *rays);
  } else {
    ints valid = ints_of(-1);
    INTERSECT((const int *)&valid, frame->scene, context, rays);
  }
  next = rays;
  for (uint32_t y = 0; y < block.height; y += PACKET_HEIGHT)
    for (uint32_t x = 0; x < block.width; x += PACKET_WIDTH)
      store(frame, block.x + x, block.y + y, next++);
}

void KERNEL(cast_strip)(const embree_frame *frame, uint32_t top) {
  struct RTCIntersectContext context;
  rtcInitIntersectContext(&context);
  context.flags = RTC_INTERSECT_CONTEXT_FLAG_COHERENT;
  uint32_t width = frame->stream_side ? frame->stream_side : PACKET_WIDTH;
  uint32_t height = frame->stream_side ? frame->stream_side : PACKET_HEIGHT;
  for (uint32_t x = 0; x < frame->work->width; x += width)
    for (uint32_t y = top; y < top + STRIP_HEIGHT && y < frame->work->height; y += height)
      cast_block(frame, &context, (ph_pixel_rect){x, y, width, height});
}
