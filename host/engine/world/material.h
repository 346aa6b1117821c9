/* A surface as the shader sees it: a model's material, under the scene's settings. */
#ifndef ENGINE_WORLD_MATERIAL_H
#define ENGINE_WORLD_MATERIAL_H

#include "engine/model/mesh_material.h"

/* Colours are linear.
 *
 * Alpha is the colour map's, times the vertex colours' if `uses_vertex_alpha`. In PH_ALPHA_OPAQUE it
 * is 1 throughout, and in PH_ALPHA_MASK it becomes 1 from the cutoff up and 0 below. The result
 * multiplies `opacity`. */
typedef struct {
  ph_vec3 color;
  float shine; /* Classic only. */
  float glow, opacity, checker, alpha_cutoff;
  ph_vec3 emissive; /* From here to occlusion_strength, PBR only. */
  float metallic;
  float roughness, normal_scale, occlusion_strength;
  uint8_t shading;    /* A shading_model. */
  uint8_t alpha_mode; /* A ph_alpha_mode. */
  bool uses_vertex_alpha, single_sided;

  bool translucent;                   /* Its alpha counts, so a backend cannot draw it. */
  const texture_map *maps[MAP_COUNT]; /* nullptr where there is none. */
} material;

#endif
