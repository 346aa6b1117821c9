#include "engine/render/penumbra.h"

#include "engine/render/bands.h"

enum { MARGIN = WIDEST_PENUMBRA, WIDEST_VECTOR = 16 };

/* What a point passes on to the next, so that the nearest casters count most. */
static const float REACH = 0.6F;
/* Far from any point in shadow, as beside a caster too thin to hit one, this level is used. */
static const float USUAL_LEVEL = 2, USUAL_WEIGHT = 1e-7F;

static size_t plane_stride(uint32_t width) { return (size_t)width + 2 * MARGIN; }

bool penumbra_open(penumbra *soft, const render_context *context, const ph_view *view) {
  const ph_pixel_rect region = view->region;
  const uint32_t power = greater(view->width, view->height) > 1024 ? 3 : 2;
  size_t most =
      (size_t)((view->width >> power) + 2) * ((view->height >> power) + 2) + WIDEST_VECTOR;
  *soft = (penumbra){
      .spacing_power = power,
      .first_column = region.x >> power,
      .first_row = region.y >> power,
      .columns = ((region.x + region.width - 1) >> power) - (region.x >> power) + 1,
      .rows = ((region.y + region.height - 1) >> power) - (region.y >> power) + 1,
      .levels = reserve(context, &context->memory->penumbra_widths, 2 * most, sizeof(float)),
      .planes = reserve(context, &context->memory->penumbra,
                        plane_stride(view->width) * view->height, 2)};
  if (!soft->levels || !soft->planes) return false;
  soft->weights = soft->levels + most;
  for (size_t i = 0; i < (size_t)soft->columns * soft->rows + WIDEST_VECTOR; i++)
    soft->levels[i] = USUAL_LEVEL * USUAL_WEIGHT, soft->weights[i] = USUAL_WEIGHT;
  return true;
}

static size_t point_at(const penumbra *soft, uint32_t x, uint32_t y) {
  return (size_t)((y >> soft->spacing_power) - soft->first_row) * soft->columns +
         (x >> soft->spacing_power) - soft->first_column;
}

void penumbra_note(const penumbra *soft, uint32_t x, uint32_t y, float half_width) {
  size_t at = point_at(soft, x, y);
  soft->levels[at] = log2f(1 + clamped(half_width, 0.0F, WIDEST_PENUMBRA - 1.0F));
  soft->weights[at] = 1;
}

static void pass_on(float *values, size_t first, size_t count, ptrdiff_t from) {
  for (float *to = values + first; to < values + first + count; to++) *to += REACH * to[from];
}

/* Smooths the levels over a rectangle, and carries them out past the shadow's edge. Returns the
 * greatest. */
static float spread_levels(const penumbra *soft, ph_pixel_rect rect) {
  const size_t stride = soft->columns, first = point_at(soft, rect.x, rect.y);
  const size_t columns = point_at(soft, rect.x + rect.width - 1, rect.y) - first + 1;
  const size_t last = point_at(soft, rect.x, rect.y + rect.height - 1);
  float *const both[] = {soft->levels, soft->weights}, greatest = 0;
  for (int i = 0; i < 2; i++) {
    float *values = both[i];
    for (size_t row = first + stride; row <= last; row += stride)
      pass_on(values, row, columns, -(ptrdiff_t)stride);
    for (size_t row = last; row > first; row -= stride)
      pass_on(values, row - stride, columns, (ptrdiff_t)stride);
    for (size_t row = first; row <= last; row += stride) {
      pass_on(values, row + 1, columns - 1, -1);
      for (size_t at = row + columns - 1; at > row; at--) values[at - 1] += REACH * values[at];
    }
  }
  for (size_t row = first; row <= last; row += stride)
    for (size_t at = row; at < row + columns; at++)
      greatest = greater(soft->levels[at] /= soft->weights[at], greatest);
  return greatest;
}

static void fill_margins(uint8_t *row, uint32_t width) {
  memset(row - MARGIN, row[0], MARGIN);
  memset(row + width, row[width - 1], MARGIN);
}

typedef struct {
  blur_step step;
  row_blurrer *blur;
} blurring;

static void blur_band(const void *context, ph_pixel_rect band, uint32_t worker) {
  (void)worker;
  const blurring *work = context;
  const blur_step *step = &work->step;
  for (uint32_t row = band.y - step->rect.y; row < band.y + band.height - step->rect.y; row++) {
    work->blur(step, row);
    fill_margins(step->to + row * step->stride, step->rect.width);
  }
}

static uint32_t foreshortened(uint32_t level, float along_normal) {
  return (uint32_t)lrintf((float)(1U << level) *
                          sqrtf(greater(1 - along_normal * along_normal, 0.1F)));
}

void penumbra_blur(penumbra *soft, const render_context *context, const pixel_mask *mask,
                   ph_vec3 normal) {
  ph_pixel_rect rect = {0, 0, 0, 0};
  for (size_t i = 0; i < MAX_THREADS; i++) rect = rect_around(rect, soft->shadowed[i]);
  rect = rect_widened(rect, WIDEST_PENUMBRA, mask->rect);
  if (rect_is_empty(rect)) return;
  const float levels = spread_levels(soft, rect);

  const size_t stride = plane_stride(rect.width);
  uint8_t *planes[2] = {soft->planes + MARGIN, soft->planes + stride * rect.height + MARGIN};
  uint8_t *shares =
      mask->shares + (size_t)(rect.y - mask->rect.y) * mask->rect.width + (rect.x - mask->rect.x);
  for (size_t row = 0; row < rect.height; row++)
    fill_margins(memcpy(planes[0] + row * stride, shares + row * mask->rect.width, rect.width),
                 rect.width);
  uint32_t level = 0;
  for (; (float)level < levels && level < PENUMBRA_LEVELS; level++) {
    blurring work = {{soft, rect, planes[level % 2], planes[1 - level % 2], stride, level,
                      foreshortened(level, normal.x), foreshortened(level, normal.y)},
                     KERNEL_FOR(context, blur_row)};
    for_bands(&context->lent->host, rect, blur_band, &work);
  }
  for (size_t row = 0; row < rect.height; row++)
    memcpy(shares + row * mask->rect.width, planes[level % 2] + row * stride, rect.width);
}
