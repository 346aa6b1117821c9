/* Walking the triangles of a bin over a tile, for kernels.
 *
 * The edge functions are homogeneous (Olano and Greer, 1997), so nothing needs clipping. Swapping
 * an edge's ends negates each of its numbers exactly, so two triangles agree on a shared edge. */
#ifndef ENGINE_RENDER_SCAN_LANES_H
#define ENGINE_RENDER_SCAN_LANES_H

#include <float.h>

#include "engine/render/bins.h"
#include "engine/shade/corner_lanes.h"

/* Coordinates count pixels from the middle of the cell, where they are smallest. */
typedef struct {
  float per_x[3], per_y[3], at_middle[3]; /* Each edge, and the weight of the corner opposite. */
  float z[3], w[3];
  float middle_x, middle_y; /* In the image. */
  int32_t left, top, right,
      bottom; /* The pixels that it may touch, in the tile and both ends in. */
  int32_t id;
  float size; /* Its greatest extent in pixels. */
} scanned_triangle;

typedef void triangle_job(void *work, const scanned_triangle *triangle);

typedef struct {
  floats edges[3];
} edge_lanes;

/* For a vector of pixels from (x, y) of the image, at an offset from their centres. */
LANE_FUNCTION edge_lanes edges_at(const scanned_triangle *t, uint32_t x, uint32_t y, float right,
                                  float below) {
  floats across = floats_from_ints(lane_numbers() + (int32_t)x) + (right - t->middle_x);
  float down = (float)y + (below - t->middle_y);
  edge_lanes found;
#pragma GCC unroll 3
  for (int i = 0; i < 3; i++)
    found.edges[i] = t->per_x[i] * across + (t->per_y[i] * down + t->at_middle[i]);
  return found;
}

LANE_FUNCTION floats depth_at(const scanned_triangle *t, const edge_lanes *e) {
  return (e->edges[0] * t->z[0] + e->edges[1] * t->z[1] + e->edges[2] * t->z[2]) /
         (e->edges[0] * t->w[0] + e->edges[1] * t->w[1] + e->edges[2] * t->w[2]);
}

LANE_FUNCTION ints is_inside(const edge_lanes *e, const float least[3]) {
  return (e->edges[0] >= least[0]) & (e->edges[1] >= least[1]) & (e->edges[2] >= least[2]);
}

static inline float sample_offset(int8_t steps) { return (float)steps / PH_SAMPLE_GRID; }

LANE_FUNCTION void scan_vector(const triangle_bins *bins, ph_pixel_rect tile, const int32_t *ids,
                               uint32_t lanes, triangle_job *job, void *work) {
  const float middle_x = (float)(tile.x - tile.x % CELL_SIDE) + CELL_SIDE / 2.0F;
  const float middle_y = (float)(tile.y - tile.y % CELL_SIDE) + CELL_SIDE / 2.0F;
  const corner_lanes corners = corners_of(bins->subject, ints_load(ids) & mask_of_bits(lanes));
  const screen_lanes s = on_screen(bins->view, &corners, middle_x, middle_y);
  lanes3 edges[3];
  floats volume = floats_of(0);
  for (int i = 0; i < 3; i++) {
    const records *p = &s.at[(i + 1) % 3], *q = &s.at[(i + 2) % 3];
    edges[i] = cross((lanes3){p->xyz.x, p->xyz.y, p->w}, (lanes3){q->xyz.x, q->xyz.y, q->w});
    volume += edges[i].z * s.at[i].w;
  }
  ints meets = floats_abs(volume) > 0;
  for (int i = 0; i < 3; i++) {
    edges[i] = flipped3(edges[i], volume);
    floats reach = (floats_abs(edges[i].x) + floats_abs(edges[i].y)) * (CELL_SIDE / 2.0F + 2);
    meets &= edges[i].z + reach > 0;
  }
  const float x = middle_x - (float)tile.x, y = middle_y - (float)tile.y, margin = bins->margin;
  ints left = ints_max(-ints_truncate(floats_floor(margin - x - s.left)), ints_of(0));
  ints top = ints_max(-ints_truncate(floats_floor(margin - y - s.top)), ints_of(0));
  ints right = ints_min(ints_truncate(floats_floor(s.right + (x + margin))),
                        ints_of((int32_t)tile.width - 1));
  ints bottom = ints_min(ints_truncate(floats_floor(s.bottom + (y + margin))),
                         ints_of((int32_t)tile.height - 1));
  floats size = floats_max(s.right - s.left, s.bottom - s.top);

  for (lanes &= mask_bits(meets & (left <= right) & (top <= bottom)); lanes; lanes &= lanes - 1) {
    int lane = __builtin_ctz(lanes);
    scanned_triangle t;
    for (int i = 0; i < 3; i++) {
      t.per_x[i] = edges[i].x[lane], t.per_y[i] = edges[i].y[lane],
      t.at_middle[i] = edges[i].z[lane];
      t.z[i] = s.at[i].xyz.z[lane], t.w[i] = s.at[i].w[lane];
    }
    t.middle_x = middle_x, t.middle_y = middle_y;
    t.left = left[lane], t.top = top[lane], t.right = right[lane], t.bottom = bottom[lane];
    t.id = ids[lane], t.size = size[lane];
    job(work, &t);
  }
}

/* Runs the job for each triangle that may touch a tile within one cell, in the order of their ids. */
static void scan_bin(const triangle_bins *bins, ph_pixel_rect tile, triangle_job *job, void *work) {
  enum { ROOM = 8 * BIN_GROUP };
  int32_t ids[ROOM + LANES];
  for (uint32_t group = 0; group < bins->group_count;) {
    size_t count = KERNEL(read_bin)(bins, tile.x, tile.y, &group, ids, ROOM);
    ints_store(ids + count, ints_of(0));
    for (size_t i = 0; i < count; i += LANES)
      scan_vector(bins, tile, ids + i, first_lanes(count - i), job, work);
  }
}

/* Loops over the vectors of a triangle's box, with the lanes that are in it. */
#define EACH_VECTOR_OF(t, column, row, lanes)                                                      \
  for (uint32_t(row) = (uint32_t)(t)->top; (row) <= (uint32_t)(t)->bottom; (row)++)                \
    for (uint32_t(column) = (uint32_t)(t)->left, lanes;                                            \
         (column) <= (uint32_t)(t)->right &&                                                       \
         ((lanes) = first_lanes((uint32_t)(t)->right + 1 - (column)));                             \
         (column) += LANES)

#endif
