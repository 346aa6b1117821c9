/* The classic model: Lambert's diffuse light and Phong's highlight. */
#include "engine/shade/batch.h"
#include "engine/shade/environment_lanes.h"

/* The highlight is the cosine to the 32nd power. Below this square of it, that is 0.00001. */
#define LEAST_GLEAM 0.49F

/* The bounced ray is as long as the ray. Only the square of its cosine is needed, so there is no
 * root to take. */
STAGE void find_bounces(batch *b) {
  const pixel_field rays = b->shading->rays.direction;
  EACH_GROUP(g, b) {
    const lanes3 ray = field_lanes(&rays, g->x, g->y);
    g->bounced = plus_scaled(ray, g->normal, -2 * dot(ray, g->normal));
    g->ray_squared = dot(ray, ray);
  }
}

/* Ambient light comes from a bright sky, or from the user's panorama. */
STAGE void receive_ambient(batch *b) {
  const lighting *lit_by = b->shading->lit_by;
  const lanes3 ambient = spread(lit_by->ambient), up = spread(ph_vec3_scale(lit_by->up, 0.3F));
  if (lit_by->has_panorama) {
    EACH_GROUP(g, b) g->color.rgb = product(irradiance(lit_by, g->normal), g->base.rgb);
  } else {
    EACH_GROUP(g, b)
      g->color.rgb = product(scaled(ambient, 0.7F + dot(g->normal, up)), g->base.rgb);
  }
}

/* Callers pass a constant, so that an even light pays for nothing more. */
LANE_FUNCTION void receive_light(batch *b, const light *source, bool is_even, bool shines) {
  const lanes3 color = spread(source->color), direction = spread(xyz(source->place));
  const float shine = b->paint->shine;
  EACH_GROUP(g, b) {
    const lanes3 to_light = is_even ? direction : g->to_light;
    floats share = floats_max(dot(g->normal, to_light), floats_of(0));
    if (!is_even) share *= g->light_share;
    lanes3 albedo = g->base.rgb;
    if (shines) {
      floats gleam = dot(g->bounced, to_light);
      gleam *= floats_abs(gleam);
      const ints gleams = gleam > LEAST_GLEAM * g->ray_squared;
      if (mask_any(gleams)) {
        gleam = kept_where(gleams, gleam / g->ray_squared);
        gleam *= gleam, gleam *= gleam, gleam *= gleam, gleam *= gleam * shine;
        albedo = plus(albedo, (lanes3){gleam, gleam, gleam});
      }
    }
    g->color.rgb = plus(g->color.rgb, product(scaled(color, share), albedo));
  }
}

void KERNEL(light_classic)(batch *b) {
  const lighting *lit_by = b->shading->lit_by;
  const bool shines = b->paint->shine > 0;
  if (shines) find_bounces(b);
  receive_ambient(b);
  for (uint32_t i = 0; i < lit_by->light_count; i++) {
    if (is_even_light(b, i)) {
      receive_light(b, &lit_by->lights[i], true, shines);
    } else {
      KERNEL(find_light)(b, i);
      receive_light(b, &lit_by->lights[i], false, shines);
    }
  }
  KERNEL(apply_occlusion)(b);
}
