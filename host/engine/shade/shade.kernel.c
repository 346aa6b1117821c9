/* Feeding pixels to the stages of shading, and storing their colours. */
#include "engine/shade/stages.h"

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

/* A tile is shaded in bands of columns. Its pixels first find their facets, row by row, and wait. */
enum { BAND_WIDTH = 64, MAX_WAITING = 2048 / LANES };

typedef struct {
  const shader *shading;
  const ph_tile *tile;
  ph_rgba8 *pixels; /* The tile's first. */
  size_t stride;
  ints background;

  facet_list facets;
  /* Groups of pixels with a hit among them. A pixel without one has a negative slot. */
  ints slots[MAX_WAITING];
  struct {
    uint32_t column, row;
  } places[MAX_WAITING];
  size_t waiting;
} tile_work;

/* With a pixel that sees nothing at each end. */
typedef struct {
  int32_t ids[BAND_WIDTH + 2], slots[BAND_WIDTH + 2];
} band_row;

STAGE void store_batch(const tile_work *work, size_t first, const group *batch, const group *end) {
  const ints background = work->background;
  for (const group *g = batch; g < end; g++, first++) {
    uint32_t column = work->places[first].column, row = work->places[first].row;
    ints shaded = pack_pixels(g->color, (uints)ints_of(255));
    store_some(work->pixels + row * work->stride + column,
               ints_select(work->slots[first] < 0, background, shaded),
               work->tile->rect.width - column);
  }
}

static void load_details(const tile_work *work, size_t index, group *g) {
  const ph_tile *tile = work->tile;
  const world *w = work->shading->subject;
  uint32_t column = work->places[index].column, left = tile->rect.width - column;
  size_t at = work->places[index].row * tile->stride + column;
  g->ids = (uints)(load_some(tile->ids + at, left) & (work->slots[index] >= 0));
  g->shadowed = (uints)ints_of(0);
  if (w->quadric_count > 0) g->depths = (floats)load_some(tile->depths + at, left);
  begin_group(w, g);
}

static void shade_waiting(tile_work *work) {
  const shader *s = work->shading;
  const ph_pixel_rect rect = work->tile->rect;
  const bool is_plain = is_plain_shader(s);
  fit_facets(s, &work->facets);
  for (size_t first = 0; first < work->waiting; first += BATCH) {
    group batch[BATCH], *end = batch;
    for (size_t i = first; i < work->waiting && i < first + BATCH; i++, end++) {
      uint32_t column = work->places[i].column, row = work->places[i].row;
      __builtin_prefetch(work->pixels + row * work->stride + column, 1);
      end->x = floats_from_ints(lane_numbers() + (int32_t)(rect.x + column));
      end->y = floats_from_ints(ints_of((int32_t)(rect.y + row)));
      ints_store(end->slots, ints_max(work->slots[i], ints_of(0)));
      if (!is_plain) load_details(work, i, end);
    }
    if (is_plain) {
      find_normals(&work->facets, batch, end);
      illuminate_plainly(s, batch, end);
    } else {
      shade_batch(s, &work->facets, batch, end);
    }
    store_batch(work, first, batch, end);
  }
  work->waiting = work->facets.count = 0;
}

