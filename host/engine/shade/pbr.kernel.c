/* glTF 2.0's metallic-roughness model, as appendix B of its specification gives it.
 *
 * Light from all around is Karis's split sum (2013), with the light of further bounces among the
 * microfacets put back (Kulla and Conty, 2017). What the specular layer reflects is taken from the
 * diffuse one, so no surface gives back more than it receives. */
#include "engine/shade/batch.h"
#include "engine/shade/environment_lanes.h"

#define DIELECTRIC_REFLECTANCE 0.04F
/* A perfect mirror would show a point light as a spike that no sample hits. */
#define LEAST_ROUGHNESS 0.045F

/* A bent or interpolated normal can face away from the eye. */
LANE_FUNCTION floats view_cosine(const fragment_group *g) {
  return floats_min(floats_max(-dot(g->normal, g->direction), floats_of(1e-4F)), floats_of(1));
}

STAGE void reflect_environment(batch *b) {
  const lighting *lit_by = b->shading->lit_by;
  EACH_GROUP(g, b) {
    g->bounced = plus_scaled(g->direction, g->normal, -2 * dot(g->direction, g->normal));
    /* The lobe of a rough surface leans towards its normal. */
    g->bounced = mixed3(g->bounced, g->normal, g->roughness * g->roughness * g->roughness);
  }
  EACH_GROUP(g, b) g->highlight = prefiltered_radiance(lit_by, g->bounced, g->roughness);
  EACH_GROUP(g, b) g->diffuse = irradiance(lit_by, g->normal);
  EACH_GROUP(g, b) {
    lanes3 terms = specular_albedo(lit_by->surroundings, view_cosine(g), g->roughness);
    const lanes3 base = g->base.rgb;
    floats lost = 1 / (terms.x + terms.y) - 1;
    lanes3 metal = {(base.x * terms.x + terms.y) * (1 + base.x * lost),
                    (base.y * terms.x + terms.y) * (1 + base.y * lost),
                    (base.z * terms.x + terms.y) * (1 + base.z * lost)};
    floats coat =
        (DIELECTRIC_REFLECTANCE * terms.x + terms.y) * (1 + DIELECTRIC_REFLECTANCE * lost);
    lanes3 dielectric =
        plus_scaled(scaled(g->highlight, coat), product(g->diffuse, base), 1 - coat);
    g->color.rgb =
        scaled(mixed3(dielectric, product(g->highlight, metal), g->metallic), g->openness);
  }
}

/* The BRDF times the cosine, and times pi: a white light of intensity 1 makes white paper white. */
LANE_FUNCTION lanes3 reflected(const fragment_group *g, lanes3 to_light) {
  lanes3 half_way = unit_lanes(minus(to_light, g->direction));
  floats to_eye = view_cosine(g), to_source = saturated(dot(g->normal, to_light));
  floats roughness = floats_max(g->roughness, floats_of(LEAST_ROUGHNESS));
  floats alpha = roughness * roughness, squared = alpha * alpha;

  /* The sine is found from a cross product, since 1 - cosine² has no digits left near the peak. */
  floats cosine = dot(g->normal, half_way);
  lanes3 across = cross(g->normal, half_way);
  floats width = dot(across, across) + cosine * cosine * squared;
  floats smith = to_source * floats_sqrt(squared + (1 - squared) * to_eye * to_eye) +
                 to_eye * floats_sqrt(squared + (1 - squared) * to_source * to_source);
  floats specular = 0.5F * squared / (width * width * smith + 1e-30F);

  floats grazing = 1 - saturated(dot(to_light, half_way)), fifth = grazing * grazing;
  fifth *= fifth * grazing;
  floats coat = DIELECTRIC_REFLECTANCE + (1 - DIELECTRIC_REFLECTANCE) * fifth;
  floats tinted = mixed(1 - coat, (1 - fifth) * specular, g->metallic);
  floats white = mixed(coat, fifth, g->metallic) * specular;
  return scaled(plus_scaled((lanes3){white, white, white}, g->base.rgb, tinted), to_source);
}

STAGE void reflect_light(batch *b, uint32_t index) {
  const lighting *lit_by = b->shading->lit_by;
  const lanes3 color = spread(ph_vec3_scale(lit_by->lights[index].color, lit_by->pbr_light_gain));
  KERNEL(find_light)(b, index);
  EACH_GROUP(g, b) {
    g->color.rgb =
        plus_scaled(g->color.rgb, product(reflected(g, g->to_light), color), g->light_share);
  }
}

/* The maps that follow the base colour's. One image often holds the first two. */
static void apply_maps(batch *b) {
  const material *paint = b->paint;
  const texture_map *finish = paint->maps[MAP_METALLIC_ROUGHNESS];
  const texture_map *occlusion = paint->maps[MAP_OCCLUSION];
  const float metallic = paint->metallic, roughness = paint->roughness;
  if (finish) KERNEL(sample_map)(b, finish, true);
  EACH_GROUP(g, b) {
    g->metallic = saturated(finish ? metallic * g->texel.rgb.z : floats_of(metallic));
    g->roughness = saturated(finish ? roughness * g->texel.rgb.y : floats_of(roughness));
    g->openness = floats_of(1);
  }
  if (!occlusion) return;
  if (!finish || !same_map(finish, occlusion)) KERNEL(sample_map)(b, occlusion, true);
  const floats strength = floats_of(paint->occlusion_strength);
  EACH_GROUP(g, b) g->openness = mixed(g->openness, g->texel.rgb.x, strength);
}

static void add_emission(batch *b) {
  const texture_map *map = b->paint->maps[MAP_EMISSIVE];
  if (coincide(b->paint->emissive, (ph_vec3){0, 0, 0})) return;
  if (map) KERNEL(sample_map)(b, map, true);
  const lanes3 emissive = spread(b->paint->emissive);
  EACH_GROUP(g, b)
    g->color.rgb = plus(g->color.rgb, map ? product(emissive, g->texel.rgb) : emissive);
}

void KERNEL(light_pbr)(batch *b) {
  const pixel_field rays = b->shading->rays.direction;
  apply_maps(b);
  EACH_GROUP(g, b) g->direction = unit_lanes(field_lanes(&rays, g->x, g->y));
  reflect_environment(b);
  for (uint32_t i = 0; i < b->shading->lit_by->light_count; i++) reflect_light(b, i);
  KERNEL(apply_occlusion)(b);
  add_emission(b);
}
