/* The smallest backend that keeps every rule: a depth buffer that needs no clipping.
 *
 *     pinhole --hsr ./my-hsr.so
 *     pinhole --check-plugin ./my-hsr.so */
#include <math.h>
#include <pinhole/plugin.h>
#include <stdlib.h>

/* Doubles, so that two triangles in one plane round to the same float depth, and tie. */
typedef struct {
  double x, y, z, w;
} corner;

static corner to_clip(const ph_mat4 *m, ph_vec3 p) {
  double x = p.x, y = p.y, z = p.z;
  return (corner){
      m->x.x * x + m->y.x * y + m->z.x * z + m->w.x, m->x.y * x + m->y.y * y + m->z.y * z + m->w.y,
      m->x.z * x + m->y.z * y + m->z.z * z + m->w.z, m->x.w * x + m->y.w * y + m->z.w * z + m->w.w};
}

/* Which side of an edge the point (x / w, y / w) is on. Swapping the ends changes nothing but the
 * sign, so neighbours leave no crack. */
static double side(corner a, corner b, double x, double y, double w) {
  return (a.y * b.w - a.w * b.y) * x + (a.w * b.x - a.x * b.w) * y + (a.x * b.y - a.y * b.x) * w;
}

/* Positive if the eye sees the front, negative for the back, and zero if there is no area. */
static double facing(const ph_view *view, ph_vec3 a, ph_vec3 b, ph_vec3 c) {
  ph_vec4 eye = view->world_from_clip.z;
  double x = a.x, y = a.y, z = a.z;
  corner to_b = {b.x - x, b.y - y, 0, b.z - z}, to_c = {c.x - x, c.y - y, 0, c.z - z};
  return side(to_b, to_c, eye.x - eye.w * x, eye.y - eye.w * y, eye.z - eye.w * z);
}

/* Narrows the pixels first..end of one axis to those between three coordinates. */
static void narrow(uint32_t *first, uint32_t *end, uint32_t size, double a, double b, double c) {
  double low = (fmin(a, fmin(b, c)) + 1) * size / 2, high = (fmax(a, fmax(b, c)) + 1) * size / 2;
  *first = (uint32_t)fmin(fmax(low, *first), *end);
  *end = (uint32_t)fmin(fmax(high + 1, *first), *end);
}

static void draw(const ph_view *view, const ph_geometry *geometry, uint32_t id, uint32_t *ids,
                 float *depths) {
  const ph_vec3 *p = geometry->positions;
  ph_triangle t = geometry->triangles[id];
  double front = facing(view, p[t.a], p[t.b], p[t.c]);
  if (front == 0 || view->cull == (front > 0 ? PH_CULL_FRONT : PH_CULL_BACK)) return;

  const ph_mat4 *m = &view->clip_from_world;
  corner a = to_clip(m, p[t.a]), b = to_clip(m, p[t.b]), c = to_clip(m, p[t.c]);
  if (a.z > a.w && b.z > b.w && c.z > c.w) return; /* All of it is before the near plane. */
  ph_pixel_rect r = view->region;
  uint32_t left = r.x, right = r.x + r.width, top = r.y, bottom = r.y + r.height;
  if (a.w > 0 && b.w > 0 && c.w > 0) { /* One that reaches behind the eye may be anywhere. */
    narrow(&left, &right, view->width, a.x / a.w, b.x / b.w, c.x / c.w);
    narrow(&top, &bottom, view->height, a.y / a.w, b.y / b.w, c.y / c.w);
  }

  double whole = side(a, b, c.x, c.y, c.w);
  for (uint32_t j = top; j < bottom; j++) {
    for (uint32_t i = left; i < right; i++) {
      double x = (2.0 * i + 1) / view->width - 1, y = (2.0 * j + 1) / view->height - 1;
      double of_a = side(b, c, x, y, 1) / whole, of_b = side(c, a, x, y, 1) / whole,
             of_c = side(a, b, x, y, 1) / whole;
      float depth = (float)(of_a * a.z + of_b * b.z + of_c * c.z);
      size_t at = (size_t)(j - r.y) * r.width + (i - r.x);
      bool is_inside = of_a >= 0 && of_b >= 0 && of_c >= 0 && depth >= 0 && depth <= 1;
      if (is_inside && (ids[at] == PH_NO_HIT || depth > depths[at])) { /* Nearer is greater. */
        ids[at] = id;
        depths[at] = depth;
      }
    }
  }
}

/* Build your tree or sorted list here. The arrays outlive this call, but the struct does not. */
static void *prepare(const ph_host *host, const ph_geometry *geometry) {
  ph_geometry *kept = malloc(sizeof *kept);
  if (kept)
    *kept = *geometry;
  else
    ph_fail(host, "out of memory");
  return kept;
}

/* One tile, on one thread. For speed, put small tiles from the jobs of host->parallel_for. */
static bool render(const ph_host *host, void *prepared, const ph_view *view,
                   const ph_tile_sink *sink) {
  const ph_geometry *geometry = prepared;
  size_t count = (size_t)view->region.width * view->region.height;
  uint32_t *ids = calloc(count, sizeof *ids);
  float *depths = calloc(count, sizeof *depths);
  bool ok = ids && depths;
  if (ok) {
    for (size_t at = 0; at < count; at++) ids[at] = PH_NO_HIT;
    for (uint32_t id = 0; id < geometry->triangle_count; id++)
      if (!ph_view_hides(view, geometry, id)) draw(view, geometry, id, ids, depths);
    sink->put(sink, &(ph_tile){view->region, view->region.width, ids, depths});
  }
  free(ids);
  free(depths);
  return ok || ph_fail(host, "out of memory");
}

static void release(void *prepared) { free(prepared); }

static const ph_hsr_functions functions = {prepare, render, release};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {.abi = PH_PLUGIN_ABI,
                                                   .size = sizeof(ph_plugin),
                                                   .kind = PH_PLUGIN_HSR,
                                                   .name = "my-hsr",
                                                   .summary = "A plain depth buffer",
                                                   .functions = &functions};
