/* The points and lines of a model, checked, and with no vertex shared. */
#ifndef ENGINE_MODEL_POINT_SET_H
#define ENGINE_MODEL_POINT_SET_H

#include <pinhole/plugin.h>

#include "engine/core/failure.h"

typedef struct {
  uint32_t point_count, segment_count;
  ph_vec3 *positions; /* The points, and then the two ends of each segment. */
  ph_rgba8 *colors;   /* Or nullptr. As in ph_points_and_lines. */
} point_set;

static inline uint32_t point_set_vertex_count(const point_set *set) {
  return set->point_count + 2 * set->segment_count;
}

/* Checks counts, indices and positions. */
bool point_set_make(point_set *made, const ph_points_and_lines *given, failure *why);

/* Does nothing to a zeroed set, and leaves one. */
void point_set_free(point_set *set);

#endif
