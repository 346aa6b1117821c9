#include "viewer/guides.h"

#include <common/extremes.h>

#include "engine/core/rect.h"

static const ph_rgba8 AXIS_COLORS[] = {{235, 80, 70, 255}, {90, 195, 80, 255}, {80, 140, 250, 255}};
static const ph_rgba8 MEASURE_COLOR = {255, 200, 40, 255}, CONTRASTING = {0, 0, 0, 0};
/* In pixels. A smaller pane would be all label. */
enum { SMALLEST_NAMED_PANE = 96 };

typedef struct {
  guide_canvas *canvas;
  const world *w;
  const camera *of;
  const camera_view *view;
  projector projected;
} pane;

static triple on_axes(uint32_t axis, double on_it, double next, double last) {
  return axis == 0   ? (triple){on_it, next, last}
         : axis == 1 ? (triple){last, on_it, next}
                     : (triple){next, last, on_it};
}

static pen pen_on_surfaces(const pane *p, ph_rgba8 color, float width) {
  return (pen){color, width, 1e-3 * p->w->framed.radius};
}

/* Of what the pane shows, at the target. */
static double visible_height(const pane *p) {
  ph_pixel_rect area = p->projected.viewport;
  triple target = widened(p->of->target);
  ph_vec2 top = {(float)area.x, (float)area.y}, bottom = {top.x, top.y + (float)area.height};
  return triple_length(triple_sub(projector_point_beside(&p->projected, top, target),
                                  projector_point_beside(&p->projected, bottom, target)));
}

/* It lies under the model. A principal view would see that edge on, so there it stands behind. */
static ph_vec3 grid_normal(const pane *p) {
  ph_vec3 back = p->view->facing.back;
  bool is_principal = triple_length(p->projected.w.normal) == 0 &&
                      fabsf(vec3_along(back, nearest_axis(back))) > 0.9999F;
  return is_principal ? back : p->of->up_axis;
}

/* The lines that the grid has along one axis, as multiples of the spacing in the file's terms. */
typedef struct {
  double first, origin, spacing;
  int count;
} ruling;

static double ruled_at(ruling lines, int i) {
  return (lines.first + i) * lines.spacing - lines.origin;
}

static ruling ruling_along(const pane *p, uint32_t axis, ph_box box, double spacing) {
  enum { MOST_FROM_TARGET = 40 };
  double margin = 0.25 * p->w->framed.radius, target = vec3_along(p->of->target, axis);
  double low = vec3_along(box.min, axis) - margin, high = vec3_along(box.max, axis) + margin;
  target = clamped(target, low, high);
  low = fmax(low, target - MOST_FROM_TARGET * spacing);
  high = fmin(high, target + MOST_FROM_TARGET * spacing);
  double origin = triple_along(p->w->origin, axis) / p->w->scale;
  double first = floor((low + origin) / spacing), count = ceil((high + origin) / spacing) - first;
  return (ruling){first, origin, spacing, (int)clamped(count, 1.0, 3.0 * MOST_FROM_TARGET)};
}

/* Returns the spacing, in the file's units. */
static double draw_grid(const pane *p) {
  double cells = p->canvas->is_text ? 3 : 8;
  double shown = clamped(visible_height(p), 1e-6, 2.0 * p->w->framed.radius);
  double spacing = round_step(shown * p->w->scale / cells);
  ph_vec3 normal = grid_normal(p);
  uint32_t axis = nearest_axis(normal);
  ph_box box = described_box(p->w);
  double level = vec3_along(vec3_along(normal, axis) > 0 ? box.min : box.max, axis);
  ruling u = ruling_along(p, (axis + 1) % 3, box, spacing / p->w->scale);
  ruling v = ruling_along(p, (axis + 2) % 3, box, spacing / p->w->scale);
  pen ink = pen_on_surfaces(p, CONTRASTING, 0.7F);
  for (int i = 0; i <= u.count; i++)
    draw_world_line(p->canvas, &p->projected, on_axes(axis, level, ruled_at(u, i), ruled_at(v, 0)),
                    on_axes(axis, level, ruled_at(u, i), ruled_at(v, v.count)), ink);
  for (int i = 0; i <= v.count; i++)
    draw_world_line(p->canvas, &p->projected, on_axes(axis, level, ruled_at(u, 0), ruled_at(v, i)),
                    on_axes(axis, level, ruled_at(u, u.count), ruled_at(v, i)), ink);
  return spacing;
}

