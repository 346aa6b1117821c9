/* One tile of the z-buffer, which stays in its worker's cache from clearing to shading. */
#ifndef ZBUFFER_TILE_H
#define ZBUFFER_TILE_H

#include "bins.h"
#include "format.h"

enum { TILE_PIXELS = TILE_SIDE * TILE_SIDE };

/* What all the tiles of a frame read. */
typedef struct {
  const clustered_mesh *mesh;
  const ph_view *view;
  screen camera;
  const tile_bins *bins;
} frame;

typedef struct {
  /* While drawing, in the layout and format of pixels.h. */
  _Alignas(64) int32_t keys[TILE_PIXELS];
  uint32_t owners[TILE_PIXELS];
  /* The answer, row by row. */
  float depths[TILE_PIXELS];
  uint32_t ids[TILE_PIXELS];

  const depth_format *format; /* NULL for reversed float. */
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
