/* Storing each kind of node. */
#ifndef BSP_NODES_H
#define BSP_NODES_H

#include "partition.h"

typedef struct {
  const ph_geometry *geometry;
  arena memory;
  tree_size size;
} node_store;

/* A subtree that fits in one packet. Each plane parts at least two fragments. */
typedef struct {
  polygon fragments[PACKET_SIZE];
  twig_plane planes[PACKET_SIZE - 1];
  uint32_t fragment_count, plane_count;
} twig;

/* False if the subtree would have more fragments than a packet or the budget holds. */
bool twig_build(partitioner *cutter, polygon_list list, double budget, twig *made);

/* Each widens `box` to hold the node's own polygons. nullptr if out of memory. */
node *plane_node(node_store *store, const partition *parts, bounds *box);
node *twig_node(node_store *store, const twig *small, bounds *box);
node *deferred_node(node_store *store, polygon_list list, bounds *box);

#endif
