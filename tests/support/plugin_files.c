#include "support/plugin_files.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

plugin_file built_plugin(const char *name) {
  plugin_file file;
  file.bytes = read_whole_file(built_path(name).text, &file.size);
  if (!file.bytes) abort();
  return file;
}

void patch_plugin(plugin_file file, const char *old, const char *text) {
  char *at = memmem(file.bytes, file.size, old, strlen(old));
  if (!at) abort();
  while (at) {
    memcpy(at, text, strlen(text) + 1);
    at = memmem(at + 1, file.size - (size_t)(at + 1 - file.bytes), old, strlen(old));
  }
}

plugin_file faulty_plugin(const char *kind, const char *name) {
  char fixture[64];
  snprintf(fixture, sizeof fixture, "fixtures/faulty_%s.so", kind);
  plugin_file file = built_plugin(fixture);
  patch_plugin(file, "name-to-be-replaced", name);
  return file;
}

file_path overwrite_with(const char *name, plugin_file file) {
  file_path path = scratch_bytes(name, file.bytes, file.size);
  free(file.bytes);
  return path;
}

file_path replace_with(const char *name, plugin_file file) {
  file_path path = scratch_path(name);
  if (rename(overwrite_with("next-version", file).text, path.text) != 0) abort();
  return path;
}