/* A pixel shares the facet of any of the three above it that sees the same triangle. */
LANE_FUNCTION void find_facets(tile_work *work, uint32_t left, uint32_t width, uint32_t row,
                               const band_row *above, band_row *found) {
  const world *w = work->shading->subject;
  const uint32_t id_count = w->triangle_count + w->quadric_count;
  const uint32_t *row_ids = work->tile->ids + row * work->tile->stride + left;
  ph_rgba8 *pixels = work->pixels + row * work->stride + left;
  const ints background = work->background;
  size_t waiting = work->waiting;
  uint32_t facet_count = work->facets.count;
  for (size_t i = 0; i < width; i += LANES) {
    ints ids = load_some(row_ids + i, width - i), hit = (uints)ids < id_count;
    ints slots = ints_of(-1);
    if (mask_any(hit)) {
#pragma GCC unroll 3
      for (size_t k = i; k < i + 3; k++)
        slots = ints_select(ints_load(&above->ids[k]) == ids, ints_load(&above->slots[k]), slots);
      ints fresh = hit & (slots < 0);
      slots =
          ints_select(fresh, add_facets(&work->facets, &facet_count, ids, mask_bits(fresh)), slots);
      work->slots[waiting] = slots;
      work->places[waiting].column = left + (uint32_t)i;
      work->places[waiting++].row = row;
    } else {
      store_some(pixels + i, background, width - i);
    }
    ints_store(&found->ids[i + 1], ids);
    ints_store(&found->slots[i + 1], slots);
  }
  work->waiting = waiting;
  work->facets.count = facet_count;
}

STAGE void shade_band(tile_work *work, uint32_t left) {
  const uint32_t width = work->tile->rect.width - left;
  band_row rows[2];
  memset(rows, 0xff, sizeof rows);
  for (uint32_t row = 0; row < work->tile->rect.height; row++) {
    if (work->facets.count + BAND_WIDTH > MAX_FACETS ||
        work->waiting + BAND_WIDTH / LANES > MAX_WAITING) {
      shade_waiting(work);
      memset(rows, 0xff, sizeof rows);
    }
    band_row *above = &rows[row % 2], *found = &rows[1 - row % 2];
    if (width >= BAND_WIDTH) /* With a constant width, it needs no tests for the end of the row. */
      find_facets(work, left, BAND_WIDTH, row, above, found);
    else
      find_facets(work, left, width, row, above, found);
  }
}

static void fill_rows(ph_rgba8 *pixels, size_t stride, ph_pixel_rect rect, ints color) {
  const size_t whole = rect.width - rect.width % LANES;
  for (size_t row = 0; row < rect.height; row++, pixels += stride) {
#pragma GCC unroll 4
    for (size_t i = 0; i < whole; i += LANES) ints_store(pixels + i, color);
    if (whole < rect.width) store_some(pixels + whole, color, rect.width - whole);
  }
}

static void shade_tile(const shader *s, const ph_tile *tile, ph_rgba8 background, ph_rgba8 *pixels,
                       size_t stride) {
  int32_t background_bits;
  memcpy(&background_bits, &background, sizeof background_bits);
  const ph_pixel_rect rect = tile->rect;
  pixels += rect.y * stride + rect.x;
  if (!tile->ids) {
    fill_rows(pixels, stride, rect, ints_of(background_bits));
    return;
  }
  tile_work work; /* Too large to clear. */
  work.shading = s, work.tile = tile, work.pixels = pixels, work.stride = stride;
  work.background = ints_of(background_bits);
  work.waiting = work.facets.count = 0;
  for (uint32_t left = 0; left < rect.width; left += BAND_WIDTH) shade_band(&work, left);
  shade_waiting(&work);
}

static void shade_fragments(const shader *s, const fragment *fragments, size_t count,
                            ph_vec4 *colors) {
  group batch[BATCH];
  facet_list facets;
  for (size_t first = 0; first < count; first += (size_t)BATCH * LANES) {
    group *end = batch;
    facets.count = 0;
    for (size_t i = first; i < count && end < batch + BATCH; i += LANES, end++) {
      records fields = load_records(fragments + i, count - i);
      end->x = floats_from_ints((ints)fields.xyz.x & 0xffff);
      end->y = floats_from_ints((ints)fields.xyz.x >> 16);
      end->ids = (uints)fields.xyz.y;
      end->depths = fields.xyz.z;
      end->shadowed = (uints)fields.w;
      ints_store(end->slots, add_facets(&facets, &facets.count, (ints)end->ids, (1U << LANES) - 1));
      begin_group(s->subject, end);
    }
    fit_facets(s, &facets);
    shade_batch(s, &facets, batch, end);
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
