/* Scan conversion of triangles that are set up side by side, for packet.kernel.c. */
#ifndef ZBUFFER_SMALL_H
#define ZBUFFER_SMALL_H

#include "raster.h"

/* In pixels across. SMALL_SIDE is the most for which edges stay within 32 bits. */
enum { TINY_SIDE = 3, SMALL_SIDE = 64 };

typedef struct {
  ints left, top, right, bottom;
} boxes;

/* floor(E / SUBPIXELS) at pixel (x, y) of the tile, less the fill rule's bias, is
 * at_origin + x * per_x + y * per_y. The floor has dropped `rest`. */
typedef struct {
  ints at_origin, per_x, per_y, rest;
} edge;

typedef struct {
  boxes span; /* In sub-pixels. */
  boxes box;  /* The pixels of which it may cover a sample. */
  edge edges[3];
  depth_planes planes;
  ints ids;
} setup;

/* The three edges and the depth at a pixel in each lane, or their change over a step. */
typedef struct {
  ints a, b, c;
  wide_floats depths;
} sample;

static inline ints edge_at(const edge *line, ints x, ints y) {
  return line->at_origin + x * line->per_x + y * line->per_y;
}

__attribute__((always_inline)) static inline sample sample_at(const setup *t, ints x, ints y) {
  return (sample){edge_at(&t->edges[0], x, y), edge_at(&t->edges[1], x, y),
                  edge_at(&t->edges[2], x, y), depths_at(&t->planes, x, y)};
}

static inline sample step_across(const setup *t, int pixels) {
  return (sample){t->edges[0].per_x * pixels, t->edges[1].per_x * pixels,
                  t->edges[2].per_x * pixels, wide_times(t->planes.per_x, pixels)};
}

static inline sample step_down(const setup *t, int pixels) {
  return (sample){t->edges[0].per_y * pixels, t->edges[1].per_y * pixels,
                  t->edges[2].per_y * pixels, wide_times(t->planes.per_y, pixels)};
}

static inline void take_step(sample *at, const sample *step) {
  at->a += step->a, at->b += step->b, at->c += step->c;
  at->depths = wide_sum(at->depths, step->depths);
}

static inline sample sample_of_lane(const sample *all, int lane) {
  return (sample){ints_of(all->a[lane]), ints_of(all->b[lane]), ints_of(all->c[lane]),
                  wide_of_lane(&all->depths, lane)};
}

static inline ints edge_shift(const edge *line, const sample_places *samples, uint32_t index) {
  return (line->rest + line->per_x * samples->x[index] + line->per_y * samples->y[index]) >>
         SUBPIXEL_BITS;
}

/* From a pixel's centre to one of its samples. */
typedef struct {
  ints a, b, c;
  floats depths;
} sample_shift;

static inline sample_shift shift_to(const setup *t, const sample_places *samples, uint32_t index) {
  return (sample_shift){
      edge_shift(&t->edges[0], samples, index), edge_shift(&t->edges[1], samples, index),
      edge_shift(&t->edges[2], samples, index), depth_shift(&t->planes, samples, index)};
}

/* The wanted pixels that have a sample within a span, if samples lie between these two offsets. */
static inline boxes pixels_within(const boxes *span, snapped_point least, snapped_point most,
                                  pixel_box wanted) {
  return (boxes){
      ints_max((span->left + (SUBPIXELS - 1 - most.x)) >> SUBPIXEL_BITS, ints_of(wanted.left)),
      ints_max((span->top + (SUBPIXELS - 1 - most.y)) >> SUBPIXEL_BITS, ints_of(wanted.top)),
      ints_min((span->right - least.x) >> SUBPIXEL_BITS, ints_of(wanted.right)),
      ints_min((span->bottom - least.y) >> SUBPIXEL_BITS, ints_of(wanted.bottom))};
}

