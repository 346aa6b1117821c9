/* The types of the rasteriser in raster.h. Pixels count from the top left, and y runs down. */
#ifndef PINHOLE_RASTER_TYPES_H
#define PINHOLE_RASTER_TYPES_H

#include <stdbool.h>
#include <stdint.h>

/** Corners lie on a grid this many times finer than the pixels. */
#define PH_RASTER_SUBPIXELS 4096

/** No pixel lies beyond this many from the origin. */
#define PH_RASTER_MAX_SIDE 32768

/** The guard band: no corner lies beyond this many subpixels from the origin, either way. */
#define PH_RASTER_GUARD 134217728

/** Depth runs from 0, the nearest, to this, which is 2^30. */
#define PH_RASTER_FAR 1073741824

/** The depth and the value of a pixel that has been cleared. */
#define PH_RASTER_EMPTY 4294967295U

/* A plane counts 1/1024 of a step of depth, and may cross the whole range in 1/32 of a pixel. */
#define PH_IMPL_RASTER_FINE 1024
#define PH_IMPL_RASTER_STEEPEST 35184372088832
#define PH_IMPL_RASTER_HIGHEST 4611686018427387904

/** In subpixels. The centre of pixel (i, j) is at (4096 i + 2048, 4096 j + 2048). */
typedef struct {
  int32_t x, y;
} ph_raster_point;

/** A point in subpixels, and its depth or any other number from 0 to PH_RASTER_FAR. */
typedef struct {
  ph_raster_point at;
  int32_t z;
} ph_raster_vertex;

/** At pixel (x, y) it is (at_origin + x per_x + y per_y) / 1024, rounded down and kept within 0 to
    PH_RASTER_FAR. The slopes may reach 2^45 either way, and at_origin 2^62. */
typedef struct {
  int64_t at_origin, per_x, per_y;
} ph_raster_plane;

/** Its corners may run either way round. The value is what it draws: an id or a colour. */
typedef struct {
  ph_raster_point a, b, c;
  ph_raster_plane depth;
  uint32_t value;
} ph_raster_triangle;

/** The pixels with left <= x < right and top <= y < bottom. */
typedef struct {
  int32_t left, top, right, bottom;
} ph_raster_rect;

/** Your two buffers, which hold the pixels of the scissor rectangle alone: pixel (x, y) is at index
    (y - top) stride + (x - left). So a band needs only its own rows. */
typedef struct {
  uint32_t *depths, *values;
  ph_raster_rect scissor;
  int32_t stride;
} ph_raster_target;

/** The share of each corner in a pixel, out of their sum. */
typedef struct {
  int64_t a, b, c;
} ph_raster_weights;

/** A point before the division by w: x / w and y / w are in subpixels, and z / w runs from 0 on the
    near plane to 1 on the far one. */
typedef struct {
  double x, y, z, w;
} ph_raster_position;

/** The rows of the matrix that takes a point to its ph_raster_position. */
typedef struct {
  ph_raster_position x, y, z, w;
} ph_raster_camera;

/** Clipping leaves at most 9 corners of a triangle. This many is enough however floats round. */
#define PH_RASTER_MOST_CORNERS 28

/** What is left of a triangle after clipping. It has count - 2 pieces, or none. */
typedef struct {
  ph_raster_point corners[PH_RASTER_MOST_CORNERS];
  int32_t count;
  ph_raster_plane depth;
} ph_raster_polygon;

#endif
