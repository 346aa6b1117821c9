#include "viewer/guide_canvas.h"

#include <common/extremes.h>
#include <common/font.h>
#include <common/srgb.h>
#include <string.h>

static const ph_rgba8 LIGHT = {215, 218, 225, 255}, GREY = {128, 132, 142, 255},
                      DARK = {45, 48, 55, 255};

static bool is_light(ph_rgba8 color) { return color.r + color.g + color.b > 3 * 160; }

/* Of a faint line, which must show on a floor that is grey itself. */
static ph_rgba8 against(const guide_canvas *canvas, size_t at) {
  ph_rgba8 under = canvas->pixels[at];
  if (canvas->is_transparent && under.a < 255) return (ph_rgba8){GREY.r, GREY.g, GREY.b, 150};
  return is_light(under) ? (ph_rgba8){0, 0, 0, 80} : (ph_rgba8){255, 255, 255, 80};
}

float dot_size(const guide_canvas *canvas) {
  return canvas->is_text ? 1 : fmaxf(roundf((float)lesser(canvas->width, canvas->height) / 400), 1);
}

static uint8_t mix_levels(uint8_t under, uint8_t over, float share) {
  return (uint8_t)lrintf((float)under + (float)(over - under) * share);
}

static void blend(guide_canvas *canvas, size_t at, ph_rgba8 color, float coverage) {
  ph_rgba8 *pixel = &canvas->pixels[at];
  float opacity = coverage * (float)color.a / 255;
  if (!(opacity > 0)) return;
  float alpha = opacity + (float)pixel->a / 255 * (1 - opacity);
  float share = canvas->is_transparent ? opacity / alpha : opacity;
  *pixel = (ph_rgba8){mix_levels(pixel->r, color.r, share), mix_levels(pixel->g, color.g, share),
                      mix_levels(pixel->b, color.b, share), (uint8_t)lrintf(255 * alpha)};
  const uint8_t levels[] = {color.r, color.g, color.b};
  for (size_t i = 0; canvas->linear && i < 3; i++) {
    float *light = &canvas->linear[3 * at + i];
    *light += ((float)linear_of_srgb(levels[i] / 255.0) - *light) * opacity;
  }
}

static bool contains(ph_pixel_rect area, int x, int y) {
  return x >= (int)area.x && x < (int)(area.x + area.width) && y >= (int)area.y &&
         y < (int)(area.y + area.height);
}

/* A line that lies in a surface is nearer than that is at the next pixel on one side or the other. */
static bool is_hidden(const guide_canvas *canvas, ph_pixel_rect area, int x, int y,
                      double distance) {
  if (!canvas->distances) return false;
  const float *own = &canvas->distances[(size_t)y * canvas->width + (size_t)x];
  distance *= canvas->world_scale;
  if (distance <= *own) return false;
  ptrdiff_t row = canvas->width;
  float across = contains(area, x - 1, y) && contains(area, x + 1, y)
                     ? fminf(fabsf(own[-1] - *own), fabsf(own[1] - *own))
                     : 0;
  float down = contains(area, x, y - 1) && contains(area, x, y + 1)
                   ? fminf(fabsf(own[-row] - *own), fabsf(own[row] - *own))
                   : 0;
  float slope = across + down;
  return !(isfinite(slope) && distance <= *own + 2 * dot_size(canvas) * slope);
}

/* All four are linear across the screen. */
typedef struct {
  double x, y, inverse_w, distance_over_w;
} line_end;

/* A cell is about twice as high as wide, so its diagonal is steep. */
static const char *stroke_like(const guide_canvas *canvas, double right, double down, pen ink) {
  double steepness = fabs(down) / fmax(fabs(right) * canvas->pixel_aspect, 1e-9);
  if (ink.width < 1) return ".";
  return steepness < 0.7 ? "-" : steepness > 4 ? "|" : right * down > 0 ? "\\" : "/";
}

/* A span across the line at each pixel along it, with the ends of the span in part. */
static void draw_line(guide_canvas *canvas, ph_pixel_rect area, line_end a, line_end b, pen ink) {
  bool is_steep = fabs(b.y - a.y) > fabs(b.x - a.x);
  double start = is_steep ? a.y : a.x, run = is_steep ? b.y - a.y : b.x - a.x;
  double side = is_steep ? a.x : a.y, rise = is_steep ? b.x - a.x : b.y - a.y;
  if (!(fabs(run) > 1e-6)) return;
  double half = canvas->is_text ? 0 : ink.width * dot_size(canvas) / 2 * hypot(1, rise / run);
  const char *stroke = stroke_like(canvas, b.x - a.x, b.y - a.y, ink);
  int end = (int)lrint(fmax(start, start + run));
  for (int step = (int)lrint(fmin(start, start + run)); step < end; step++) {
    double t = clamped((step + 0.5 - start) / run, 0.0, 1.0), middle = side + t * rise;
    double distance = (a.distance_over_w + t * (b.distance_over_w - a.distance_over_w)) /
                      (a.inverse_w + t * (b.inverse_w - a.inverse_w));
    for (int across = (int)floor(middle - half); across <= (int)floor(middle + half); across++) {
      int x = is_steep ? across : step, y = is_steep ? step : across;
      if (!contains(area, x, y) || is_hidden(canvas, area, x, y, distance - ink.slack)) continue;
      double covered = fmin(middle + half, across + 1) - fmax(middle - half, across);
      size_t at = (size_t)y * canvas->width + (size_t)x;
      if (!canvas->is_text)
        blend(canvas, at, ink.color.a ? ink.color : against(canvas, at), (float)covered);
      else if (step % (is_steep ? 4 : 2) == 0)
        array_append(&canvas->labels,
                     &(ph_label){(float)x, (float)y, ink.color.a ? ink.color : GREY, stroke},
                     sizeof(ph_label));
    }
  }
}

