/* The backends' own kernels, against the library's proven ones for the same rules. */
#include <pinhole/pinhole.h>
#include <string.h>

#include "check/cameras.h"
#include "check/scenes.h"
#include "check/trial.h"
#include "hsr/backends.h"
#include "support/polygon/polygon.h"

enum { SIDE = 32, PIXELS = SIDE * SIDE };
static const ph_rect AREA = {0, 0, SIDE, SIDE};

static plugin backend;
static trial run;
static test_scene scene;

static void draw(const char *name, const ph_view *view) {
  failure why;
  if (!backend.descriptor) backend = load_backend(name);
  if (!run.prepared)
    cr_assert(trial_start(&run, backend.descriptor->functions, test_scene_geometry(&scene), &why),
              "%s", why.text);
  cr_assert(trial_draw(&run, view, &why), "%s", why.text);
}

static void clear_scene(void) {
  trial_close(&run);
  test_scene_free(&scene);
  scene = (test_scene){0};
}

static void finish(void) {
  clear_scene();
  if (backend.descriptor) plugin_unload(&backend);
}

TestSuite(twins, .fini = finish);

static ph_vec2 centre_of(int pixel) {
  int row = pixel / SIDE;
  return (ph_vec2){(float)(pixel % SIDE) + 0.5F, (float)row + 0.5F};
}

static ph_ray ray_through(const ph_view *view, int pixel) {
  return ph_pick_ray(view->clip_from_world, centre_of(pixel), AREA, PH_ORIGIN_UPPER_LEFT,
                     ph_hsr_convention())
      .value;
}

static ph_vec3 on_device(const ph_view *view, ph_vec3 p) {
  return ph_project(view->clip_from_world, p, AREA, PH_ORIGIN_UPPER_LEFT, ph_hsr_convention())
      .value;
}

static bool covers(const ph_vec2 t[3], int pixel) {
  return ph_triangle_covers(t[0], t[1], t[2], centre_of(pixel));
}

/* Corners are at pixel centres, so nothing is rounded and many samples lie on an edge. There,
 * zbuffer and proven follow the fill rule, raycast counts a hit, and the others may do either. */
ParameterizedTestParameters(twins, coverage) { return on_each_backend(1); }
ParameterizedTest(backend_case *given, twins, coverage) {
  ph_view view =
      whole_view(ph_ortho(0, SIDE, SIDE, 0, -1, 1, ph_hsr_convention()).value, SIDE, SIDE);
  uint64_t seed = 1;
  int on_edges = 0;
  for (int i = 0; i < 60; i++) {
    ph_vec2 t[3];
    ph_vec3 at[3];
    for (int k = 0; k < 3; k++) {
      t[k].x = 16.5F + 4 * roundf(3 * next_random(&seed));
      t[k].y = 16.5F + 4 * roundf(3 * next_random(&seed));
      at[k] = (ph_vec3){t[k].x, t[k].y, 0};
    }
    test_scene_add(&scene, at[0], at[1], at[2]);
    draw(given->backend, &view);
    for (int pixel = 0; pixel < PIXELS; pixel++) {
      bool drawn = run.drawn.ids[pixel] == 0;
      bool hit =
          ph_ray_hit_triangle(ray_through(&view, pixel), at[0], at[1], at[2]).status == PH_OK;
      bool on_edge = false;
      for (int k = 0; k < 3; k++)
        on_edge |= hit && ph_edge_function(t[k], t[(k + 1) % 3], centre_of(pixel)) == 0;
      on_edges += on_edge;
      bool expected = covers(t, pixel);
      if (on_edge && strcmp(given->backend, "zbuffer") != 0 &&
          strcmp(given->backend, "proven") != 0)
        expected = strcmp(given->backend, "raycast") == 0 || drawn;
      if (drawn != expected) cr_assert_fail("%s: triangle %d, pixel %d", given->backend, i, pixel);
    }
    clear_scene();
  }
  cr_assert_gt(on_edges, 500);
}

/* The nearest triangle that faces the eye and is not beyond the far plane. */
static uint32_t first_front_face(const ph_view *view, ph_ray ray, float *depth) {
  uint32_t id = PH_NO_HIT;
  *depth = 0;
  for (uint32_t i = 0; i < scene.count; i++) {
    const ph_vec3 *at = &scene.positions[3 * (size_t)i];
    ph_hit_result hit = ph_ray_hit_triangle(ray, at[0], at[1], at[2]);
    if (hit.status != PH_OK || ph_triangle_facing(at[0], at[1], at[2], view->world_from_clip.z) < 0)
      continue;
    float here = on_device(view, ph_ray_at(ray, hit.value.t)).z;
    if (here > *depth) id = i, *depth = here;
  }
  return id;
}

