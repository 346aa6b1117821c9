/* The size of the tree, and the geometry that is hard on it. tests/hsr checks the shared rules. */
#include <math.h>
#include <string.h>
#include <sys/resource.h>

#include "check/scenes.h"
#include "engine/model/load.h"
#include "hsr/backends.h"
#include "hsr/oracle.h"
#include "support/files.h"

static plugin bsp;
static failure why;

static void load(void) { bsp = load_backend("bsp"); }
static void unload(void) { plugin_unload(&bsp); }

TestSuite(tree, .init = load, .fini = unload);

static void expect_embrees_picture(trial *run) {
  static const camera_kind kinds[] = {CAMERA_PERSPECTIVE, CAMERA_INSIDE, CAMERA_OBLIQUE};
  oracle embree = oracle_open(&run->geometry);
  size_t covered = 0;
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
    test_camera camera = test_camera_of(kinds[i], 131, 97);
    cr_assert(trial_draw(run, &camera.view, &why), "%s", why.text);
    agreement found = oracle_compare(&embree, &camera, &run->drawn);
    cr_expect_geq(found.agreeing * 1000, found.covered * 998, "%s: %zu of %zu pixels agree",
                  camera.name, found.agreeing, found.covered);
    covered += found.covered;
  }
  cr_expect_gt(covered, 1000);
  oracle_close(&embree);
}

typedef struct {
  uint64_t fragments, deferred;
} outcome;

/* Checks the picture and the documented limit on fragments, and frees the scene. */
static outcome try_scene(test_scene scene) {
  trial run;
  cr_assert(trial_start(&run, bsp.descriptor->functions, test_scene_geometry(&scene), &why), "%s",
            why.text);
  outcome size = {counter_named(&bsp, run.prepared, "fragments"),
                  counter_named(&bsp, run.prepared, "deferred_fragments")};
  cr_expect_leq(size.fragments, 6 * scene.count + (1 << 17));
  expect_embrees_picture(&run);
  trial_close(&run);
  test_scene_free(&scene);
  return size;
}

static ph_vec3 on_circle(uint32_t step, uint32_t steps, float z) {
  double angle = 2 * M_PI * (step % steps) / steps;
  return (ph_vec3){(float)cos(angle), (float)sin(angle), z};
}

Test(tree, bunny_grows_at_most_fourfold) {
  trial run;
  mesh bunny;
  cr_assert(trial_open(&run, bsp.descriptor->functions, 2, available_cpu_level(), &why));
  cr_assert(mesh_load(&bunny, BUNNY, &run.lent, &why), "%s", why.text);
  ph_geometry geometry = {bunny.positions,    bunny.triangles,      nullptr,
                          bunny.vertex_count, bunny.triangle_count, 1};
  cr_assert(trial_prepare(&run, geometry, &why), "%s", why.text);

  cr_expect_gt(counter_named(&bsp, run.prepared, "fragments"), bunny.triangle_count);
  cr_expect_gt(counter_named(&bsp, run.prepared, "fragment_triangles"),
               counter_named(&bsp, run.prepared, "fragments"));
  cr_expect_leq(counter_named(&bsp, run.prepared, "fragment_triangles"),
                4 * (uint64_t)bunny.triangle_count);
  cr_expect_eq(counter_named(&bsp, run.prepared, "deferred_fragments"), 0);
  trial_close(&run);
  mesh_free(&bunny);
}

Test(tree, one_of_two_crossing_triangles_is_split) {
  test_scene scene = {0};
  test_scene_add(&scene, (ph_vec3){-1, -1, -1}, (ph_vec3){1, -1, 1}, (ph_vec3){0.2F, 1, 0.2F});
  test_scene_add(&scene, (ph_vec3){-1, -1, 1}, (ph_vec3){1, -1, -1}, (ph_vec3){0.3F, 1, -0.3F});
  cr_expect_eq(try_scene(scene).fragments, 3);
}

Test(tree, cone_of_one_big_fan) {
  enum { BLADES = 5000 };
  test_scene scene = {0};
  for (uint32_t i = 0; i < BLADES; i++) {
    ph_vec3 from = on_circle(i, BLADES, -0.5F), to = on_circle(i + 1, BLADES, -0.5F);
    test_scene_add(&scene, (ph_vec3){0, 0, 1}, from, to);
    test_scene_add(&scene, on_circle(0, BLADES, -0.5F), to, from);
  }
  try_scene(scene);
}

Test(tree, convex_tube_of_long_slivers) {
  enum { STAVES = 4000 };
  test_scene scene = {0};
  for (uint32_t i = 0; i < STAVES; i++) {
    ph_vec3 a = on_circle(i, STAVES, -1), b = on_circle(i + 1, STAVES, -1);
    ph_vec3 c = {b.x + 0.7F, b.y + 0.4F, 1}, d = {a.x + 0.7F, a.y + 0.4F, 1};
    test_scene_add(&scene, a, b, c);
    test_scene_add(&scene, a, c, d);
  }
  try_scene(scene);
}

