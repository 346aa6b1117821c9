/* Edges drawn over the surface. They are found between neighbouring pixels of the backend's answer,
 * so hidden lines never appear. */
#include "engine/render/effects.h"

static const float INK = 0.06F;
static const float COSINE_OF_CREASE = 0.77F; /* 40 degrees */
static const float SINE_OF_STEP = 0.6F;

typedef struct {
  uint32_t x, y, at;
} pixel;

/* A crease, or a step from one sheet of surface down to another. */
static bool is_outline(const pass *p, pixel a, pixel b) {
  const world *w = p->job->subject;
  const canvas *c = &p->pixels;
  if (c->objects[a.at] != c->objects[b.at]) return true;
  if (c->ids[a.at] >= w->triangle_count || c->ids[b.at] >= w->triangle_count) return false;
  ph_vec3 first = unit(face_normal(w, c->ids[a.at])), second = unit(face_normal(w, c->ids[b.at]));
  ph_vec3 step = unit(ph_vec3_sub(point_seen(&p->view, a.x, a.y, c->depths[a.at]),
                                  point_seen(&p->view, b.x, b.y, c->depths[b.at])));
  return fabsf(ph_vec3_dot(first, second)) < COSINE_OF_CREASE ||
         fmaxf(fabsf(ph_vec3_dot(first, step)), fabsf(ph_vec3_dot(second, step))) > SINE_OF_STEP;
}

/* Of the two pixels beside an edge, the nearer one is inked. */
static bool is_inked_for(const pass *p, pixel here, int right, int down) {
  ph_pixel_rect region = p->view.region;
  const canvas *c = &p->pixels;
  pixel next = {here.x + (uint32_t)right, here.y + (uint32_t)down, 0};
  if (next.x - region.x >= region.width || next.y - region.y >= region.height) return false;
  next.at = next.y * p->view.width + next.x;
  if (c->ids[next.at] == c->ids[here.at] || c->objects[next.at] == OUTSIDE_WINDOW) return false;
  /* Within one object either will do, and always the same side gives an even line. */
  bool is_mine =
      c->objects[here.at] == c->objects[next.at] || c->depths[here.at] == c->depths[next.at]
          ? next.at > here.at
          : c->depths[here.at] > c->depths[next.at];
  return is_mine && (p->job->settings->edges == EDGES_MESH || is_outline(p, here, next));
}

static void ink_band(const void *context, ph_pixel_rect band, uint32_t worker) {
  (void)worker;
  const pass *p = context;
  FOR_PIXELS(band, p->view.width) {
    pixel here = {x, y, at};
    if (p->pixels.ids[at] != PH_NO_HIT &&
        (is_inked_for(p, here, 1, 0) || is_inked_for(p, here, 0, 1) ||
         is_inked_for(p, here, -1, 0) || is_inked_for(p, here, 0, -1)))
      p->pixels.colors[at] = with_w(ph_vec3_scale(xyz(p->pixels.colors[at]), INK), 1);
  }
}

void add_edges(const pass *p) { for_bands(&p->job->lent->host, p->view.region, ink_band, p); }
