/* From an assimp material to ours. */
#ifndef IMPORT_ASSIMP_MATERIALS_H
#define IMPORT_ASSIMP_MATERIALS_H

#include <assimp/scene.h>

#include "import/assimp/formats.h"
#include "support/import/builder.h"

enum { MAX_MISSING_TEXTURES = 8 };

/* What the meshes that have one of assimp's materials need to know. Zeroed until one does. */
typedef struct {
  bool is_known;
  uint32_t index; /* In the model, or PH_NO_INDEX. */
  bool is_textured;
  unsigned channel; /* Of the texture coordinates. */
} material_link;

typedef struct {
  const struct aiScene *scene;
  const ph_source *source;
  format_traits format;
  model_builder *model;
  char missing[MAX_MISSING_TEXTURES][128]; /* Those that have had their warning. */
  int missing_count;
} material_context;

/* Adds the material to the model. Its images last as long as the scene and the source. */
bool link_material(material_link *link, const struct aiMaterial *material,
                   material_context *context);

#endif
