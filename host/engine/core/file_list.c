#include "engine/core/file_list.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static thread_local file_list *recording;

static uint64_t nanoseconds(struct timespec time) {
  return (uint64_t)time.tv_sec * 1000000000 + (uint64_t)time.tv_nsec;
}

static file_stamp stamp_of(const struct stat *status) {
  return (file_stamp){status->st_dev,
                      status->st_ino,
                      (uint64_t)status->st_size,
                      nanoseconds(status->st_mtim),
                      nanoseconds(status->st_ctim),
                      !S_ISREG(status->st_mode) && !S_ISDIR(status->st_mode)};
}

file_stamp stamp_of_path(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 ? stamp_of(&status) : (file_stamp){0};
}

file_stamp stamp_of_fd(int fd) {
  struct stat status;
  return fstat(fd, &status) == 0 ? stamp_of(&status) : (file_stamp){0};
}

bool same_stamp(file_stamp a, file_stamp b) {
  return a.device == b.device && a.inode == b.inode && a.size == b.size &&
         a.modified_ns == b.modified_ns && a.changed_ns == b.changed_ns;
}

void file_list_add(file_list *list, const char *path, file_stamp stamp, bool is_plugin) {
  for (size_t i = 0; i < list->count; i++)
    if (strcmp(list->files[i].path, path) == 0) return;
  listed_file *grown = realloc(list->files, (list->count + 1) * sizeof *grown);
  if (!grown) return;
  list->files = grown;
  grown[list->count] = (listed_file){strdup(path), stamp, is_plugin};
  if (grown[list->count].path) list->count++;
}

void file_list_free(file_list *list) {
  for (size_t i = 0; i < list->count; i++) free(list->files[i].path);
  free(list->files);
  *list = (file_list){0};
}

void record_files_in(file_list *list) { recording = list; }

void note_file(const char *path) {
  if (!recording) return;
  bool is_stdin = strcmp(path, "-") == 0;
  file_list_add(recording, path, is_stdin ? (file_stamp){.is_stream = true} : stamp_of_path(path),
                false);
}

void note_open_file(int fd) {
  char link[64], path[PATH_MAX];
  (void)snprintf(link, sizeof link, "/proc/self/fd/%d", fd);
  if (recording && realpath(link, path)) file_list_add(recording, path, stamp_of_fd(fd), false);
}

void note_plugin_file(const char *path, file_stamp stamp) {
  if (recording) file_list_add(recording, path, stamp, true);
}
