/* Where an output stores its frames: one file, a numbered file for each, or one stream for all. */
#ifndef SUPPORT_FILE_FRAME_FILES_H
#define SUPPORT_FILE_FRAME_FILES_H

#include <common/whole_file.h>
#include <pinhole/plugin/host.h>

typedef struct {
  const char *path;
  bool is_stream, is_numbered;
  uint32_t number;     /* Of the next frame, from 1. */
  char name[PATH_MAX]; /* Of the file being written, for messages. */
  whole_file file;
} frame_files;

/* Writes one frame. False, with errno set, if it could not. */
typedef bool (*frame_writer)(FILE *stream, const void *context);

/* Fails now if the first frame could not be written. `path` is kept until close. */
bool frame_files_open(const ph_host *host, frame_files *files, const char *path,
                      uint32_t frame_count);
bool frame_files_write(const ph_host *host, frame_files *files, frame_writer writer,
                       const void *context);
bool frame_files_close(const ph_host *host, frame_files *files);

/* Puts the number in place of the file name's first %d or %0Nd, or else as -0001 before its
 * extension. False if the result does not fit. */
bool numbered_name(char *name, size_t size, const char *pattern, uint32_t number);

#endif
