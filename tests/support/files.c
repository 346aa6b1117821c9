#include "support/files.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static file_path scratch_folder;

static void give_up(const char *what) {
  perror(what);
  abort();
}

static file_path join(const char *folder, const char *name) {
  file_path path;
  if (snprintf(path.text, sizeof path.text, "%s/%s", folder, name) >= PATH_MAX) give_up(name);
  return path;
}

file_path built_path(const char *name) {
  char program[PATH_MAX] = {0};
  if (readlink("/proc/self/exe", program, sizeof program - 1) <= 0) give_up("/proc/self/exe");
  *strrchr(program, '/') = '\0';
  return join(program, name);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
  (void)status, (void)type, (void)walk;
  return remove(path);
}

static void remove_scratch_folder(void) {
  nftw(scratch_folder.text, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

file_path scratch_path(const char *name) {
  if (!scratch_folder.text[0]) {
    const char *temporary = getenv("TMPDIR");
    scratch_folder = join(temporary ? temporary : "/tmp", "pinhole-test-XXXXXX");
    if (!mkdtemp(scratch_folder.text)) give_up(scratch_folder.text);
    atexit(remove_scratch_folder);
  }
  return join(scratch_folder.text, name);
}

file_path scratch_bytes(const char *name, const void *bytes, size_t size) {
  file_path path = scratch_path(name);
  FILE *file = fopen(path.text, "wb");
  if (!file || fwrite(bytes, 1, size, file) != size || fclose(file) != 0) give_up(path.text);
  return path;
}

file_path scratch_text(const char *name, const char *text) {
  return scratch_bytes(name, text, strlen(text));
}

char *read_whole_file(const char *path, size_t *size) {
  FILE *file = fopen(path, "rb");
  if (!file) return nullptr;
  char *contents = nullptr, block[1 << 16];
  size_t length = 0;
  FILE *copy = open_memstream(&contents, &length);
  if (!copy) give_up(path);
  while (!feof(file) && !ferror(file)) fwrite(block, 1, fread(block, 1, sizeof block, file), copy);
  fclose(copy);
  fclose(file);
  if (size) *size = length;
  return contents;
}
