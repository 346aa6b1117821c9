/* libpng compresses on one thread. Here each band of rows is deflated by itself and ends on a whole
 * byte, so that the bands join into one zlib stream. */
#include "support/image/png.h"

#ifdef HAVE_ZLIB

#include <common/extremes.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { PIXELS_A_BAND = 1 << 16, FILTER_UP = 2, COLOR_RGB = 2, COLOR_RGBA = 6 };

typedef struct {
  uint8_t *bytes; /* nullptr if out of memory. */
  size_t size, raw_size;
  uLong checksum; /* Adler-32 of the raw bytes. */
} band;

typedef struct {
  const ph_frame *frame;
  size_t channels, rows_a_band, band_count;
  band *bands;
} encoding;

/* Each byte less the one above it, four at a time. It writes one byte too many for 3 channels. */
static void filter_row(uint8_t *to, const ph_rgba8 *row, const ph_rgba8 *above, size_t width,
                       size_t channels) {
  const uint32_t high = 0x80808080;
  *to++ = FILTER_UP;
  for (size_t x = 0; x < width; x++, to += channels) {
    uint32_t a, b = 0;
    memcpy(&a, &row[x], sizeof a);
    if (above) memcpy(&b, &above[x], sizeof b);
    uint32_t difference = ((a | high) - (b & ~high)) ^ ((a ^ ~b) & high);
    memcpy(to, &difference, sizeof difference);
  }
}

static void deflate_band(band *made, uint8_t *raw, bool is_last) {
  /* Rendered rows resemble the row above, so one filter and light compression do well. */
  enum { LEVEL = 2, WINDOW_BITS = 15, MEMORY_LEVEL = 8, FLUSH_ROOM = 16 };
  z_stream z = {0};
  if (deflateInit2(&z, LEVEL, Z_DEFLATED, -WINDOW_BITS, MEMORY_LEVEL, Z_DEFAULT_STRATEGY) != Z_OK)
    return;
  size_t room = deflateBound(&z, made->raw_size) + FLUSH_ROOM;
  z.next_in = raw;
  z.avail_in = (uInt)made->raw_size;
  z.next_out = made->bytes = malloc(room);
  z.avail_out = (uInt)room;
  if (made->bytes) deflate(&z, is_last ? Z_FINISH : Z_SYNC_FLUSH);
  made->size = z.total_out;
  deflateEnd(&z);
}

static void encode_band(void *context, size_t index, uint32_t worker) {
  (void)worker;
  const encoding *job = context;
  size_t width = job->frame->width, first = index * job->rows_a_band;
  size_t rows = lesser(job->rows_a_band, job->frame->height - first);
  size_t row_size = 1 + job->channels * width;
  band *made = &job->bands[index];
  made->raw_size = rows * row_size;
  uint8_t *raw = malloc(made->raw_size + 1);
  if (!raw) return;
  for (size_t y = 0; y < rows; y++) {
    const ph_rgba8 *row = job->frame->pixels + (first + y) * width;
    filter_row(raw + y * row_size, row, first + y ? row - width : nullptr, width, job->channels);
  }
  made->checksum = adler32(1, raw, (uInt)made->raw_size);
  deflate_band(made, raw, index + 1 == job->band_count);
  free(raw);
}

static void put_number(uint8_t *to, uLong number) {
  for (int i = 0; i < 4; i++) to[i] = (uint8_t)(number >> (24 - 8 * i));
}

static bool write_chunk(FILE *stream, const char *type, const void *bytes, size_t size) {
  uint8_t length[4], check[4];
  put_number(length, size);
  put_number(check, crc32(crc32(0, (const Bytef *)type, 4), bytes, (uInt)size));
  return fwrite(length, 4, 1, stream) && fwrite(type, 4, 1, stream) &&
         fwrite(bytes, 1, size, stream) == size && fwrite(check, 4, 1, stream);
}

static bool write_chunks(FILE *stream, const encoding *job) {
  uint8_t header[13] = {[8] = 8, job->channels == 4 ? COLOR_RGBA : COLOR_RGB}, trailer[4];
  put_number(header, job->frame->width);
  put_number(header + 4, job->frame->height);
  if (!fwrite("\x89PNG\r\n\x1A\n", 8, 1, stream) ||
      !write_chunk(stream, "IHDR", header, sizeof header) || !write_chunk(stream, "sRGB", "", 1) ||
      !write_chunk(stream, "IDAT", "\x78\x01", 2))
    return false;
  uLong checksum = 1;
  for (const band *b = job->bands; b < job->bands + job->band_count; b++) {
    if (!b->bytes) errno = ENOMEM;
    if (!b->bytes || !write_chunk(stream, "IDAT", b->bytes, b->size)) return false;
    checksum = adler32_combine(checksum, b->checksum, (z_off_t)b->raw_size);
  }
  put_number(trailer, checksum);
  return write_chunk(stream, "IDAT", trailer, sizeof trailer) && write_chunk(stream, "IEND", "", 0);
}

bool png_write(const ph_host *host, FILE *stream, const ph_frame *frame, bool with_alpha) {
  encoding job = {.frame = frame,
                  .channels = with_alpha ? 4 : 3,
                  .rows_a_band = PIXELS_A_BAND / frame->width + 1};
  job.band_count = (frame->height + job.rows_a_band - 1) / job.rows_a_band;
  job.bands = calloc(job.band_count, sizeof *job.bands);
  if (!job.bands) return false;
  host->parallel_for(host, job.band_count, encode_band, &job);
  bool written = write_chunks(stream, &job);
  for (size_t i = 0; i < job.band_count; i++) free(job.bands[i].bytes);
  free(job.bands);
  return written;
}

#endif
