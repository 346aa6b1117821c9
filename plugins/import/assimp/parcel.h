/* A model on its way between processes, as records: each a head, and then that many bytes. */
#ifndef IMPORT_ASSIMP_PARCEL_H
#define IMPORT_ASSIMP_PARCEL_H

#include <pinhole/plugin.h>

typedef enum {
  RECORD_WARNING, /* This and the next are text. */
  RECORD_FAILURE,
  RECORD_IMAGE,
  RECORD_MATERIAL,
  RECORD_POSITIONS,
  RECORD_COLORS,
  RECORD_NORMALS,
  RECORD_TEXCOORDS,
  RECORD_TRIANGLES,
  RECORD_NORMAL_INDICES,
  RECORD_TEXCOORD_INDICES,
  RECORD_TRIANGLE_MATERIALS,
  RECORD_MODEL, /* The last to be sent. */
  RECORD_KINDS
} record_kind;

typedef struct {
  uint64_t kind, size;
} record_head;

bool send_record(int fd, record_kind kind, const void *data, size_t size);

/* The model comes from a model_builder. */
bool send_model(int fd, const ph_model *model);

typedef struct parcel parcel;

/* NULL if out of memory. */
parcel *parcel_create(void);

/* Takes over a malloc block that holds a record other than text. False if the record makes no
 * sense, as when a wild write has hit the sender. */
bool parcel_add(parcel *received, record_kind kind, void *data, size_t size);

/* Complete once RECORD_MODEL has been added. Releasing it frees the parcel. */
const ph_model *parcel_model(const parcel *received);

/* An importer's `release` and `extension`. */
void parcel_release(const ph_model *model);
const void *parcel_extension(const char *name);

#endif
