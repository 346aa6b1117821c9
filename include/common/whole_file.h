/* Writing a file whole or not at all: into a temporary file beside it, which is then renamed.
 *
 * Where the file system allows, the temporary file has no name until it is complete, so that a
 * crash leaves nothing behind. Symbolic links are followed, and a file that is replaced keeps its
 * permissions. What cannot be replaced is written in place: "-" for standard output, /dev/fd/N,
 * devices and pipes.
 *
 * Functions that return an int give 0 or an errno value. */
#ifndef PINHOLE_COMMON_WHOLE_FILE_H
#define PINHOLE_COMMON_WHOLE_FILE_H

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "path.h"

typedef struct {
  FILE *stream;
  char target[PATH_MAX];
  char temporary[PATH_MAX]; /* Empty until the temporary file has a name. */
  bool is_in_place;
  bool replaces; /* There is an older file. */
} whole_file;

/* The open descriptor that a path stands for, or -1. */
static inline int descriptor_named_by(const char *path) {
  if (strcmp(path, "-") == 0) return STDOUT_FILENO;
  static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
  for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
    if (strncmp(path, folders[i], strlen(folders[i])) != 0) continue;
    const char *digits = path + strlen(folders[i]);
    char *end;
    long number = strtol(digits, &end, 10);
    if (end > digits && !*end && number >= 0 && number <= INT_MAX) return (int)number;
  }
  return -1;
}

/* Unlike realpath, this also follows a link to a file that does not exist yet. */
static inline int follow_links(const char *path, char target[PATH_MAX]) {
  if (!*path) return ENOENT;
  if (snprintf(target, PATH_MAX, "%s", path) >= PATH_MAX) return ENAMETOOLONG;
  for (int hops = 0; hops < 40; hops++) {
    if (descriptor_named_by(target) >= 0) return 0;
    char link[PATH_MAX];
    ssize_t length = readlink(target, link, sizeof link - 1);
    if (length < 0) return errno == EINVAL || errno == ENOENT ? 0 : errno;
    link[length] = '\0';
    size_t kept = link[0] == '/' ? 0 : folder_length(target);
    if (kept + (size_t)length >= PATH_MAX) return ENAMETOOLONG;
    memcpy(target + kept, link, (size_t)length + 1);
  }
  return ELOOP;
}

static inline bool is_written_in_place(const char *path) {
  char target[PATH_MAX] = "";
  struct stat status;
  if (follow_links(path, target) != 0) return false;
  if (descriptor_named_by(target) >= 0) return true;
  return stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
}

static inline mode_t whole_file_first_mode(const whole_file *file) {
  return file->replaces ? 0600 : 0666;
}

/* A descriptor; or -1 if the file system cannot, or there is no /proc to name it through later. */
static inline int whole_file_create_unnamed(const whole_file *file) {
#ifdef O_TMPFILE
  char folder[PATH_MAX + 1];
  snprintf(folder, sizeof folder, "%.*s.", (int)folder_length(file->target), file->target);
  if (access("/proc/self/fd", X_OK) == 0)
    return open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, whole_file_first_mode(file));
#endif
  return -1;
}

/* Gives a free name to an unnamed file, or to a new one for -1. Its descriptor, or -1 with errno
 * set. */
static inline int whole_file_name_temporary(whole_file *file, int unnamed) {
  char source[32], name[PATH_MAX];
  snprintf(source, sizeof source, "/proc/self/fd/%d", unnamed);
  for (unsigned attempt = 0;; attempt++) {
    if (snprintf(name, PATH_MAX, "%.*s.pinhole-%ld-%u", (int)folder_length(file->target),
                 file->target, (long)getpid(), attempt) >= PATH_MAX) {
      errno = ENAMETOOLONG;
      return -1;
    }
    int fd = unnamed;
    if (unnamed < 0)
      fd = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, whole_file_first_mode(file));
    else if (linkat(AT_FDCWD, source, AT_FDCWD, name, AT_SYMLINK_FOLLOW) != 0)
      fd = -1;
    if (fd >= 0) memcpy(file->temporary, name, strlen(name) + 1);
    if (fd >= 0 || errno != EEXIST) return fd;
  }
}

/* A descriptor, or -1 with errno set. */
static inline int whole_file_create_temporary(whole_file *file) {
  struct stat old;
  file->replaces = stat(file->target, &old) == 0;
  if (file->replaces && S_ISDIR(old.st_mode)) {
    errno = EISDIR;
    return -1;
  }
  if (file->replaces && access(file->target, W_OK) != 0) return -1;

  int fd = whole_file_create_unnamed(file);
  if (fd < 0) fd = whole_file_name_temporary(file, -1);
  if (fd >= 0 && file->replaces) {
    /* A group that cannot be kept must not hand its rights to ours. */
    bool same_group =
        fchown(fd, old.st_uid, old.st_gid) == 0 || fchown(fd, (uid_t)-1, old.st_gid) == 0;
    fchmod(fd, old.st_mode & (same_group ? 0777 : 0707));
  }
  return fd;
}

/* A descriptor, or -1 with errno set. */
static inline int whole_file_open_in_place(const whole_file *file, const char *path) {
  int named = descriptor_named_by(file->target);
  if (named < 0) return open(path, O_WRONLY | O_NOCTTY | O_CLOEXEC);
  /* A copy of the descriptor shares its offset, as the shell's >> expects. */
  return fcntl(named, F_DUPFD_CLOEXEC, 0);
}

/* After success, write to file->stream, then commit or abandon. */
static inline int whole_file_open(whole_file *file, const char *path) {
  *file = (whole_file){0};
  int error = follow_links(path, file->target);
  if (error) return error;
  file->is_in_place = is_written_in_place(path);
  int fd =
      file->is_in_place ? whole_file_open_in_place(file, path) : whole_file_create_temporary(file);
  if (fd >= 0) file->stream = fdopen(fd, "wb");
  if (file->stream) return 0;

  error = errno;
  if (fd >= 0) close(fd);
  if (file->temporary[0]) unlink(file->temporary);
  return error ? error : EIO;
}

/* Leaves the old file, if there is one, as it was. */
static inline void whole_file_abandon(whole_file *file) {
  fclose(file->stream);
  file->stream = nullptr;
  if (file->temporary[0]) unlink(file->temporary);
}

/* After a power cut, a renamed file that was not synced may be empty. That loses something only
 * where it replaces another, so new files are spared the wait. */
static inline int whole_file_settle(whole_file *file) {
  int fd = fileno(file->stream);
  if (fflush(file->stream) != 0) return errno;
  if (file->replaces && fsync(fd) != 0 && errno != EINVAL) return errno;
  return file->temporary[0] || whole_file_name_temporary(file, fd) >= 0 ? 0 : errno;
}

/* Fails, and leaves the old file as it was, if any write has failed. */
static inline int whole_file_commit(whole_file *file) {
  int error = 0;
  if (ferror(file->stream)) error = errno ? errno : EIO;
  if (!error && !file->is_in_place) error = whole_file_settle(file);
  if (fclose(file->stream) != 0 && !error) error = errno;
  file->stream = nullptr;
  if (!file->temporary[0]) return error;
  if (!error && rename(file->temporary, file->target) != 0) error = errno;
  if (error) unlink(file->temporary);
  return error;
}

#endif
