/* The backends that are tuned by hand see what the library's proven ray does, at every pixel whose
   centre is not within their rounding of an edge. */
#include <pinhole/pinhole.h>

#include "check/cameras.h"
#include "check/scenes.h"
#include "check/trial.h"
#include "hsr/backends.h"

enum { WIDTH = 67, HEIGHT = 49, BACKENDS = 3 };

static const char *const NAMES[BACKENDS] = {"raycast", "bsp", "painter"};
static const float ROUNDING = 0.0001F; /* In pixels. */

static uint32_t seen_at(const test_scene *scene, const ph_view *view, float x, float y) {
  ph_convention c = ph_hsr_convention();
  ph_rect area = {0, 0, WIDTH, HEIGHT};
  ph_ray_result ray =
      ph_pick_ray(view->clip_from_world, (ph_vec2){x, y}, area, PH_ORIGIN_UPPER_LEFT, c);
  ph_nearest_hit_result hit =
      ph_ray_nearest_hit(ray.value, (const ph_corners *)scene->positions, scene->count);
  if (hit.status != PH_OK) return PH_NO_HIT;
  ph_vec3_result drawn = ph_project(view->clip_from_world, ph_ray_at(ray.value, hit.value.t), area,
                                    PH_ORIGIN_UPPER_LEFT, c);
  return drawn.status == PH_OK && drawn.value.z >= 0 ? (uint32_t)hit.index : PH_NO_HIT;
}

static bool is_seen_nearby(const test_scene *scene, const ph_view *view, float x, float y,
                           uint32_t triangle) {
  for (int k = 0; k < 4; k++) {
    float near_x = x + (k & 1 ? ROUNDING : -ROUNDING), near_y = y + (k & 2 ? ROUNDING : -ROUNDING);
    if (seen_at(scene, view, near_x, near_y) == triangle) return true;
  }
  return false;
}

static void compare(test_scene scene) {
  plugin backends[BACKENDS];
  trial runs[BACKENDS];
  failure why;
  for (int i = 0; i < BACKENDS; i++) {
    backends[i] = load_backend(NAMES[i]);
    cr_assert(
        trial_start(&runs[i], backends[i].descriptor->functions, test_scene_geometry(&scene), &why),
        "%s", why.text);
  }
  size_t covered = 0;
  for (camera_kind kind = 0; kind < CAMERA_KINDS; kind++) {
    test_camera camera = test_camera_of(kind, WIDTH, HEIGHT);
    for (int i = 0; i < BACKENDS; i++)
      cr_assert(trial_draw(&runs[i], &camera.view, &why), "%s", why.text);
    for (int at = 0; at < WIDTH * HEIGHT; at++) {
      int column = at % WIDTH, row = at / WIDTH;
      float x = (float)column + 0.5F, y = (float)row + 0.5F;
      uint32_t exact = seen_at(&scene, &camera.view, x, y);
      covered += exact != PH_NO_HIT;
      for (int i = 0; i < BACKENDS; i++) {
        uint32_t drawn = runs[i].drawn.ids[at];
        if (drawn != exact && !is_seen_nearby(&scene, &camera.view, x, y, drawn))
          cr_assert_fail("%s, %s camera, pixel %d, %d: triangle %d, not %d", NAMES[i], camera.name,
                         column, row, (int)drawn, (int)exact);
      }
    }
  }
  cr_assert_gt(covered, WIDTH * HEIGHT);
  for (int i = 0; i < BACKENDS; i++) {
    trial_close(&runs[i]);
    plugin_unload(&backends[i]);
  }
  test_scene_free(&scene);
}

Test(exact, soup_of_large_triangles) { compare(soup_scene(21, 40, 1.5F)); }
Test(exact, soup_of_small_triangles) { compare(soup_scene(22, 120, 0.3F)); }
Test(exact, closed_mesh) { compare(ball_scene(3)); }
Test(exact, cyclic_overlap) { compare(cycle_scene()); }
Test(exact, triangles_behind_the_eye) { compare(corridor_scene()); }
