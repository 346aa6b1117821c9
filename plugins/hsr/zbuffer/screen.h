/* Screen space: homogeneous coordinates whose x / w and y / w count sub-pixels from the middle of
 * the image, and whose z / w is depth. Corners are snapped to whole sub-pixels, and from there on
 * coverage is exact integer arithmetic. */
#ifndef ZBUFFER_SCREEN_H
#define ZBUFFER_SCREEN_H

#include <common/extremes.h>

#include "clusters.h"

enum { SUBPIXEL_BITS = 12, SUBPIXELS = 1 << SUBPIXEL_BITS };

/* Triangles are clipped this many sub-pixels from the middle, well outside the largest image. */
enum { GUARD_BAND = PH_MAX_IMAGE_SIDE * SUBPIXELS };

/* More than the relative error of a corner's depth, found in float. */
#define DEPTH_SLACK 4e-6f

enum { ROW_X, ROW_Y, ROW_Z, ROW_W, ROWS };

/* Pixels, with both ends included. */
typedef struct {
  int32_t left, top, right, bottom;
} pixel_box;

/* Sub-pixels from the centre of a tile's first pixel. */
typedef struct {
  int32_t x, y;
  float depth;
} snapped_point;

/* Where the samples of a pixel are, in sub-pixels from its centre. */
typedef struct {
  uint32_t count;
  int32_t x[PH_MAX_SAMPLES], y[PH_MAX_SAMPLES];
  int32_t reach;   /* The farthest of those. */
  bool is_centred; /* There is one sample, at the centre. */
} sample_places;

typedef struct {
  sample_places samples;
  /* Local space is the world less this point near the eye, so that floats lose no digits to a
   * model that lies far from the world's origin. */
  float origin[3];
  float screen_from_local[ROWS][4];
  double precise_screen_from_local[ROWS][4];
  /* By column: the inverse, for (pixel column, pixel row, depth, 1), to within a factor. */
  double local_from_pixel[ROWS][4];
  float depth_slack;          /* The part that does not shrink with depth. */
  int32_t middle_x, middle_y; /* Sub-pixels from the centre of the image's first pixel. */
  pixel_box region;
  int32_t culled_sign; /* Of the area on screen of a face that is left out, or 0. */
} screen;

screen screen_of(const ph_view *view, const ph_sample_pattern *pattern, const clustered_mesh *mesh);

static inline pixel_box box_overlap(pixel_box a, pixel_box b) {
  return (pixel_box){greater(a.left, b.left), greater(a.top, b.top), lesser(a.right, b.right),
                     lesser(a.bottom, b.bottom)};
}

static inline bool box_is_empty(pixel_box box) {
  return box.left > box.right || box.top > box.bottom;
}

#endif
