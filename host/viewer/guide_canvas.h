/* Lines and labels, drawn over a finished frame. */
#ifndef VIEWER_GUIDE_CANVAS_H
#define VIEWER_GUIDE_CANVAS_H

#include "engine/camera/projector.h"
#include "engine/core/array.h"

enum { MAX_LABELS = 64, LONGEST_LABEL = 63 };

typedef struct {
  ph_rgba8 *pixels;
  float *linear;          /* Or nullptr. */
  const float *distances; /* Or nullptr. In the file's units. */
  double world_scale;
  uint32_t width, height;
  float pixel_aspect;
  bool is_transparent;
  bool is_text; /* The output draws character cells, so all goes to it as labels, lines too. */
  array labels; /* Of ph_labels. */
  size_t text_count;
  char label_texts[MAX_LABELS][LONGEST_LABEL + 1];
} guide_canvas;

typedef struct {
  ph_rgba8 color; /* With no alpha, a faint shade that stands out from the picture. */
  float width;    /* In dots. In text, one of less than 1 is dotted. */
  double slack;   /* How far behind a surface it still shows. Infinite: always. */
} pen;

/* A dot is that many pixels, so that guides can be read in a large picture. */
float dot_size(const guide_canvas *canvas);

/* Each stays within the viewport. */
void draw_world_line(guide_canvas *canvas, const projector *view, triple from, triple to, pen ink);
void draw_screen_line(guide_canvas *canvas, ph_pixel_rect viewport, ph_vec2 from, ph_vec2 to,
                      pen ink);

/* Centred on a point, or as near as fits. With no alpha, the colour stands out from the picture. */
void draw_label(guide_canvas *canvas, ph_pixel_rect viewport, ph_vec2 centre, ph_rgba8 color,
                const char *text);

#endif
