/* The bytes of a model, and of the files that it names, as an import plugin sees them. */
#ifndef HOST_MODEL_INPUT_H
#define HOST_MODEL_INPUT_H

#include <pinhole/plugin.h>
#include <sys/types.h>

#include "core/failure.h"

typedef struct input_file {
  uint8_t *data;
  size_t size;
  bool mapped;
  dev_t device;
  ino_t inode;
  struct input_file *next;
} input_file;

typedef struct {
  ph_source source; /* First, so that read_beside finds the rest. */
  char suffix[16];
  char *folder;
  input_file *files; /* The model's own file, then those read beside it. */
} input;

/* Reads standard input for "-". The path must last until input_close. */
bool input_open(input *opened, const char *path, failure *why);
void input_close(input *opened);

/* Takes a large file's pages out of memory. They come back if they are read again. */
void input_drop_pages(const input *opened);

#endif
