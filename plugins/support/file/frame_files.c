#include "support/file/frame_files.h"

#include <common/path.h>

bool numbered_name(char *name, size_t size, const char *pattern, uint32_t number) {
  const char *head_end = extension_of(pattern), *tail = head_end, *separator = "-";
  int digits = 4;
  for (const char *at = file_name_of(pattern); *at; at++) {
    if (*at != '%') continue;
    size_t width_length = strspn(at + 1, "0123456789");
    if (width_length > 3 || at[1 + width_length] != 'd') continue;
    digits = (int)strtol(at + 1, nullptr, 10);
    head_end = at;
    tail = at + width_length + 2;
    separator = "";
    break;
  }
  int length = snprintf(name, size, "%.*s%s%0*u%s", (int)(head_end - pattern), pattern, separator,
                        digits, number, tail);
  return length >= 0 && (size_t)length < size;
}

static bool report(const ph_host *host, const frame_files *files, int error) {
  if (!error) return true;
  const char *name = strcmp(files->name, "-") == 0 ? "standard output" : files->name;
  return ph_fail(host, "%s: cannot write: %s", name, strerror(error));
}

static int open_next(frame_files *files) {
  bool fits = files->is_numbered
                  ? numbered_name(files->name, sizeof files->name, files->path, files->number)
                  : snprintf(files->name, sizeof files->name, "%s", files->path) < PATH_MAX;
  return fits ? whole_file_open(&files->file, files->name) : ENAMETOOLONG;
}

bool frame_files_open(const ph_host *host, frame_files *files, const char *path,
                      uint32_t frame_count) {
  *files = (frame_files){.path = path, .is_stream = is_written_in_place(path), .number = 1};
  files->is_numbered = frame_count > 1 && !files->is_stream;
  int error = open_next(files);
  /* For a file this was a trial: nothing is to lie about while the frame is rendered. */
  if (!error && !files->is_stream) whole_file_abandon(&files->file);
  return report(host, files, error);
}

bool frame_files_write(const ph_host *host, frame_files *files, frame_writer writer,
                       const void *context) {
  int error = files->is_stream ? 0 : open_next(files);
  if (error) return report(host, files, error);
  files->number++;

  errno = 0;
  if (!writer(files->file.stream, context) || fflush(files->file.stream) != 0)
    error = errno ? errno : EIO;
  if (files->is_stream)
    clearerr(files->file.stream); /* Reported here, so not again on closing. */
  else if (error)
    whole_file_abandon(&files->file);
  else
    error = whole_file_commit(&files->file);
  return report(host, files, error);
}

bool frame_files_close(const ph_host *host, frame_files *files) {
  return !files->is_stream || report(host, files, whole_file_commit(&files->file));
}
