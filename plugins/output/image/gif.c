#include "gif.h"

#include <common/extremes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "lzw.h"
#include "support/image/dither.h"

enum { MOST_BATCH_PIXELS = 1 << 25, CLEAR_INDEX = MAX_PALETTE_SIZE - 1 };
enum { LEAVE_IN_PLACE = 1, ERASE_AFTERWARDS = 2, HAS_FULL_PALETTE = 0x87 };

typedef struct {
  uint32_t left, top, right, bottom;
} region;

typedef struct {
  const gif_encoder *gif;
  palette table;
  uint32_t first_number; /* Of its first frame in the file, from 0. */
  uint8_t *indices;      /* Of every frame. */
  text_buffer *encoded;  /* Each frame. */
} batch_job;

#define APPEND(to, ...)                                                                            \
  text_append(to, (const char *)(const uint8_t[]){__VA_ARGS__},                                    \
              sizeof(const uint8_t[]){__VA_ARGS__})
#define TWO_BYTES(number) (uint8_t)(number), (uint8_t)((number) >> 8)

static size_t frame_size(const gif_encoder *gif) { return (size_t)gif->width * gif->height; }

static void append_palette(text_buffer *to, const palette *table) {
  for (const ph_rgba8 *c = table->colors; c < table->colors + MAX_PALETTE_SIZE; c++)
    APPEND(to, c->r, c->g, c->b);
}

static void append_header(gif_encoder *gif, const palette *table) {
  enum { EIGHT_BIT_COLORS = 0x70 };
  static const char loop_forever[] = "\x21\xFF\x0BNETSCAPE2.0\x03\x01\0\0";
  text_append_string(&gif->file, "GIF89a");
  APPEND(&gif->file, TWO_BYTES(gif->width), TWO_BYTES(gif->height),
         HAS_FULL_PALETTE | EIGHT_BIT_COLORS, CLEAR_INDEX, 0);
  append_palette(&gif->file, table);
  text_append(&gif->file, loop_forever, sizeof loop_forever);
}

/* What a frame must draw: where it is not clear, or else where it differs from the one before. */
static region region_to_draw(const batch_job *job, size_t frame) {
  const gif_encoder *gif = job->gif;
  if (frame == 0) return (region){0, 0, gif->width, gif->height};
  const uint8_t *now = job->indices + frame * frame_size(gif), *before = now - frame_size(gif);
  region found = {gif->width, gif->height, 0, 0};
  for (uint32_t y = 0; y < gif->height; y++)
    for (uint32_t x = 0; x < gif->width; x++, now++, before++)
      if (*now != (gif->transparent ? CLEAR_INDEX : *before))
        found = (region){lesser(found.left, x), lesser(found.top, y), greater(found.right, x + 1),
                         y + 1};
  return found.right ? found : (region){0, 0, 1, 1};
}

/* Delays are in whole hundredths of a second, so they take turns to keep the rate. */
static uint32_t delay_after(const gif_encoder *gif, uint32_t number) {
  double each = 100 / gif->frame_rate;
  return (uint32_t)(round(each * (number + 1)) - round(each * number));
}

static void encode_frame(void *context, size_t frame, uint32_t worker) {
  (void)worker;
  const batch_job *job = context;
  const gif_encoder *gif = job->gif;
  text_buffer *to = &job->encoded[frame];
  region drawn = region_to_draw(job, frame);
  size_t width = drawn.right - drawn.left, height = drawn.bottom - drawn.top;
  uint8_t *cropped = malloc(width * height);
  to->out_of_memory = !cropped;
  if (!cropped) return;
  const uint8_t *corner =
      job->indices + (frame * gif->height + drawn.top) * gif->width + drawn.left;
  for (size_t y = 0; y < height; y++) memcpy(cropped + y * width, corner + y * gif->width, width);

  uint32_t delay = delay_after(gif, job->first_number + (uint32_t)frame);
  uint8_t flags = gif->transparent ? ERASE_AFTERWARDS << 2 | 1 : LEAVE_IN_PLACE << 2;
  APPEND(to, '!', 0xF9, 4, flags, TWO_BYTES(delay), CLEAR_INDEX, 0);
  APPEND(to, ',', TWO_BYTES(drawn.left), TWO_BYTES(drawn.top), TWO_BYTES(width), TWO_BYTES(height),
         job->first_number ? HAS_FULL_PALETTE : 0);
  if (job->first_number) append_palette(to, &job->table);
  append_lzw(to, cropped, width * height);
  free(cropped);
}

