/* The backends that snap to raster.h's grid cover just its pixels. */
#include <pinhole/pinhole.h>

#include "check/cameras.h"
#include "check/trial.h"
#include "engine/core/services.h"
#include "hsr/backends.h"
#include "raster/reference.h"

/* A power of two, and corners within 2^11 pixels: so each is exact in floats, all the way. */
enum { SIDE = 128, PIXELS = SIDE * SIDE, COUNT = 12 };

static uint32_t depths[PIXELS], values[PIXELS];

static ph_vec3 in_clip_space(ph_raster_point p, float depth) {
  const int32_t half = SIDE / 2 * PIXEL;
  return (ph_vec3){(float)(p.x - half) / (float)half, (float)(p.y - half) / (float)half, depth};
}

/* Level triangles, each behind those before. The sizes take zbuffer's three ways. */
static test_scene draw_twice(uint64_t *seed, int32_t reach) {
  const ph_raster_target target = {depths, values, {0, 0, SIDE, SIDE}, SIDE};
  test_scene scene = {0};
  ph_raster_clear(target);
  uint32_t count = reach < 9 ? 20 * COUNT : reach < 99 ? COUNT : 2;
  for (uint32_t id = 0; id < count; id++) {
    int32_t x = SIDE / 2 + up_to(seed, SIDE / 2), y = SIDE / 2 + up_to(seed, SIDE / 2);
    ph_raster_point p[3];
    for (int k = 0; k < 3; k++) p[k] = point_near(seed, x, y, reach);
    float depth = 0.75F - (float)id / 1024;
    test_scene_add(&scene, in_clip_space(p[0], depth), in_clip_space(p[1], depth),
                   in_clip_space(p[2], depth));
    ph_raster_draw(target, (ph_raster_triangle){p[0], p[1], p[2], {0, 0, 0}, id});
  }
  return scene;
}

static void expect_the_same_pixels(const char *name) {
  static const int32_t reaches[] = {2, 3, 8, 25, 70, 1900};
  plugin backend = load_backend(name);
  const ph_view view = whole_view(ph_mat4_identity(), SIDE, SIDE);
  uint64_t seed = 6;
  size_t covered = 0;
  for (uint32_t round = 0; round < 180; round++) {
    test_scene scene = draw_twice(&seed, reaches[round % 6]);
    ph_cpu_level level = (ph_cpu_level)(round / 6 % (available_cpu_level() + 1));
    trial run;
    failure why;
    cr_assert(trial_open(&run, backend.descriptor->functions, 1, level, &why) &&
                  trial_prepare(&run, test_scene_geometry(&scene), &why) &&
                  trial_draw(&run, &view, &why),
              "%s", why.text);
    for (int pixel = 0; pixel < PIXELS; pixel++)
      if (run.drawn.ids[pixel] != values[pixel])
        cr_assert_fail("%s, round %u, pixel %d: %u, not %u", name, round, pixel,
                       run.drawn.ids[pixel], values[pixel]);
    covered += covered_pixels(&run.drawn);
    trial_close(&run);
    test_scene_free(&scene);
  }
  cr_expect_gt(covered, 300000);
  plugin_unload(&backend);
}

Test(twins, zbuffer_covers_exactly_the_proven_pixels) { expect_the_same_pixels("zbuffer"); }
Test(twins, proven_covers_exactly_the_proven_pixels) { expect_the_same_pixels("proven"); }
