/* Softening a shadow's mask, by a width that changes across it: sharp where the caster touches the
 * receiver, and wider as it rises.
 *
 * Blurs by 1 2 1, with taps 1, 2, 4... pixels apart, add up to a tent of any width. Each pixel takes
 * as many of them as its width asks for. */
#ifndef ENGINE_RENDER_PENUMBRA_H
#define ENGINE_RENDER_PENUMBRA_H

#include "engine/render/context.h"

enum { PENUMBRA_LEVELS = 6, WIDEST_PENUMBRA = 1 << PENUMBRA_LEVELS };

typedef struct {
  /* A coarse grid over the view's region, with a point every 2^spacing_power pixels. */
  uint32_t spacing_power, first_column, first_row, columns, rows;
  float *levels,
      *weights; /* How many blurs each point takes, times its weight until it is spread. */
  uint8_t *planes;
  ph_pixel_rect shadowed[MAX_THREADS]; /* Around what each worker has found in shadow. */
} penumbra;

bool penumbra_open(penumbra *soft, const render_context *context, const ph_view *view);

/* For a pixel on the grid, in shadow: half the width in pixels. Any thread. */
void penumbra_note(const penumbra *soft, uint32_t x, uint32_t y, float half_width);

/* The receiver's normal is in view space, and says how the blur is foreshortened. */
void penumbra_blur(penumbra *soft, const render_context *context, const pixel_mask *mask,
                   ph_vec3 normal);

/* One blur of some rows, from one plane with a margin on each side to another. */
typedef struct {
  const penumbra *soft;
  ph_pixel_rect rect;
  const uint8_t *from; /* Each is at the rectangle's first pixel. */
  uint8_t *to;
  size_t stride;
  uint32_t level, step_across, step_down;
} blur_step;

typedef void row_blurrer(const blur_step *step, uint32_t row);
DECLARE_KERNEL(row_blurrer, blur_row);

#endif
