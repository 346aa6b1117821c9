#include "engine/inspect/pick.h"

#include <common/extremes.h>

enum { TRIANGLES_A_JOB = 1 << 15, RAYS_AROUND = 8 };

typedef struct {
  double distance; /* Infinite if there is no hit. */
  uint32_t triangle;
  triple point;
} hit;

/* The ray is where the planes u = 0 and v = 0 meet. */
typedef struct {
  const picker *p;
  linear_form u, v;
  triple direction;
  hit nearest[MAX_THREADS];
} ray_search;

static bool is_in_layers(const picker *p, const world_object *object) {
  return p->settings->layers >> object->described.layer & 1;
}

static bool is_drawn(const ray_search *ray, uint32_t triangle) {
  const world *w = ray->p->subject;
  const world_object *object = &w->objects[object_of_id(w, triangle)];
  const camera_settings *settings = ray->p->settings;
  bool is_front = triple_dot(widened(face_normal(w, triangle)), ray->direction) < 0;
  return is_in_layers(ray->p, object) &&
         settings->cull != (is_front ? PH_CULL_FRONT : PH_CULL_BACK) &&
         (is_front || !object->described.one_sided);
}

static bool is_between_planes(const projector *view, triple point) {
  double z = form_at(view->z, point);
  return z >= 0 && z <= form_at(view->w, point);
}

static bool is_nearer(const hit *a, const hit *b) {
  return a->distance < b->distance || (a->distance == b->distance && a->triangle < b->triangle);
}

static void try_triangle(const ray_search *ray, uint32_t triangle, hit *nearest) {
  const world *w = ray->p->subject;
  ph_triangle t = w->triangles[triangle];
  triple at[] = {widened(w->positions[t.a]), widened(w->positions[t.b]),
                 widened(w->positions[t.c])};
  triple u = {form_at(ray->u, at[0]), form_at(ray->u, at[1]), form_at(ray->u, at[2])};
  if (lesser(u.x, lesser(u.y, u.z)) > 0 || greater(u.x, greater(u.y, u.z)) < 0) return;
  triple v = {form_at(ray->v, at[0]), form_at(ray->v, at[1]), form_at(ray->v, at[2])};
  triple weights = triple_cross(u, v);
  double sum = weights.x + weights.y + weights.z;
  if (sum == 0) return;
  weights = triple_scale(weights, 1 / sum);
  if (!(weights.x >= 0 && weights.y >= 0 && weights.z >= 0)) return;
  triple point =
      triple_add(triple_add(triple_scale(at[0], weights.x), triple_scale(at[1], weights.y)),
                 triple_scale(at[2], weights.z));
  hit found = {form_at(ray->p->view.distance, point), triangle, point};
  if (is_nearer(&found, nearest) && is_between_planes(&ray->p->view, point) &&
      is_drawn(ray, triangle))
    *nearest = found;
}

static void try_triangles(void *context, size_t job, uint32_t worker) {
  ray_search *ray = context;
  size_t end = lesser((job + 1) * TRIANGLES_A_JOB, (size_t)ray->p->subject->triangle_count);
  for (size_t i = job * TRIANGLES_A_JOB; i < end; i++)
    try_triangle(ray, (uint32_t)i, &ray->nearest[worker]);
}

static hit cast_ray(const picker *p, ph_vec2 pixel) {
  ray_search ray = {.p = p,
                    .u = form_sum(p->view.x, -pixel.x, p->view.w),
                    .v = form_sum(p->view.y, -pixel.y, p->view.w)};
  ray.direction = triple_cross(ray.u.normal, ray.v.normal);
  if (triple_dot(ray.direction, p->view.distance.normal) < 0)
    ray.direction = triple_scale(ray.direction, -1);
  for (uint32_t i = 0; i < p->host->thread_count; i++) ray.nearest[i].distance = INFINITY;
  p->host->parallel_for(p->host, p->subject->triangle_count / TRIANGLES_A_JOB + 1, try_triangles,
                        &ray);
  for (uint32_t i = 1; i < p->host->thread_count; i++)
    if (is_nearer(&ray.nearest[i], &ray.nearest[0])) ray.nearest[0] = ray.nearest[i];
  return ray.nearest[0];
}

bool pick_surface(const picker *p, ph_vec2 pixel, triple *point) {
  hit found = cast_ray(p, pixel);
  *point = found.point;
  return isfinite(found.distance);
}

static bool is_visible(const picker *p, triple point) {
  double slack = 1e-3 * p->subject->framed.radius;
  return is_between_planes(&p->view, point) &&
         cast_ray(p, projector_pixel(&p->view, point)).distance >
             form_at(p->view.distance, point) - slack;
}

typedef struct {
  ph_vec2 pixel, reach;
  float offset; /* Of the best so far. 1 is the limit of reach. */
  triple point;
} snap;

static float offset_of(const picker *p, const snap *from, ph_vec3 vertex) {
  ph_vec2 at = projector_pixel(&p->view, widened(vertex));
  float x = (at.x - from->pixel.x) / from->reach.x, y = (at.y - from->pixel.y) / from->reach.y;
  return sqrtf(x * x + y * y);
}

static void try_vertex(const picker *p, snap *best, ph_vec3 vertex) {
  float offset = offset_of(p, best, vertex);
  if (!(offset < best->offset) || !is_visible(p, widened(vertex))) return;
  best->offset = offset;
  best->point = widened(vertex);
}

/* A cloud hides nothing, so of the points within reach, the nearer to the eye count as nearer. */
static void try_points(const picker *p, snap *best) {
  const world *w = p->subject;
  double least = INFINITY;
  ph_vec3 chosen = {0, 0, 0};
  for (const world_object *object = w->objects; object < w->objects + w->object_count; object++)
    for (uint32_t i = 0; is_in_layers(p, object) && i < point_set_vertex_count(&object->points);
         i++) {
      ph_vec3 point = object->points.positions[i];
      float offset = offset_of(p, best, point);
      if (!(offset < 1) || !is_between_planes(&p->view, widened(point))) continue;
      double cost = form_at(p->view.distance, widened(point)) + 0.2 * offset * w->framed.radius;
      if (cost < least) chosen = point;
      least = fmin(least, cost);
    }
  if (isfinite(least)) try_vertex(p, best, chosen);
}

static void try_corners(const picker *p, snap *best, hit found) {
  if (isinf(found.distance)) return;
  ph_triangle t = p->subject->triangles[found.triangle];
  uint32_t corners[] = {t.a, t.b, t.c};
  for (int i = 0; i < 3; i++) try_vertex(p, best, p->subject->positions[corners[i]]);
}

/* A click at a corner often misses the model, so rays are cast around it too. */
bool pick_vertex_or_surface(const picker *p, ph_vec2 pixel, ph_vec2 reach, triple *point) {
  hit found = cast_ray(p, pixel);
  snap best = {pixel, reach, 1, found.point};
  try_points(p, &best);
  try_corners(p, &best, found);
  for (int i = 0; i < 2 * RAYS_AROUND && best.offset == 1; i++) {
    float angle = (float)i * 2 * (float)M_PI / RAYS_AROUND, far = i < RAYS_AROUND ? 1 : 2;
    try_corners(p, &best,
                cast_ray(p, (ph_vec2){pixel.x + far * reach.x * cosf(angle),
                                      pixel.y + far * reach.y * sinf(angle)}));
  }
  *point = best.point;
  return best.offset < 1 || isfinite(found.distance);
}
