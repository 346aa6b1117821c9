/* The classic model: Lambert's diffuse light and Phong's highlight. */
#include "engine/shade/batch.h"
#include "engine/shade/environment_lanes.h"

/* The highlight is the cosine to the 32nd power. Below this cosine it is 0.00001, and left out. */
#define LEAST_GLEAM 0.7F

STAGE void find_bounces(batch *b) {
  const pixel_field rays = b->shading->rays.direction;
  EACH_GROUP(g, b) g->direction = unit_lanes(field_lanes(&rays, g->x, g->y));
  EACH_GROUP(g, b) {
    g->bounced = plus_scaled(g->direction, g->normal, -2 * dot(g->direction, g->normal));
    g->highlight = spread((ph_vec3){0, 0, 0});
  }
}

/* Ambient light comes from a bright sky, or from the user's panorama. */
STAGE void receive_ambient(batch *b) {
  const lighting *lit_by = b->shading->lit_by;
  const lanes3 ambient = spread(lit_by->ambient), up = spread(lit_by->up);
  if (lit_by->has_panorama)
    EACH_GROUP(g, b) g->diffuse = irradiance(lit_by, g->normal);
  else
    EACH_GROUP(g, b) g->diffuse = scaled(ambient, 0.7F + 0.3F * dot(g->normal, up));
}

LANE_FUNCTION void receive(fragment_group *g, lanes3 color, lanes3 to_light, floats share,
                           bool shines) {
  lanes3 arriving = scaled(color, share * floats_max(dot(g->normal, to_light), floats_of(0)));
  g->diffuse = plus(g->diffuse, arriving);
  if (!shines) return;
  floats gleam = dot(g->bounced, to_light);
  ints gleams = gleam > LEAST_GLEAM;
  if (!mask_any(gleams)) return;
  gleam = kept_where(gleams, gleam);
  gleam *= gleam, gleam *= gleam, gleam *= gleam, gleam *= gleam, gleam *= gleam;
  g->highlight = plus_scaled(g->highlight, arriving, gleam);
}

STAGE void receive_light(batch *b, uint32_t index, bool shines) {
  const light *source = &b->shading->lit_by->lights[index];
  const lanes3 color = spread(source->color), to_light = spread(xyz(source->place));
  if (is_even_light(b, index)) {
    EACH_GROUP(g, b) receive(g, color, to_light, floats_of(1), shines);
    return;
  }
  KERNEL(find_light)(b, index);
  EACH_GROUP(g, b) receive(g, color, g->to_light, g->light_share, shines);
}

void KERNEL(light_classic)(batch *b) {
  const floats shine = floats_of(b->paint->shine);
  const bool shines = b->paint->shine > 0;
  if (shines) find_bounces(b);
  receive_ambient(b);
  for (uint32_t i = 0; i < b->shading->lit_by->light_count; i++) receive_light(b, i, shines);
  EACH_GROUP(g, b) {
    g->color.rgb = product(g->diffuse, g->base.rgb);
    if (shines) g->color.rgb = plus_scaled(g->color.rgb, g->highlight, shine);
  }
  if (!b->shading->occlusion.shares) return;
  EACH_GROUP(g, b) g->openness = floats_of(1);
  KERNEL(apply_occlusion)(b);
  /* These lights stand for all the light in the scene, so they fade in a hollow too. */
  EACH_GROUP(g, b) g->color.rgb = scaled(g->color.rgb, g->openness);
}
