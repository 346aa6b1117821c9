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
LANE_FUNCTION ints ids_at(const sample_tile *tile, uint32_t id_count, size_t sample, size_t column,
                          size_t row) {
  if (!tile->ids) return ints_of(-1);
  ints ids = ints_load_some(tile->ids + sample * tile->sample_stride + row * tile->stride + column,
                            tile->rect.width - column, -1);
  return ids | ((uints)ids >= id_count);
}

LANE_FUNCTION bool has_overlay(const resolving *work, size_t row) {
  return work->overlay && work->overlay->rows >> row & 1;
}

LANE_FUNCTION color_lanes colors_at(const fragment_list *list, size_t at, uint32_t lanes) {
  const records found = records_load_packed(list->colors[0] + at, FRAGMENT_ROOM, lanes);
  return (color_lanes){found.xyz, found.w};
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

/* Whether an empty pixel is one word that does not depend on what was there. */
static bool has_plain_blank(const color_target *target) {
  return target->pixels && target->clears && !target->linear && !target->keeps_red;
}

static ints blank_of(const color_target *target) {
  return target->is_signed ? ints_of(0) : pack_srgb(backdrop_of(target));
}

STAGE void resolve_by_fragments(const resolving *work) {
  const fragment_list *list = &work->scratch->fragments;
  const color_target target = work->r->target;
  const ph_pixel_rect rect = work->tile->rect;
  /* Whether a pixel that is wholly covered needs none of write_target's choices. */
  const bool is_usual = has_plain_blank(&target) && !target.is_signed;
  const size_t corner = place_of(target.layout, rect.x, rect.y);
  size_t at = 0;
  for (const waiting_vector *v = work->waiting, *end = v + work->waiting_count; v < end; v++) {
    uint32_t lanes = v->first_samples & 1 ? v->lanes[0] : 0;
    color_lanes sum = colors_at(list, at, lanes);
    at += (size_t)__builtin_popcount(lanes);
    for (uint32_t rest = v->first_samples & ~1U; rest; rest &= rest - 1) {
      lanes = v->lanes[__builtin_ctz(rest)];
      sum = sum_of(sum, colors_at(list, at, lanes));
      at += (size_t)__builtin_popcount(lanes);
    }
    const size_t to = corner + v->row * target.layout.stride + v->column;
    if (is_usual && !mask_any(sum.alpha != 1))
      ints_store_some(target.pixels + to, pack_srgb((color_lanes){sum.rgb, floats_of(1)}),
                      rect.width - v->column);
    else
      write_target(&target, to, rect.width - v->column, sum);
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
      ids[s] = ids_at(work->tile, work->id_count, s, v->column, v->row);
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
    const ph_pixel_rect rect = work->tile->rect;
    write_target(&target, place_of(target.layout, rect.x + v->column, rect.y + v->row),
                 rect.width - v->column, (color_lanes){scaled(sum.rgb, each), sum.alpha * each});
  }
}

static void finish_waiting(resolving *work, const waiting_vector *end, size_t listed) {
  fragment_list *list = &work->scratch->fragments;
  list->count = (uint32_t)listed;
  work->waiting_count = (size_t)(end - work->waiting);
  KERNEL(shade_fragments)(&work->r->shading, list, &work->scratch->shading);
  if (work->overlay) {
    resolve_by_samples(work);
  } else {
    weigh_fragments(work);
    resolve_by_fragments(work);
  }
}

/* What listing reads of the work. As a local copy, it stays in registers. */
typedef struct {
  sample_tile tile;
  fragment_list *list;
  const uint32_t *inked;
  const int32_t *coverage;
  uint32_t count, id_count;
  bool has_sky, has_depths;
} listing;

/* Appends to the list from `at`, and returns its new end. */
LANE_FUNCTION size_t list_fragments(const listing *l, size_t at, size_t column, size_t row,
                                    waiting_vector *v) {
  const sample_tile *tile = &l->tile;
  const size_t left = tile->rect.width - column;
  const ints pixels =
      lane_numbers() + (int32_t)((tile->rect.x + column) | (tile->rect.y + row) << 16);
  ints ids[PH_MAX_SAMPLES];
#pragma GCC unroll 4
  for (uint32_t s = 0; s < l->count; s++) ids[s] = ids_at(tile, l->id_count, s, column, row);
  uint32_t first_samples = 0;
#pragma GCC unroll 4
  for (uint32_t s = 0; s < l->count; s++) {
    ints is_taken = l->has_sky ? ints_of(0) : ids[s];
#pragma GCC unroll 4
    for (uint32_t earlier = 0; earlier < s; earlier++) is_taken |= ids[earlier] == ids[s];
    const uint32_t lanes = ~mask_bits(is_taken) & (l->has_sky ? first_lanes(left) : ALL_LANES);
    if (!lanes) continue;
    if (s == 0 && lanes == ALL_LANES) {
      ints_store(l->list->ids + at, ids[s]);
      ints_store(l->list->pixels + at, pixels);
    } else {
      ints_store_packed(l->list->ids + at, ids[s], lanes);
      ints_store_packed(l->list->pixels + at, pixels, lanes);
    }
    if (l->count > 1 || l->inked) {
      ints coverage = ints_of(0);
#pragma GCC unroll 4
      for (uint32_t later = s; later < l->count; later++) {
        ints own = ints_of(l->coverage[later]);
        if (l->inked)
          own |= (ints_load(l->inked + row * CELL_SIDE + column) >> later & 1) << COVERAGE_INKED;
        coverage += own & (ids[later] == ids[s]);
      }
      ints_store_packed(l->list->coverage + at, coverage, lanes);
    }
    if (l->has_depths) {
      const float *depths = tile->depths + s * tile->sample_stride + row * tile->stride + column;
      ints_store_packed((void *)(l->list->depths + at), ints_load_some(depths, left, 0), lanes);
    }
    at += (size_t)__builtin_popcount(lanes);
    v->lanes[s] = (uint16_t)lanes;
    first_samples |= 1U << s;
  }
  v->column = (uint16_t)column, v->row = (uint16_t)row, v->first_samples = (uint16_t)first_samples;
  return at;
}

/* Callers pass constants for the usual cases, so that the loops unroll and the choices go. */
LANE_FUNCTION void resolve_rows(resolving *work, uint32_t count, bool has_extras) {
  fragment_list *list = &work->scratch->fragments;
  const listing l = {*work->tile,
                     list,
                     has_extras ? work->inked : nullptr,
                     work->coverage,
                     count,
                     work->id_count,
                     has_extras && work->r->shading.has_sky,
                     has_extras && list->has_depths};
  const ph_pixel_rect rect = l.tile.rect;
  const color_target *target = &work->r->target;
  const ints blank = blank_of(target);
  waiting_vector *v = work->waiting;
  size_t listed = 0;
  for (uint32_t row = 0; row < rect.height; row++) {
    ph_rgba8 *pixels = has_plain_blank(target) && !has_overlay(work, row)
                           ? target->pixels + place_of(target->layout, rect.x, rect.y + row)
                           : nullptr;
    for (size_t column = 0; column < rect.width; column += LANES) {
      const size_t before = listed;
      listed = list_fragments(&l, listed, column, row, v);
      if (pixels && listed == before) {
        ints_store_some(pixels + column, blank, rect.width - column);
        continue;
      }
      if (pixels) __builtin_prefetch(pixels + column, 1);
      if (++v < work->waiting + MAX_WAITING && listed + count * LANES <= MAX_FRAGMENTS) continue;
      finish_waiting(work, v, listed);
      v = work->waiting, listed = 0;
    }
  }
  finish_waiting(work, v, listed);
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
  if (!has_plain_blank(target)) return !target->clears && !target->keeps_red;
  if (!target->history) fill_rect(target->pixels, target->layout, rect, blank_of(target));
  for (ph_pixel_rect part = {};
       target->history && !rect_is_empty(part = damage_next(target->history, rect, part));)
    fill_rect(target->pixels, target->layout, part, blank_of(target));
  return true;
}

void KERNEL(resolve_tile)(const resolver *r, const sample_tile *tile, const uint32_t *inked,
                          const tile_overlay *overlay, tile_scratch *scratch) {
  if (overlay && !overlay->rows) overlay = nullptr;
  if (!tile->ids && !overlay && !r->shading.has_sky && leave_empty(&r->target, tile->rect)) return;
  if (r->target.history) damage_mark(r->target.history, tile->rect);
  const world *w = r->shading.subject;
  const uint32_t count = r->pattern.count;
  resolving work; /* Too large to clear. */
  work.r = r, work.tile = tile, work.inked = inked, work.overlay = overlay, work.scratch = scratch;
  work.id_count = tile->ids ? id_count_of(w) : 0;
  for (uint32_t s = 0; s < count; s++) work.coverage[s] = coverage_of_sample(&r->pattern, s);
  scratch->fragments.has_coverage = count > 1 || inked;
  scratch->fragments.has_depths = tile->ids && shader_needs_depths(&r->shading);
  const bool has_extras = inked || r->shading.has_sky || scratch->fragments.has_depths;
  if (count == 1 && !has_extras)
    resolve_rows(&work, 1, false);
  else if (count == 1)
    resolve_rows(&work, 1, true);
  else if (count == 4 && !has_extras)
    resolve_rows(&work, 4, false);
  else
    resolve_rows(&work, count, true);
}
