#include "engine/shade/lighting.h"

#include "engine/camera/orientation.h"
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

/* A key light over the viewer's left shoulder, and a cool fill from the right. */
static void add_studio_lights(lighting *lit_by, ph_vec3 back, ph_vec3 up) {
  ph_vec3 right = ph_vec3_cross(up, back);
  ph_vec3 key = unit(along(along(back, up, 0.9F), right, -0.8F));
  ph_vec3 fill = unit(along(along(right, back, 0.5F), up, -0.1F));
  lit_by->lights[0] = (light){with_w(key, 0), {1, 0.97F, 0.92F}, .casts_shadows = true};
  lit_by->lights[1] = (light){with_w(fill, 0), {0.12F, 0.14F, 0.18F}, .casts_shadows = false};
  lit_by->light_count = 2;
  lit_by->up = up;
  lit_by->surroundings_from_world =
      ph_mat4_transpose((ph_mat4){with_w(right, 0), with_w(up, 0), with_w(back, 0), {0, 0, 0, 1}});
}

static ph_vec3 ratio(ph_vec3 a, ph_vec3 b) { return (ph_vec3){a.x / b.x, a.y / b.y, a.z / b.z}; }

/* The studio's softboxes light a physically based material, and the key only adds a highlight. But
 * they cast no shadows, so where shadows are wanted the key does more. */
static void light_by_studio(lighting *lit_by, const scene_settings *whole, ph_vec3 back,
                            ph_vec3 up) {
  add_studio_lights(lit_by, back, up);
  lit_by->pbr_light_gain = whole->self_shadow ? 0.8F : 0.3F;
  lit_by->surroundings_gain =
      ph_vec3_scale(ratio(lit_by->ambient, linear_color(scene_defaults().ambient)),
                    whole->self_shadow ? 0.55F : 1);
}

/* A panorama casts no shadows, so for those a light stands in for some of it. */
static void light_by_panorama(lighting *lit_by, const world *w) {
  const scene_settings *whole = &w->description->whole;
  lit_by->surroundings_gain = (ph_vec3){1, 1, 1};
  if (lit_by->light_count > 0 || !(whole->shadow || whole->self_shadow)) return;
  ph_vec3 towards =
      ph_mat4_apply_direction(ph_mat4_transpose(lit_by->sky.from_world), w->surroundings.brightest);
  lit_by->lights[lit_by->light_count++] = (light){
      with_w(towards, 0), ph_vec3_scale(w->surroundings.most_light, 0.5F), .casts_shadows = true};
  lit_by->surroundings_gain = (ph_vec3){0.6F, 0.6F, 0.6F};
}

/* A fitted camera looks down at its subject, and would see nothing but the ground. So for a bare
 * model the gradient goes with the viewer, as the lights do, with the horizon low in the picture. */
static sky_gradient sky_of(const world *w, ph_vec3 back, ph_vec3 up) {
  const scene_settings *whole = &w->description->whole;
  ph_vec3 zenith = w->up;
  if (!w->description->file && !whole->skybox && !whole->environment)
    zenith = unit(along(up, back, -0.17F));
  return (sky_gradient){upright_from_world(zenith), linear_color(whole->sky_top),
                        linear_color(whole->sky_horizon), linear_color(whole->sky_ground)};
}

void lighting_of(lighting *lit_by, const world *w, ph_vec3 back, ph_vec3 up) {
  /* Of the studio's mean, the share that a scene with lights of its own gets for each unit of ambient. */
  static const float STUDIO_PER_AMBIENT = 1.5F, BLACK_PAINT = 0.05F, MOSTLY = 0.6F;
  const scene *description = w->description;
  *lit_by = (lighting){.light_count = description->light_count,
                       .ambient = linear_color(description->whole.ambient),
                       .up = w->up,
                       .sky = sky_of(w, back, up),
                       .least_albedo = w->black_share > MOSTLY ? BLACK_PAINT : 0,
                       .surroundings = &w->surroundings,
                       .surroundings_from_world = upright_from_world(w->up),
                       .has_panorama = description->whole.environment != nullptr,
                       .pbr_light_gain = 1};
  for (uint32_t i = 0; i < description->light_count; i++)
    lit_by->lights[i] = light_of(w, &description->lights[i]);
  if (lit_by->has_panorama)
    light_by_panorama(lit_by, w);
  else if (lit_by->light_count == 0)
    light_by_studio(lit_by, &description->whole, back, up);
  else
    lit_by->surroundings_gain = ph_vec3_scale(lit_by->ambient, STUDIO_PER_AMBIENT);
}
