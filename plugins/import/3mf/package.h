/* A 3MF file is a zip archive, whose members are called parts. */
#ifndef IMPORT_3MF_PACKAGE_H
#define IMPORT_3MF_PACKAGE_H

#include "support/import/index_map.h"

typedef struct {
  const ph_host *host;
  const char *name;
  struct zip *zip;
  index_map parts; /* From the hash of a path. */
  size_t packed_size;
  uint64_t bytes_left;                /* Within the limit on expansion. */
  uint64_t bytes_read, bytes_to_read; /* For progress. */
} package;

/* Those that return false have called ph_fail, unless the user cancelled. */

/* Whether this is a zip archive with a model part. */
bool is_3mf_package(ph_bytes file);

/* Close it either way. */
bool package_open(package *opened, const ph_host *host, const ph_source *source);
void package_close(package *opened);

/* Ignores case, a leading slash and escapes such as %20. PH_NO_INDEX if there is no such part. */
uint32_t package_find(const package *from, const char *path);

/* The first whose name ends in ".model", or PH_NO_INDEX. */
uint32_t package_find_any_model(const package *from);

const char *package_part_name(const package *from, uint32_t part);

typedef struct {
  package *from;
  uint32_t part;
  struct zip_file *file;
  uint64_t stated_size;
} part_stream;

/* Close it either way. */
bool part_open(part_stream *opened, package *from, uint32_t part);
void part_close(part_stream *opened);

/* Gives fewer than `most` bytes only at the end. */
bool part_read(part_stream *stream, void *to, size_t most, size_t *size);

/* The whole part and a final zero, for the caller to free. */
bool package_read_whole(package *from, uint32_t part, ph_bytes *bytes);

#endif
