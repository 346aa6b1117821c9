/* Versions of a plugin's file, made without a compiler. */
#ifndef TESTS_SUPPORT_PLUGIN_FILES_H
#define TESTS_SUPPORT_PLUGIN_FILES_H

#include "support/files.h"

/* The caller frees the bytes. */
typedef struct {
  char *bytes;
  size_t size;
} plugin_file;

/* A file of the build folder. */
plugin_file built_plugin(const char *name);

/* Writes `text` and a zero over each place that has `old`. Aborts if there is none. */
void patch_plugin(plugin_file file, const char *old, const char *text);

/* fixtures/faulty_KIND.so under another name, which says what its faults are. */
plugin_file faulty_plugin(const char *kind, const char *name);

/* Each writes a scratch file, and frees the bytes. Overwriting keeps the file's inode. */
file_path overwrite_with(const char *name, plugin_file file);
file_path replace_with(const char *name, plugin_file file);

#endif
