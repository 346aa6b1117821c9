/* A model's material, checked, with its images decoded. */
#ifndef ENGINE_MODEL_MESH_MATERIAL_H
#define ENGINE_MODEL_MESH_MATERIAL_H

#include "engine/model/texture.h"

typedef enum { SHADING_CLASSIC, SHADING_PBR, SHADING_UNLIT } shading_model;

/* With the channels of the first five ph_map_kinds. Only PBR has any but the first. */
typedef enum {
  MAP_COLOR,
  MAP_METALLIC_ROUGHNESS,
  MAP_NORMAL,
  MAP_OCCLUSION,
  MAP_EMISSIVE,
  MAP_COUNT
} map_slot;

/* The fields mean what they do in world/material.h. */
typedef struct {
  ph_vec3 color, emissive;
  float opacity, alpha_cutoff;
  float metallic, roughness, normal_scale, occlusion_strength;
  uint8_t shading, alpha_mode;
  bool uses_vertex_alpha, single_sided;
  const texture_map *maps[MAP_COUNT]; /* Of the mesh's texture_set. */
} mesh_material;

static inline mesh_material classic_material(ph_vec3 color, float opacity) {
  return (mesh_material){.color = color,
                         .opacity = opacity,
                         .roughness = 1,
                         .normal_scale = 1,
                         .occlusion_strength = 1,
                         .alpha_mode = PH_ALPHA_OPAQUE};
}

#endif
