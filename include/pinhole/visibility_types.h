/* The types of the algorithms that find what is hidden. */
#ifndef PINHOLE_VISIBILITY_TYPES_H
#define PINHOLE_VISIBILITY_TYPES_H

#include <stddef.h>
#include <stdint.h>

#include "types.h"

/** A triangle by its corners. */
typedef struct {
  ph_vec3 a, b, c;
} ph_corners;

/** A hit, and which triangle of a list it is on. Unless the status is PH_OK both are all zero. */
typedef struct {
  ph_hit value;
  size_t index;
  ph_status status;
} ph_nearest_hit_result;

/** Unless the status is PH_OK the value is zero. */
typedef struct {
  size_t value;
  ph_status status;
} ph_count_result;

/** A node of a BSP tree, which is stored as each node, then its back subtree, then its front one.
    So the back subtree of node k is k + 1 up to front, and the front one is front up to end. */
typedef struct {
  ph_plane plane;
  uint32_t front, end;
} ph_bsp_node;

#endif
