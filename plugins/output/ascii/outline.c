#include "outline.h"

#include <math.h>

#include "support/terminal/ink.h"

/* The least jumps that are drawn: as a part of the distance, and in brightness out of 255. */
static const float LEAST_DISTANCE_JUMP = 0.015f, LEAST_BRIGHTNESS_JUMP = 18;

/* Whether b to c is a step, and not part of a slope that a to b or c to d shares. */
static bool is_step(float a, float b, float c, float d, float least) {
  float jump = fabsf(c - b);
  return jump > least && jump > 2 * fabsf(b - a) && jump > 2 * fabsf(d - c);
}

/* By falling importance. */
typedef enum { SILHOUETTE, OCCLUSION, CREASE, NO_EDGE } edge_kind;

/* Between pixel b and pixel b + stride. `place` is b's along that line of `length` pixels. */
static edge_kind edge_after(const ph_frame *frame, size_t b, size_t stride, size_t place,
                            size_t length) {
  const ph_rgba8 *pixels = frame->pixels;
  size_t c = b + stride;
  if (!pixels[b].a || !pixels[c].a) return pixels[b].a || pixels[c].a ? SILHOUETTE : NO_EDGE;

  size_t a = place > 0 && pixels[b - stride].a ? b - stride : b;
  size_t d = place + 2 < length && pixels[c + stride].a ? c + stride : c;
  const float *distances = frame->distances;
  if (distances && is_step(distances[a], distances[b], distances[c], distances[d],
                           LEAST_DISTANCE_JUMP * fabsf(distances[b])))
    return OCCLUSION;
  return is_step((float)brightness_of(pixels[a]), (float)brightness_of(pixels[b]),
                 (float)brightness_of(pixels[c]), (float)brightness_of(pixels[d]),
                 LEAST_BRIGHTNESS_JUMP)
             ? CREASE
             : NO_EDGE;
}

/* Each cell has the edges on its right and lower border, so that none is drawn twice. */
void find_outline(const ph_frame *frame, uint32_t column, uint32_t row, outline *found) {
  outline occlusions, creases;
  outline *of_kind[] = {
      [SILHOUETTE] = found, [OCCLUSION] = &occlusions, [CREASE] = &creases, [NO_EDGE] = nullptr};
  found->count = occlusions.count = creases.count = 0;
  for (size_t j = 0; j < CELL_HEIGHT; j++) {
    for (size_t i = 0; i < CELL_WIDTH; i++) {
      size_t x = column * CELL_WIDTH + i, y = row * CELL_HEIGHT + j, pixel = y * frame->width + x;
      outline *across =
          x + 1 < frame->width ? of_kind[edge_after(frame, pixel, 1, x, frame->width)] : nullptr;
      outline *down = y + 1 < frame->height
                          ? of_kind[edge_after(frame, pixel, frame->width, y, frame->height)]
                          : nullptr;
      if (across) across->points[across->count++] = (point){(float)i + 1, (float)j + 0.5f};
      if (down) down->points[down->count++] = (point){(float)i + 0.5f, (float)j + 1};
    }
  }
  /* One character draws one line, and the form matters more than the marks on it. */
  if (found->count < CELL_WIDTH && occlusions.count >= CELL_WIDTH) *found = occlusions;
  if (found->count < CELL_WIDTH && creases.count >= CELL_WIDTH) *found = creases;
}
