/* From the properties of a triangle to its colours and textures. */
#ifndef IMPORT_3MF_APPEARANCE_H
#define IMPORT_3MF_APPEARANCE_H

#include "import/3mf/document.h"

/* A texture, and where each corner lies in it. The texture is nullptr if there is none. */
typedef struct {
  const texture_resource *texture;
  ph_vec2 at[3];
} texture_layer;

typedef struct {
  bool is_known;        /* Otherwise the rest is nothing. */
  bool is_of_many;      /* The colours are from so many that each should not have a material. */
  ph_rgba8 colors[3];   /* They multiply the base texture. Only the first one's alpha counts. */
  const finish *finish; /* Or nullptr. */
  texture_layer base;
  texture_layer decals[MAX_LAYERS]; /* Laid over all that by their alpha, the lowest first. */
  uint32_t decal_count;
} appearance;

/* A reference that leads nowhere is a warning. False, after ph_fail, if a texture is broken. */
bool find_appearance(document *doc, uint32_t part, const face_properties *given, appearance *found);

#endif