ParameterizedTestParameters(twins, rays_and_facing) { return on_each_backend(1); }
ParameterizedTest(backend_case *given, twins, rays_and_facing) {
  scene = soup_scene(7, 24, 1.5F);
  for (camera_kind kind = 0; kind < CAMERA_KINDS; kind++) {
    test_camera camera = test_camera_of(kind, SIDE, SIDE);
    camera.view.cull = PH_CULL_BACK;
    draw(given->backend, &camera.view);
    int different = 0;
    for (int pixel = 0; pixel < PIXELS; pixel++) {
      float depth;
      uint32_t id = first_front_face(&camera.view, ray_through(&camera.view, pixel), &depth);
      different += id != run.drawn.ids[pixel] || fabsf(depth - run.drawn.depths[pixel]) > 1e-3F;
    }
    cr_expect_gt(covered_pixels(&run.drawn), 50);
    cr_expect_leq(different, 1, "%s, %s camera: %d pixels", given->backend, camera.name, different);
  }
}

/* Writes the ends of the triangle's clipped edges, in order, and counts them. */
static int clipped_outline(const ph_vec3 at[3], ph_plane plane, ph_vec3 outline[6]) {
  int count = 0;
  for (int k = 0; k < 3; k++) {
    ph_segment_result edge = ph_segment_clip((ph_segment){at[k], at[(k + 1) % 3]}, plane);
    if (edge.status != PH_OK) continue;
    outline[count++] = edge.value.from;
    outline[count++] = edge.value.to;
  }
  return count;
}

ParameterizedTestParameters(twins, clipping) { return on_each_backend(1); }
ParameterizedTest(backend_case *given, twins, clipping) {
  ph_view view = whole_view(ph_perspective(2, 1, 0.3F, 9, ph_hsr_convention()).value, SIDE, SIDE);
  ph_plane near_plane =
      ph_frustum_planes_from_mat4(view.clip_from_world, ph_hsr_convention()).value.z_near;
  int different = 0;
  size_t covered = 0;
  for (uint64_t seed = 1; seed <= 40; seed++) {
    scene = soup_scene(seed, 1, 2);
    draw(given->backend, &view);
    ph_vec3 outline[6];
    ph_vec2 seen[6];
    int count = clipped_outline(scene.positions, near_plane, outline);
    for (int k = 0; k < count; k++) {
      ph_vec3 device = on_device(&view, outline[k]);
      seen[k] = (ph_vec2){device.x, device.y};
    }
    for (int pixel = 0; pixel < PIXELS; pixel++) {
      bool expected = false;
      for (int k = 2; k < count; k++)
        expected |= covers((ph_vec2[]){seen[0], seen[k - 1], seen[k]}, pixel);
      different += expected != (run.drawn.ids[pixel] == 0);
    }
    covered += covered_pixels(&run.drawn);
    clear_scene();
  }
  cr_expect_gt(covered, 1000);
  cr_expect_leq(different, 2, "%s: %d pixels", given->backend, different);
}

static bool has_corner(polygon piece, ph_vec3 p) {
  for (uint32_t i = 0; i < piece.corner_count; i++) {
    point gap = point_sub(piece.corners[i].at, point_of(p));
    if (point_dot(gap, gap) < 1e-12) return true;
  }
  return false;
}

/* This is how bsp and painter sort and split their polygons. */
Test(twins, sides_and_splits) {
  scene = soup_scene(5, 300, 1);
  ph_geometry geometry = test_scene_geometry(&scene);
  arena memory = {0};
  int splits = 0;
  for (uint32_t i = 1; i < scene.count; i++) {
    const ph_vec3 *at = &scene.positions[3 * (size_t)i];
    splitter by = {ph_plane_from_points(at[-3], at[-2], at[-1]).value, 0};
    unsigned sides = SIDE_ON;
    for (int k = 0; k < 3; k++)
      sides |= ph_plane_side(by.plane, at[k]) > 0 ? SIDE_FRONT : SIDE_BACK;
    corner room[3];
    polygon piece = polygon_open(&geometry, polygon_of_triangle(i), room), front, back;
    cr_assert_eq(polygon_side(piece, &by), sides);
    if (sides != SIDE_BOTH) continue;

    cr_assert(polygon_split(piece, &by, &memory, &front, &back));
    ph_vec3 outline[6];
    int count = clipped_outline(at, by.plane, outline);
    cr_assert_eq(front.corner_count, count == 6 ? 4 : 3);
    for (int k = 0; k < count; k++) cr_assert(has_corner(front, outline[k]), "triangle %u", i);
    splits++;
  }
  cr_assert_gt(splits, 50);
  arena_free(&memory);
}
