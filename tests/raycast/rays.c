/* What the ray caster promises beyond the rules that tests/hsr checks. */
#include <criterion/criterion.h>
#include <math.h>
#include <pinhole/pinhole.h>

#include "check/cameras.h"
#include "check/scenes.h"
#include "check/trial.h"

extern const ph_plugin pinhole_plugin;

static void start(trial *run, const test_scene *scene) {
  failure why;
  bool ok = trial_start(run, pinhole_plugin.functions, test_scene_geometry(scene), &why);
  cr_assert(ok, "%s", why.text);
}

static void draw(trial *run, ph_view view) {
  failure why;
  bool ok = trial_draw(run, &view, &why);
  cr_assert(ok, "%s", why.text);
}

/* The middle ray of each view is aimed at a vertex, where rounding has the most ways to go wrong.
 * Far from the origin, rounding moves a vertex by a good part of a pixel. */
Test(rays, never_leave_a_closed_surface) {
  ph_convention c = ph_hsr_convention();
  ph_mat4 projection = ph_perspective(0.05F, 1, 0.01F, INFINITY, c).value;
  for (int away = 0; away <= 3000; away += 1000) {
    ph_vec3 centre = {(float)away, (float)away / 3, (float)-away};
    test_scene scene = ball_scene(50);
    for (uint32_t i = 0; i < 3 * scene.count; i++)
      scene.positions[i] = ph_vec3_add(scene.positions[i], centre);
    trial run;
    start(&run, &scene);
    for (uint32_t i = 0; i < 3 * scene.count; i += 401) {
      ph_mat4_result aim = ph_look_at(centre, scene.positions[i], (ph_vec3){0.3F, 1, 0.17F}, c);
      cr_assert_eq(aim.status, PH_OK);
      draw(&run, whole_view(ph_mat4_mul(projection, aim.value), 65, 33));
      cr_assert_eq(covered_pixels(&run.drawn), run.drawn.count, "vertex %u, %d away", i, away);
    }
    trial_close(&run);
    test_scene_free(&scene);
  }
}

Test(rays, find_the_same_hits_as_without_a_hierarchy) {
  enum { WIDTH = 90, HEIGHT = 70 };
  test_scene scene = soup_scene(21, 300, 0.4F);
  trial all, one;
  start(&all, &scene);
  static float nearest[CAMERA_KINDS][WIDTH * HEIGHT];
  for (size_t id = 0; id < scene.count; id++) {
    start(&one, &(test_scene){scene.positions + 3 * id, scene.triangles, 1, 1});
    for (camera_kind kind = 0; kind < CAMERA_KINDS; kind++) {
      draw(&one, test_camera_of(kind, WIDTH, HEIGHT).view);
      for (size_t at = 0; at < one.drawn.count; at++)
        nearest[kind][at] = fmaxf(nearest[kind][at], one.drawn.depths[at]);
    }
    trial_close(&one);
  }
  for (camera_kind kind = 0; kind < CAMERA_KINDS; kind++) {
    draw(&all, test_camera_of(kind, WIDTH, HEIGHT).view);
    cr_expect_gt(covered_pixels(&all.drawn), 0);
    cr_expect_arr_eq(all.drawn.depths, nearest[kind], sizeof nearest[kind], "camera %d", kind);
  }
  trial_close(&all);
  test_scene_free(&scene);
}

/* Scaling by a power of two is exact, so only overflow or underflow could change the answer. */
Test(rays, see_the_same_at_each_scale) {
  test_scene usual_scene = ball_scene(20);
  ph_view usual_view = test_camera_of(CAMERA_PERSPECTIVE, 200, 150).view;
  trial usual, scaled;
  start(&usual, &usual_scene);
  draw(&usual, usual_view);
  for (int exponent = -100; exponent <= 100; exponent += 25) {
    float scale = ldexpf(1, exponent);
    test_scene scene = ball_scene(20);
    for (uint32_t i = 0; i < 3 * scene.count; i++)
      scene.positions[i] = ph_vec3_scale(scene.positions[i], scale);
    ph_mat4 shift = ph_mat4_identity();
    shift.w.w = scale;
    start(&scaled, &scene);
    draw(&scaled, whole_view(ph_mat4_mul(usual_view.clip_from_world, shift), 200, 150));
    cr_expect_arr_eq(scaled.drawn.ids, usual.drawn.ids, usual.drawn.count * sizeof(uint32_t),
                     "at a scale of 2^%d", exponent);
    trial_close(&scaled);
    test_scene_free(&scene);
  }
  trial_close(&usual);
  test_scene_free(&usual_scene);
}
