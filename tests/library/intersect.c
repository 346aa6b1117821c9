#include "helpers.h"

static const float SCALES[] = {0x1p-140F, 1, 0x1p120F};
static const ph_plane GROUND = {{0, 1, 0}, 0};

Test(plane, from_points_at_any_scale) {
  for (size_t i = 0; i < COUNT(SCALES); i++) {
    float s = SCALES[i];
    ph_vec3 a = {0, 0, 2 * s}, b = {s, 0, 2 * s}, c = {0, s, 2 * s}, above = {s, s, 5 * s};
    ph_plane plane = VALUE(ph_plane_from_points(a, b, c)), long_normal = {{0, 0, 4}, -8 * s};
    CHECK_ALIKE(plane, ((ph_plane){{0, 0, 1}, -2 * s}), 0);
    CHECK_ALIKE(VALUE(ph_plane_through(b, a)), plane, 0);
    CHECK_ALIKE(VALUE(ph_plane_normalize(long_normal)), plane, 0);
    CHECK_NEAR(VALUE(ph_plane_distance(long_normal, above)), 3 * s, 0);
    cr_assert_eq(ph_plane_side(plane, above), 1);
    cr_assert_eq(ph_plane_side(plane, c), 0);
    cr_assert_eq(ph_plane_side((ph_plane){{0, 0, -s}, 0}, above), -1);
    CHECK_STATUS(ph_plane_from_points(a, b, b), PH_ERROR_COLLINEAR);
  }
}

Test(segment_clip, cuts_on_the_plane_and_alike_in_both_directions) {
  int cuts = 0;
  for (int i = 0; i < 3000; i++) {
    float s = power_of_ten(-30, 38);
    ph_plane plane = {random_direction(), uniform(-0.5, 0.5) * s};
    ph_vec3 a = random_vec3(s), b = random_vec3(s);
    int a_side = ph_plane_side(plane, a), b_side = ph_plane_side(plane, b);
    ph_segment_result there = ph_segment_clip((ph_segment){a, b}, plane);
    ph_segment back = ph_segment_clip((ph_segment){b, a}, plane).value;
    CHECK_STATUS(there, a_side < 0 && b_side < 0 ? PH_ERROR_NO_HIT : PH_OK);
    CHECK_ALIKE(there.value, ((ph_segment){back.to, back.from}), 0);
    if (a_side > 0) CHECK_ALIKE(there.value.from, a, 0);
    if (a_side > 0 && b_side < 0) {
      CHECK_NEAR(VALUE(ph_plane_distance(plane, there.value.to)), 0, 2e-7 * s);
      cuts++;
    }
  }
  cr_assert_gt(cuts, 300);
}

Test(ray, meets_a_plane_ahead_from_either_side) {
  CHECK_NEAR(VALUE(ph_ray_hit_plane((ph_ray){{0, 3, 0}, {1, -2, 0}}, GROUND)), 1.5, 0);
  CHECK_NEAR(VALUE(ph_ray_hit_plane((ph_ray){{0, -0x3p-140F, 0}, {1, 0x1p-140F, 0}}, GROUND)), 3,
             0);
  CHECK_STATUS(ph_ray_hit_plane((ph_ray){{0, 3, 0}, {1, 2, 0}}, GROUND), PH_ERROR_NO_HIT);
  CHECK_STATUS(ph_ray_hit_plane((ph_ray){{0, 3, 0}, {1, 0, 0}}, GROUND), PH_ERROR_NO_HIT);
  CHECK_STATUS(ph_ray_hit_plane((ph_ray){{0, 0, 0}, {1, 0, 0}}, GROUND), PH_ERROR_PARALLEL);
}

