/* Rules on which triangle a pixel shows: ties, culling and hidden parts. */
#include <math.h>
#include <pinhole/pinhole.h>
#include <stdlib.h>

#include "check/cameras.h"
#include "check/hsr_rules.h"
#include "check/scenes.h"
#include "check/trial.h"

enum { WIDTH = 96, HEIGHT = 72, PIXELS = WIDTH * HEIGHT };

bool check_duplicates(const ph_hsr_functions *backend, failure *why) {
  enum { ORIGINALS = 30, COPIES = 20 };
  test_scene scene = soup_scene(2, ORIGINALS, 0.7F);
  /* Copies start at each corner, and run both ways round. */
  for (uint32_t copy = 0; copy < COPIES; copy++) {
    for (uint32_t i = 0; i < ORIGINALS; i++) {
      const ph_vec3 *corners = &scene.positions[3 * i];
      uint32_t turn = 1 + copy % 2;
      test_scene_add(&scene, corners[copy % 3], corners[(copy + turn) % 3],
                     corners[(copy + 2 * turn) % 3]);
    }
  }
  trial run;
  bool ok = trial_start(&run, backend, test_scene_geometry(&scene), why);
  for (camera_kind kind = 0; ok && kind < CAMERA_KINDS; kind++) {
    test_camera camera = test_camera_of(kind, WIDTH, HEIGHT);
    ok = trial_draw(&run, &camera.view, why) &&
         (covered_pixels(&run.drawn) > 0 || fail(why, "%s camera: nothing is seen", camera.name));
    for (size_t at = 0; ok && at < PIXELS; at++) {
      uint32_t id = run.drawn.ids[at];
      if (id != PH_NO_HIT && id >= ORIGINALS)
        ok = fail(why, "%s camera: pixel (%zu, %zu) shows triangle %u, a copy of %u", camera.name,
                  at % WIDTH, at / WIDTH, id, id % ORIGINALS);
    }
  }
  trial_close(&run);
  test_scene_free(&scene);
  return ok;
}

/* Coordinates are multiples of 1/64, so that the triangles are exactly in one plane. */
static test_scene coplanar_scene(float x_slope, float y_slope) {
  test_scene scene = {0};
  uint64_t seed = 5;
  for (int i = 0; i < 40; i++) {
    ph_vec3 corners[3];
    for (int k = 0; k < 3; k++) {
      float x = roundf(80 * next_random(&seed)) / 64, y = roundf(80 * next_random(&seed)) / 64;
      corners[k] = (ph_vec3){x, y, x_slope * x + y_slope * y - 0.125F};
    }
    test_scene_add(&scene, corners[0], corners[1], corners[2]);
  }
  return scene;
}

/* Draws each triangle alone, to find the first that covers each pixel under each camera. */
static bool find_first_triangles(const ph_hsr_functions *backend, const test_scene *scene,
                                 uint32_t (*first)[PIXELS], failure *why) {
  for (camera_kind kind = 0; kind < CAMERA_KINDS; kind++)
    for (size_t at = 0; at < PIXELS; at++) first[kind][at] = PH_NO_HIT;
  bool ok = true;
  for (uint32_t id = scene->count; ok && id-- > 0;) {
    ph_geometry alone = test_scene_geometry(scene);
    alone.triangles += id;
    alone.triangle_count = 1;
    trial run;
    ok =
        trial_open(&run, backend, 1, available_cpu_level(), why) && trial_prepare(&run, alone, why);
    for (camera_kind kind = 0; ok && kind < CAMERA_KINDS; kind++) {
      ph_view view = test_camera_of(kind, WIDTH, HEIGHT).view;
      ok = trial_draw(&run, &view, why);
      for (size_t at = 0; ok && at < PIXELS; at++)
        if (run.drawn.ids[at] == 0) first[kind][at] = id;
    }
    trial_close(&run);
  }
  return ok;
}

/* A backend that splits triangles may round an edge differently in another scene. */
static bool nearly_same(const picture *drawn, const uint32_t *expected, failure *why) {
  size_t covered = 0, differing = 0;
  for (size_t at = 0; at < drawn->count; at++) {
    covered += expected[at] != PH_NO_HIT;
    differing += drawn->ids[at] != expected[at];
  }
  if (covered == 0) return fail(why, "nothing is seen");
  return differing <= 2 + covered / 500 ||
         fail(why, "%zu of %zu pixels show the wrong triangle", differing, covered);
}

