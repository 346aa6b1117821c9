/* The binary hierarchy that the SAH gives, built top down and in parallel. It knows only boxes. */
#ifndef RAYCAST_BINARY_H
#define RAYCAST_BINARY_H

#include <pinhole/plugin.h>

#include "box.h"

enum { BINARY_MAX_DEPTH = 72 }; /* The most nodes on the way to a leaf. */

typedef struct binary_node binary_node;

struct binary_node {
  box bounds;
  binary_node *children; /* Two, or nullptr for a leaf. */
  uint32_t first, count; /* The primitives below it. */
  uint32_t leaf_count;
};

typedef struct node_block node_block;

typedef struct {
  binary_node root;
  node_block *blocks; /* They hold the other nodes. */
} binary_tree;

/* Reorders one or more primitives into leaves of at most leaf_size, and reports progress from 0 to
 * `share`. Fails as a plugin's function does. The tree is to be freed in either case. */
bool binary_tree_build(binary_tree *tree, const ph_host *host, primitive *primitives,
                       uint32_t count, uint32_t leaf_size, float share);
void binary_tree_free(binary_tree *tree);

#endif
