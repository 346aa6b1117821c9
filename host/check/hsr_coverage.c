/* Rules on which pixels are put, and which of them are covered. */
#include <math.h>

#include "check/cameras.h"
#include "check/hsr_rules.h"
#include "check/scenes.h"
#include "check/trial.h"

/* A power of two, so that pixel centres are exact in floats. */
enum { SIDE = 64 };

static bool same_in_region(const picture *part, const picture *whole, ph_pixel_rect region,
                           failure *why) {
  size_t differing = 0;
  for (size_t y = region.y; y < region.y + region.height; y++)
    for (size_t x = region.x; x < region.x + region.width; x++)
      differing += part->ids[y * part->width + x] != whole->ids[y * whole->width + x];
  return differing <= region.width * region.height / 500 ||
         fail(why, "%zu pixels differ from those of the whole image", differing);
}

bool check_regions(const ph_hsr_functions *backend, failure *why) {
  static const ph_pixel_rect regions[] = {{0, 0, 1, 1},     {202, 130, 1, 1}, {101, 66, 1, 1},
                                          {0, 63, 203, 2},  {95, 0, 3, 131},  {37, 21, 130, 77},
                                          {64, 64, 64, 64}, {0, 0, 203, 131}};
  test_scene scene = soup_scene(1, 200, 0.4F);
  ph_view view = test_camera_of(CAMERA_PERSPECTIVE, 203, 131).view;
  trial whole = {0}, part = {0};
  bool ok = trial_start(&whole, backend, test_scene_geometry(&scene), why) &&
            trial_start(&part, backend, test_scene_geometry(&scene), why) &&
            trial_draw(&whole, &view, why);
  for (size_t i = 0; ok && i < sizeof regions / sizeof *regions; i++) {
    ph_pixel_rect r = view.region = regions[i];
    ok = (trial_draw(&part, &view, why) && same_in_region(&part.drawn, &whole.drawn, r, why)) ||
         fail(why, "region %ux%u at (%u, %u): %s", r.width, r.height, r.x, r.y, why->text);
  }
  trial_close(&whole);
  trial_close(&part);
  test_scene_free(&scene);
  return ok;
}

/* Views from the origin along +z, in which every number is exact. */
static ph_view exact_view(bool perspective) {
  const ph_mat4 central = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 0, 1}, {0, 0, 0.5F, 0}};
  const ph_mat4 parallel = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, -0.125F, 0}, {0, 0, 1, 1}};
  return whole_view(perspective ? central : parallel, SIDE, SIDE);
}

/* The point that exact_view shows at pixel (i, j), where whole numbers are centres. */
static ph_vec3 exact_point(bool perspective, float i, float j, float z) {
  float w = perspective ? z : 1;
  return (ph_vec3){((2 * i + 1) / SIDE - 1) * w, ((2 * j + 1) / SIDE - 1) * w, z};
}

/* One speck lies around the centre of pixel (5, 40); the other lies between centres. */
static bool samples_centres(const ph_hsr_functions *backend, bool perspective, failure *why) {
  test_scene scene = {0};
  for (int speck = 0; speck < 2; speck++) {
    float i = speck ? 20.5F : 5, j = speck ? 9.5F : 40;
    test_scene_add(&scene, exact_point(perspective, i - 0.25F, j - 0.25F, 2),
                   exact_point(perspective, i + 0.25F, j - 0.25F, 2),
                   exact_point(perspective, i, j + 0.25F, 2));
  }
  ph_view view = exact_view(perspective);
  trial run;
  bool ok =
      trial_start(&run, backend, test_scene_geometry(&scene), why) && trial_draw(&run, &view, why);
  size_t at = 40 * SIDE + 5;
  float depth = perspective ? 0.25F : 0.75F;
  if (ok && (covered_pixels(&run.drawn) != 1 || run.drawn.ids[at] != 0))
    ok = fail(why, "pixel (5, 40) alone should be covered, by triangle 0");
  if (ok && fabsf(run.drawn.depths[at] - depth) > 1e-5F)
    ok = fail(why, "the depth is %g, not %g", run.drawn.depths[at], depth);
  trial_close(&run);
  test_scene_free(&scene);
  return ok;
}

bool check_pixel_centres(const ph_hsr_functions *backend, failure *why) {
  return samples_centres(backend, false, why) && samples_centres(backend, true, why);
}

