/* Which corners of which triangles meet at each point. Corner c belongs to triangle c / 3. */
#ifndef ENGINE_MODEL_WELD_H
#define ENGINE_MODEL_WELD_H

#include <pinhole/plugin.h>

/* A point is known by the first of the model's positions that lies there. */
typedef struct {
  uint32_t *points;  /* For each position. */
  uint32_t *starts;  /* Point p has corners[starts[p]] up to, but not, corners[starts[p + 1]]. */
  uint32_t *corners; /* Each point's are in the file's order. */
} welding;

/* Sets `points`. False if out of memory. Call weld_free either way. */
bool weld(welding *welded, const ph_model *model);

/* Sets `starts` and `corners`. Given a vertex for each corner, it lists only those whose vertex is
 * PH_NO_INDEX. False if out of memory. */
bool weld_sort_corners(welding *welded, const ph_model *model, const uint32_t *vertices);

void weld_free(welding *welded);

/* Triangles as a flat array of indices, one for each corner. */
static_assert(sizeof(ph_triangle) == 3 * sizeof(uint32_t), "a triangle has no padding");

static inline uint32_t index_at_corner(const ph_triangle *triangles, uint32_t corner) {
  return ((const uint32_t *)triangles)[corner];
}

#endif
