/* Each way in which Newell's sort gets out of a difficulty. tests/hsr checks the shared rules. */
#include <pinhole/pinhole.h>

#include "check/cameras.h"
#include "hsr/backends.h"
#include "painter/rays.h"

static plugin painter;
static failure why;

static void load(void) { painter = load_backend("painter"); }
static void unload(void) { plugin_unload(&painter); }

TestSuite(sort, .init = load, .fini = unload);

typedef struct {
  uint64_t swaps, splits, cycles, halvings;
} outcome;

/* Looks down from +z at x and y from -1.2 to 1.2, in one tile, so that one sort sees everything.
 * Checks each pixel, and frees the scene. */
static outcome try_scene(test_scene scene) {
  ph_mat4 lens = ph_ortho(-1.2F, 1.2F, -1.2F, 1.2F, -3, 3, ph_hsr_convention()).value;
  ph_view view = whole_view(lens, 61, 59);
  trial run;
  cr_assert(trial_start(&run, painter.descriptor->functions, test_scene_geometry(&scene), &why) &&
                trial_draw(&run, &view, &why),
            "%s", why.text);
  size_t wrong = 0;
  for (size_t at = 0; at < run.drawn.count; at++)
    wrong += run.drawn.ids[at] != cross_scene(&scene, ray_of_pixel(&view, at), 1).first;
  cr_expect_gt(covered_pixels(&run.drawn), 300);
  cr_expect_eq(wrong, 0, "%zu pixels show the wrong triangle", wrong);

  outcome counts = {counter_named(&painter, run.prepared, "swaps"),
                    counter_named(&painter, run.prepared, "splits"),
                    counter_named(&painter, run.prepared, "cycles"),
                    counter_named(&painter, run.prepared, "halvings")};
  trial_close(&run);
  test_scene_free(&scene);
  return counts;
}

/* Its nearest corner is at z = 1. */
static test_scene ramp_scene(void) {
  test_scene scene = {0};
  test_scene_add(&scene, (ph_vec3){-1, -1, -1}, (ph_vec3){1, -0.9F, 1}, (ph_vec3){-0.9F, 1, -0.9F});
  return scene;
}

Test(sort, depth_alone_orders_parallel_sheets) {
  test_scene scene = soup_scene(1, 50, 1);
  for (uint32_t i = 0; i < scene.count; i++)
    for (uint32_t k = 0; k < 3; k++) scene.positions[3 * i + k].z = (float)(i * 7 % 50) / 50;
  outcome counts = try_scene(scene);
  cr_expect_eq(counts.swaps + counts.splits + counts.cycles + counts.halvings, 0);
}

Test(sort, a_chip_over_the_far_end_of_a_ramp_is_swapped) {
  test_scene scene = ramp_scene();
  test_scene_add(&scene, (ph_vec3){-0.8F, -0.6F, 0}, (ph_vec3){-0.3F, -0.5F, 0},
                 (ph_vec3){-0.7F, 0.1F, 0});
  outcome counts = try_scene(scene);
  cr_expect_eq(counts.swaps, 1);
  cr_expect_eq(counts.splits, 0);
}

Test(sort, a_triangle_that_pierces_another_is_split_once) {
  test_scene scene = ramp_scene();
  test_scene_add(&scene, (ph_vec3){-0.8F, -0.6F, -0.2F}, (ph_vec3){0.4F, -0.7F, -0.2F},
                 (ph_vec3){-0.7F, 0.1F, -0.2F});
  cr_expect_eq(try_scene(scene).splits, 1);
}

/* Each blade's tip lies over the foot of the next. None touches another. */
static test_scene pinwheel_scene(int blades) {
  test_scene scene = {0};
  for (int i = 0; i < blades; i++) {
    float step = 2 * (float)M_PI / (float)blades, from = 0.1F + step * (float)i, to = from + step;
    ph_vec3 foot = {0.7F * cosf(from), 0.7F * sinf(from), -0.3F};
    ph_vec3 along = ph_vec3_sub((ph_vec3){0.7F * cosf(to), 0.7F * sinf(to), 0.3F}, foot);
    ph_vec3 start = ph_vec3_sub(foot, ph_vec3_scale(along, 0.3F));
    ph_vec3 across = {0.13F * along.y, -0.13F * along.x, 0};
    test_scene_add(&scene, ph_vec3_sub(start, across), ph_vec3_add(start, across),
                   ph_vec3_add(foot, ph_vec3_scale(along, 1.5F)));
  }
  return scene;
}

Test(sort, a_cycle_is_broken_by_splitting) {
  for (int blades = 3; blades <= 5; blades++) {
    outcome counts = try_scene(pinwheel_scene(blades));
    cr_expect_gt(counts.splits, 0, "%d blades", blades);
    cr_expect_eq(counts.halvings, 0, "%d blades", blades);
  }
}

Test(sort, random_triangles_that_cross_and_cycle) {
  uint64_t cycles = 0;
  for (uint64_t seed = 1; seed <= 30; seed++) cycles += try_scene(soup_scene(seed, 16, 1)).cycles;
  cr_expect_gt(cycles, 0);
}

/* Every triangle crosses every other, and all can be seen. */
Test(sort, a_tangle_is_halved) {
  test_scene scene = {0};
  uint64_t seed = 4;
  for (int i = 0; i < 300; i++) {
    float x = next_random(&seed), y = next_random(&seed), lift = -(x * x + y * y) / 2;
    test_scene_add(&scene, (ph_vec3){-1.1F, -1, lift - 1.1F * x - y},
                   (ph_vec3){1.1F, -1, lift + 1.1F * x - y}, (ph_vec3){0, 1.1F, lift + 1.1F * y});
  }
  cr_expect_gt(try_scene(scene).halvings, 0);
}
