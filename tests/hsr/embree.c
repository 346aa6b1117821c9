/* Each backend's depth is within 0.1% of Embree's on at least 99.8% of the covered pixels. */
#include "check/scenes.h"
#include "engine/model/load.h"
#include "hsr/backends.h"
#include "hsr/oracle.h"
#include "support/files.h"

typedef struct {
  const char *backend_name, *scene_name;
  plugin backend;
  trial run;
  oracle embree;
} comparison;

static void begin(comparison *both, const char *backend, const char *scene, ph_geometry geometry) {
  *both = (comparison){backend, scene, load_backend(backend), .embree = oracle_open(&geometry)};
  failure why;
  bool ok = trial_start(&both->run, both->backend.descriptor->functions, geometry, &why);
  cr_assert(ok, "%s, %s: %s", backend, scene, why.text);
}

static void end(comparison *both) {
  trial_close(&both->run);
  oracle_close(&both->embree);
  plugin_unload(&both->backend);
}

static void expect_agreement(comparison *both, camera_kind kind, uint32_t width, uint32_t height) {
  test_camera camera = test_camera_of(kind, width, height);
  char label[128];
  snprintf(label, sizeof label, "%s, %s, %s camera, %ux%u", both->backend_name, both->scene_name,
           camera.name, width, height);
  failure why;
  bool ok = trial_draw(&both->run, &camera.view, &why);
  cr_assert(ok, "%s: %s", label, why.text);
  agreement found = oracle_compare(&both->embree, &camera, &both->run.drawn);
  cr_expect_gt(found.covered, 0, "%s: the view is empty", label);
  cr_expect_geq(1000 * found.agreeing, 998 * found.covered, "%s: %zu of %zu pixels agree", label,
                found.agreeing, found.covered);
}

static void compare_each_camera(const char *backend, const char *scene, ph_geometry geometry) {
  comparison both;
  begin(&both, backend, scene, geometry);
  for (camera_kind kind = 0; kind < CAMERA_KINDS; kind++) expect_agreement(&both, kind, 211, 157);
  end(&both);
}

static test_scene large_soup(void) { return soup_scene(11, 60, 1.5F); }
static test_scene medium_soup(void) { return soup_scene(12, 600, 0.3F); }
static test_scene fine_soup(void) { return soup_scene(13, 6000, 0.05F); }

static const struct {
  const char *name;
  test_scene (*make)(void);
} scenes[] = {
    {"crossing triangles", crossing_scene},       {"cyclic overlap", cycle_scene},
    {"triangles behind the eye", corridor_scene}, {"soup of large triangles", large_soup},
    {"soup of medium triangles", medium_soup},    {"soup of small triangles", fine_soup},
};

ParameterizedTestParameters(embree, generated_scenes) {
  return on_each_backend(sizeof scenes / sizeof *scenes);
}

ParameterizedTest(backend_case *given, embree, generated_scenes) {
  test_scene scene = scenes[given->index].make();
  compare_each_camera(given->backend, scenes[given->index].name, test_scene_geometry(&scene));
  test_scene_free(&scene);
}

ParameterizedTestParameters(embree, odd_sizes) { return on_each_backend(1); }

ParameterizedTest(backend_case *given, embree, odd_sizes) {
  static const uint32_t sizes[][2] = {{1, 1},
                                      {2, 3},
                                      {1, 97},
                                      {97, 1},
                                      {65, 63},
                                      {129, 31},
                                      {33, 257},
                                      {PH_MAX_IMAGE_SIDE, 2},
                                      {3, PH_MAX_IMAGE_SIDE}};
  test_scene scene = crossing_scene();
  comparison both;
  begin(&both, given->backend, "crossing triangles", test_scene_geometry(&scene));
  for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
    expect_agreement(&both, CAMERA_PERSPECTIVE, sizes[i][0], sizes[i][1]);
    expect_agreement(&both, CAMERA_PARALLEL, sizes[i][0], sizes[i][1]);
  }
  end(&both);
  test_scene_free(&scene);
}

ParameterizedTestParameters(embree, bunny) { return on_each_backend(1); }

ParameterizedTest(backend_case *given, embree, bunny) {
  services lent;
  mesh bunny;
  failure why;
  bool loaded =
      services_open(&lent, 2, available_cpu_level(), &why) && mesh_load(&bunny, BUNNY, &lent, &why);
  cr_assert(loaded, "%s", why.text);
  services_close(&lent);
  /* The cameras are placed in the file's coordinates. */
  for (ph_vec3 *p = bunny.positions; p < bunny.positions + bunny.vertex_count; p++)
    *p = (ph_vec3){(float)(bunny.origin[0] + bunny.scale * p->x),
                   (float)(bunny.origin[1] + bunny.scale * p->y),
                   (float)(bunny.origin[2] + bunny.scale * p->z)};
  ph_geometry geometry = {.positions = bunny.positions,
                          .triangles = bunny.triangles,
                          .position_count = bunny.vertex_count,
                          .triangle_count = bunny.triangle_count,
                          .part_count = 1};
  compare_each_camera(given->backend, "bunny", geometry);
  mesh_free(&bunny);
}