static line_end end_at(const projector *view, triple from, triple to, double t) {
  triple point = triple_add(from, triple_scale(triple_sub(to, from), t));
  double inverse = 1 / form_at(view->w, point);
  return (line_end){form_at(view->x, point) * inverse, form_at(view->y, point) * inverse, inverse,
                    form_at(view->distance, point) * inverse};
}

/* Liang and Barsky's clipping, against the viewport's sides and just before the eye. */
void draw_world_line(guide_canvas *canvas, const projector *view, triple from, triple to, pen ink) {
  static const linear_form ZERO = {{0, 0, 0}, 0};
  ph_pixel_rect area = view->viewport;
  linear_form inside[] = {
      form_sum(view->x, -(double)area.x, view->w),
      form_sum(view->y, -(double)area.y, view->w),
      form_sum(form_sum(ZERO, area.x + area.width, view->w), -1, view->x),
      form_sum(form_sum(ZERO, area.y + area.height, view->w), -1, view->y),
      {view->w.normal, view->w.offset - 1e-7},
  };
  double enters = 0, leaves = 1;
  for (size_t i = 0; i < sizeof inside / sizeof *inside; i++) {
    double first = form_at(inside[i], from), second = form_at(inside[i], to);
    if (!(first >= 0 || second >= 0) || !isfinite(first - second)) return;
    if (first < 0) enters = fmax(enters, first / (first - second));
    if (second < 0) leaves = fmin(leaves, first / (first - second));
  }
  if (!(enters < leaves)) return;
  line_end a = end_at(view, from, to, enters), b = end_at(view, from, to, leaves);
  if (fabs(a.x) + fabs(a.y) + fabs(b.x) + fabs(b.y) < 8 * PH_MAX_IMAGE_SIDE)
    draw_line(canvas, area, a, b, ink);
}

void draw_screen_line(guide_canvas *canvas, ph_pixel_rect viewport, ph_vec2 from, ph_vec2 to,
                      pen ink) {
  ink.slack = INFINITY;
  draw_line(canvas, viewport, (line_end){from.x, from.y, 1, 0}, (line_end){to.x, to.y, 1, 0}, ink);
}

static void draw_glyphs(guide_canvas *canvas, ph_pixel_rect area, int left, int top, ph_rgba8 color,
                        const char *text) {
  int dot = (int)dot_size(canvas);
  for (; *text; text++, left += (GLYPH_WIDTH + 1) * dot)
    for (int y = 0; y < GLYPH_HEIGHT * dot; y++)
      for (int x = 0; x < GLYPH_WIDTH * dot; x++)
        if (contains(area, left + x, top + y) &&
            glyph_has_ink((uint8_t)*text, (uint32_t)(x / dot), (uint32_t)(y / dot)))
          blend(canvas, (size_t)(top + y) * canvas->width + (size_t)(left + x), color, 1);
}

static float fitted(float start, float size, uint32_t first, uint32_t room, float margin) {
  return fmaxf(fminf(start, (float)(first + room) - size - margin), (float)first + margin);
}

void draw_label(guide_canvas *canvas, ph_pixel_rect viewport, ph_vec2 centre, ph_rgba8 color,
                const char *text) {
  enum { CELL_WIDTH = 4 };
  float dot = dot_size(canvas), length = (float)strlen(text);
  float width = canvas->is_text ? (length - 1) * CELL_WIDTH + 1 : length * (GLYPH_WIDTH + 1) * dot;
  float height = canvas->is_text ? 1 : GLYPH_HEIGHT * dot, margin = canvas->is_text ? 0 : 4 * dot;
  float left = fitted(centre.x - width / 2, width, viewport.x, viewport.width, margin);
  float top = fitted(centre.y - height / 2, height, viewport.y, viewport.height, margin);
  if (!contains(viewport, (int)left, (int)top)) return;
  ph_rgba8 under = canvas->pixels[(size_t)top * canvas->width + (size_t)left];
  bool is_on_clear = canvas->is_transparent && under.a == 0;
  if (!color.a)
    color = canvas->is_text ? LIGHT : is_on_clear ? GREY : is_light(under) ? DARK : LIGHT;
  if (canvas->is_text && canvas->text_count < MAX_LABELS) {
    char *kept = canvas->label_texts[canvas->text_count++];
    (void)snprintf(kept, LONGEST_LABEL + 1, "%s", text);
    array_append(&canvas->labels, &(ph_label){left, top, color, kept}, sizeof(ph_label));
  }
  if (canvas->is_text) return;
  /* A rim of the opposite shade keeps it legible over the model. */
  bool is_rim_dark = is_light(color) || !is_light(under);
  ph_rgba8 rim = is_rim_dark ? (ph_rgba8){22, 24, 30, 200} : (ph_rgba8){255, 255, 255, 200};
  for (int i = 0; !is_on_clear && i < 9; i++)
    draw_glyphs(canvas, viewport, (int)left + (i % 3 - 1) * (int)dot,
                (int)top + (i / 3 - 1) * (int)dot, rim, text);
  draw_glyphs(canvas, viewport, (int)left, (int)top, color, text);
}
