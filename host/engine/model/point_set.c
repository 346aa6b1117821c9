#include "engine/model/point_set.h"

#include <common/large_block.h>
#include <math.h>

static bool copy_vertex(point_set *made, const ph_points_and_lines *given, uint32_t from,
                        uint32_t to, failure *why) {
  if (from >= given->position_count)
    return fail(why, "a point or line uses position %u, but there are only %u", from,
                given->position_count);
  ph_vec3 p = given->positions[from];
  if (!isfinite(p.x) || !isfinite(p.y) || !isfinite(p.z))
    return fail(why, "position %u is not finite", from);
  made->positions[to] = p;
  if (made->colors) made->colors[to] = given->colors[from];
  return true;
}

static bool copy_vertices(point_set *made, const ph_points_and_lines *given, failure *why) {
  uint32_t to = 0;
  for (; to < given->point_count; to++)
    if (!copy_vertex(made, given, given->points ? given->points[to] : to, to, why)) return false;
  for (uint32_t i = 0; i < given->segment_count; i++, to += 2)
    if (!copy_vertex(made, given, given->segments[i].a, to, why) ||
        !copy_vertex(made, given, given->segments[i].b, to + 1, why))
      return false;
  return true;
}

bool point_set_make(point_set *made, const ph_points_and_lines *given, failure *why) {
  *made = (point_set){0};
  if (given->point_count == 0 && given->segment_count == 0) return true;
  if (given->point_count > PH_MAX_TRIANGLES || given->segment_count > PH_MAX_TRIANGLES)
    return fail(why, "there are %u points and %u lines, and the limit of each is %d",
                given->point_count, given->segment_count, PH_MAX_TRIANGLES);
  if (!given->positions || (given->segment_count > 0 && !given->segments))
    return fail(why, "the lines, or the positions of the points and lines, are missing");

  *made = (point_set){.point_count = given->point_count, .segment_count = given->segment_count};
  uint32_t count = point_set_vertex_count(made);
  made->positions = large_resize(nullptr, count, sizeof *made->positions);
  made->colors = given->colors ? large_resize(nullptr, count, sizeof *made->colors) : nullptr;
  bool ok = made->positions && (made->colors || !given->colors) ? copy_vertices(made, given, why)
                                                                : fail_out_of_memory(why);
  if (!ok) point_set_free(made);
  return ok;
}

void point_set_free(point_set *set) {
  free(set->positions);
  free(set->colors);
  *set = (point_set){0};
}
