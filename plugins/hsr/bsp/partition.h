/* One step of building a tree: choose a plane, and sort polygons by their side of it. */
#ifndef BSP_PARTITION_H
#define BSP_PARTITION_H

#include "tree.h"

typedef struct {
  ph_plane plane;
  polygon_list front, on, back;
} partition;

/* Asked now and then during a long partition. False stops it. */
typedef struct watch watch;
struct watch {
  bool (*may_go_on)(watch *self, size_t polygons_done);
};

/* Leaves each side fewer polygons than the list has, so building always ends. */
splitter choose_splitter(const ph_geometry *geometry, polygon_list list);

/* The list is not empty. False if out of memory, or stopped by `guard`, which may be NULL. */
bool partition_list(const ph_geometry *geometry, polygon_list list, arena *memory, watch *guard,
                    partition *parts, bounds *box);

#endif
