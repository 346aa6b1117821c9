/* The fragments of a tile's pixels are packed into a list, shaded there, and spread out again. */
#include "engine/render/resolve.h"
#include "engine/render/target_lanes.h"

enum { MAX_WAITING = 2 * MAX_FRAGMENTS / LANES };

/* A vector of pixels whose fragments are in the list. A fragment goes with the first sample that
 * sees its triangle. */
typedef struct {
  uint16_t column, row;
  uint16_t first_samples;         /* A bit for each sample that has fragments. */
  uint16_t lanes[PH_MAX_SAMPLES]; /* Of those samples. */
} waiting_vector;

typedef struct {
  const resolver *r;
  const sample_tile *tile;
  const uint32_t *inked;
  const tile_overlay *overlay;
  tile_scratch *scratch;
  uint32_t id_count;
  int32_t coverage[PH_MAX_SAMPLES];
  size_t waiting_count;
  waiting_vector waiting[MAX_WAITING];
} resolving;

/* An id that no backend should give is no hit. */
LANE_FUNCTION ints ids_at(const resolving *work, size_t sample, size_t column, size_t row) {
  const sample_tile *tile = work->tile;
  if (!tile->ids) return ints_of(-1);
  ints ids = ints_load_some(tile->ids + sample * tile->sample_stride + row * tile->stride + column,
                            tile->rect.width - column, -1);
  return ids | ((uints)ids >= work->id_count);
}

LANE_FUNCTION bool has_overlay(const resolving *work, size_t row) {
  return work->overlay && work->overlay->rows >> row & 1;
}

LANE_FUNCTION color_lanes colors_at(const fragment_list *list, size_t at, uint32_t lanes) {
  return (color_lanes){{floats_load_packed(list->colors[0] + at, lanes),
                        floats_load_packed(list->colors[1] + at, lanes),
                        floats_load_packed(list->colors[2] + at, lanes)},
                       floats_load_packed(list->colors[3] + at, lanes)};
}

/* Tone-maps each fragment, and weighs it by its samples. Under an overlay, both come later. */
STAGE void weigh_fragments(const resolving *work) {
  fragment_list *list = &work->scratch->fragments;
  const color_target target = work->r->target;
  const float each = 1 / (float)work->r->pattern.count;
  if (each == 1 && target.tone == TONE_NONE && target.gain == 1) return;
  for (size_t i = 0; i < list->count; i += LANES) {
    color_lanes c = tone_mapped(&target, colors_at(list, i, ALL_LANES));
    floats weight = floats_of(1);
    if (each < 1)
      weight = floats_from_ints(ints_load(list->coverage + i) >> COVERAGE_COUNT & 31) * each;
    floats_store(list->colors[0] + i, c.rgb.x * weight);
    floats_store(list->colors[1] + i, c.rgb.y * weight);
    floats_store(list->colors[2] + i, c.rgb.z * weight);
    floats_store(list->colors[3] + i, c.alpha * weight);
  }
}

LANE_FUNCTION color_lanes sum_of(color_lanes a, color_lanes b) {
  return (color_lanes){plus(a.rgb, b.rgb), a.alpha + b.alpha};
}

LANE_FUNCTION void write_vector(const resolving *work, const color_target *target, size_t column,
                                size_t row, color_lanes color) {
  const ph_pixel_rect rect = work->tile->rect;
  write_target(target, place_of(target->layout, rect.x + (uint32_t)column, rect.y + (uint32_t)row),
               rect.width - column, color);
}

STAGE void resolve_by_fragments(const resolving *work) {
  const fragment_list *list = &work->scratch->fragments;
  const color_target target = work->r->target;
  size_t at = 0;
  for (const waiting_vector *v = work->waiting; v < work->waiting + work->waiting_count; v++) {
    color_lanes sum = clear_lanes();
    for (uint32_t rest = v->first_samples; rest; rest &= rest - 1) {
      uint32_t lanes = v->lanes[__builtin_ctz(rest)];
      sum = sum_of(sum, colors_at(list, at, lanes));
      at += (size_t)__builtin_popcount(lanes);
    }
    write_vector(work, &target, v->column, v->row, sum);
  }
}

