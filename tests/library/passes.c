/* The cameras of cube maps, jitter and cascades. */
#include "helpers.h"

Test(cube_map, each_direction_is_drawn_on_the_texel_that_a_lookup_reads) {
  for (int i = 0; i < 3200; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_origin origin = i / CONVENTIONS % 2;
    ph_vec3 eye = random_vec3(1), v = random_direction();
    float x = fabsf(v.x), y = fabsf(v.y), z = fabsf(v.z), major = fmaxf(x, fmaxf(y, z));
    int face = major == x ? v.x < 0 : major == y ? 2 + (v.y < 0) : 4 + (v.z < 0);
    const float s[] = {-v.z, v.z, v.x, v.x, v.x, -v.x}, t[] = {-v.y, -v.y, v.z, -v.z, -v.y, -v.y};
    ph_mat4 view = must(ph_cube_map_view(eye, face, origin, c));
    ph_mat4 m = ph_mat4_mul(must(ph_frustum(-0.1F, 0.1F, -0.1F, 0.1F, 0.1F, 9, c)), view);
    ph_vec3 texel = VALUE(ph_project(m, ph_vec3_add(eye, v), (ph_rect){0, 0, 1, 1}, origin, c));
    CHECK_NEAR(texel.x, (s[face] / major + 1) / 2, 1e-6);
    CHECK_NEAR(texel.y, (t[face] / major + 1) / 2, 1e-6);
    CHECK_NEAR(handedness(view), c.left_handed == (origin == PH_ORIGIN_UPPER_LEFT) ? 1 : -1, 0);
  }
  CHECK_REFUSED(ph_cube_map_view(random_vec3(1), 6, 0, PH_OPENGL), PH_ERROR_BAD_CHOICE);
}

Test(jitter, moves_every_point_by_the_offset_under_any_projection) {
  for (int i = 0; i < 640; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_origin origin = i / CONVENTIONS % 2;
    ph_rect area = {5, 7, 320, 200};
    ph_mat4 m = must((i % 3 ? ph_frustum : ph_ortho)(-1, 2, -1, 1, 1, 9, c));
    ph_vec2 offset = ph_jitter_offset((unsigned)i / 7);
    ph_vec3 p = random_vec3(1);
    p.z += 4 * ph_convention_forward_z(c);
    ph_vec3 was = VALUE(ph_project(m, p, area, origin, c));
    CHECK_ALIKE(VALUE(ph_project(must(ph_jitter(m, offset, area, origin, c)), p, area, origin, c)),
                ((ph_vec3){was.x + offset.x, was.y + offset.y, was.z}), 1e-4);
  }
}

Test(jitter, offsets_are_haltons_and_spread_over_the_pixel) {
  CHECK_ALIKE(ph_jitter_offset(0), ((ph_vec2){0, -1 / 6.0F}), 1e-7);
  CHECK_ALIKE(ph_jitter_offset(4), ((ph_vec2){0.125F, 7 / 9.0F - 0.5F}), 1e-7);
  CHECK_ALIKE(ph_jitter_offset(UINT32_MAX), ph_jitter_offset(15), 0);
  for (unsigned i = 0; i < 16; i++) {
    ph_vec2 p = ph_jitter_offset(i);
    cr_assert(fabsf(p.x) < 0.5F && fabsf(p.y) < 0.5F);
    for (unsigned k = 0; k < i; k++) cr_assert_gt(ph_vec2_distance(p, ph_jitter_offset(k)), 0.1F);
  }
}

Test(cascades, splits_run_from_near_to_far_evenly_or_in_ratio) {
  CHECK_NEAR(VALUE(ph_cascade_split(1, 100, 0.5F, 0)), 50.5, 0);
  CHECK_NEAR(VALUE(ph_cascade_split(1, 100, 0.5F, 1)), 10, 0);
  for (int i = 0; i < 1000; i++) {
    float n = power_of_ten(-9, 9), f = n * power_of_ten(1, 9), blend = uniform(0, 1);
    CHECK_NEAR(VALUE(ph_cascade_split(n, f, 0, blend)), n, 0);
    CHECK_NEAR(VALUE(ph_cascade_split(n, f, 1, blend)), f, 0);
  }
  CHECK_STATUS(ph_cascade_split(1, 100, 2, 0), PH_ERROR_DOMAIN);
}

Test(cascades, the_lights_projection_just_holds_the_slice) {
  for (int i = 0; i < 320; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_camera k = {random_rigid(), must(ph_perspective(1, 1.5F, 2, 5, c))};
    ph_mat4 light = random_rigid();
    ph_frustum_corners corners = VALUE(ph_camera_corners(k, c));
    ph_mat4 m = ph_mat4_mul(must(ph_ortho_from_box(ph_light_box(light, corners), c)), light);
    ph_vec3 each[8];
    memcpy(each, &corners, sizeof each);
    ph_box drawn = ph_box_empty();
    for (int j = 0; j < 8; j++) drawn = ph_box_add_point(drawn, ph_mat4_apply_point(m, each[j]));
    CHECK_ALIKE(drawn, ((ph_box){{-1, -1, c.zero_to_one ? 0 : -1}, {1, 1, 1}}), 2e-6);
  }
}
