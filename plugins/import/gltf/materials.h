/* Materials, textures, samplers and images. What is wrong in one is only a warning. */
#ifndef IMPORT_GLTF_MATERIALS_H
#define IMPORT_GLTF_MATERIALS_H

#include "import/gltf/json.h"

/* The materials that the model's triangles use. Its owner frees both arrays. */
typedef struct {
  array plain;            /* ph_material */
  array full;             /* ph_full_material */
  uint32_t default_index; /* Plus one, or zero. */
} material_table;

/* What a primitive needs to know of its material. */
typedef struct {
  uint32_t index; /* In the table. */
  ph_vec3 color;
  bool has_normal_map;
  uint32_t set_count;
  uint64_t sets[2]; /* The n of the TEXCOORD_n that go into the model's two sets. */
} material_use;

/* Adds an item of `materials` to the table, unless it is there. nullptr after a failure. */
const material_use *use_material(material_table *table, object material);

/* The index of glTF's default material, or PH_NO_INDEX if out of memory. */
uint32_t use_default_material(material_table *table);

#endif
