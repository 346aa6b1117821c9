#include "model/input.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "model/beside.h"

/* Smaller files are copied, which is safe even if an exporter rewrites them meanwhile. */
#define SMALLEST_MAPPED_FILE ((off_t)16 << 20)
/* A pipe is held in memory, and may never end. */
#define LARGEST_STREAM ((size_t)1 << 31)

/* Like the next two, sets errno when it fails. */
static bool read_stream(input_file *file, int fd) {
  for (size_t capacity = 0;;) {
    if (file->size == capacity) {
      errno = EFBIG;
      if (capacity == LARGEST_STREAM) return false;
      capacity = capacity ? 2 * capacity : 1 << 16;
      uint8_t *grown = realloc(file->data, capacity);
      if (!grown) return false;
      file->data = grown;
    }
    ssize_t count = read(fd, file->data + file->size, capacity - file->size);
    if (count == 0) return true;
    if (count > 0)
      file->size += (size_t)count;
    else if (errno != EINTR)
      return false;
  }
}

static bool read_contents(input_file *file, int fd, const struct stat *status) {
  bool large = status->st_size >= SMALLEST_MAPPED_FILE && (uintmax_t)status->st_size <= SIZE_MAX;
  if (S_ISREG(status->st_mode) && large && lseek(fd, 0, SEEK_CUR) == 0) {
    void *pages = mmap(NULL, (size_t)status->st_size, PROT_READ, MAP_PRIVATE, fd, 0);
    if (pages != MAP_FAILED) {
      file->data = pages;
      file->size = (size_t)status->st_size;
      file->mapped = true;
      return true;
    }
  }
  return read_stream(file, fd);
}

/* Adds a file to the list, unless it is there: many materials may name one texture. */
static bool read_once(input_file **list, int fd, ph_bytes *bytes) {
  struct stat status;
  if (fstat(fd, &status) != 0) return false;
  while (*list && ((*list)->device != status.st_dev || (*list)->inode != status.st_ino))
    list = &(*list)->next;
  if (!*list) {
    input_file *file = calloc(1, sizeof *file);
    if (!file) return false;
    if (!read_contents(file, fd, &status)) {
      free(file->data);
      free(file);
      return false;
    }
    file->device = status.st_dev;
    file->inode = status.st_ino;
    *list = file;
  }
  *bytes = (ph_bytes){(*list)->data, (*list)->size};
  return true;
}

static bool read_beside(const ph_source *source, const char *name, ph_bytes *bytes) {
  const input *opened = (const input *)source;
  int fd = open_beside(opened->folder, name);
  if (fd < 0) return false;
  bool ok = read_once(&opened->files->next, fd, bytes);
  close(fd);
  return ok;
}

static bool split_path(input *opened, const char *path) {
  const char *slash = strrchr(path, '/');
  const char *dot = strrchr(slash ? slash : path, '.');
  if (dot && strlen(dot) <= sizeof opened->suffix)
    for (size_t i = 1; dot[i]; i++) opened->suffix[i - 1] = (char)tolower((unsigned char)dot[i]);
  opened->folder = slash ? strndup(path, (size_t)(slash - path) + 1) : strdup("./");
  return opened->folder != NULL;
}

bool input_open(input *opened, const char *path, failure *why) {
  bool is_stdin = strcmp(path, "-") == 0;
  const char *name = is_stdin ? "standard input" : path;
  *opened = (input){.source = {name, opened->suffix, {NULL, 0}, read_beside}};

  int fd = is_stdin ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
  bool ok =
      fd >= 0 && split_path(opened, path) && read_once(&opened->files, fd, &opened->source.bytes);
  if (!ok)
    fail(why, "%s: %s", name,
         errno == EFBIG ? "a pipe or device may bring less than 2 GiB: save it to a file"
                        : strerror(errno));
  if (fd >= 0 && !is_stdin) close(fd);
  if (!ok) input_close(opened);
  return ok;
}

void input_close(input *opened) {
  for (input_file *file = opened->files, *next; file; file = next) {
    next = file->next;
    if (file->mapped)
      munmap(file->data, file->size);
    else
      free(file->data);
    free(file);
  }
  free(opened->folder);
  *opened = (input){0};
}

void input_drop_pages(const input *opened) {
  if (opened->files->mapped) madvise(opened->files->data, opened->files->size, MADV_DONTNEED);
}
