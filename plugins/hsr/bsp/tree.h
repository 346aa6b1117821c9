/* A binary space partitioning tree (Fuchs, Kedem and Naylor, 1980). */
#ifndef BSP_TREE_H
#define BSP_TREE_H

#include "support/polygon/polygon.h"
#include "support/polygon/scan.h"

/* Polygons in the order of their triangles, which is what settles ties. */
typedef struct {
  polygon *items;
  size_t count;
} polygon_list;

/* A plane inside a twig. Its front side, its own fragments and its back side are stored in that
 * order, and an eye behind it moves each fragment by `shifts` places. */
typedef struct {
  ph_plane plane;
  int8_t shifts[PACKET_SIZE];
} twig_plane;

typedef enum {
  NODE_PLANE,   /* Holds `count` packets of the fragments that lie in its plane. */
  NODE_TWIG,    /* A whole subtree that fits in one packet: `count` twig_planes, then the packet. */
  NODE_DEFERRED /* Too costly to build in advance: `count` polygons. A view builds what it sees. */
} node_kind;

typedef struct node node;
struct node {
  extent box; /* Around the whole subtree. */
  ph_plane plane;
  const node *front, *back;
  uint32_t count;
  node_kind kind;
  alignas(polygon) char contents[];
};

typedef struct {
  uint64_t nodes, fragments, fragment_triangles, deferred_fragments;
} tree_size;

typedef struct {
  const node *root; /* nullptr if there is nothing to draw. */
  tree_size size;
  arena *memory; /* One for each thread that built it. */
  uint32_t thread_count;
} tree;

/* Fails as a plugin's function does. The tree is the same for any number of threads. */
bool tree_build(tree *built, const ph_host *host, const ph_geometry *geometry);
void tree_free(tree *built);

/* Paints a subtree from front to back. False if out of memory. */
typedef bool walk_function(const node *root, canvas *tile, arena *scratch);
DECLARE_KERNEL(walk_function, tree_walk);
DECLARE_KERNEL(walk_function, deferred_walk);

#endif
