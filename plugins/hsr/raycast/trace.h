/* Casting a packet: the rays of one tile, which go through the hierarchy together. */
#ifndef RAYCAST_TRACE_H
#define RAYCAST_TRACE_H

#include <common/kernel.h>

#include "bvh.h"
#include "camera.h"

/* Tiles lie on a grid that starts at the image's corner, whatever the region. */
enum { PACKET_WIDTH = 64, PACKET_HEIGHT = 32, PACKET_RAYS = PACKET_WIDTH * PACKET_HEIGHT };

typedef struct {
  const bvh *triangle_tree, *quadric_tree;
  const ph_geometry *geometry;
  const ph_quadric *quadrics;
  const ph_view *view;
  ray_camera camera;
} trace_scene;

/* Row by row. */
typedef struct {
  alignas(64) uint32_t ids[PACKET_RAYS];
  float depths[PACKET_RAYS];
} tile_hits;

/* Finds the nearest hit of each ray of the tile whose first pixel is (x, y). Returns false, with
 * nothing written, if no ray came near a shape. */
typedef bool trace_function(const trace_scene *scene, uint32_t x, uint32_t y, tile_hits *hits);
DECLARE_KERNEL(trace_function, trace_tile);

#endif
