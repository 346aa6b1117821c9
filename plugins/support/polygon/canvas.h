/* A tile of the image that is painted from front to back. A pixel is open until the first polygon
 * covers it, and then never changes. */
#ifndef SUPPORT_POLYGON_CANVAS_H
#define SUPPORT_POLYGON_CANVAS_H

#include "support/polygon/point.h"

/* A row of open pixels is one word. The padding lets a vector overhang the last row or column. */
enum { CANVAS_SIDE = 64, CANVAS_PADDING = 16, CANVAS_STRIDE = CANVAS_SIDE + CANVAS_PADDING };

typedef float float4 __attribute__((vector_size(16)));
typedef int32_t int4 __attribute__((vector_size(16)));

/* An affine function of a point in the world: a row of a matrix. */
typedef struct {
  point slope;
  double offset;
} matrix_row;

static inline double matrix_row_at(matrix_row row, point at) {
  return point_dot(row.slope, at) + row.offset;
}

/* What all the tiles of a view share. */
typedef struct {
  const ph_view *view;
  const ph_geometry *geometry;
  matrix_row x, y, z, w;  /* To clip space, but x / w and y / w are whole at pixel centres. */
  matrix_row behind_near; /* w - z */
  point eye;              /* With eye_w, homogeneous. Moving towards it is coming nearer. */
  double eye_w;
  double culled_winding; /* The sign, on the screen, of the area of a culled triangle; or 0. */
  uint32_t first_column, first_row, columns, rows; /* The tiles that the region touches. */
} camera;

/* The pixels of a canvas with left <= x < right and top <= y < bottom. */
typedef struct {
  int32_t left, top, right, bottom;
} window;

/* A box in the form that is quickest to project. */
typedef struct {
  ph_vec3 centre, reach;
} extent;

typedef struct {
  const camera *lens;
  uint32_t left, top; /* In the image. */
  window region;
  matrix_row x, y;               /* The camera's, counted from this tile's first pixel. */
  float4 columns[4], spreads[4]; /* (x, y, w - z, w) for boxes, and its magnitudes. */
  bool is_blank;                 /* Until it is painted, ids and depths are not even cleared. */
  uint64_t open[CANVAS_SIDE];
  uint32_t ids[CANVAS_SIDE * CANVAS_STRIDE];
  float depths[CANVAS_SIDE * CANVAS_STRIDE];
} canvas;

camera camera_of_view(const ph_view *view, const ph_geometry *geometry);

static inline size_t camera_tile_count(const camera *lens) {
  return (size_t)lens->columns * lens->rows;
}

/* Runs `draw` for each tile on the host's threads. False, and the rest are left, once one fails. */
typedef bool tile_drawer(const void *context, size_t tile_index, uint32_t worker);
bool camera_draw_tiles(const camera *lens, const ph_host *host, tile_drawer *draw,
                       const void *context);

static inline bool camera_is_in_front(const camera *lens, ph_plane plane) {
  return ph_impl_height(plane, lens->eye, lens->eye_w) > 0;
}

/* A little larger than the box, to allow for the rounding in canvas_window. */
extent extent_of_bounds(bounds box);

void canvas_begin(canvas *tile, const camera *lens, size_t tile_index);
void canvas_clear(canvas *tile);
void canvas_put(const canvas *tile, const ph_tile_sink *sink);

/* The bits from `left` up to `right`, where left < right. */
static inline uint64_t span_bits(int32_t left, int32_t right) {
  const int32_t last = CANVAS_SIDE - 1;
  return (UINT64_MAX << (left & last)) & (UINT64_MAX >> ((CANVAS_SIDE - right) & last));
}

#endif