static bool covers_all(trial *run, const ph_view *view, failure *why) {
  if (!trial_draw(run, view, why)) return false;
  for (size_t at = 0; at < run->drawn.count; at++)
    if (run->drawn.ids[at] == PH_NO_HIT)
      return fail(why, "a crack at pixel (%zu, %zu)", at % view->width, at / view->width);
  return true;
}

/* A sheet that is larger than the image, with a vertex on every `step`th pixel centre. */
static bool sheet_has_no_cracks(const ph_hsr_functions *backend, bool perspective, int step,
                                float roughness, failure *why) {
  ph_vec3 points[(SIDE + 3) * (SIDE + 3)];
  int side = SIDE / step + 2;
  uint64_t seed = 7;
  for (int j = 0; j <= side; j++)
    for (int i = 0; i <= side; i++)
      points[j * (side + 1) + i] =
          exact_point(perspective, (float)((i - 1) * step), (float)((j - 1) * step),
                      2 + roughness * next_random(&seed));
  test_scene scene = {0};
  test_scene_add_grid(&scene, points, (uint32_t)side);
  ph_view view = exact_view(perspective);
  trial run;
  bool ok =
      trial_start(&run, backend, test_scene_geometry(&scene), why) && covers_all(&run, &view, why);
  trial_close(&run);
  test_scene_free(&scene);
  return ok || fail(why, "%s view, a vertex every %d pixels, roughness %g: %s",
                    perspective ? "perspective" : "parallel", step, roughness, why->text);
}

bool check_cracks_on_centres(const ph_hsr_functions *backend, failure *why) {
  for (int perspective = 0; perspective < 2; perspective++)
    for (int step = 1; step <= SIDE; step *= 4)
      if (!sheet_has_no_cracks(backend, perspective, step, 0, why) ||
          !sheet_has_no_cracks(backend, perspective, step, 0.02F * (float)step / 2, why))
        return false;
  return true;
}

bool check_cracks_in_ball(const ph_hsr_functions *backend, failure *why) {
  bool ok = true;
  for (uint32_t side = 1; ok && side <= 36; side *= 6) {
    test_scene scene = ball_scene(side);
    ph_view view = test_camera_of(CAMERA_INSIDE, 401, 299).view;
    trial run;
    ok = (trial_start(&run, backend, test_scene_geometry(&scene), why) &&
          covers_all(&run, &view, why)) ||
         fail(why, "%u triangles: %s", scene.count, why->text);
    trial_close(&run);
    test_scene_free(&scene);
  }
  return ok;
}

/* Checks under each camera that the triangles from `first_seen` on are the only ones seen. */
static bool shows_only(const ph_hsr_functions *backend, const test_scene *scene,
                       uint32_t first_seen, failure *why) {
  trial run;
  bool ok = trial_start(&run, backend, test_scene_geometry(scene), why);
  for (camera_kind kind = 0; ok && kind < CAMERA_KINDS; kind++) {
    test_camera camera = test_camera_of(kind, 97, 71);
    ok = trial_draw(&run, &camera.view, why);
    for (size_t at = 0; ok && at < run.drawn.count; at++)
      if (run.drawn.ids[at] < first_seen)
        ok = fail(why, "%s camera: triangle %u is seen", camera.name, run.drawn.ids[at]);
    if (ok && first_seen < scene->count && covered_pixels(&run.drawn) == 0)
      ok = fail(why, "%s camera: the triangle with an area is not seen", camera.name);
  }
  trial_close(&run);
  return ok;
}

bool check_no_triangles(const ph_hsr_functions *backend, failure *why) {
  return shows_only(backend, &(test_scene){0}, 0, why);
}

bool check_degenerate_triangles(const ph_hsr_functions *backend, failure *why) {
  test_scene scene = {0};
  for (int i = 0; i < 40; i++) {
    float t = (float)i / 32;
    ph_vec3 a = {t - 1, -0.5F, 0.25F}, b = {0.5F, t, -t}, origin = {0, 0, 0};
    test_scene_add(&scene, origin, origin, origin);
    test_scene_add(&scene, a, b, i % 2 ? a : b);
    test_scene_add(&scene, (ph_vec3){-1, t, 0}, (ph_vec3){0.25F, t, 0}, (ph_vec3){1, t, 0});
  }
  uint32_t without_area = scene.count;
  bool ok = shows_only(backend, &scene, without_area, why);
  test_scene_add(&scene, (ph_vec3){-2, -1, 0}, (ph_vec3){1, -1, 0}, (ph_vec3){0, 1, 0});
  ok = ok && shows_only(backend, &scene, without_area, why);
  test_scene_free(&scene);
  return ok;
}
