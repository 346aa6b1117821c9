#include "support/terminal/ink.h"

#include <common/extremes.h>

/* Characters have few steps to spare: spread them over what the model has, but for its extremes. */
exposure measure_exposure(const ph_frame *frame) {
  enum { EXTREMES = 50, LEAST_RANGE = 110, SAMPLE_STRIDE = 3 };
  size_t histogram[256] = {0}, total = 0;
  for (size_t i = 0; i < (size_t)frame->width * frame->height; i += SAMPLE_STRIDE) {
    if (!frame->pixels[i].a) continue;
    histogram[brightness_of(frame->pixels[i])]++;
    total++;
  }
  exposure range = {0, 255};
  for (size_t seen = 0; range.darkest < 255; range.darkest++) {
    seen += histogram[range.darkest];
    if (seen > total / EXTREMES) break;
  }
  for (size_t seen = 0; range.brightest > range.darkest; range.brightest--) {
    seen += histogram[range.brightest];
    if (seen > total / EXTREMES) break;
  }
  /* A nearly even surface is to stay even, and about as bright as it is. */
  int lacking = LEAST_RANGE - (range.brightest - range.darkest);
  if (lacking > 0) {
    int below = lacking * range.brightest / 255;
    range = (exposure){range.darkest - below, range.brightest + lacking - below};
  }
  return range;
}

float ink_share(ink_style style, exposure range, int brightness) {
  float level = (float)(brightness - range.darkest) / (float)(range.brightest - range.darkest);
  level = level < 0 ? 0 : level > 1 ? 1 : level;
  /* Ink adds light linearly, where sRGB does not: this is level to about the power 1.5. */
  float light = level * (0.4f + 0.6f * level);
  return style.is_inverted ? 1 - light : light;
}

cell_summary summarize_cell(const ph_frame *frame, uint32_t column, uint32_t row,
                            uint32_t cell_width, uint32_t cell_height) {
  int covered = 0, r = 0, g = 0, b = 0;
  for (size_t j = 0; j < cell_height; j++) {
    const ph_rgba8 *line = frame->pixels + (row * cell_height + j) * frame->width;
    for (size_t i = 0; i < cell_width; i++) {
      ph_rgba8 pixel = line[column * cell_width + i];
      if (!pixel.a) continue;
      covered++;
      r += pixel.r;
      g += pixel.g;
      b += pixel.b;
    }
  }
  if (covered == 0) return (cell_summary){0};
  return (cell_summary){
      covered, {(uint8_t)(r / covered), (uint8_t)(g / covered), (uint8_t)(b / covered), 255}};
}

terminal_color ink_for(ink_style style, ph_rgba8 color, int least_contrast) {
  /* Coarse steps let neighbours share one escape sequence. */
  enum { COARSE = 0xF8 };
  int most = greater(color.r, greater(color.g, color.b));
  int strength = (255 - least_contrast) * most / 255 + (style.is_inverted ? 0 : least_contrast);
  return nearest_terminal_color(
      style.colors, (ph_rgba8){(uint8_t)((color.r + 1) * strength / (most + 1) & COARSE),
                               (uint8_t)((color.g + 1) * strength / (most + 1) & COARSE),
                               (uint8_t)((color.b + 1) * strength / (most + 1) & COARSE), 255});
}
