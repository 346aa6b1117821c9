#include "engine/core/plugin_origin.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "engine/core/file_list.h"

bool append_origin(int copy, const char *path) {
  char padded[PATH_MAX] = {0};
  return realpath(path, padded) && write(copy, padded, sizeof padded) == sizeof padded;
}

/* A copy is loaded as /proc/PID/fd/.../DESCRIPTOR. */
static bool read_origin(const char *name, char path[PATH_MAX]) {
  int copy = (int)strtol(strrchr(name, '/') + 1, nullptr, 10);
  return pread(copy, path, PATH_MAX, (off_t)stamp_of_fd(copy).size - PATH_MAX) == PATH_MAX;
}

static bool path_of(const void *address, char *path, size_t size) {
  Dl_info found;
  if (!dladdr(address, &found)) return false;
  char origin[PATH_MAX];
  bool is_copy = strncmp(found.dli_fname, "/proc/", strlen("/proc/")) == 0;
  if (is_copy && !read_origin(found.dli_fname, origin)) return false;
  return (size_t)snprintf(path, size, "%.*s", PATH_MAX - 1, is_copy ? origin : found.dli_fname) <
         size;
}

const ph_host_origin PLUGIN_ORIGIN = {path_of};
