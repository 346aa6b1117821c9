#include "engine/render/scan.h"
#include "engine/render/scan_lanes.h"

/* Appends some lanes of a vector of pixels to the scratch's list. */
LANE_FUNCTION void append(tile_scratch *scratch, uint32_t lanes, int32_t id, uint32_t x, uint32_t y,
                          ints coverage, floats depths, ints notes) {
  fragment_list *list = &scratch->fragments;
  size_t at = list->count;
  ints_store(list->ids + at, ints_of(id));
  ints_store_packed(list->pixels + at, lane_numbers() + (int32_t)(x | y << 16), lanes);
  ints_store_packed(list->coverage + at, coverage, lanes);
  ints_store_packed((void *)(list->depths + at), (ints)depths, lanes);
  ints_store_packed((void *)(scratch->fragment_notes + at), notes, lanes);
  list->count += (uint32_t)__builtin_popcount(lanes);
}

static void begin_list(fragment_list *list) {
  list->count = 0;
  list->has_coverage = true;
  list->has_depths = false; /* The shader needs none. */
}

/* Cut-outs. Each sample that would be the nearest has its alpha tested. */

typedef struct {
  const scanner *s;
  const sample_store *store;
  ph_pixel_rect tile;
  tile_scratch *scratch;
  cell_samples cell;
} cutting;

static void test_alphas(cutting *work) {
  fragment_list *list = &work->scratch->fragments;
  KERNEL(shade_fragments)(&work->s->shading, list, &work->scratch->shading);
  for (size_t i = 0; i < list->count; i++) {
    uint32_t at = work->scratch->fragment_notes[i], id = (uint32_t)list->ids[i];
    float depth = list->depths[i], old = work->cell.depths[at];
    if (list->colors[3][i] > 0 && (depth > old || (depth == old && id < work->cell.ids[at])))
      work->cell.ids[at] = id, work->cell.depths[at] = depth;
  }
  list->count = 0;
}

static void cut_triangle(void *context, const scanned_triangle *t) {
  cutting *work = context;
  const ph_pixel_rect tile = work->tile;
  const ph_sample_pattern *pattern = &work->s->pattern;
  if (!work->cell.ids) work->cell = store_write(work->store, tile.x, tile.y);
  /* A hair too wide, since a neighbour may be the backend's, and rounded in another way. */
  float least[3];
  for (int i = 0; i < 3; i++) least[i] = -1e-3F * (fabsf(t->per_x[i]) + fabsf(t->per_y[i]));
  for (uint32_t sample = 0; sample < pattern->count; sample++) {
    const float right = sample_offset(pattern->x[sample]),
                below = sample_offset(pattern->y[sample]);
    const ints coverage = ints_of(coverage_of_sample(pattern, sample));
    EACH_VECTOR_OF(t, column, row, lanes) {
      uint32_t x = tile.x + column, y = tile.y + row;
      edge_lanes edges = edges_at(t, x, y, right, below);
      int32_t at = (int32_t)(sample * PLANE_STRIDE + place_in_cell(x, y));
      floats depths = depth_at(t, &edges);
      lanes &= mask_bits(is_inside(&edges, least) & (depths >= 0) & (depths <= 1) &
                         (depths >= floats_load(work->cell.depths + at)));
      append(work->scratch, lanes, t->id, x, y, coverage, depths, lane_numbers() + at);
      if (work->scratch->fragments.count + LANES > MAX_FRAGMENTS) test_alphas(work);
    }
  }
}

static void add_cut_outs(const scanner *s, const sample_store *store, ph_pixel_rect tile,
                         tile_scratch *scratch) {
  cutting work = {s, store, tile, scratch, {nullptr, nullptr}};
  begin_list(&scratch->fragments);
  scan_bin(&s->bins, tile, cut_triangle, &work);
  if (work.cell.ids) test_alphas(&work);
}

/* Translucent surfaces. Each pixel has its own list from far to near, so the order is right where
 * surfaces cross or overlap in a cycle. */

typedef float rgba __attribute__((vector_size(16)));

typedef struct {
  float color[4], depth;
  uint32_t samples, next; /* A link is an index, from 1. */
} layer;

