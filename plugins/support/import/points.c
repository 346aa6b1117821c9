#include "support/import/points.h"

static void *add_within_limit(const model_builder *builder, array *list, size_t item_size,
                              const char *noun, size_t place) {
  if (list->count < PH_MAX_TRIANGLES) return builder_add(builder, list, item_size, place);
  builder_fail(builder, place, "there are more %s than the limit of %d", noun, PH_MAX_TRIANGLES);
  return nullptr;
}

bool builder_add_point(model_builder *builder, uint32_t position, size_t place) {
  uint32_t *added = add_within_limit(builder, &builder->points, sizeof *added, "points", place);
  if (added) *added = position;
  return added != nullptr;
}

bool builder_add_segment(model_builder *builder, ph_line_ends ends, size_t place) {
  ph_line_ends *added =
      add_within_limit(builder, &builder->segments, sizeof *added, "lines", place);
  if (added) *added = ends;
  return added != nullptr;
}

bool builder_add_primitive(model_builder *builder, const face_corner *corners, size_t count,
                           size_t place) {
  switch (count) {
  case 0: return true;
  case 1: return builder_add_point(builder, corners[0].position, place);
  case 2:
    return builder_add_segment(builder, (ph_line_ends){corners[0].position, corners[1].position},
                               place);
  default: return builder_add_face(builder, corners, count, place);
  }
}

void builder_warn_of_unplaced(const model_builder *builder, size_t count, size_t first_place) {
  char cause[80];
  (void)snprintf(cause, sizeof cause, "skipped %zu point%s not finite", count,
                 count == 1 ? " that is" : "s that are");
  if (count > 0) builder_warn(builder, first_place, cause);
}

typedef struct {
  point_marker first;
  ph_rgba8 color;
} color_run;

bool builder_color_from(model_builder *builder, point_marker first, ph_rgba8 color) {
  array *runs = &builder->color_runs;
  color_run *last = runs->count > 0 ? (color_run *)runs->items + runs->count - 1 : nullptr;
  if (last ? memcmp(&last->color, &color, sizeof color) == 0 : color.a == 0) return true;
  if (!last || last->first.point != first.point || last->first.segment != first.segment)
    last = array_add(runs, sizeof *last);
  if (last) *last = (color_run){first, color};
  return last || builder_out_of_memory(builder);
}

/* Returns the index of the copy. */
static uint32_t copy_vertex(model_builder *builder, uint32_t from, uint32_t to, ph_rgba8 color) {
  const ph_rgba8 *colors = builder->colors.items;
  builder->point_positions[to] = ((const ph_vec3 *)builder->positions.items)[from];
  builder->point_colors[to] = color.a == 0 && colors ? colors[from] : color;
  return to;
}

/* A vertex may be shared by things of different colours, so each gets vertices of its own. */
static bool unshare_vertices(model_builder *builder, ph_points_and_lines *gathered) {
  uint32_t count = gathered->point_count + 2 * gathered->segment_count;
  builder->point_positions = large_resize(nullptr, count, sizeof(ph_vec3));
  builder->point_colors = large_resize(nullptr, count, sizeof(ph_rgba8));
  if (!builder->point_positions || !builder->point_colors) return builder_out_of_memory(builder);

  const color_run *runs = builder->color_runs.items, *end = runs + builder->color_runs.count;
  const color_run *run = runs;
  ph_rgba8 color = {0};
  for (uint32_t i = 0; i < gathered->point_count; i++) {
    for (; run < end && run->first.point <= i; run++) color = run->color;
    copy_vertex(builder, gathered->points ? gathered->points[i] : i, i, color);
  }
  ph_line_ends *segments = builder->segments.items;
  run = runs;
  color = (ph_rgba8){0};
  for (uint32_t i = 0, to = gathered->point_count; i < gathered->segment_count; i++, to += 2) {
    for (; run < end && run->first.segment <= i; run++) color = run->color;
    segments[i] = (ph_line_ends){copy_vertex(builder, segments[i].a, to, color),
                                 copy_vertex(builder, segments[i].b, to + 1, color)};
  }
  gathered->positions = builder->point_positions;
  gathered->colors = builder->point_colors;
  gathered->position_count = count;
  gathered->points = nullptr;
  return true;
}

bool builder_gather_points(model_builder *builder, ph_points_and_lines *gathered) {
  *gathered = (ph_points_and_lines){0};
  size_t points = builder_is_cloud(builder) ? builder->positions.count : builder->points.count;
  if (points + builder->segments.count == 0) return true;
  if (points > PH_MAX_TRIANGLES)
    return builder_fail(builder, 0, "there are %zu points, and the limit is %d", points,
                        PH_MAX_TRIANGLES);
  *gathered = (ph_points_and_lines){.positions = builder->positions.items,
                                    .colors = builder->colors.items,
                                    .position_count = (uint32_t)builder->positions.count,
                                    .point_count = (uint32_t)points,
                                    .segment_count = (uint32_t)builder->segments.count,
                                    .points = builder->points.items,
                                    .segments = builder->segments.items};
  return builder->color_runs.count == 0 || unshare_vertices(builder, gathered);
}
