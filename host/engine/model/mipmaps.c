#include "engine/model/mipmaps.h"

#include <common/extremes.h>
#include <common/large_block.h>
#include <common/srgb.h>

/* Colours are averaged as linear light, in this many steps: enough to tell all dark levels apart. */
enum { LIGHT_STEPS = 8191, TEXELS_A_JOB = 1 << 14 };

typedef struct {
  uint32_t width, height;
  ph_rgba8 *texels;
} level;

typedef struct {
  level from, to;
  bool has_alpha;
  uint32_t rows_a_job;
  uint16_t light_of[256];
  uint8_t byte_of[LIGHT_STEPS + 1];
} shrinking;

static level level_of(const texture *image, uint32_t index) {
  return (level){greater(image->width >> index, 1U), greater(image->height >> index, 1U),
                 image->texels + image->level_starts[index]};
}

static void tabulate(shrinking *work, bool is_linear) {
  for (int i = 0; i < 256; i++)
    work->light_of[i] =
        (uint16_t)lrint(LIGHT_STEPS * (is_linear ? i / 255.0 : linear_of_srgb(i / 255.0)));
  for (int light = 0, byte = 0; light <= LIGHT_STEPS; light++) {
    if (byte < 255 && 2 * light > work->light_of[byte] + work->light_of[byte + 1]) byte++;
    work->byte_of[light] = (uint8_t)byte;
  }
}

/* How much of a texel of the smaller level each of three lies under. */
typedef struct {
  uint32_t count;
  float weights[3];
} taps;

static taps taps_for(uint32_t index, uint32_t size) {
  const uint32_t half = size / 2;
  if (size % 2 == 0 || size == 1) return (taps){lesser(size, 2U), {1, 1}};
  return (taps){3, {(float)(half - index) / (float)half, 1, (float)(index + 1) / (float)half}};
}

/* The colour of a clear texel hardly counts, or it would show as a fringe. */
static ph_rgba8 mean_by_area(const shrinking *work, uint32_t x, uint32_t y) {
  const taps across = taps_for(x, work->from.width), down = taps_for(y, work->from.height);
  float r = 0, g = 0, b = 0, alpha = 0, shown = 0, area = 0;
  for (size_t row = 0; row < down.count; row++)
    for (size_t column = 0; column < across.count; column++) {
      ph_rgba8 texel = work->from.texels[(2 * y + row) * work->from.width + 2 * x + column];
      float share = across.weights[column] * down.weights[row],
            weight = share * ((float)texel.a + 0.01F);
      r += weight * (float)work->light_of[texel.r];
      g += weight * (float)work->light_of[texel.g];
      b += weight * (float)work->light_of[texel.b];
      alpha += share * (float)texel.a, shown += weight, area += share;
    }
  return (ph_rgba8){work->byte_of[(int)(r / shown + 0.4F)], work->byte_of[(int)(g / shown + 0.4F)],
                    work->byte_of[(int)(b / shown + 0.4F)], (uint8_t)(alpha / area + 0.4F)};
}

static ph_rgba8 mean_of_four(const shrinking *work, const ph_rgba8 *a, const ph_rgba8 *b) {
  const uint16_t *light = work->light_of;
  return (ph_rgba8){
      work->byte_of[(light[a[0].r] + light[a[1].r] + light[b[0].r] + light[b[1].r] + 2) / 4],
      work->byte_of[(light[a[0].g] + light[a[1].g] + light[b[0].g] + light[b[1].g] + 2) / 4],
      work->byte_of[(light[a[0].b] + light[a[1].b] + light[b[0].b] + light[b[1].b] + 2) / 4],
      a[0].a};
}

static void shrink_rows(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const shrinking *work = context;
  const level from = work->from, to = work->to;
  const bool is_even = from.width % 2 == 0 && from.height % 2 == 0, has_alpha = work->has_alpha;
  const uint32_t first = (uint32_t)job * work->rows_a_job;
  for (uint32_t y = first; y < first + work->rows_a_job && y < to.height; y++) {
    const ph_rgba8 *upper = from.texels + (size_t)2 * y * from.width, *lower = upper + from.width;
    ph_rgba8 *row = to.texels + (size_t)y * to.width;
    for (uint32_t x = 0; x < to.width; x++, upper += 2, lower += 2) {
      bool is_plain =
          is_even && (!has_alpha || (upper[0].a == upper[1].a && upper[0].a == lower[0].a &&
                                     upper[0].a == lower[1].a));
      row[x] = is_plain ? mean_of_four(work, upper, lower) : mean_by_area(work, x, y);
    }
  }
}

static void fill_levels(const texture *image, const ph_host *host) {
  shrinking work = {.has_alpha = image->alpha != ALPHA_NONE};
  tabulate(&work, image->is_linear);
  for (uint32_t i = 1; i < image->level_count; i++) {
    work.from = level_of(image, i - 1);
    work.to = level_of(image, i);
    work.rows_a_job = TEXELS_A_JOB / work.to.width + 1;
    host->parallel_for(host, (work.to.height + work.rows_a_job - 1) / work.rows_a_job, shrink_rows,
                       &work);
  }
}

bool texture_add_mipmaps(texture *image, const ph_host *host) {
  texture whole = *image;
  size_t total = 0;
  for (whole.level_count = 0; (image->width | image->height) >> whole.level_count;
       whole.level_count++) {
    whole.level_starts[whole.level_count] = (uint32_t)total;
    total += (size_t)greater(image->width >> whole.level_count, 1U) *
             greater(image->height >> whole.level_count, 1U);
  }
  /* The shader reads texels in pairs. */
  whole.texels = large_resize(image->texels, total + 1, sizeof *whole.texels);
  if (!whole.texels) return false;
  whole.texels[total] = (ph_rgba8){0, 0, 0, 0};
  *image = whole;
  fill_levels(image, host);
  return true;
}
