/* One step of building a tree: choose a plane, and sort polygons by their side of it. */
#ifndef BSP_PARTITION_H
#define BSP_PARTITION_H

#include "tree.h"

typedef struct {
  ph_plane plane;
  polygon_list front, on, back;
} partition;

/* A plane that is likely to be good. The same at every level of the CPU. */
typedef splitter choose_function(const ph_geometry *geometry, polygon_list list);
DECLARE_KERNEL(choose_function, choose_splitter);

typedef struct partitioner partitioner;
struct partitioner {
  const ph_geometry *geometry;
  choose_function *choose;
  arena *memory;
  /* Asked now and then during a long partition, unless it is nullptr. False stops it. */
  bool (*may_go_on)(partitioner *self, size_t polygons_done);
};

/* The list is not empty. Leaves each side fewer polygons than the list has, so building always
 * ends. False if out of memory, or stopped. */
bool partition_list(partitioner *self, polygon_list list, partition *parts);

#endif
