/* What zbuffer promises beyond the rules that all backends share. */
#include <math.h>
#include <pinhole/pinhole.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "check/cameras.h"
#include "zbuffer/fixture.h"

static void load(void) { backend = load_backend("zbuffer"); }

TestSuite(zbuffer, .init = load, .fini = unload);

static void start(ph_geometry geometry) {
  cr_assert(trial_start(&run, backend.descriptor->functions, geometry, &why), "%s", why.text);
}

static void draw(const ph_view *view) { cr_assert(trial_draw(&run, view, &why), "%s", why.text); }

static ph_view view_from(ph_vec3 eye, ph_vec3 target, uint32_t width, uint32_t height) {
  ph_convention c = ph_hsr_convention();
  ph_mat4 clip_from_view =
      ph_perspective(1, (float)width / (float)height, 0.125F, INFINITY, c).value;
  ph_mat4 view_from_world = ph_look_at(eye, target, (ph_vec3){0, 1, 0}, c).value;
  return whole_view(ph_mat4_mul(clip_from_view, view_from_world), width, height);
}

/* The sizes take the tiny, the small and the large path. */
Test(zbuffer, a_centre_on_an_edge_belongs_to_the_top_left) {
  enum { SIDE = 256, CORNER = 62 };
  static const int sizes[] = {2, 20, 150};
  for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
    int size = sizes[i];
    float low = (2.0F * CORNER + 1) / SIDE - 1, high = low + 2.0F * (float)size / SIDE;
    test_scene_add(&scene, (ph_vec3){low, low, 0.5F}, (ph_vec3){high, low, 0.5F},
                   (ph_vec3){low, high, 0.5F});
    test_scene_add(&scene, (ph_vec3){high, high, 0.5F}, (ph_vec3){high, low, 0.5F},
                   (ph_vec3){low, high, 0.5F});
    start(test_scene_geometry(&scene));
    ph_view view = whole_view(ph_mat4_identity(), SIDE, SIDE);
    draw(&view);

    int wrong = 0;
    for (int at = 0; at < SIDE * SIDE; at++) {
      int x = at % SIDE - CORNER, y = at / SIDE - CORNER;
      bool inside = x >= 0 && y >= 0 && x < size && y < size;
      wrong += run.drawn.ids[at] != (inside ? (uint32_t)(x + y >= size) : PH_NO_HIT);
    }
    cr_expect_eq(wrong, 0, "%d pixels are wrong in a square of %d", wrong, size);
    clear();
  }
}

Test(zbuffer, a_decal_a_hair_in_front_wins) {
  static const float lifts[] = {2e-6F, -2e-6F};
  for (size_t i = 0; i < 2; i++) {
    test_scene_add(&scene, (ph_vec3){-90, 0, -90}, (ph_vec3){90, 0, -90}, (ph_vec3){0, 0, 90});
    uint64_t seed = 5;
    for (int decal = 0; decal < 400; decal++) {
      ph_vec3 at = {next_random(&seed), lifts[i], next_random(&seed)};
      float size = decal % 2 ? 0.02F : 0.2F;
      test_scene_add(&scene, at, (ph_vec3){at.x + size, at.y, at.z},
                     (ph_vec3){at.x, at.y, at.z + size});
    }
    ph_view view = view_from((ph_vec3){0.3F, 1, 3}, (ph_vec3){0, 0, 0}, 301, 200);
    ph_geometry decals = test_scene_geometry(&scene);
    decals.triangles++;
    decals.triangle_count--;
    start(decals);
    draw(&view);
    size_t decal_pixels = covered_pixels(&run.drawn), shown = 0;
    trial_close(&run);

    start(test_scene_geometry(&scene));
    draw(&view);
    for (size_t at = 0; at < run.drawn.count; at++)
      shown += run.drawn.ids[at] != 0 && run.drawn.ids[at] != PH_NO_HIT;
    cr_expect_gt(decal_pixels, 1000);
    cr_expect_eq(shown, lifts[i] > 0 ? decal_pixels : 0, "%zu of %zu show", shown, decal_pixels);
    clear();
  }
}

Test(zbuffer, a_floor_of_any_size_reaches_the_horizon) {
  enum { WIDTH = 131, HEIGHT = 90 };
  static const float sizes[] = {1e4F, 1e7F, 1e10F};
  for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
    float s = sizes[i];
    test_scene_add(&scene, (ph_vec3){-s, -1, -s}, (ph_vec3){s, -1, -s}, (ph_vec3){s, -1, s});
    test_scene_add(&scene, (ph_vec3){-s, -1, -s}, (ph_vec3){s, -1, s}, (ph_vec3){-s, -1, s});
    start(test_scene_geometry(&scene));
    ph_view view = view_from((ph_vec3){0, 0, 0}, (ph_vec3){0.4F, 0, -1}, WIDTH, HEIGHT);
    draw(&view);

    int wrong = 0;
    for (int y = 0; y < HEIGHT; y++) {
      double depth = fmax(0, 0.125 * tan(0.5) * ((2.0 * y + 1) / HEIGHT - 1));
      for (int x = 0; x < WIDTH; x++)
        wrong += fabs(run.drawn.depths[y * WIDTH + x] - depth) > 1e-5 * depth;
    }
    cr_expect_eq(wrong, 0, "%d pixels are wrong on a floor of %g", wrong, s);
    clear();
  }
}