typedef struct {
  const scanner *s;
  const sample_tile *tile;
  tile_scratch *scratch;
  buffer *memory;
  tile_overlay *overlay;
  size_t layer_count;
  bool is_out_of_memory;
  uint32_t farthest[CELL_PIXELS]; /* Of the overlay's rows. */
} blending;

/* Of two at one depth, the earlier triangle stays in front. */
static void sort_layers(blending *work) {
  fragment_list *list = &work->scratch->fragments;
  const ph_pixel_rect rect = work->tile->rect;
  KERNEL(shade_fragments)(&work->s->shading, list, &work->scratch->shading);
  size_t count = list->count, needed = work->layer_count + count + 1;
  list->count = 0;
  layer *layers = needed < UINT32_MAX ? buffer_grow(work->memory, needed, sizeof *layers) : nullptr;
  work->is_out_of_memory |= !layers;
  for (size_t i = 0; layers && i < count; i++) {
    if (!(list->colors[3][i] > 0)) continue;
    uint32_t x = ((uint32_t)list->pixels[i] & UINT16_MAX) - rect.x;
    uint32_t y = ((uint32_t)list->pixels[i] >> 16) - rect.y;
    if (!(work->overlay->rows >> y & 1))
      memset(&work->farthest[y * CELL_SIDE], 0, CELL_SIDE * sizeof(uint32_t));
    work->overlay->rows |= (uint64_t)1 << y;
    uint32_t *link = &work->farthest[y * CELL_SIDE + x];
    while (*link && layers[*link].depth < list->depths[i]) link = &layers[*link].next;
    layers[++work->layer_count] =
        (layer){{list->colors[0][i], list->colors[1][i], list->colors[2][i], list->colors[3][i]},
                list->depths[i],
                work->scratch->fragment_notes[i],
                *link};
    *link = (uint32_t)work->layer_count;
  }
}

LANE_FUNCTION ints is_in_front(const scanner *s, const sample_tile *tile, size_t at,
                               floats depths) {
  ints in_view = (depths >= 0) & (depths <= 1);
  if (!tile->ids) return in_view;
  /* A face that lies on an opaque one is behind it, whichever way each was rounded. */
  return in_view & (depths > floats_load(tile->depths + at) * (1 + 1e-5F) + s->depth_slack);
}

static void blend_triangle(void *context, const scanned_triangle *t) {
  blending *work = context;
  const sample_tile *tile = work->tile;
  const ph_sample_pattern *pattern = &work->s->pattern;
  /* A sample exactly on a shared edge belongs to one side only, or it would be blended twice. */
  float least[3];
  for (int i = 0; i < 3; i++)
    least[i] = t->per_x[i] > 0 || (t->per_x[i] == 0 && t->per_y[i] > 0) ? 0 : FLT_MIN;
  EACH_VECTOR_OF(t, column, row, lanes) {
    uint32_t x = tile->rect.x + column, y = tile->rect.y + row;
    ints samples = ints_of(0), coverage = ints_of(0);
    floats nearest = floats_of(0);
    for (uint32_t sample = 0; sample < pattern->count; sample++) {
      edge_lanes edges =
          edges_at(t, x, y, sample_offset(pattern->x[sample]), sample_offset(pattern->y[sample]));
      floats depths = depth_at(t, &edges);
      size_t at = sample * tile->sample_stride + row * tile->stride + column;
      ints seen = is_inside(&edges, least) & is_in_front(work->s, tile, at, depths);
      samples |= seen & 1 << sample;
      coverage += seen & coverage_of_sample(pattern, sample);
      nearest = floats_max(kept_where(seen, depths), nearest);
    }
    append(work->scratch, lanes & mask_bits(samples != 0), t->id, x, y, coverage, nearest, samples);
    if (work->scratch->fragments.count + LANES > MAX_FRAGMENTS) sort_layers(work);
  }
}

