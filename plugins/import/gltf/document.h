/* A glTF file's JSON, and what all parts of the importer share while they read it. */
#ifndef IMPORT_GLTF_DOCUMENT_H
#define IMPORT_GLTF_DOCUMENT_H

#include <cJSON.h>
#include <pinhole/plugin.h>

#include "support/import/array.h"

/* The arrays at the top of the file, whose items refer to each other by index. */
typedef enum {
  ACCESSORS,
  BUFFERS,
  BUFFER_VIEWS,
  IMAGES,
  MATERIALS,
  MESHES,
  NODES,
  SAMPLERS,
  SCENES,
  SKINS,
  TEXTURES,
  LIST_COUNT
} list_kind;

extern const char *const LIST_NAMES[LIST_COUNT];

enum { MAX_WARNINGS = 8 };

/* Only what is drawn is read, and each item once. */
typedef struct {
  const cJSON *json;
  void *resolved; /* What its reader made of it, or nullptr. */
} list_item;

typedef struct {
  const ph_host *host;
  const ph_source *source;
  cJSON *root;
  ph_bytes binary_chunk; /* Of a GLB. */
  list_item *lists[LIST_COUNT];
  uint32_t counts[LIST_COUNT];

  bool failed;    /* Once it is set, results mean nothing, but they are safe to use. */
  bool forgiving; /* A fault is a warning for now, and the value takes its default. */
  int warning_count;
  char warnings[MAX_WARNINGS][PH_MESSAGE_SIZE];
  char omitted[600]; /* The list of what is not drawn. */

  uint64_t bytes_read, bytes_allocated, corners_read;
  array temporary; /* Blocks that go with the document. */
  array *lasting;  /* Blocks that go with the model. */
} document;

/* False after a failure. Close it either way. */
bool document_open(document *doc, const ph_host *host, const ph_source *source, array *lasting);
void document_close(document *doc);

/* Its message follows "name: ". Only the first counts. Returns false. */
PH_PRINTF_LIKE(2, 3) bool document_fail(document *doc, const char *format, ...);

/* Warnings are held until the end, so that a refusal comes alone. */
void document_warn(document *doc, const char *place, const char *cause);
void document_give_warnings(const document *doc);

/* Reports progress. False, with no message, if the user has cancelled. */
bool document_goes_on(document *doc, float fraction);

/* Adds to the one warning of what is not drawn. */
void document_omit(document *doc, const char *feature);

/* Zeroed memory that is freed with the document, or with the model. nullptr after a failure. */
void *document_allocate(document *doc, uint64_t count, size_t item_size);
void *document_allocate_lasting(document *doc, uint64_t count, size_t item_size);
void free_blocks(array *blocks);

/* How many vertices, or triangles, the bytes read so far may expand to. */
uint64_t expansion_limit(const document *doc);

#endif
