/* Files that tests read and write. */
#ifndef TESTS_SUPPORT_FILES_H
#define TESTS_SUPPORT_FILES_H

#include <limits.h>
#include <stddef.h>

#define BUNNY "/usr/share/glmark2/models/bunny.obj"
#define ASSIMP_MODELS "/usr/share/assimp/models"

typedef struct {
  char text[PATH_MAX];
} file_path;

/* A file in the build folder that this program is in, such as "pinhole" or "fixtures/slow.so". */
file_path built_path(const char *name);

/* A file in a folder of this process's own, which is removed when it exits. */
file_path scratch_path(const char *name);

/* Each writes a scratch file, and aborts if it cannot. */
file_path scratch_bytes(const char *name, const void *bytes, size_t size);
file_path scratch_text(const char *name, const char *text);

/* The contents and a final zero, for the caller to free; nullptr if unreadable. `size` may be nullptr. */
char *read_whole_file(const char *path, size_t *size);

#endif
