/* One file compressed by gzip, through zlib. */
#define ZLIB_CONST
#include <common/extremes.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "support/import/no_model.h"

enum { PIECE_SIZE = 1 << 15, LARGEST_INPUT = 1 << 30, GZIP_WINDOW = MAX_WBITS + 16 };

typedef struct {
  ph_archive archive; /* First, so that the other functions find the rest. */
  ph_archive_member member;
  ph_bytes file;
} gzip_archive;

static bool probe(ph_bytes file) {
  return file.size >= 3 && memcmp(file.data, "\x1F\x8B\x08", 3) == 0;
}

/* It states no size. The last four bytes give one, but in a truncated file they are noise. */
static const ph_archive *open_gzip(const ph_host *host, ph_bytes file) {
  gzip_archive *own = malloc(sizeof *own);
  if (!own) {
    ph_fail(host, "out of memory");
    return nullptr;
  }
  *own = (gzip_archive){{&own->member, 1}, {"", 0}, file};
  return &own->archive;
}

/* Compressed files may be joined end to end. Anything else after the first is ignored, as gzip does. */
static bool inflate_all(const ph_host *host, z_stream *stream, ph_bytes file,
                        const ph_byte_sink *sink) {
  uint8_t piece[PIECE_SIZE];
  for (ph_bytes rest = file;;) {
    stream->next_in = rest.data;
    stream->avail_in = (uInt)lesser(rest.size, (size_t)LARGEST_INPUT);
    stream->next_out = piece;
    stream->avail_out = sizeof piece;
    int status = inflate(stream, Z_NO_FLUSH);
    rest = (ph_bytes){stream->next_in, file.size - (size_t)(stream->next_in - file.data)};
    if (status == Z_BUF_ERROR) return ph_fail(host, "byte %zu: the file is truncated", file.size);
    if (status != Z_OK && status != Z_STREAM_END)
      return ph_fail(host, "byte %zu: the compressed data is damaged: %s", file.size - rest.size,
                     stream->msg ? stream->msg : zError(status));
    if (!sink->put(sink, (ph_bytes){piece, sizeof piece - stream->avail_out})) return false;
    if (status == Z_STREAM_END && (!probe(rest) || inflateReset(stream) != Z_OK)) return true;
  }
}

static bool extract(const ph_host *host, const ph_archive *archive, uint32_t member,
                    const ph_byte_sink *sink) {
  (void)member;
  z_stream stream = {0};
  if (inflateInit2(&stream, GZIP_WINDOW) != Z_OK) return ph_fail(host, "out of memory");
  bool ok = inflate_all(host, &stream, ((const gzip_archive *)archive)->file, sink);
  inflateEnd(&stream);
  return ok;
}

static void release(const ph_archive *archive) { free((gzip_archive *)archive); }

static const void *extension(const char *name) {
  static const ph_import_archives archives = {probe, open_gzip, extract, release};
  return strcmp(name, PH_IMPORT_ARCHIVES) == 0 ? &archives : nullptr;
}

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "gzip",
    .summary = "A model compressed by gzip, through zlib",
    .functions = &reads_no_model,
    .extension = extension,
};
