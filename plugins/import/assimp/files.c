#include "import/assimp/files.h"

#include <common/path.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  struct aiFile file; /* First, so that a callback finds the rest. */
  ph_bytes bytes;
  size_t offset;
} open_file;

bool read_linked(const ph_source *source, const char *name, ph_bytes *bytes) {
  if (source->read_beside(source, name, bytes)) return true;
  char plain[PATH_MAX];
  size_t length = 0;
  for (const char *at = name; *at && length + 1 < sizeof plain; length++) {
    bool escape = *at == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2]);
    plain[length] = (char)(escape ? strtol((char[]){at[1], at[2], 0}, nullptr, 16) : *at);
    at += escape ? 3 : 1;
  }
  plain[length] = '\0';
  return strcmp(plain, name) != 0 && source->read_beside(source, plain, bytes);
}

static size_t read_items(struct aiFile *file, char *to, size_t size, size_t count) {
  open_file *own = (open_file *)file;
  size_t left = size > 0 ? (own->bytes.size - own->offset) / size : 0;
  if (count > left) count = left;
  if (count > 0) memcpy(to, own->bytes.data + own->offset, size * count);
  own->offset += size * count;
  return count;
}

static size_t tell(struct aiFile *file) { return ((open_file *)file)->offset; }

static size_t size_of(struct aiFile *file) { return ((open_file *)file)->bytes.size; }

/* A step back comes as a negative number in a size_t, and the sum wraps. */
static enum aiReturn seek(struct aiFile *file, size_t offset, enum aiOrigin origin) {
  offset += origin == aiOrigin_CUR ? tell(file) : origin == aiOrigin_END ? size_of(file) : 0;
  if (offset > size_of(file)) return aiReturn_FAILURE;
  ((open_file *)file)->offset = offset;
  return aiReturn_SUCCESS;
}

static struct aiFile *open_named(struct aiFileIO *io, const char *name, const char *mode) {
  const lent_files *files = (const lent_files *)io;
  ph_bytes bytes = files->model;
  if (mode[0] != 'r') return nullptr;
  if (strcmp(name, files->name) != 0 && !read_linked(files->source, name, &bytes)) return nullptr;
  open_file *own = malloc(sizeof *own);
  if (!own) return nullptr;
  *own = (open_file){
      {.ReadProc = read_items, .TellProc = tell, .FileSizeProc = size_of, .SeekProc = seek},
      bytes,
      0};
  return &own->file;
}

static void close_file(struct aiFileIO *io, struct aiFile *file) {
  (void)io;
  free(file);
}

void lend_files(lent_files *files, const ph_source *source, ph_bytes model, const char *suffix) {
  *files = (lent_files){{open_named, close_file, nullptr}, source, model, ""};
  const char *name = file_name_of(source->name);
  const char *dot = extension_of(name);
  bool suits = strcasecmp(suffix, dot + (*dot != 0)) == 0;
  (void)snprintf(files->name, sizeof files->name, "%.*s%s%s", NAME_MAX, name, suits ? "" : ".",
                 suits ? "" : suffix);
}