static void composite_row(const blending *work, const layer *layers, size_t row) {
  for (size_t at = row * CELL_SIDE; at < (row + 1) * CELL_SIDE; at++) {
    for (uint32_t sample = 0; sample < work->s->pattern.count; sample++) {
      rgba sum = {0}, color;
      for (uint32_t link = work->farthest[at]; link; link = layers[link].next) {
        memcpy(&color, layers[link].color, sizeof color);
        if (layers[link].samples >> sample & 1) sum = color + sum * (1 - color[3]);
      }
      memcpy(&work->overlay->colors[sample * OVERLAY_STRIDE + at], &sum, sizeof sum);
    }
  }
}

static bool blend(const scanner *s, const sample_tile *tile, tile_scratch *scratch, buffer *layers,
                  tile_overlay *overlay) {
  blending work; /* Too large to clear. */
  work.s = s, work.tile = tile, work.scratch = scratch, work.memory = layers,
  work.overlay = overlay;
  work.layer_count = 0, work.is_out_of_memory = false;
  begin_list(&scratch->fragments);
  scan_bin(&s->bins, tile->rect, blend_triangle, &work);
  sort_layers(&work);
  for (uint64_t rest = overlay->rows; rest; rest &= rest - 1)
    composite_row(&work, (const void *)layers->block, (size_t)__builtin_ctzll(rest));
  return !work.is_out_of_memory;
}

/* Wires: Wu's lines, each of which lets some of the others through. */

typedef struct {
  const scanner *s;
  const sample_tile *tile;
  tile_overlay *overlay;
  float clear[CELL_SIDE][CELL_SIDE + LANES]; /* Of the overlay's rows: what still shows through. */
} wiring;

/* Two triangles draw each edge. Small ones fade, or a fine mesh would be one solid patch. */
static float wire_strength(const scanner *s, const scanned_triangle *t) {
  const world *w = s->bins.subject;
  float behind = ph_vec4_dot(s->wire_fading, with_w(w->positions[w->triangles[t->id].a], 1));
  return 0.55F * (1 - 0.8F * clamped(behind, 0.0F, 1.0F)) * lesser(t->size / 24, 1.0F) *
         lesser(t->size, 1.0F);
}

static void wire_triangle(void *context, const scanned_triangle *t) {
  wiring *work = context;
  const sample_tile *tile = work->tile;
  const float strength = wire_strength(work->s, t);
  float scales[3];
  for (int i = 0; i < 3; i++) scales[i] = 1 / greater(fabsf(t->per_x[i]), fabsf(t->per_y[i]));
  EACH_VECTOR_OF(t, column, row, lanes) {
    edge_lanes e = edges_at(t, tile->rect.x + column, tile->rect.y + row, 0, 0);
    floats inside = floats_min(floats_min(e.edges[0] * scales[0], e.edges[1] * scales[1]),
                               e.edges[2] * scales[2]);
    floats ink = saturated(1 - floats_abs(inside));
    ints seen = mask_of_bits(lanes) & (ink > 0);
    if (!mask_any(seen)) continue;
    seen &= is_in_front(work->s, tile, row * tile->stride + column, depth_at(t, &e));
    for (size_t i = 0; !(work->overlay->rows >> row & 1) && i <= CELL_SIDE; i += LANES)
      floats_store(&work->clear[row][i], floats_of(1));
    work->overlay->rows |= (uint64_t)1 << row;
    float *clear = &work->clear[row][column];
    floats_store(clear, floats_load(clear) * (1 - kept_where(seen, ink * strength)));
  }
}

static void draw_wires(const scanner *s, const sample_tile *tile, tile_overlay *overlay) {
  wiring work;
  work.s = s, work.tile = tile, work.overlay = overlay;
  scan_bin(&s->bins, tile->rect, wire_triangle, &work);
  for (uint64_t rest = overlay->rows; rest; rest &= rest - 1) {
    size_t row = (size_t)__builtin_ctzll(rest);
    for (size_t i = 0; i < CELL_SIDE; i++)
      overlay->colors[row * CELL_SIDE + i] =
          ph_vec4_scale(with_w(s->wire_color, 1), 1 - work.clear[row][i]);
  }
}

const scan_kernels KERNEL(SCAN) = {add_cut_outs, blend, draw_wires};
