/* The camera of a planar shadow stands at the light, and its image is the floor as the viewer sees
 * it. The backends that sort polygons find their order from that matrix alone. */
#include <pinhole/pinhole.h>

#include "check/cameras.h"
#include "hsr/backends.h"
#include "painter/rays.h"

static const ph_plane floor_plane = {{0, 1, 0}, 0.7F};

/* Depth is a small part of the height over the floor, so the near plane is close to the light. */
static ph_view view_from_light(const ph_view *viewer, ph_vec4 light) {
  ph_mat4 flattened = ph_mat4_mul(viewer->clip_from_world, ph_shadow(floor_plane, light).value);
  ph_mat4 rows = ph_mat4_transpose(flattened);
  rows.z = (ph_vec4){0, 1e-4F * floor_plane.normal.y, 0, 1e-4F * floor_plane.d};
  return whole_view(ph_mat4_transpose(rows), viewer->width, viewer->height);
}

/* Of the pixels that show the floor, each names what the light meets first on its way there. */
static void expect_shadow(trial *run, const test_scene *scene, const test_camera *camera,
                          ph_vec4 light) {
  failure why;
  ph_view view = view_from_light(&camera->view, light);
  cr_assert(trial_draw(run, &view, &why), "%s", why.text);
  size_t shadowed = 0, wrong = 0;
  for (size_t at = 0; at < run->drawn.count; at++) {
    ph_ray sight = ray_of_pixel(&camera->view, at);
    ph_float_result t = ph_ray_hit_plane(sight, floor_plane);
    if (t.status != PH_OK || t.value > 1) continue;
    ph_vec3 spot = ph_ray_at(sight, t.value);
    ph_ray up = {spot,
                 ph_vec3_sub((ph_vec3){light.x, light.y, light.z}, ph_vec3_scale(spot, light.w))};
    uint32_t caster = cross_scene(scene, up, light.w == 0 ? 100 : 1).last;
    shadowed += caster != PH_NO_HIT;
    wrong += caster != run->drawn.ids[at];
  }
  cr_expect_gt(shadowed, 30, "%s camera", camera->name);
  cr_expect_leq(wrong, 2, "%s camera, light at height %g: %zu of %zu pixels are wrong",
                camera->name, light.y, wrong, shadowed);
}

static void try_backend(const char *name) {
  static const camera_kind kinds[] = {CAMERA_PERSPECTIVE, CAMERA_OBLIQUE, CAMERA_MIRRORED};
  /* At infinity, above the scene, and in the midst of it. */
  static const ph_vec4 lights[] = {{0.4F, 1, 0.3F, 0}, {1, 3, 0.5F, 1}, {0.1F, 0.2F, -0.1F, 1}};
  plugin backend = load_backend(name);
  test_scene scene = soup_scene(7, 80, 0.5F);
  trial run;
  failure why;
  cr_assert(trial_start(&run, backend.descriptor->functions, test_scene_geometry(&scene), &why));
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
    test_camera camera = test_camera_of(kinds[i], 83, 67);
    for (size_t k = 0; k < sizeof lights / sizeof *lights; k++)
      expect_shadow(&run, &scene, &camera, lights[k]);
  }
  trial_close(&run);
  test_scene_free(&scene);
  plugin_unload(&backend);
}

Test(shadows, painter_sorts_as_the_light_sees) { try_backend("painter"); }
Test(shadows, bsp_walks_as_the_light_sees) { try_backend("bsp"); }
