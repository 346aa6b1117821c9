/* Zip archives and gzip files for tests to read. What uses these links with zlib. */
#ifndef TESTS_SUPPORT_ZIP_WRITER_H
#define TESTS_SUPPORT_ZIP_WRITER_H

#include <pinhole/plugin.h>

typedef struct {
  const char *name;
  const void *data;
  size_t size;          /* 0 for a string. */
  uint32_t stated_size; /* 0 for the true one. */
} zip_member;

/* Each gives bytes for the caller to free. The members end with one that has no name, and are
 * stored if the level is 0. */
ph_bytes zip_of(const zip_member *members, int level);
ph_bytes gzip_of(const void *data, size_t size);

#endif