/* From the file's origin to beyond the model, if that origin is near it. */
static void draw_origin(const pane *p) {
  const world *w = p->w;
  triple origin = triple_scale(w->origin, -1 / w->scale);
  double away = triple_length(triple_sub(origin, widened(w->framed.centre)));
  for (uint32_t axis = 0; away < 4 * w->framed.radius && axis < 3; axis++)
    draw_world_line(p->canvas, &p->projected, origin,
                    triple_add(origin, on_axes(axis, away + 1.25 * w->framed.radius, 0, 0)),
                    pen_on_surfaces(p, AXIS_COLORS[axis], 1));
}

/* The three directions, in the pane's lower left corner. */
static void draw_triad(const pane *p) {
  ph_pixel_rect area = p->projected.viewport;
  float aspect = p->canvas->pixel_aspect;
  float length = (p->canvas->is_text ? 0.13F : 0.07F) * (float)area.height;
  float to_label = length + (p->canvas->is_text ? 4 : 6 * dot_size(p->canvas)),
        inset = 1.3F * to_label;
  ph_vec2 centre = {(float)area.x + inset / aspect, (float)(area.y + area.height) - inset};
  for (uint32_t axis = 0; axis < 3; axis++) {
    ph_vec2 way = {vec3_along(right_of(p->view->facing), axis) / aspect,
                   -vec3_along(p->view->facing.up, axis)};
    if (hypotf(way.x * aspect, way.y) < 0.2F) continue;
    draw_screen_line(p->canvas, area, centre,
                     (ph_vec2){centre.x + way.x * length, centre.y + way.y * length},
                     (pen){AXIS_COLORS[axis], 1.2F, 0});
    float reach = length + (to_label - length) / hypotf(way.x * aspect, way.y);
    draw_label(p->canvas, area, (ph_vec2){centre.x + way.x * reach, centre.y + way.y * reach},
               AXIS_COLORS[axis], (char[]){"XYZ"[axis], '\0'});
  }
}

void append_distance(draft *to, const measurement *measured, const world *w) {
  append(to, "%.6g",
         w->scale * triple_length(triple_sub(measured->points[1], measured->points[0])));
  append_unit(to, w, 1);
}

static void draw_mark(const pane *p, ph_vec2 at) {
  ph_pixel_rect area = p->projected.viewport;
  float size = 4 * dot_size(p->canvas);
  if (!rect_has_point(area, at)) return;
  if (p->canvas->is_text) draw_label(p->canvas, area, at, MEASURE_COLOR, "X");
  for (int slope = -1; !p->canvas->is_text && slope <= 1; slope += 2)
    draw_screen_line(p->canvas, area, (ph_vec2){at.x - size, at.y - (float)slope * size},
                     (ph_vec2){at.x + size, at.y + (float)slope * size},
                     (pen){MEASURE_COLOR, 1.2F, 0});
}

static void draw_measurement(const pane *p, const measurement *measured) {
  const triple *points = measured->points;
  if (measured->count == 2)
    draw_world_line(p->canvas, &p->projected, points[0], points[1],
                    (pen){MEASURE_COLOR, 1, INFINITY});
  for (uint32_t i = 0; i < measured->count; i++)
    draw_mark(p, projector_pixel(&p->projected, points[i]));
  if (measured->count < 2) return;
  ph_vec2 middle =
      projector_pixel(&p->projected, triple_scale(triple_add(points[0], points[1]), 0.5));
  if (!rect_has_point(p->projected.viewport, middle)) return;
  draft distance = {" "}; /* Blanks set it off from the characters of a picture. */
  append_distance(&distance, measured, p->w);
  append(&distance, " ");
  middle.y -= 8 * dot_size(p->canvas);
  draw_label(p->canvas, p->projected.viewport, middle, MEASURE_COLOR, distance.text);
}

