/* The bytes of a model, and of the files that it names, as an import plugin sees them. */
#ifndef ENGINE_MODEL_INPUT_H
#define ENGINE_MODEL_INPUT_H

#include <pinhole/plugin.h>
#include <sys/stat.h>

#include "engine/core/failure.h"
#include "engine/core/file_mapper.h"

enum { SUFFIX_SIZE = 16 };

/* As ph_source has it. */
void lower_case_suffix(char suffix[SUFFIX_SIZE], const char *path);

typedef struct input_file {
  uint8_t *data;
  size_t size;
  const file_mapper *mapper; /* nullptr if the data is a copy. */
  struct stat status;        /* When it was opened. */
  struct input_file *next;
} input_file;

typedef struct {
  ph_source source; /* First, so that read_beside finds the rest. */
  char suffix[SUFFIX_SIZE];
  char *folder;
  bool is_confined;  /* To the files under that folder, or to none for standard input. */
  int fd;            /* Of the model's own file. */
  input_file *files; /* That file, then those read beside it. */
} input;

/* Reads standard input for "-". The path must last until input_close. */
bool input_open(input *opened, const char *path, failure *why);
void input_close(input *opened);

/* As input_open, but `host` may cancel it, and a large file is mapped if its services have a mapper.
 * Its bytes may then change as they are read, which our own importers allow for. */
bool input_open_mapped(input *opened, const char *path, const ph_host *host, failure *why);

/* Replaces a mapping with a copy, whose bytes cannot change. False if out of memory. */
bool input_make_copy(input *opened);

/* Whether the model's file has been written since it was opened. */
bool input_has_changed(const input *opened);

/* Takes a mapped file's pages out of memory. They come back if they are read again. */
void input_drop_pages(const input *opened);

#endif