/* All lanes step through their few pixels together, for one sample. */
static void draw_tiny(const setup *all, const sample_places *samples, uint32_t index,
                      uint32_t lanes, tile *target) {
  enum { CAPACITY = (TINY_SIDE * TINY_SIDE + 1) * LANES };
  int32_t indices[CAPACITY], keys[CAPACITY], ids[CAPACITY];
  int count = 0;

  const snapped_point place = {samples->x[index], samples->y[index], 0};
  boxes own = pixels_within(&all->span, place, place, target->wanted);
  const boxes *box = &own;
  ints has_pixels = ((own.right - own.left) | (own.bottom - own.top)) >= 0;
  own.left &= has_pixels, own.top &= has_pixels;
  lanes &= mask_bits(has_pixels);
  const sample across = step_across(all, 1), down = step_down(all, 1);
  sample row = sample_at(all, box->left, box->top);
  const sample_shift shift =
      samples->is_centred ? (sample_shift){0} : shift_to(all, samples, index);
  row.a += shift.a, row.b += shift.b, row.c += shift.c;
  for (ints y = box->top; lanes; y += 1, lanes &= mask_bits(y <= box->bottom)) {
    sample at = row;
    ints x = box->left;
#pragma GCC unroll 3
    for (int step = 0; step < TINY_SIDE; step++, x += 1) {
      uint32_t hits = lanes & mask_bits((at.a | at.b | at.c | (box->right - x)) >= 0);
      ints_store_packed(&indices[count], PIXEL_INDEX(x, y) + (int32_t)index * PLANE_STRIDE, hits);
      ints_store_packed(&keys[count],
                        keys_of(limited(&all->planes, rounded(at.depths) + shift.depths)), hits);
      ints_store_packed(&ids[count], all->ids, hits);
      count += __builtin_popcount(hits);
      take_step(&at, &across);
    }
    take_step(&row, &down);
  }
  if (target->format) {
    for (int i = 0; i < count; i++)
      draw_formatted_pixel(target, indices[i], keys[i], (uint32_t)ids[i]);
  } else {
    for (int i = 0; i < count; i++) draw_pixel(target, indices[i], keys[i], (uint32_t)ids[i]);
  }
}

static inline edge edge_of_lane(const edge *lines, ints at_origin, int lane) {
  return (edge){ints_of(at_origin[lane]), ints_of(lines->per_x[lane]), ints_of(lines->per_y[lane]),
                ints_of(0)};
}

/* One triangle at a time, a pixel to a lane. What they all need is first found side by side.
 * A count of 0 is one sample, at the centre. Callers pass constants for the usual cases. */
__attribute__((always_inline)) static inline void draw_blocks(bool has_format, uint32_t count,
                                                              const sample_places *samples,
                                                              const setup *all, uint32_t lanes,
                                                              tile *target) {
  const ints left = all->box.left & -BLOCK_WIDTH, top = all->box.top & -BLOCK_HEIGHT;
  const ints firsts = PIXEL_INDEX(left, top), lengths = (all->box.bottom - top) * BLOCK_WIDTH;
  const ints lasts = PIXEL_INDEX(all->box.right & -BLOCK_WIDTH, top);
  const sample corners = sample_at(all, left, top);
  const sample acrosses = step_across(all, BLOCK_WIDTH), downs = step_down(all, BLOCK_HEIGHT);
  sample_shift shifts[PH_MAX_SAMPLES];
  for (uint32_t s = 0; s < count; s++) shifts[s] = shift_to(all, samples, s);
  for (; lanes; lanes &= lanes - 1) {
    int lane = __builtin_ctz(lanes);
    setup one = {.edges = {edge_of_lane(&all->edges[0], corners.a, lane),
                           edge_of_lane(&all->edges[1], corners.b, lane),
                           edge_of_lane(&all->edges[2], corners.c, lane)},
                 .planes = plane_of_lane(&all->planes, lane),
                 .ids = ints_of(all->ids[lane])};
    one.planes.at_origin = wide_of_lane(&corners.depths, lane);
    const sample across = sample_of_lane(&acrosses, lane), down = sample_of_lane(&downs, lane);
    sample strip = sample_at(&one, block_columns(), block_rows());
    int32_t first = firsts[lane], last = lasts[lane], length = lengths[lane];
    do {
      sample at = strip;
      int32_t index = first;
      do {
        const floats depths = rounded(at.depths);
        if (count == 0)
          draw_any_block(has_format, target, index, at.a | at.b | at.c,
                         keys_of(limited(&one.planes, depths)), one.ids);
#pragma GCC unroll 4
        for (uint32_t s = 0; s < count; s++) {
          const sample_shift *by = &shifts[s];
          draw_block(target, index + (int32_t)s * PLANE_STRIDE,
                     (at.a + by->a[lane]) | (at.b + by->b[lane]) | (at.c + by->c[lane]),
                     keys_of(limited(&one.planes, depths + by->depths[lane])), one.ids);
        }
        take_step(&at, &down);
      } while ((index += LANES) <= first + length);
      take_step(&strip, &across);
    } while ((first += TILE_SIDE * BLOCK_WIDTH) <= last);
  }
}

__attribute__((noinline)) static void draw_small(const setup *all, const sample_places *samples,
                                                 uint32_t lanes, tile *target) {
  if (target->format)
    draw_blocks(true, 0, samples, all, lanes, target);
  else if (samples->is_centred)
    draw_blocks(false, 0, samples, all, lanes, target);
  else if (samples->count == 4)
    draw_blocks(false, 4, samples, all, lanes, target);
  else
    draw_blocks(false, samples->count, samples, all, lanes, target);
}

#endif