Test(ray, meets_a_triangle_at_any_scale) {
  for (size_t i = 0; i < COUNT(SCALES); i++) {
    float s = SCALES[i];
    ph_vec3 a = {0, 0, 0}, b = {4 * s, 0, 0}, c = {0, 4 * s, 0};
    ph_ray down = {{s, 2 * s, 3 * s}, {0, 0, -s}};
    CHECK_ALIKE(VALUE(ph_ray_hit_triangle(down, a, b, c)), ((ph_hit){3, 0.25F, 0.5F}), 0);
    CHECK_ALIKE(VALUE(ph_ray_hit_triangle(down, a, c, b)), ((ph_hit){3, 0.5F, 0.25F}), 0);
    CHECK_STATUS(ph_ray_hit_triangle((ph_ray){down.origin, {0, 0, s}}, a, b, c), PH_ERROR_NO_HIT);
    CHECK_STATUS(ph_ray_hit_triangle((ph_ray){down.origin, {s, 0, -s}}, a, b, c), PH_ERROR_NO_HIT);
    CHECK_STATUS(ph_ray_hit_triangle((ph_ray){a, b}, a, b, c), PH_ERROR_PARALLEL);
    CHECK_STATUS(ph_ray_hit_triangle(down, a, b, b), PH_ERROR_COLLINEAR);
  }
}

Test(ray, never_slips_through_a_shared_edge) {
  for (int i = 0; i < 5000; i++) {
    ph_vec3 a = random_vec3(1), b = random_vec3(1), aside = random_vec3(1), eye = random_vec3(9);
    ph_vec3 on_edge = ph_vec3_lerp(a, b, i % 2 ? 0.5F : uniform(0.1, 0.9));
    ph_ray ray = {eye, ph_vec3_sub(on_edge, eye)};
    CHECK(ph_ray_hit_triangle(ray, a, b, ph_vec3_add(on_edge, aside)).status == PH_OK ||
              ph_ray_hit_triangle(ray, b, a, ph_vec3_sub(on_edge, aside)).status == PH_OK,
          "case %d", i);
  }
}

Test(ray, meets_a_sphere_on_the_way_in_or_else_out) {
  for (size_t i = 0; i < COUNT(SCALES); i++) {
    float s = SCALES[i];
    ph_sphere ball = {{0, 3 * s, 0}, 5 * s};
    CHECK_NEAR(VALUE(ph_ray_hit_sphere((ph_ray){{-9 * s, 0, 0}, {s, 0, 0}}, ball)), 5, 0);
    CHECK_NEAR(VALUE(ph_ray_hit_sphere((ph_ray){{s, 0, 0}, {s, 0, 0}}, ball)), 3, 0);
    CHECK_STATUS(ph_ray_hit_sphere((ph_ray){{9 * s, 0, 0}, {s, 0, 0}}, ball), PH_ERROR_NO_HIT);
  }
  ph_ray along_x = {{0, 0, 0}, {1, 0, 0}};
  CHECK_STATUS(ph_ray_hit_sphere(along_x, (ph_sphere){{1e12F, 0.9F, 0}, 1}), PH_OK);
  CHECK_STATUS(ph_ray_hit_sphere(along_x, (ph_sphere){{1e12F, 1.1F, 0}, 1}), PH_ERROR_NO_HIT);
  CHECK_STATUS(ph_ray_hit_sphere(along_x, (ph_sphere){{1, 0, 0}, 0}), PH_ERROR_NOT_POSITIVE);
}

Test(coverage, a_square_has_its_top_and_left_edges_when_y_runs_down) {
  ph_vec2 a = {0, 0}, b = {2, 0}, c = {2, 2}, d = {0, 2};
  for (int y = -1; y <= 3; y++) {
    for (int x = -1; x <= 3; x++) {
      ph_vec2 p = {(float)x, (float)y};
      int owners = ph_triangle_covers(a, b, c, p) + ph_triangle_covers(a, d, c, p);
      CHECK(owners == (x >= 0 && x < 2 && y >= 0 && y < 2), "%d at %d, %d", owners, x, y);
    }
  }
  cr_assert_not(ph_triangle_covers(a, c, c, (ph_vec2){1, 1}));
  cr_assert_eq(ph_edge_function(a, b, d), 4);
}

Test(coverage, exactly_one_side_of_an_edge_has_each_sample_at_any_scale) {
  for (int i = 0; i < 5000; i++) {
    float s = power_of_ten(-38, 38);
    ph_vec2 a = {uniform(-s, s), uniform(-s, s)},
            b = {uniform(-s, s), i % 5 ? uniform(-s, s) : a.y};
    ph_vec2 p = ph_vec2_lerp(a, b, i % 3 ? uniform(0, 1) : 0);
    CHECK(ph_edge_covers(a, b, p) != ph_edge_covers(b, a, p), "case %d", i);
  }
}
