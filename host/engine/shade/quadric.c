#include "engine/shade/quadric.h"

static float turns_around(ph_vec3 p) {
  float turns = atan2f(p.x, p.z) / (2 * (float)M_PI);
  return turns < 0 ? turns + 1 : turns;
}

quadric_point quadric_surface(const ph_quadric *shape, ph_vec3 position, bool needs_uv) {
  ph_vec3 p = ph_mat4_apply_point(shape->shape_from_world, position), normal = p;
  float radius = sqrtf(p.x * p.x + p.z * p.z), v = 0;
  if (shape->kind == PH_QUADRIC_SPHERE) {
    if (needs_uv) v = atan2f(radius, -p.y) / (float)M_PI;
  } else if (fabsf(p.y) > radius) {
    normal = (ph_vec3){0, p.y, 0};
    v = p.y > 0 ? 1 - radius : radius;
  } else {
    normal.y = 0;
    v = (p.y + 1) / 2;
  }
  return (quadric_point){
      ph_mat4_apply_direction(ph_mat4_transpose(shape->shape_from_world), normal),
      {needs_uv ? turns_around(p) : 0, v}};
}
