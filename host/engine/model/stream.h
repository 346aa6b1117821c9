/* Reading from a file descriptor until it ends. */
#ifndef ENGINE_MODEL_STREAM_H
#define ENGINE_MODEL_STREAM_H

#include <pinhole/plugin.h>

/* Its owner frees the data, whether or not reading succeeds. */
typedef struct {
  uint8_t *data;
  size_t size, capacity;
  bool has_ended;
} stream_buffer;

/* Each sets errno when it fails: to ECANCELED if `host`, which may be nullptr, says to stop. */

/* Appends until the end, or until the buffer has `most` bytes. */
bool stream_read(stream_buffer *buffer, int fd, size_t most, const ph_host *host);

/* Moves the buffer and the rest of the stream to a temporary file with no name, and returns its
 * descriptor, or -1. A stream may never end, so at 2 GiB this fails with EOVERFLOW. */
int stream_spool(stream_buffer *buffer, int fd, const ph_host *host);

#endif