static bool first_wins_in_plane(const ph_hsr_functions *backend, float x_slope, float y_slope,
                                failure *why) {
  uint32_t (*first)[PIXELS] = malloc(CAMERA_KINDS * sizeof *first);
  if (!first) return fail_out_of_memory(why);
  test_scene scene = coplanar_scene(x_slope, y_slope);
  trial run;
  bool ok = trial_start(&run, backend, test_scene_geometry(&scene), why) &&
            find_first_triangles(backend, &scene, first, why);
  for (camera_kind kind = 0; ok && kind < CAMERA_KINDS; kind++) {
    test_camera camera = test_camera_of(kind, WIDTH, HEIGHT);
    ok = (trial_draw(&run, &camera.view, why) && nearly_same(&run.drawn, first[kind], why)) ||
         fail(why, "slopes %g and %g, %s camera: %s", x_slope, y_slope, camera.name, why->text);
  }
  trial_close(&run);
  test_scene_free(&scene);
  free(first);
  return ok;
}

bool check_coplanar_overlaps(const ph_hsr_functions *backend, failure *why) {
  return first_wins_in_plane(backend, 0, 0, why) &&
         first_wins_in_plane(backend, 0.75F, -0.25F, why);
}

static bool is_culled(const ph_view *view, const ph_vec3 corners[3]) {
  bool is_front =
      ph_triangle_facing(corners[0], corners[1], corners[2], view->world_from_clip.z) > 0;
  return view->cull == (is_front ? PH_CULL_FRONT : PH_CULL_BACK);
}

/* Compares with a plain view of a scene in which the triangles to leave out have no area. */
static bool leaves_out(trial *run, const ph_view *view, failure *why) {
  test_scene rest = {0};
  for (uint32_t id = 0; id < run->geometry.triangle_count; id++) {
    const ph_vec3 *corners = &run->geometry.positions[3 * id];
    bool left_out = is_culled(view, corners) || ph_view_hides(view, &run->geometry, id);
    test_scene_add(&rest, corners[0], corners[left_out ? 0 : 1], corners[left_out ? 0 : 2]);
  }
  ph_view plain = whole_view(view->clip_from_world, view->width, view->height);
  trial expected;
  bool ok = trial_start(&expected, run->backend, test_scene_geometry(&rest), why) &&
            trial_draw(&expected, &plain, why) && trial_draw(run, view, why) &&
            nearly_same(&run->drawn, expected.drawn.ids, why);
  trial_close(&expected);
  test_scene_free(&rest);
  return ok;
}

bool check_culling(const ph_hsr_functions *backend, failure *why) {
  test_scene scene = soup_scene(3, 120, 0.5F);
  trial run;
  bool ok = trial_start(&run, backend, test_scene_geometry(&scene), why);
  for (camera_kind kind = 0; ok && kind < CAMERA_KINDS; kind++) {
    test_camera camera = test_camera_of(kind, WIDTH, HEIGHT);
    for (uint32_t cull = PH_CULL_BACK; ok && cull <= PH_CULL_FRONT; cull++) {
      camera.view.cull = cull;
      ok = leaves_out(&run, &camera.view, why) ||
           fail(why, "%s camera, culling the %s: %s", camera.name,
                cull == PH_CULL_BACK ? "back" : "front", why->text);
    }
  }
  trial_close(&run);
  test_scene_free(&scene);
  return ok;
}

static bool hides_everything(trial *run, ph_view view, failure *why) {
  view.hidden_parts = (const bool[]){true, true, true, true};
  return trial_draw(run, &view, why) &&
         (covered_pixels(&run->drawn) == 0 || fail(why, "all is hidden, but something is seen"));
}

bool check_hidden_parts(const ph_hsr_functions *backend, failure *why) {
  enum { COUNT = 150 };
  test_scene scene = soup_scene(4, COUNT, 0.5F);
  uint32_t parts[COUNT]; /* Part 2 has no triangles. */
  for (uint32_t id = 0; id < COUNT; id++) parts[id] = id < 37 ? 0 : id < 101 ? 1 : 3;
  ph_geometry whole = test_scene_geometry(&scene), in_parts = whole;
  in_parts.triangle_parts = parts;
  in_parts.part_count = 4;

  ph_view view = test_camera_of(CAMERA_PERSPECTIVE, WIDTH, HEIGHT).view;
  trial run;
  bool ok = trial_start(&run, backend, whole, why) && hides_everything(&run, view, why);
  trial_close(&run);
  ok = ok && trial_start(&run, backend, in_parts, why) && hides_everything(&run, view, why);
  for (uint32_t set = 0; ok && set < 7; set++) {
    const bool hidden[4] = {set & 1, set & 2, set & 1, set & 4};
    view.hidden_parts = hidden;
    ok = leaves_out(&run, &view, why);
  }
  trial_close(&run);
  test_scene_free(&scene);
  return ok;
}
