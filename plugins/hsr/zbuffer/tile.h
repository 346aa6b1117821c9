/* One tile of the z-buffer, which stays in its worker's cache from clearing to shading. */
#ifndef ZBUFFER_TILE_H
#define ZBUFFER_TILE_H

#include "bins.h"
#include "format.h"

/* Each sample has a plane of its own. Planes a power of two apart would fight over the cache. */
enum { TILE_PIXELS = TILE_SIDE * TILE_SIDE, PLANE_STRIDE = TILE_PIXELS + 80 };
enum { ALL_PLANES = PH_MAX_SAMPLES * PLANE_STRIDE + 32 };

/* What all the tiles of a frame read. */
typedef struct {
  const clustered_mesh *mesh;
  const ph_view *view;
  screen camera;
  const tile_bins *bins;
  bool needs_depths;
} frame;

typedef struct {
  /* While drawing, in the layout and format of pixels.h. */
  alignas(64) int32_t keys[ALL_PLANES];
  uint32_t owners[ALL_PLANES];
  /* The answer, row by row. */
  float depths[ALL_PLANES];
  uint32_t ids[ALL_PLANES];

  const depth_format *format; /* nullptr for reversed float. */
  int32_t end_of_planes;      /* Of the samples in use. */
  int32_t x, y;               /* In the image, of the top left pixel: multiples of TILE_SIDE. */
  pixel_box wanted;           /* The part inside the view's region, counted from there. */
  bool is_touched;            /* Until it is, the arrays hold rubbish. */
} tile;

/* The wanted pixels of a box in the image, counted from the tile's corner. */
static inline pixel_box within_tile(const tile *target, pixel_box box) {
  pixel_box moved = {box.left - target->x, box.top - target->y, box.right - target->x,
                     box.bottom - target->y};
  return box_overlap(moved, target->wanted);
}

/* Draws the tile's bin. Returns whether any pixel is covered; only then is the answer written. */
typedef bool tile_drawer(const frame *scene, tile *target);
DECLARE_KERNEL(tile_drawer, draw_tile);

#endif
