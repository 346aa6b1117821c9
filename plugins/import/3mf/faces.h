/* Adding the triangles of an object to the model, each with its material. */
#ifndef IMPORT_3MF_FACES_H
#define IMPORT_3MF_FACES_H

#include "import/3mf/document.h"

/* The rest of a material, beside its ph_material. */
typedef struct {
  ph_rgba8 color;
  bool is_decal;
  const texture_resource *texture; /* Or nullptr. */
  finish finish;
} material_look;

/* Start with a zeroed one, and set the first two. */
typedef struct {
  document *doc;
  model_builder model;
  array looks;              /* material_look, for each material */
  array triangle_materials; /* uint32_t */
  index_map materials;      /* By the hash of a look. */
} face_writer;

/* One use of an object, whose vertices are the model's newest positions. */
typedef struct {
  const object *own;
  uint32_t first_position;
  uint8_t filament;
  bool is_mirrored;
} placed_object;

/* Each returns false after ph_fail. */
bool add_faces(face_writer *writer, const placed_object *placed);

/* Before builder_finish. */
bool finish_faces(face_writer *writer);

/* Call it after builder_finish too. */
void face_writer_free(face_writer *writer);

#endif