static void draw_pane(const guides *g, const pane *p, const char *name, bool is_active) {
  ph_pixel_rect area = p->projected.viewport;
  draft title = {""};
  if (name && (p->canvas->is_text || lesser(area.width, area.height) >= SMALLEST_NAMED_PANE))
    append(&title, "%s", name);
  if (is_active && g->shows_grid) {
    append(&title, "%sgrid %g", title.text[0] ? ", " : "", draw_grid(p));
    append_unit(&title, p->w, 1);
  }
  if (is_active && g->shows_axes) {
    draw_origin(p);
    draw_triad(p);
  }
  if (is_active) draw_measurement(p, &g->measured);
  if (title.text[0]) draw_label(p->canvas, area, (ph_vec2){0, 0}, CONTRASTING, title.text);
}

static bool names_panes_of(const guides *g, const camera *c) {
  return g->names_panes && c->settings.projection == PROJECTION_FOUR_VIEW;
}

static bool has_guides(const guides *g, const rig *all, uint32_t index) {
  const camera *c = &all->cameras[index];
  return is_on_display(&c->settings, 1) &&
         (names_panes_of(g, c) ||
          (index == all->active && (guides_need_distances(g) || g->measured.count > 0)));
}

static bool take_frame(guides *g, ph_frame *frame, ph_surface surface) {
  guide_canvas *canvas = &g->canvas;
  size_t count = (size_t)frame->width * frame->height;
  canvas->pixels = buffer_reserve(&g->pixels, count, sizeof *canvas->pixels);
  canvas->linear = frame->linear ? buffer_reserve(&g->linear, 3 * count, sizeof(float)) : nullptr;
  if (!canvas->pixels || (frame->linear && !canvas->linear)) return false;
  frame->pixels = memcpy(canvas->pixels, frame->pixels, count * sizeof *canvas->pixels);
  if (frame->linear)
    frame->linear = memcpy(canvas->linear, frame->linear, 3 * count * sizeof(float));
  canvas->distances = frame->distances;
  canvas->width = frame->width;
  canvas->height = frame->height;
  canvas->pixel_aspect = surface.pixel_aspect;
  return true;
}

bool guides_draw(guides *g, const content *shown, ph_surface surface, uint32_t copies,
                 ph_frame *frame, failure *why) {
  const rig *all = &shown->cameras;
  g->canvas.world_scale = shown->subject.scale;
  g->canvas.labels.count = g->canvas.text_count = 0;
  for (uint32_t i = 0; i < all->count; i++) {
    const camera *c = &all->cameras[i];
    camera_view_list list;
    if (!has_guides(g, all, i)) continue;
    if (!camera_views(c, &shown->subject, surface, &list, why)) return false;
    if (frame->pixels != g->canvas.pixels && !take_frame(g, frame, surface))
      return fail_out_of_memory(why);
    for (uint32_t j = 0; j < list.count * copies; j++) {
      camera_view view = list.views[j % list.count];
      view.viewport.x += j / list.count * surface.width;
      pane p = {&g->canvas, &shown->subject, c, &view, projector_of(&view)};
      if (!view.is_cyan_eye)
        draw_pane(g, &p, names_panes_of(g, c) ? PROJECTION_NAMES[view.projection] : nullptr,
                  i == all->active);
    }
  }
  return true;
}

void guides_free(guides *g) {
  free(g->canvas.labels.items);
  buffer_free(&g->pixels);
  buffer_free(&g->linear);
}
