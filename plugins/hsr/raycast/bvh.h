/* A bounding-volume hierarchy whose nodes and leaves are as wide as the widest vectors. */
#ifndef RAYCAST_BVH_H
#define RAYCAST_BVH_H

#include <pinhole/plugin.h>

enum {
  BVH_WIDTH = 16,    /* The most children of a node, and the most triangles of a leaf. */
  BVH_MAX_DEPTH = 72 /* The most nodes on the way to a leaf. */
};

/* A test of floats against a box is conservative if each term errs by less than this share. Boxes
 * are grown by it, and cameras allow the same for the terms that do not depend on the box. */
#define BVH_SLACK 0x1p-21F

typedef enum { BVH_NODE, BVH_TRIANGLES, BVH_QUADRIC } bvh_kind;

typedef struct {
  uint32_t index; /* Of the node, the quadric, or the leaf's first triangle in leaf order. */
  uint16_t kind;  /* A bvh_kind. */
  uint16_t count; /* Of the node's children, or of the leaf's triangles. */
} bvh_link;

enum { BVH_LOW, BVH_HIGH };

typedef struct {
  alignas(64) float bounds[2][3][BVH_WIDTH]; /* By BVH_LOW or BVH_HIGH, axis and child. */
  bvh_link children[BVH_WIDTH];
} bvh_node;

/* A leaf of n triangles is ten rows of n words: ax, ay, az, bx, ... cz, and the ids. */
enum { LEAF_ID_ROW = 9, LEAF_ROWS };

typedef struct {
  bvh_link root; /* A node; without triangles, it has no children. */
  bvh_node *nodes;
  float *leaves; /* Followed by BVH_WIDTH spare words, so that any row loads as whole vectors. */
  uint32_t node_count, leaf_count;
} bvh;

static inline float *bvh_leaf_rows(const bvh *tree, bvh_link leaf) {
  return tree->leaves + (size_t)leaf.index * LEAF_ROWS;
}

/* These fail as a plugin's function does. The tree does not depend on the number of threads.
 * omitted_parts says for each part whether to leave its triangles out, and may be nullptr. */
bool bvh_of_triangles(bvh *tree, const ph_host *host, const ph_geometry *geometry,
                      const bool *omitted_parts);
/* Each quadric is a leaf of its own. */
bool bvh_of_quadrics(bvh *tree, const ph_host *host, const ph_quadric *quadrics, uint32_t count);
void bvh_free(bvh *tree);

#endif