/* A layer that is drawn alone has little in front of it to be rejected by. */
static void expect_nearest_of_layers(ph_view view, uint32_t layers) {
  size_t count = (size_t)view.width * view.height;
  uint32_t *ids = malloc(count * sizeof *ids);
  float *depths = calloc(count, sizeof *depths);
  bool *hidden = malloc(layers * sizeof *hidden);
  if (!ids || !depths || !hidden) abort();
  memset(ids, 0xff, count * sizeof *ids);

  view.hidden_parts = hidden;
  for (uint32_t layer = 0; layer < layers; layer++) {
    for (uint32_t part = 0; part < layers; part++) hidden[part] = part != layer;
    draw(&view);
    for (size_t at = 0; at < count; at++) {
      if (run.drawn.depths[at] <= depths[at] && ids[at] != PH_NO_HIT) continue;
      ids[at] = run.drawn.ids[at];
      depths[at] = run.drawn.depths[at];
    }
  }
  view.hidden_parts = nullptr;
  draw(&view);
  cr_expect_gt(covered_pixels(&run.drawn), 0);
  cr_expect_arr_eq(run.drawn.ids, ids, count * sizeof *ids);
  cr_expect_arr_eq(run.drawn.depths, depths, count * sizeof *depths);
  free(ids);
  free(depths);
  free(hidden);
}

Test(zbuffer, rejection_by_depth_leaves_the_picture_alone) {
  enum { LAYERS = 4 };
  static const float scales[LAYERS] = {0.6F, 0.999F, 1, 1};
  test_scene ball = ball_scene(24);
  uint32_t *parts = calloc((size_t)LAYERS * ball.count, sizeof *parts);
  if (!parts) abort();
  for (uint32_t id = 0; id < LAYERS * ball.count; id++) {
    const ph_vec3 *corners = &ball.positions[3 * (id % ball.count)];
    parts[id] = id / ball.count;
    float scale = scales[parts[id]];
    test_scene_add(&scene, ph_vec3_scale(corners[0], scale), ph_vec3_scale(corners[1], scale),
                   ph_vec3_scale(corners[2], scale));
  }
  ph_geometry geometry = test_scene_geometry(&scene);
  geometry.triangle_parts = parts;
  geometry.part_count = LAYERS;
  start(geometry);
  for (camera_kind kind = 0; kind < CAMERA_KINDS; kind++)
    expect_nearest_of_layers(test_camera_of(kind, 333, 257).view, LAYERS);
  clear();
  free(parts);
  test_scene_free(&ball);
}

/* AddressSanitizer needs more address space than any limit leaves. */
#ifndef __SANITIZE_ADDRESS__
Test(zbuffer, running_out_of_memory_is_an_error) {
  scene = cycle_scene();
  ph_geometry vast = test_scene_geometry(&scene);
  vast.triangle_count = PH_MAX_TRIANGLES;
  cr_assert(trial_open(&run, backend.descriptor->functions, 1, PH_CPU_BASELINE, &why));
  cr_assert_eq(setrlimit(RLIMIT_AS, &(struct rlimit){1 << 30, 1 << 30}), 0);
  cr_expect_not(trial_prepare(&run, vast, &why));
  cr_expect(strstr(why.text, "out of memory"), "%s", why.text);
}
#endif

Test(zbuffer, the_rough_order_for_one_frame_gives_the_same_picture) {
  enum { WIDTH = 200, HEIGHT = 150 };
  static uint32_t ids[2][WIDTH * HEIGHT];
  scene = ball_scene(150);
  ph_view view = view_from((ph_vec3){0.5F, 0.3F, 2}, (ph_vec3){0, 0, 0}, WIDTH, HEIGHT);
  for (uint32_t frames = 0; frames < 2; frames++) {
    cr_assert(trial_open(&run, backend.descriptor->functions, 2, available_cpu_level(), &why));
    run.lent.workload.frame_count = frames;
    cr_assert(trial_prepare(&run, test_scene_geometry(&scene), &why), "%s", why.text);
    draw(&view);
    cr_expect_gt(covered_pixels(&run.drawn), WIDTH * HEIGHT / 4);
    memcpy(ids[frames], run.drawn.ids, sizeof *ids);
    trial_close(&run);
  }
  cr_expect_arr_eq(ids[0], ids[1], sizeof *ids);
}
