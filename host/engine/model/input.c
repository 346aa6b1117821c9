#include "engine/model/input.h"

#include <common/large_block.h>
#include <common/path.h>
#include <common/text_number.h>
#include <errno.h>
#include <fcntl.h>

#include "engine/core/file_list.h"
#include "engine/core/services.h"
#include "engine/model/find_file.h"
#include "engine/model/stream.h"

enum { SMALLEST_MAPPED_FILE = 16 << 20, LARGEST_HELD_STREAM = 64 << 20, COPY_STEP = 16 << 20 };

/* These set errno when they fail. */

static bool copy_file(input_file *file, int fd, const ph_host *host) {
  /* A file that grows meanwhile may never end. Those under /proc claim to be empty. */
  uint64_t most = file->status.st_size > 0 ? (uint64_t)file->status.st_size : LARGEST_HELD_STREAM;
  errno = ENOMEM;
  if (most > SIZE_MAX / 2) return false;
  size_t size = (size_t)file->status.st_size;
  stream_buffer buffer = {.data = large_resize(nullptr, size, 1), .capacity = size};
  bool ok = buffer.data && stream_read(&buffer, fd, most, host);
  file->data = buffer.data;
  file->size = buffer.size;
  return ok;
}

static bool read_file(input_file *file, int fd, bool may_map, const ph_host *host) {
  off_t size = file->status.st_size;
  const services *owner = may_map ? services_of(host) : nullptr;
  if (owner && owner->mapper && size >= SMALLEST_MAPPED_FILE && (uintmax_t)size <= SIZE_MAX / 2 &&
      lseek(fd, 0, SEEK_CUR) == 0) {
    file->data = owner->mapper->open(fd, (size_t)size);
    file->size = (size_t)size;
    file->mapper = file->data ? owner->mapper : nullptr;
  }
  return file->mapper || copy_file(file, fd, host);
}

/* A long stream goes to a temporary file, which then takes its place. */
static bool read_own_file(input *opened, bool may_map, const ph_host *host) {
  input_file *file = opened->files;
  if (fstat(opened->fd, &file->status) != 0) return false;
  if (S_ISREG(file->status.st_mode)) return read_file(file, opened->fd, may_map, host);

  stream_buffer buffer = {0};
  bool ok = stream_read(&buffer, opened->fd, LARGEST_HELD_STREAM, host);
  if (ok && !buffer.has_ended && (!may_map || S_ISCHR(file->status.st_mode))) {
    errno = EMSGSIZE;
    ok = false;
  }
  if (!ok || buffer.has_ended) {
    file->data = buffer.data;
    file->size = buffer.size;
    return ok;
  }
  int spool = stream_spool(&buffer, opened->fd, host);
  free(buffer.data);
  if (spool < 0) return false;
  close(opened->fd);
  opened->fd = spool;
  return lseek(spool, 0, SEEK_SET) == 0 && read_own_file(opened, true, host);
}

/* Adds a file to the list, unless it is there: many materials may name one texture. */
static bool read_once(input_file **list, int fd, ph_bytes *bytes) {
  struct stat status;
  if (fstat(fd, &status) != 0) return false;
  while (*list &&
         ((*list)->status.st_dev != status.st_dev || (*list)->status.st_ino != status.st_ino))
    list = &(*list)->next;
  if (!*list) {
    input_file *file = calloc(1, sizeof *file);
    if (!file) return false;
    file->status = status;
    if (!copy_file(file, fd, nullptr)) {
      free(file->data);
      free(file);
      return false;
    }
    *list = file;
  }
  *bytes = (ph_bytes){(*list)->data, (*list)->size};
  return true;
}

static bool read_beside(const ph_source *source, const char *name, ph_bytes *bytes) {
  const input *opened = (const input *)source;
  int fd = open_referenced_file(opened->folder, name, opened->is_confined);
  if (fd < 0) return false;
  note_open_file(fd);
  bool ok = read_once(&opened->files->next, fd, bytes);
  close(fd);
  return ok;
}

