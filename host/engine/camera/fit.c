#include "engine/camera/fit.h"

#include <common/extremes.h>

#include "engine/camera/orientation.h"

enum { RING_POINTS = 24, RIM_POINTS = 2 * SILHOUETTE_SLICES * RING_POINTS };
enum { REFLECTED_SLICES = SILHOUETTE_SLICES / 2 };
static const float MARGIN = 1.06F;

static bool is_fitted(const world *w, const world_object *object) {
  return object->described.framed || w->framed.radius == w->everything.radius;
}

silhouette silhouette_of(const world *w, ph_vec3 target, ph_vec3 up_axis) {
  float middle = ph_vec3_dot(ph_vec3_sub(w->framed.centre, target), up_axis);
  silhouette outline = {.up_axis = up_axis, .lowest = INFINITY, .highest = -INFINITY};
  const world_object *end = w->objects + w->object_count;
  for (const world_object *object = w->objects; object < end; object++)
    for (int corner = 0; is_fitted(w, object) && corner < 8; corner++) {
      float height =
          ph_vec3_dot(ph_vec3_sub(box_corner(object->low, object->high, corner), target), up_axis);
      outline.lowest = fmaxf(fminf(outline.lowest, height), middle - w->framed.radius);
      outline.highest = fminf(fmaxf(outline.highest, height), middle + w->framed.radius);
    }

  float per_height = SILHOUETTE_SLICES / fmaxf(outline.highest - outline.lowest, 1e-20F);
  for (const world_object *object = w->objects; object < end; object++)
    for (uint32_t i = 0; is_fitted(w, object) && i < drawn_vertex_count(object); i++) {
      ph_vec3 offset = ph_vec3_sub(drawn_vertex(w, object, i), target);
      ph_vec3 sideways = ph_vec3_cross(offset, up_axis);
      float level = (ph_vec3_dot(offset, up_axis) - outline.lowest) * per_height;
      float *squared = &outline.radii[!(level > 0)                ? 0
                                      : level < SILHOUETTE_SLICES ? (int)level
                                                                  : SILHOUETTE_SLICES - 1];
      if (ph_vec3_dot(sideways, sideways) > *squared) *squared = ph_vec3_dot(sideways, sideways);
    }
  /* A model that is one point still needs a size, and the strays of a cloud do not count. */
  float widest = w->framed.radius + ph_vec3_distance(w->framed.centre, target);
  for (int i = 0; i < SILHOUETTE_SLICES; i++)
    outline.radii[i] = clamped(sqrtf(outline.radii[i]), 1e-3F * w->framed.radius, widest);
  return outline;
}

silhouette silhouette_with_reflection(silhouette standing, ph_vec3 *target) {
  float depth = (standing.highest - standing.lowest) * REFLECTED_SLICES / SILHOUETTE_SLICES;
  silhouette both = {.up_axis = standing.up_axis,
                     .lowest = standing.lowest - depth / 2,
                     .highest = standing.highest + depth / 2};
  *target = along(*target, standing.up_axis, -depth / 2);
  /* Every two new slices share three old ones. */
  for (int i = 0; i < SILHOUETTE_SLICES; i++)
    for (int old = 3 * i / 2; old <= 3 * i / 2 + 1; old++) {
      int slice = old < REFLECTED_SLICES ? REFLECTED_SLICES - 1 - old : old - REFLECTED_SLICES;
      both.radii[i] = fmaxf(both.radii[i], standing.radii[slice]);
    }
  return both;
}

/* Points round both rims of each cylinder, in the view. */
static void find_rims(const silhouette *outline, ph_mat4 view, ph_vec3 *points) {
  ph_mat4 from_upright = ph_mat4_mul(view, ph_mat4_transpose(upright_from_world(outline->up_axis)));
  float thickness = (outline->highest - outline->lowest) / SILHOUETTE_SLICES;
  for (int step = 0; step < RING_POINTS; step++) {
    float angle = 2 * (float)M_PI * (float)step / RING_POINTS;
    ph_vec3 outwards =
        ph_mat4_apply_direction(from_upright, (ph_vec3){sinf(angle), 0, cosf(angle)});
    for (int slice = 0; slice < SILHOUETTE_SLICES; slice++)
      for (int level = slice; level <= slice + 1; level++)
        *points++ = along(ph_vec3_scale(outwards, outline->radii[slice]), xyz(from_upright.y),
                          outline->lowest + thickness * (float)level);
  }
}

float fit_perspective(const silhouette *outline, ph_mat4 view, ph_vec2 slopes) {
  ph_vec3 points[RIM_POINTS];
  find_rims(outline, view, points);
  float distance = 0;
  for (const ph_vec3 *p = points; p < points + RIM_POINTS; p++)
    distance =
        greater(distance, p->z + MARGIN * greater(fabsf(p->x) / slopes.x, fabsf(p->y) / slopes.y));
  return distance;
}

float fit_parallel(const silhouette *outline, ph_mat4 view, float aspect) {
  ph_vec3 points[RIM_POINTS];
  find_rims(outline, view, points);
  float half_height = 0;
  for (const ph_vec3 *p = points; p < points + RIM_POINTS; p++)
    half_height = greater(half_height, greater(fabsf(p->x) / aspect, fabsf(p->y)));
  return MARGIN * half_height;
}