STAGE void resolve_by_samples(const resolving *work) {
  const color_target target = work->r->target;
  const uint32_t count = work->r->pattern.count;
  size_t at = 0;
  for (const waiting_vector *v = work->waiting; v < work->waiting + work->waiting_count; v++) {
    color_lanes colors[PH_MAX_SAMPLES], sum = clear_lanes();
    ints ids[PH_MAX_SAMPLES];
    for (uint32_t s = 0; s < count; s++) {
      uint32_t lanes = v->first_samples >> s & 1 ? v->lanes[s] : 0;
      color_lanes c = colors_at(&work->scratch->fragments, at, lanes);
      at += (size_t)__builtin_popcount(lanes);
      ids[s] = ids_at(work, s, v->column, v->row);
      for (uint32_t earlier = 0; earlier < s; earlier++) {
        ints same = ids[earlier] == ids[s];
        c = (color_lanes){select3(same, colors[earlier].rgb, c.rgb),
                          floats_select(same, colors[earlier].alpha, c.alpha)};
      }
      colors[s] = c;
      if (has_overlay(work, v->row)) {
        size_t first = (size_t)s * OVERLAY_STRIDE + (size_t)v->row * CELL_SIDE + v->column;
        records over = load_records(work->overlay->colors + first, LANES);
        c = laid_over((color_lanes){over.xyz, over.w}, c);
      }
      sum = sum_of(sum, tone_mapped(&target, c));
    }
    const floats each = floats_of(1 / (float)count);
    write_vector(work, &target, v->column, v->row,
                 (color_lanes){scaled(sum.rgb, each), sum.alpha * each});
  }
}

static void finish_waiting(resolving *work) {
  fragment_list *list = &work->scratch->fragments;
  KERNEL(shade_fragments)(&work->r->shading, list, &work->scratch->shading);
  if (work->overlay) {
    resolve_by_samples(work);
  } else {
    weigh_fragments(work);
    resolve_by_fragments(work);
  }
  work->waiting_count = list->count = 0;
}

/* Callers pass constants for the usual counts, so that the loops unroll. */
LANE_FUNCTION void list_fragments(resolving *work, uint32_t count, size_t column, size_t row,
                                  waiting_vector *v) {
  const sample_tile *tile = work->tile;
  fragment_list *list = &work->scratch->fragments;
  const uint32_t in_tile = first_lanes(tile->rect.width - column);
  const ints pixels =
      lane_numbers() + (int32_t)((tile->rect.x + column) | (tile->rect.y + row) << 16);
  const bool has_coverage = count > 1 || list->has_coverage;
  ints ids[PH_MAX_SAMPLES];
#pragma GCC unroll 4
  for (uint32_t s = 0; s < count; s++) ids[s] = ids_at(work, s, column, row);
  size_t at = list->count;
  uint32_t first_samples = 0;
#pragma GCC unroll 4
  for (uint32_t s = 0; s < count; s++) {
    uint32_t lanes = work->r->has_sky ? in_tile : mask_bits(ids[s] >= 0);
#pragma GCC unroll 4
    for (uint32_t earlier = 0; earlier < s; earlier++) lanes &= mask_bits(ids[earlier] != ids[s]);
    if (!lanes) continue;
    ints_store_packed(list->ids + at, ids[s], lanes);
    ints_store_packed(list->pixels + at, pixels, lanes);
    if (has_coverage) {
      ints coverage = ints_of(0);
#pragma GCC unroll 4
      for (uint32_t later = s; later < count; later++) {
        ints own = ints_of(work->coverage[later]);
        if (work->inked)
          own |= (ints_load(work->inked + row * CELL_SIDE + column) >> later & 1) << COVERAGE_INKED;
        coverage += own & (ids[later] == ids[s]);
      }
      ints_store_packed(list->coverage + at, coverage, lanes);
    }
    if (list->has_depths) {
      const float *depths = tile->depths + s * tile->sample_stride + row * tile->stride + column;
      ints_store_packed((void *)(list->depths + at),
                        ints_load_some(depths, tile->rect.width - column, 0), lanes);
    }
    at += (size_t)__builtin_popcount(lanes);
    v->lanes[s] = (uint16_t)lanes;
    first_samples |= 1U << s;
  }
  v->column = (uint16_t)column, v->row = (uint16_t)row, v->first_samples = (uint16_t)first_samples;
  list->count = (uint32_t)at;
}

