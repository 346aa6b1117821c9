/* Asking an importer for a material in full, and trusting none of the answer. */
#ifndef ENGINE_MODEL_FULL_MATERIAL_H
#define ENGINE_MODEL_FULL_MATERIAL_H

#include "engine/model/mesh.h"

/* A model, with the tables that its importer has for materials. Either may be nullptr. */
typedef struct {
  const ph_model *model;
  const ph_import_materials *materials;
  const ph_import_texture_uses *uses;
} material_source;

/* Every number is in range, and every transform is spelt out. It has only the maps that its shading
 * reads, and that `made` has coordinates for. False for a classic material with no maps. */
bool full_material_of(const material_source *source, uint32_t index, const mesh *made,
                      ph_full_material *full);

/* NaN gives 1. */
static inline float clamp_to_unit(float x) { return x < 0 ? 0 : x < 1 ? x : 1; }

static inline ph_vec3 clamp_color(ph_vec3 c) {
  return (ph_vec3){clamp_to_unit(c.x), clamp_to_unit(c.y), clamp_to_unit(c.z)};
}

#endif
