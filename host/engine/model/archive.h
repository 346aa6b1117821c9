/* The model inside an archive, as an import plugin sees it. Nothing is written to disk. */
#ifndef ENGINE_MODEL_ARCHIVE_H
#define ENGINE_MODEL_ARCHIVE_H

#include <limits.h>

#include "engine/model/input.h"

enum { MAX_ARCHIVE_NESTING = 2 };

typedef struct {
  ph_source source; /* First, so that read_beside finds the rest. */
  char name[PATH_MAX], suffix[SUFFIX_SIZE];
  int nesting;     /* 1 for an archive that is in no other. */
  uint32_t rivals; /* The other models in the archive. */

  const ph_source *packed;
  const ph_host *host;
  const ph_import_archives *functions;
  const ph_archive *archive;
  const ph_archive_member **sorted;
  struct extracted_member *extracted; /* For each member. */
  uint32_t model;
  uint64_t bytes_left; /* Within the limit on expansion. */
} unpacked_model;

/* `packed`, the plugin's code and `host` must last until archive_close, which follows a failure
 * too. A failure names the archive. */
bool archive_open(unpacked_model *opened, const ph_source *packed, int nesting,
                  const ph_import_archives *functions, const ph_host *host, failure *why);
void archive_close(unpacked_model *opened);

#endif
