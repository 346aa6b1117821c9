#include "engine/shade/lighting.h"

#include "engine/core/color.h"

/* Beyond this, a point light is as good as directional, and its numbers would overflow. */
static const float FARTHEST_LIGHT = 1e6F;

static light light_of(const world *w, const scene_light *described) {
  float range = fmaxf(world_length(w, described->range), 1e-12F);
  light source = {
      .color = ph_vec3_scale(linear_color(described->color), (float)described->intensity),
      .falloff = 1 / (range * range),
      .casts_shadows = described->shadows,
  };
  if (is_set(described->direction.x)) {
    source.place = with_w(direction_of(triple_scale(described->direction, -1)), 0);
    return source;
  }
  source.place = with_w(world_point(w, described->position), 1);
  if (!(ph_vec3_length(xyz(source.place)) < FARTHEST_LIGHT))
    source.place = with_w(direction_of(triple_sub(described->position, w->origin)), 0);
  return source;
}

lighting lighting_of(const world *w, ph_vec3 back, ph_vec3 up) {
  const scene *description = w->description;
  lighting lit_by = {.light_count = description->light_count,
                     .ambient = linear_color(description->whole.ambient),
                     .up = w->up};
  for (uint32_t i = 0; i < description->light_count; i++)
    lit_by.lights[i] = light_of(w, &description->lights[i]);
  if (lit_by.light_count > 0) return lit_by;

  /* A key light over the viewer's left shoulder, and a cool fill from the right. */
  ph_vec3 right = ph_vec3_cross(up, back);
  ph_vec3 key = unit(along(along(back, up, 0.9F), right, -0.8F));
  ph_vec3 fill = unit(along(along(right, back, 0.5F), up, -0.1F));
  lit_by.lights[0] = (light){with_w(key, 0), {1, 0.97F, 0.92F}, 0, true};
  lit_by.lights[1] = (light){with_w(fill, 0), {0.12F, 0.14F, 0.18F}, 0, false};
  lit_by.light_count = 2;
  lit_by.up = up;
  return lit_by;
}