/* Whether an empty pixel is one word that does not depend on what was there. */
static bool has_plain_blank(const color_target *target) {
  return target->pixels && target->clears && !target->linear && !target->keeps_red;
}

static ints blank_of(const color_target *target) {
  return target->is_signed ? ints_of(0) : pack_srgb(backdrop_of(target));
}

LANE_FUNCTION void resolve_rows(resolving *work, uint32_t count) {
  const ph_pixel_rect rect = work->tile->rect;
  const color_target *target = &work->r->target;
  const bool is_plain_blank = has_plain_blank(target);
  const ints blank = blank_of(target);
  for (uint32_t row = 0; row < rect.height; row++) {
    const size_t first = place_of(target->layout, rect.x, rect.y + row);
    for (size_t column = 0; column < rect.width; column += LANES) {
      waiting_vector *v = &work->waiting[work->waiting_count];
      list_fragments(work, count, column, row, v);
      if (!v->first_samples && is_plain_blank && !has_overlay(work, row)) {
        ints_store_some(target->pixels + first + column, blank, rect.width - column);
        continue;
      }
      if (target->pixels) __builtin_prefetch(target->pixels + first + column, 1);
      if (++work->waiting_count == MAX_WAITING ||
          work->scratch->fragments.count + count * LANES > MAX_FRAGMENTS)
        finish_waiting(work);
    }
  }
  finish_waiting(work);
}

static void fill_rect(void *array, pixel_layout layout, ph_pixel_rect rect, ints word) {
  const size_t whole = rect.width - rect.width % LANES;
  for (uint32_t y = rect.y; y < rect.y + rect.height; y++) {
    int32_t *row = (int32_t *)array + place_of(layout, rect.x, y);
#pragma GCC unroll 4
    for (size_t i = 0; i < whole; i += LANES) ints_store(row + i, word);
    if (whole < rect.width) ints_store_some(row + whole, word, rect.width - whole);
  }
}

/* False if the target needs more than a fill. */
static bool leave_empty(const color_target *target, ph_pixel_rect rect) {
  if (target->red_green) {
    fill_rect(target->red_green, target->layout, rect, ints_of(0));
    fill_rect(target->blue_alpha, target->layout, rect, ints_of(0));
    return true;
  }
  if (has_plain_blank(target)) fill_rect(target->pixels, target->layout, rect, blank_of(target));
  return has_plain_blank(target) || (!target->clears && !target->keeps_red);
}

void KERNEL(resolve_tile)(const resolver *r, const sample_tile *tile, const uint32_t *inked,
                          const tile_overlay *overlay, tile_scratch *scratch) {
  if (overlay && !overlay->rows) overlay = NULL;
  if (!tile->ids && !overlay && !r->has_sky && leave_empty(&r->target, tile->rect)) return;
  const world *w = r->shading.subject;
  const uint32_t count = r->pattern.count;
  resolving work; /* Too large to clear. */
  work.r = r, work.tile = tile, work.inked = inked, work.overlay = overlay, work.scratch = scratch;
  work.id_count = tile->ids ? id_count_of(w) : 0;
  work.waiting_count = scratch->fragments.count = 0;
  for (uint32_t s = 0; s < count; s++) work.coverage[s] = coverage_of_sample(&r->pattern, s);
  scratch->fragments.has_coverage = count > 1 || inked;
  scratch->fragments.has_depths = tile->ids && shader_needs_depths(&r->shading);
  if (count == 1)
    resolve_rows(&work, 1);
  else if (count == 4)
    resolve_rows(&work, 4);
  else
    resolve_rows(&work, count);
}
