#include "engine/world/floor.h"

#include "engine/scene/sections.h"
#include "engine/world/shapes.h"

bool make_floor(const world *w, instance *instances, uint32_t count, failure *why) {
  ph_mat4 world_from_floor = ph_rotation_between((ph_vec3){0, 1, 0}, w->up).value;
  ph_mat4 floor_from_world = ph_mat4_transpose(world_from_floor);
  ph_vec3 low = {INFINITY, INFINITY, INFINITY}, high = ph_vec3_negate(low);
  for (const instance *each = instances; each < instances + count; each++) {
    const mesh *model = &each->model;
    uint32_t corners = model->vertex_count, all = corners + point_set_vertex_count(&model->points);
    for (uint32_t i = 0; i < all; i++) {
      ph_vec3 own = i < corners ? model->positions[i] : model->points.positions[i - corners];
      ph_vec3 point = world_point(w, placed(&each->place, own));
      grow_box(&low, &high, ph_mat4_apply_direction(floor_from_world, point));
    }
  }
  /* Wide enough for the shadow and the reflection, and a hair low, to stay clear of a flat base. */
  float size = fmaxf(ph_vec3_distance(high, low), 1e-6F);
  ph_vec3 under = {(low.x + high.x) / 2, low.y - 1e-4F * size, (low.z + high.z) / 2};
  double width = 2.6 * size * w->scale;

  instance *floor = &instances[count];
  SECTION_KINDS[SECTION_OBJECT].set_defaults(&floor->described);
  floor->described.own.color = (triple){0.49, 0.52, 0.58};
  floor->described.own.shine = 0;
  floor->described.receives_shadows = w->description->whole.shadow;
  floor->described.mirror = w->description->whole.mirror ? 0.4 : 0;
  floor->described.one_sided = true;
  floor->described.framed = false;
  if (!shape_generate(&floor->model, SHAPE_DISC, 96, why)) return false;
  floor->place =
      placement_by(world_from_floor, (triple){width, width, width},
                   scene_point(w, ph_mat4_apply_direction(world_from_floor, under)), &floor->model);
  return true;
}
