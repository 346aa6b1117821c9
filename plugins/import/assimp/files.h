/* Assimp's only way to files: through the ph_source. */
#ifndef IMPORT_ASSIMP_FILES_H
#define IMPORT_ASSIMP_FILES_H

#include <assimp/cfileio.h>
#include <limits.h>
#include <pinhole/plugin.h>

typedef struct {
  struct aiFileIO io; /* First, so that a callback finds the rest. */
  const ph_source *source;
  ph_bytes model;
  char name[NAME_MAX + 16]; /* What to ask assimp for: it chooses a reader by the suffix. */
} lent_files;

void lend_files(lent_files *files, const ph_source *source, ph_bytes model, const char *suffix);

/* As read_beside, but the name may also be a URI, with escapes such as %20. */
bool read_linked(const ph_source *source, const char *name, ph_bytes *bytes);

#endif
