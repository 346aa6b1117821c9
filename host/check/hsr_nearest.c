/* The rule that the others lean on: the picture is right. The reference shares no step with a
 * rasteriser: it meets each pixel's line with each triangle, in the world and in doubles. */
#include <math.h>

#include "check/cameras.h"
#include "check/hsr_rules.h"
#include "check/scenes.h"
#include "check/trial.h"

enum { WIDTH = 61, HEIGHT = 47 };

typedef struct {
  double x, y, z, w;
} point;

static point of_vec3(ph_vec3 v) { return (point){v.x, v.y, v.z, 1}; }
static point of_vec4(ph_vec4 v) { return (point){v.x, v.y, v.z, v.w}; }
static double dot(point a, point b) { return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w; }

static point moved(point from, point by, double t) {
  return (point){from.x + t * by.x, from.y + t * by.y, from.z + t * by.z, from.w + t * by.w};
}

/* The plane through `origin` that holds two directions. */
static point plane_of(point origin, point a, point b) {
  point normal = {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x, 0};
  normal.w = -dot(normal, origin);
  return normal;
}

/* A pixel sees far + depth * eye, where that has a positive w. -1 for a miss. */
static double depth_of_hit(point far, point eye, const ph_vec3 corners[3]) {
  point p[3] = {of_vec3(corners[0]), of_vec3(corners[1]), of_vec3(corners[2])};
  point plane = plane_of(p[0], moved(p[1], p[0], -1), moved(p[2], p[0], -1));
  double depth = -dot(plane, far) / dot(plane, eye);
  point hit = moved(far, eye, depth);
  if (!(depth >= 0 && depth <= 1 && hit.w > 0)) return -1;
  for (int i = 0; i < 3; i++)
    if (dot(plane_of(p[i], plane, moved(p[(i + 1) % 3], p[i], -1)), hit) < 0) return -1;
  return depth;
}

static bool pixel_is_right(const test_scene *scene, const ph_view *view, const picture *drawn,
                           size_t at, failure *why) {
  const ph_mat4 *m = &view->world_from_clip;
  size_t i = at % WIDTH, j = at / WIDTH;
  point far = moved(moved(of_vec4(m->w), of_vec4(m->x), (double)(2 * i + 1) / WIDTH - 1),
                    of_vec4(m->y), (double)(2 * j + 1) / HEIGHT - 1);
  uint32_t nearest = PH_NO_HIT;
  double depth = -1;
  for (uint32_t id = 0; id < scene->count; id++) {
    double hit = depth_of_hit(far, of_vec4(m->z), &scene->positions[3 * id]);
    if (hit > depth) depth = hit, nearest = id;
  }
  uint32_t seen = drawn->ids[at];
  if (nearest == PH_NO_HIT)
    return seen == PH_NO_HIT || fail(why, "(%zu, %zu) has triangle %u, not nothing", i, j, seen);
  if (seen == PH_NO_HIT) return fail(why, "(%zu, %zu) has nothing, not triangle %u", i, j, nearest);
  return (seen == nearest && fabs(drawn->depths[at] - depth) <= 2e-3 * depth + 1e-4) ||
         fail(why, "(%zu, %zu) has triangle %u at depth %g, not %u at %g", i, j, seen,
              drawn->depths[at], nearest, depth);
}

/* A few pixel centres lie within rounding of an edge. */
static bool is_right(const test_scene *scene, const ph_view *view, const picture *drawn,
                     failure *why) {
  size_t wrong = 0;
  for (size_t at = 0; at < drawn->count; at++)
    wrong += !pixel_is_right(scene, view, drawn, at, why);
  return wrong <= drawn->count / 200 ||
         fail(why, "%zu of %zu pixels are wrong: %s", wrong, drawn->count, why->text);
}

static bool draws_right(const ph_hsr_functions *backend, const char *name, test_scene scene,
                        failure *why) {
  trial run;
  bool ok = trial_start(&run, backend, test_scene_geometry(&scene), why);
  for (camera_kind kind = 0; ok && kind < CAMERA_KINDS; kind++) {
    test_camera camera = test_camera_of(kind, WIDTH, HEIGHT);
    ok = (trial_draw(&run, &camera.view, why) && is_right(&scene, &camera.view, &run.drawn, why)) ||
         fail(why, "%s, %s camera: %s", name, camera.name, why->text);
  }
  trial_close(&run);
  test_scene_free(&scene);
  return ok;
}

bool check_nearest(const ph_hsr_functions *backend, failure *why) {
  return draws_right(backend, "random triangles", soup_scene(8, 30, 0.9F), why) &&
         draws_right(backend, "crossing triangles", crossing_scene(), why) &&
         draws_right(backend, "a cyclic overlap", cycle_scene(), why) &&
         draws_right(backend, "triangles that reach behind the eye", corridor_scene(), why);
}
