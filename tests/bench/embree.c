/* Intel's Embree, with its default build, on the same pool of threads that the viewer has. */
#include "bench/embree.h"

#include <math.h>
#include <pinhole/pinhole.h>
#include <string.h>
#ifdef __x86_64__
#include <pmmintrin.h>
#endif

#include "bench/figures.h"
#include "bench/machine.h"
#include "engine/core/clock.h"

static const char *const variant_names[] = {
    "packets of 16", "streams of 4 x 16", "streams of 16 x 16",
    "packets of 8",  "streams of 8 x 8",  "packets of 4",
    nullptr};

static const struct {
  ph_cpu_level level;
  uint32_t stream_side;
} variants[] = {{PH_CPU_AVX512, 0}, {PH_CPU_AVX512, 8}, {PH_CPU_AVX512, 16},
                {PH_CPU_AVX2, 0},   {PH_CPU_AVX2, 8},   {PH_CPU_BASELINE, 0}};

static services lent;
static embree_frame frame;

/* Embree and the shading both read a few bytes past the last item. */
static ph_vec3 *padded_copy(const ph_vec3 *items, size_t count) {
  return memcpy(allocate(count + 1, sizeof *items), items, count * sizeof *items);
}

static RTCScene scene_of(RTCDevice device, const mesh *model) {
  RTCGeometry geometry = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
  rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3,
                             padded_copy(model->positions, model->vertex_count), 0, sizeof(ph_vec3),
                             model->vertex_count);
  rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, model->triangles,
                             0, sizeof(ph_triangle), model->triangle_count);
  rtcCommitGeometry(geometry);
  RTCScene scene = rtcNewScene(device);
  rtcAttachGeometry(scene, geometry);
  return scene;
}

static bool open_embree(const turntable *work, uint32_t variant, double *build_ms) {
  ph_cpu_level level = variants[variant].level;
  if (level > available_cpu_level() || level + 1 < available_cpu_level()) return false;
  if (work->width % STRIP_HEIGHT) give_up("the width must be a multiple of %d", STRIP_HEIGHT);
  phrase settings = formatted("threads=%u,start_threads=1,hugepages=1%s", work->threads,
                              level == PH_CPU_AVX512 ? ",frequency_level=simd512" : "");
  RTCDevice device = rtcNewDevice(settings.text);
  if (!device) give_up("Embree gives no device");
  frame = (embree_frame){
      .work = work,
      .scene = scene_of(device, work->model),
      .stream_side = variants[variant].stream_side,
      .normals = padded_copy(work->model->normals, work->model->vertex_count),
      .picture.colors = allocate((size_t)work->width * work->height, sizeof(ph_rgba8)),
  };
  pin_threads(true);
  double start = now_ms();
  rtcCommitScene(frame.scene);
  *build_ms = now_ms() - start;
  if (rtcGetDeviceError(device) != RTC_ERROR_NONE) give_up("Embree cannot build the scene");
  failure why;
  return services_open(&lent, work->threads, level, &why);
}

static void strip_job(void *context, size_t index, uint32_t worker) {
  (void)context, (void)worker;
#ifdef __x86_64__
  _mm_setcsr(_mm_getcsr() | _MM_FLUSH_ZERO_ON | _MM_DENORMALS_ZERO_ON); /* As Embree advises. */
#endif
  CHOOSE_KERNEL(cast_strip, lent.host.cpu_level)(&frame, (uint32_t)index * STRIP_HEIGHT);
}

static void draw(const turntable *work, uint32_t number) {
  ph_mat4 m = turntable_view_from_world(number);
  float pixel = 2 * tanf(FOV_DEGREES * (float)M_PI / 360) / (float)work->height;
  frame.eye = turntable_eye(number);
  frame.per_x = ph_vec3_scale((ph_vec3){m.x.x, m.y.x, m.z.x}, pixel);
  frame.per_y = ph_vec3_scale((ph_vec3){m.x.y, m.y.y, m.z.y}, pixel);
  ph_vec3 to_middle = ph_vec3_add(ph_vec3_scale(frame.per_x, (float)(work->width - 1) / 2),
                                  ph_vec3_scale(frame.per_y, (float)(work->height - 1) / 2));
  frame.first = ph_vec3_sub((ph_vec3){-m.x.z, -m.y.z, -m.z.z}, to_middle);
  lent.host.parallel_for(&lent.host, (work->height + STRIP_HEIGHT - 1) / STRIP_HEIGHT, strip_job,
                         nullptr);
}

static void draw_picture(const turntable *work, peer_picture picture) {
  frame.picture = picture;
  draw(work, 0);
}

const peer embree_peer = {"Embree", variant_names, open_embree, draw, draw_picture, true};