static bool read_nothing(const ph_source *source, const char *name, ph_bytes *bytes) {
  (void)source, (void)name, (void)bytes;
  return false;
}

void lower_case_suffix(char suffix[SUFFIX_SIZE], const char *path) {
  const char *dot = extension_of(path);
  memset(suffix, 0, SUFFIX_SIZE);
  if (*dot && strlen(dot) <= SUFFIX_SIZE)
    for (size_t i = 1; dot[i]; i++) suffix[i - 1] = text_lower(dot[i]);
}

static bool split_path(input *opened, const char *path) {
  lower_case_suffix(opened->suffix, path);
  opened->folder = folder_length(path) > 0 ? strndup(path, folder_length(path)) : strdup("./");
  return opened->folder != nullptr;
}

static const char *cause_of(int error) {
  switch (error) {
  case ECANCELED: return "cancelled";
  case EMSGSIZE: return "it has not ended after 64 MiB: save it to a file";
  case EOVERFLOW: return "a pipe must bring less than 2 GiB: save it to a file";
  case EFBIG:
  case EDQUOT:
  case ENOSPC: return "there is no room for it in the temporary folder (TMPDIR)";
  default: return strerror(error);
  }
}

static bool open_input(input *opened, const char *path, bool may_map, const ph_host *host,
                       failure *why) {
  bool is_stdin = strcmp(path, "-") == 0;
  const char *name = is_stdin ? "standard input" : path;
  *opened = (input){.source = {name, opened->suffix, {nullptr, 0}, read_beside},
                    .files = calloc(1, sizeof *opened->files)};
  const services *owner = services_of(host);
  opened->is_confined = owner && owner->confines_files;
  if (opened->is_confined && is_stdin) opened->source.read_beside = read_nothing;
  note_file(path);
  opened->fd = is_stdin ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                        : open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
  if (opened->fd >= 0 && opened->files && split_path(opened, path) &&
      read_own_file(opened, may_map, host)) {
    opened->source.bytes = (ph_bytes){opened->files->data, opened->files->size};
    return true;
  }
  fail(why, "%s: %s", name, cause_of(errno));
  input_close(opened);
  return false;
}

bool input_open(input *opened, const char *path, failure *why) {
  return open_input(opened, path, false, nullptr, why);
}

bool input_open_mapped(input *opened, const char *path, const ph_host *host, failure *why) {
  return open_input(opened, path, true, host, why);
}

void input_close(input *opened) {
  for (input_file *file = opened->files, *next; file; file = next) {
    next = file->next;
    if (file->mapper)
      file->mapper->close(file->data);
    else
      free(file->data);
    free(file);
  }
  if (opened->source.name && opened->fd >= 0) close(opened->fd);
  free(opened->folder);
  *opened = (input){0};
}

bool input_make_copy(input *opened) {
  input_file *file = opened->files;
  if (!file->mapper) return true;
  uint8_t *copy = large_resize(nullptr, file->size, 1);
  if (!copy) return false;
  for (size_t done = 0; done < file->size; done += COPY_STEP) {
    size_t left = file->size - done;
    memcpy(copy + done, file->data + done, left < COPY_STEP ? left : COPY_STEP);
    input_drop_pages(opened);
  }
  if (file->mapper->has_faulted(file->data))
    file->status.st_size = -1; /* So that it counts as changed. */
  file->mapper->close(file->data);
  file->mapper = nullptr;
  opened->source.bytes.data = file->data = copy;
  return true;
}

bool input_has_changed(const input *opened) {
  const input_file *file = opened->files;
  struct stat now;
  if (file->mapper && file->mapper->has_faulted(file->data)) return true;
  return S_ISREG(file->status.st_mode) && fstat(opened->fd, &now) == 0 &&
         (now.st_size != file->status.st_size ||
          now.st_mtim.tv_sec != file->status.st_mtim.tv_sec ||
          now.st_mtim.tv_nsec != file->status.st_mtim.tv_nsec);
}

void input_drop_pages(const input *opened) {
  if (opened->files->mapper) madvise(opened->files->data, opened->files->size, MADV_DONTNEED);
}
