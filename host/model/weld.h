/* Which corners of which triangles meet at each point. Corner c belongs to triangle c / 3. */
#ifndef HOST_MODEL_WELD_H
#define HOST_MODEL_WELD_H

#include <pinhole/plugin.h>

/* A point is known by the first of the model's positions that lies there. */
typedef struct {
  uint32_t *points;  /* For each position. */
  uint32_t *starts;  /* Point p has corners[starts[p]] up to, but not, corners[starts[p + 1]]. */
  uint32_t *corners; /* Each point's are in the file's order. */
} welding;

/* False if out of memory. Call weld_free either way. */
bool weld(welding *welded, const ph_model *model);
void weld_free(welding *welded);

static inline uint32_t index_at_corner(const ph_triangle *triangles, uint32_t corner) {
  const ph_triangle *triangle = &triangles[corner / 3];
  const uint32_t indices[3] = {triangle->a, triangle->b, triangle->c};
  return indices[corner % 3];
}

#endif