Test(tree, duplicates_are_not_split) {
  enum { COPIES = 2000 };
  test_scene scene = {0};
  for (uint32_t i = 0; i < COPIES; i++)
    test_scene_add(&scene, (ph_vec3){-1, -1, 0.1F}, (ph_vec3){1, -0.9F, 0.3F},
                   (ph_vec3){0, 1, -0.7F});
  cr_expect_eq(try_scene(scene).fragments, COPIES);
}

Test(tree, overlapping_faces_in_a_slanted_plane) {
  test_scene scene = soup_scene(1, 3000, 0.7F);
  for (uint32_t i = 0; i < 3 * scene.count; i++)
    scene.positions[i].z = 0.3F * scene.positions[i].x - 0.2F * scene.positions[i].y - 0.4F;
  try_scene(scene);
}

Test(tree, stack_of_parallel_sheets) {
  test_scene scene = soup_scene(2, 5000, 1);
  for (uint32_t i = 0; i < scene.count; i++)
    for (uint32_t j = 0; j < 3; j++) scene.positions[3 * i + j].z = (float)i / 5000 - 1;
  cr_expect_eq(try_scene(scene).deferred, 0);
}

Test(tree, dense_soup_is_deferred) { cr_expect_gt(try_scene(soup_scene(3, 3000, 1)).deferred, 0); }

Test(tree, big_floor_under_a_fine_mesh) {
  test_scene scene = ball_scene(30);
  ph_vec3 a = {-1e3F, -0.6F, -1e3F}, b = {-1e3F, -0.6F, 1e3F};
  ph_vec3 c = {1e3F, -0.6F, 1e3F}, d = {1e3F, -0.6F, -1e3F};
  test_scene_add(&scene, a, b, c);
  test_scene_add(&scene, a, c, d);
  cr_expect_eq(try_scene(scene).deferred, 0);
}

/* Small and large triangles, all exactly in the plane 3x + 5y + 7z = 0. */
Test(tree, ties_in_a_slanted_plane_go_to_the_first) {
  uint64_t seed = 9;
  for (uint32_t round = 0; round < 20; round++) {
    test_scene scene = {0};
    for (uint32_t i = 0; i < 12; i++) {
      ph_vec3 at[3];
      float step = (i + round) % 3 ? 1.0F / 512 : 1.0F / 16;
      for (int j = 0; j < 3; j++) {
        float u = step * roundf(16 * next_random(&seed)),
              v = step * roundf(16 * next_random(&seed));
        at[j] = (ph_vec3){7 * u, 7 * v, -3 * u - 5 * v};
      }
      test_scene_add(&scene, at[0], at[1], at[2]);
    }
    test_camera camera = test_camera_of(CAMERA_PERSPECTIVE, 131, 97);
    ph_geometry geometry = test_scene_geometry(&scene);
    trial all, one;
    cr_assert(trial_start(&all, bsp.descriptor->functions, geometry, &why));
    cr_assert(trial_draw(&all, &camera.view, &why));
    size_t lost = 0;
    for (uint32_t i = 0; i < scene.count; i++) {
      geometry.triangles = &scene.triangles[i];
      geometry.triangle_count = 1;
      cr_assert(trial_start(&one, bsp.descriptor->functions, geometry, &why));
      cr_assert(trial_draw(&one, &camera.view, &why));
      for (size_t at = 0; at < one.drawn.count; at++)
        lost += one.drawn.ids[at] == 0 && all.drawn.ids[at] > i;
      trial_close(&one);
    }
    cr_expect_eq(lost, 0, "round %u: %zu pixels went to a later triangle", round, lost);
    trial_close(&all);
    test_scene_free(&scene);
  }
}

#ifndef __SANITIZE_ADDRESS__ /* Its allocator dies under a limit on memory. */
Test(tree, running_out_of_memory_is_reported) {
  test_scene scene = ball_scene(100);
  trial run;
  cr_assert(trial_open(&run, bsp.descriptor->functions, 1, PH_CPU_BASELINE, &why));
  struct rlimit old;
  cr_assert_eq(getrlimit(RLIMIT_DATA, &old), 0);
  cr_assert_eq(setrlimit(RLIMIT_DATA, &(struct rlimit){1, old.rlim_max}), 0);
  bool is_prepared = trial_prepare(&run, test_scene_geometry(&scene), &why);
  cr_assert_eq(setrlimit(RLIMIT_DATA, &old), 0);

  cr_expect_not(is_prepared);
  cr_expect_not_null(strstr(why.text, "out of memory"), "%s", why.text);
  trial_close(&run);
  test_scene_free(&scene);
}
#endif
