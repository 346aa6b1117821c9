/* A model on its way between processes, as records: each a head, and then that many bytes. */
#ifndef IMPORT_ASSIMP_RECORDS_H
#define IMPORT_ASSIMP_RECORDS_H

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
  RECORD_POINT_POSITIONS,
  RECORD_POINT_COLORS,
  RECORD_POINTS,
  RECORD_SEGMENTS,
  RECORD_MODEL, /* The last to be sent. */
  RECORD_KINDS
} record_kind;

typedef struct {
  uint64_t kind, size;
} record_head;

bool send_record(int fd, record_kind kind, const void *data, size_t size);

/* The model comes from a model_builder. */
bool send_model(int fd, const ph_model *model);

typedef struct received_model received_model;

/* nullptr if out of memory. */
received_model *received_model_create(void);

/* Takes over a malloc block that holds a record other than text. False if the record makes no
 * sense, as when a wild write has hit the sender. */
bool received_model_add(received_model *received, record_kind kind, void *data, size_t size);

/* Complete once RECORD_MODEL has been added. Releasing it frees all that was received. */
const ph_model *received_model_of(const received_model *received);

/* An importer's `release` and `extension`. */
void received_model_release(const ph_model *model);
const void *received_model_extension(const char *name);

#endif
