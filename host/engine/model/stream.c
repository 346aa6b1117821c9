#include "engine/model/stream.h"

#include <common/large_block.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>

#define LARGEST_STREAM ((uint64_t)1 << 31)
enum { SMALLEST_BUFFER = 1 << 16, LARGEST_READ = 1 << 24, SPOOL_STEP = 1 << 20, PATIENCE_MS = 50 };

static bool wait_for_bytes(int fd, const ph_host *host) {
  for (;;) {
    errno = ECANCELED;
    if (host && !host->progress(host, 0)) return false;
    int ready = poll(&(struct pollfd){fd, POLLIN, 0}, 1, host ? PATIENCE_MS : -1);
    if (ready > 0) return true;
    if (ready < 0 && errno != EINTR) return false;
  }
}

static bool make_room(stream_buffer *buffer, size_t most) {
  if (buffer->size < buffer->capacity) return true;
  size_t capacity = buffer->capacity < most / 2 ? 2 * buffer->capacity : most;
  if (capacity < SMALLEST_BUFFER) capacity = SMALLEST_BUFFER;
  uint8_t *grown = large_resize(buffer->data, capacity, 1);
  errno = ENOMEM;
  if (!grown) return false;
  buffer->data = grown;
  buffer->capacity = capacity;
  return true;
}

bool stream_read(stream_buffer *buffer, int fd, size_t most, const ph_host *host) {
  while (!buffer->has_ended && buffer->size < most) {
    if (!make_room(buffer, most) || !wait_for_bytes(fd, host)) return false;
    size_t room = (buffer->capacity < most ? buffer->capacity : most) - buffer->size;
    ssize_t count =
        read(fd, buffer->data + buffer->size, room < LARGEST_READ ? room : LARGEST_READ);
    if (count < 0 && errno != EINTR && errno != EAGAIN) return false;
    if (count > 0) buffer->size += (size_t)count;
    buffer->has_ended = count == 0;
  }
  return true;
}

/* /tmp is often in memory, and /var/tmp is not. */
static int open_temporary(void) {
  const char *folders[] = {getenv("TMPDIR"), "/var/tmp", "/tmp"};
  for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
    if (!folders[i] || !folders[i][0]) continue;
    char path[PATH_MAX];
    (void)snprintf(path, sizeof path, "%s/pinhole-XXXXXX", folders[i]);
    int fd = mkostemp(path, O_CLOEXEC);
    if (fd < 0) continue;
    unlink(path);
    return fd;
  }
  return memfd_create("pinhole", MFD_CLOEXEC);
}

static bool empty_into(int fd, stream_buffer *buffer) {
  for (size_t done = 0; done < buffer->size;) {
    ssize_t count = write(fd, buffer->data + done, buffer->size - done);
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) done += (size_t)count;
  }
  buffer->size = 0;
  return true;
}

int stream_spool(stream_buffer *buffer, int fd, const ph_host *host) {
  int spool = open_temporary();
  for (uint64_t total = 0; spool >= 0;) {
    total += buffer->size;
    errno = EOVERFLOW;
    if (total >= LARGEST_STREAM || !empty_into(spool, buffer)) break;
    if (buffer->has_ended) return spool;
    if (!stream_read(buffer, fd, SPOOL_STEP, host)) break;
  }
  int cause = errno;
  if (spool >= 0) close(spool);
  errno = cause;
  return -1;
}
