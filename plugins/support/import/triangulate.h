/* Cutting a polygon in space into triangles that cover it, concave or not. */
#ifndef SUPPORT_IMPORT_TRIANGULATE_H
#define SUPPORT_IMPORT_TRIANGULATE_H

#include <pinhole/plugin.h>

/* The caller sets `at`, in units that make the polygon's size neither huge nor tiny. */
typedef struct {
  double at[3];
  double x, y; /* In the polygon's plane, where it runs counter-clockwise. */
  uint32_t previous, next;
  bool reflex;
} outline_corner;

/* Sets x and y. Returns whether the fan from the first corner covers the polygon properly. */
bool outline_flatten(outline_corner *corners, uint32_t count);

/* Writes count - 2 triangles of corner numbers, wound as the flattened polygon is, even if it
 * crosses itself. `blockers` is working space for `count`. False if the user cancels. */
bool outline_clip_ears(outline_corner *corners, uint32_t count, uint32_t *blockers,
                       ph_triangle *triangles, const ph_host *host, float progress);

#endif
