/* The parts of a path. None of these looks at the file system. */
#ifndef PINHOLE_COMMON_PATH_H
#define PINHOLE_COMMON_PATH_H

#include <string.h>
#include <strings.h>

/* The length of a path up to and including its last slash. */
static inline size_t folder_length(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? (size_t)(slash - path) + 1 : 0;
}

static inline const char *file_name_of(const char *path) { return path + folder_length(path); }

/* The same for a path that a model names, which may be from Windows. */
static inline const char *foreign_file_name_of(const char *path) {
  const char *name = file_name_of(path), *backslash = strrchr(name, '\\');
  return backslash ? backslash + 1 : name;
}

/* With its dot; or "". */
static inline const char *extension_of(const char *path) {
  const char *dot = strrchr(file_name_of(path), '.');
  return dot ? dot : path + strlen(path);
}

/* Ignores case. */
static inline bool has_extension(const char *path, const char *extension) {
  return strcasecmp(extension_of(path), extension) == 0;
}

#endif
