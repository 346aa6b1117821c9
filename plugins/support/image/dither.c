/* Each colour becomes a mix of two entries, the nearest and one beyond it, in a Bayer pattern. */
#include "support/image/dither.h"

#include <common/extremes.h>
#include <limits.h>
#include <stdlib.h>

enum { CACHE_BITS = 15, ROWS_A_JOB = 32, LEVELS = 16 };
/* A squared error that nobody sees. Flat runs compress far better than a pattern. */
enum { UNSEEN_ERROR = 5 };

typedef struct {
  uint32_t key; /* 0 for an empty slot. */
  uint8_t nearest, beyond;
  uint8_t share; /* Of `beyond`, in LEVELS. */
} mix;

typedef struct {
  const palette *table;
  const ph_rgba8 *pixels;
  uint32_t width, height;
  uint8_t *indices;
  mix *caches;                   /* One for each worker. */
  uint8_t start_at[3 * 255 + 1]; /* By channel_sum: an entry with about that sum. */
} mapping;

typedef struct {
  int r, g, b;
} offset;

static offset between(ph_rgba8 from, ph_rgba8 to) {
  return (offset){to.r - from.r, to.g - from.g, to.b - from.b};
}

static int dot(offset a, offset b) { return a.r * b.r + a.g * b.g + a.b * b.b; }

/* Searches both ways from the colour's own sum, until the sums alone are too far apart. */
static uint8_t nearest_entry(const mapping *job, ph_rgba8 color) {
  int best = 0, least = INT_MAX / 3, start = job->start_at[channel_sum(color)];
  for (int step = -1; step <= 1; step += 2) {
    for (int i = step < 0 ? start - 1 : start; i >= 0 && i < (int)job->table->count; i += step) {
      offset error = between(job->table->colors[i], color);
      int gap = error.r + error.g + error.b;
      if (gap * gap >= 3 * least && gap * step <= 0) break;
      if (dot(error, error) >= least) continue;
      least = dot(error, error);
      best = i;
    }
  }
  return (uint8_t)best;
}

static uint8_t stepped(uint8_t level, int error) {
  return (uint8_t)clamped(level + 2 * error, 0, 255);
}

static mix mix_for(const mapping *job, ph_rgba8 color, uint32_t key) {
  mix made = {.key = key, .nearest = nearest_entry(job, color)};
  ph_rgba8 nearest = job->table->colors[made.nearest];
  offset error = between(nearest, color);
  if (dot(error, error) <= UNSEEN_ERROR) return made;
  made.beyond = nearest_entry(job, (ph_rgba8){stepped(color.r, error.r), stepped(color.g, error.g),
                                              stepped(color.b, error.b), 255});
  offset span = between(nearest, job->table->colors[made.beyond]);
  if (dot(error, span) > 0)
    made.share = (uint8_t)((LEVELS * dot(error, span) + dot(span, span) / 2) / dot(span, span));
  return made;
}

static void dither_rows(void *context, size_t band, uint32_t worker) {
  const mapping *job = context;
  mix *cache = job->caches + ((size_t)worker << CACHE_BITS), last = {0};
  size_t width = job->width, end = lesser((band + 1) * ROWS_A_JOB, (size_t)job->height);
  for (size_t y = band * ROWS_A_JOB; y < end; y++) {
    const ph_rgba8 *row = job->pixels + y * width;
    uint8_t *indices = job->indices + y * width;
    for (size_t x = 0; x < width; x++) {
      uint32_t key = packed_rgb(row[x]) | 0xFF000000;
      if (key != last.key) {
        mix *known = &cache[key * 2654435761u >> (32 - CACHE_BITS)];
        if (known->key != key) *known = mix_for(job, row[x], key);
        last = *known;
      }
      indices[x] = bayer_level(x, y) < last.share ? last.beyond : last.nearest;
    }
  }
}

bool dither(const ph_host *host, const palette *table, const ph_rgba8 *pixels, uint32_t width,
            uint32_t height, uint8_t *indices) {
  mapping job = {.table = table, .pixels = pixels, .width = width, .height = height};
  job.indices = indices;
  job.caches = calloc((size_t)host->thread_count << CACHE_BITS, sizeof *job.caches);
  if (!job.caches) return false;
  for (uint32_t sum = 0, i = 0; sum < sizeof job.start_at; sum++) {
    while (i + 1 < table->count && channel_sum(table->colors[i]) < (int)sum) i++;
    job.start_at[sum] = (uint8_t)i;
  }
  host->parallel_for(host, (height + ROWS_A_JOB - 1) / ROWS_A_JOB, dither_rows, &job);
  free(job.caches);
  return true;
}
