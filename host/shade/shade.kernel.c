/* Feeding pixels to the stages of shading, and storing their colours. */
#include "shade/stages.h"

enum { BATCH = 128 / LANES }; /* Fits the first-level cache. */

/* A polynomial in the square root, within 0.3 of a level of the sRGB curve. */
LANE_FUNCTION uints srgb_level(floats linear) {
  linear = saturated(linear);
  floats r = floats_sqrt(linear);
  floats odd = (186.9144F * linear + 364.49109F) * r;
  floats even = (-65.71477F * linear - 221.65622F) * linear - 9.143558F;
  return (uints)ints_round(floats_select(linear < 0.0031308F, linear * (12.92F * 255), odd + even));
}

LANE_FUNCTION ints pack_pixels(lanes3 color, uints alpha) {
  uints r = srgb_level(color.x), g = srgb_level(color.y), b = srgb_level(color.z);
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
  return (ints)(r | g << 8 | b << 16 | alpha << 24);
#else
  return (ints)(r << 24 | g << 16 | b << 8 | alpha);
#endif
}

LANE_FUNCTION void store_some(void *to, ints values, size_t count) {
  if (count >= LANES) {
    ints_store(to, values);
    return;
  }
  int32_t all[LANES];
  ints_store(all, values);
  memcpy(to, all, count * sizeof *all);
}

/* Lanes past `count` get all ones, which as an id is PH_NO_HIT. */
LANE_FUNCTION ints load_some(const void *from, size_t count) {
  if (count >= LANES) return ints_load(from);
  int32_t all[LANES];
  ints_store(all, ints_of(-1));
  memcpy(all, from, count * sizeof *all);
  return ints_load(all);
}

typedef struct {
  ints hit;
  ph_rgba8 *pixels;
  size_t count;
} destination;

STAGE void store_batch(const group *batch, const destination *to, size_t count, ints background) {
  for (size_t i = 0; i < count; i++) {
    ints shaded = pack_pixels(batch[i].color, (uints)ints_of(255));
    store_some(to[i].pixels, ints_select(to[i].hit, shaded, background), to[i].count);
  }
}

static void fill_tile(ph_pixel_rect rect, ints background, ph_rgba8 *pixels, size_t stride) {
  for (uint32_t y = rect.y; y < rect.y + rect.height; y++)
    for (uint32_t i = 0; i < rect.width; i += LANES)
      store_some(pixels + y * stride + rect.x + i, background, rect.width - i);
}

static void shade_tile(const shader *s, const ph_tile *tile, ph_rgba8 background, ph_rgba8 *pixels,
                       size_t stride) {
  int32_t background_bits;
  memcpy(&background_bits, &background, sizeof background_bits);
  const ints blank = ints_of(background_bits);
  const ph_pixel_rect rect = tile->rect;
  if (!tile->ids) {
    fill_tile(rect, blank, pixels, stride);
    return;
  }
  const world *w = s->subject;
  const uint32_t id_count = w->triangle_count + w->quadric_count;
  group batch[BATCH];
  destination to[BATCH];
  size_t count = 0;
  for (uint32_t j = 0; j < rect.height; j++)
    for (uint32_t i = 0; i < rect.width; i += LANES) {
      size_t at = j * tile->stride + i, left = rect.width - i;
      ph_rgba8 *out = pixels + (rect.y + j) * stride + rect.x + i;
      ints ids = load_some(tile->ids + at, left), hit = (uints)ids < id_count;
      if (!mask_any(hit)) {
        store_some(out, blank, left);
        continue;
      }
      __builtin_prefetch(out, 1);
      group *g = &batch[count];
      g->ids = (uints)(ids & hit);
      g->shadowed = (uints)ints_of(0);
      g->x = floats_from_ints(lane_numbers() + (int32_t)(rect.x + i));
      g->y = floats_of((float)(rect.y + j));
      if (w->quadric_count > 0) g->depths = (floats)load_some(tile->depths + at, left);
      begin_group(w, g);
      to[count++] = (destination){hit, out, left};
      if (count < BATCH) continue;
      shade_batch(s, batch, batch + count);
      store_batch(batch, to, count, blank);
      count = 0;
    }
  shade_batch(s, batch, batch + count);
  store_batch(batch, to, count, blank);
}

static void shade_fragments(const shader *s, const fragment *fragments, size_t count,
                            ph_vec4 *colors) {
  group batch[BATCH];
  for (size_t first = 0; first < count; first += (size_t)BATCH * LANES) {
    group *end = batch;
    for (size_t i = first; i < count && end < batch + BATCH; i += LANES, end++) {
      records fields = load_records(fragments + i, count - i);
      end->x = floats_from_ints((ints)fields.xyz.x & 0xffff);
      end->y = floats_from_ints((ints)fields.xyz.x >> 16);
      end->ids = (uints)fields.xyz.y;
      end->depths = fields.xyz.z;
      end->shadowed = (uints)fields.w;
      begin_group(s->subject, end);
    }
    shade_batch(s, batch, end);
    for (size_t i = 0; i < (size_t)(end - batch) * LANES && first + i < count; i++) {
      const group *g = &batch[i / LANES];
      colors[first + i] = with_w(lane_of(&g->color, (int)(i % LANES)), g->opacity[i % LANES]);
    }
  }
}

static void encode(const ph_vec4 *colors, ph_rgba8 *pixels, size_t count) {
  for (size_t i = 0; i < count; i += LANES) {
    records color = load_records(colors + i, count - i);
    uints alpha = (uints)ints_round(saturated(color.w) * 255);
    store_some(pixels + i, pack_pixels(color.xyz, alpha), count - i);
  }
}

const shading_kernels KERNEL(SHADING) = {shade_tile, shade_fragments, encode};