static bool index_batch(const ph_host *host, batch_job *job) {
  const gif_encoder *gif = job->gif;
  size_t size = frame_size(gif), count = size * gif->batch_count;
  if (!palette_choose(&job->table, gif->batch, count, MAX_PALETTE_SIZE - gif->transparent,
                      !gif->transparent))
    return false;
  /* One by one, so that each has the dither's pattern in the same place. */
  for (size_t at = 0; at < count; at += size)
    if (!dither(host, &job->table, gif->batch + at, gif->width, gif->height, job->indices + at))
      return false;
  for (size_t i = 0; gif->transparent && i < count; i++)
    if (!gif->batch[i].a) job->indices[i] = CLEAR_INDEX;
  return true;
}

static bool encode_batch(const ph_host *host, gif_encoder *gif) {
  batch_job job = {.gif = gif,
                   .first_number = gif->frame_count - gif->batch_count,
                   .indices = malloc(frame_size(gif) * gif->batch_count),
                   .encoded = calloc(gif->batch_count, sizeof *job.encoded)};
  bool ok = job.indices && job.encoded && index_batch(host, &job);
  if (ok && job.first_number == 0) append_header(gif, &job.table);
  if (ok) host->parallel_for(host, gif->batch_count, encode_frame, &job);
  for (uint32_t i = 0; job.encoded && i < gif->batch_count; i++)
    text_append_and_free(&gif->file, &job.encoded[i]);
  free(job.indices);
  free(job.encoded);
  gif->batch_count = 0;
  gif->file.out_of_memory |= !ok;
  return !gif->file.out_of_memory;
}

static bool make_room(const ph_host *host, gif_encoder *gif) {
  if (gif->batch_count < gif->batch_capacity) return true;
  uint32_t most = (uint32_t)greater(MOST_BATCH_PIXELS / frame_size(gif), (size_t)1);
  if (gif->batch_count == most) return encode_batch(host, gif);
  uint32_t capacity = lesser(2 * gif->batch_capacity + 1, most);
  ph_rgba8 *grown = reallocarray(gif->batch, capacity * frame_size(gif), sizeof *grown);
  if (!grown) return false;
  gif->batch = grown;
  gif->batch_capacity = capacity;
  return true;
}

/* A GIF's pixel is there or it is not. Even alpha, as of a shadow or glass, is dithered; an edge is
 * cut at a half, since it would fray. */
static bool is_kept(const gif_encoder *gif, const ph_rgba8 *pixels, size_t x, size_t y) {
  enum { EDGE_STEP = 96 };
  ptrdiff_t down = gif->width;
  const ph_rgba8 *p = pixels + y * gif->width + x;
  if (p->a == 0 || p->a == 255) return p->a;
  const ptrdiff_t around[] = {x > 0 ? -1 : 0, x + 1 < gif->width, y > 0 ? -down : 0,
                              y + 1 < gif->height ? down : 0};
  for (size_t i = 0; i < 4; i++)
    if (abs(p[around[i]].a - p->a) >= EDGE_STEP) return p->a >= 128;
  return p->a > 16 * bayer_level(x, y) + 8;
}

bool gif_add_frame(const ph_host *host, gif_encoder *gif, const ph_rgba8 *pixels) {
  if (!make_room(host, gif)) return false;
  size_t size = frame_size(gif);
  ph_rgba8 *kept = memcpy(gif->batch + size * gif->batch_count, pixels, size * sizeof *pixels);
  for (size_t y = 0; gif->transparent && y < gif->height; y++)
    for (size_t x = 0; x < gif->width; x++, kept++) kept->a = is_kept(gif, pixels, x, y) ? 255 : 0;
  gif->batch_count++;
  gif->frame_count++;
  return true;
}

bool gif_finish(const ph_host *host, gif_encoder *gif) {
  if (gif->file.out_of_memory || !encode_batch(host, gif)) return false;
  text_append_string(&gif->file, ";");
  return !gif->file.out_of_memory;
}

bool gif_write(FILE *stream, const void *encoder) {
  const text_buffer *file = &((const gif_encoder *)encoder)->file;
  return fwrite(file->bytes, 1, file->size, stream) == file->size;
}

void gif_free(gif_encoder *gif) {
  free(gif->batch);
  text_free(&gif->file);
}
