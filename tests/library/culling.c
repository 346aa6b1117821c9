#include "helpers.h"

static ph_frustum_planes planes_of(ph_mat4 m, ph_convention c) {
  return VALUE(ph_frustum_planes_from_mat4(m, c));
}

Test(frustum_planes, are_the_same_in_every_convention_with_near_at_one) {
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    float z = ph_convention_forward_z(c);
    ph_frustum_planes expected = {{{1, 0, 0}, 0},  {{-0.8F, 0, 0.6F * z}, 0},
                                  {{0, 1, 0}, 0},  {{0, -0.8F, 0.6F * z}, 0},
                                  {{0, 0, z}, -1}, {{0, 0, -z}, 3}};
    CHECK_ALIKE(planes_of(must(ph_frustum(0, 0.75F, 0, 0.75F, 1, 3, c)), c), expected, 1e-5);
  }
}

Test(frustum_planes, are_usable_however_far_the_far_plane) {
  for (int i = 0; i < 1600; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_ray sight = {random_vec3(100), random_direction()};
    ph_mat4 projection = must(ph_perspective(1, 1.5F, 0.05F, i % 3 ? 1e7F : INFINITY, c));
    ph_mat4 view = must(ph_look_along(sight.origin, sight.direction, random_vec3(1), c));
    ph_frustum_planes planes = planes_of(ph_mat4_mul(projection, view), c);
    CHECK(ph_frustum_sees_point(planes, ph_ray_at(sight, power_of_ten(-1.2, 6.9))), "%d", i);
    CHECK(!ph_frustum_sees_point(planes, ph_ray_at(sight, 0.04F)), "%d", i);
  }
}

Test(culling, never_drops_what_is_seen_and_drops_most_of_the_rest) {
  int seen = 0, dropped = 0;
  for (int i = 0; i < 8000; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_mat4 m = ph_mat4_mul(
        must(i % 3 ? ph_perspective(1.5F, 1, 1, 9, c) : ph_ortho(-3, 3, -3, 3, 1, 9, c)),
        must(ph_view_from_pose(random_vec3(1), random_turn())));
    ph_frustum_planes planes = planes_of(m, c);
    ph_vec3 p = random_vec3(8), offset = random_vec3(1), centre = ph_vec3_add(p, offset);
    point q = land(m, p.x, p.y, p.z);
    bool visible =
        q.w > 0 && fabs(q.x) <= 1 && fabs(q.y) <= 1 && q.z <= 1 && q.z >= (c.zero_to_one ? 0 : -1);
    bool sphere = ph_frustum_may_see_sphere(planes, (ph_sphere){centre, ph_vec3_length(offset)});
    bool box =
        ph_frustum_may_see_box(planes, (ph_box){ph_vec3_min(p, centre), ph_vec3_max(p, centre)});
    CHECK(ph_frustum_sees_point(planes, p) == visible, "case %d", i);
    CHECK(!visible || (sphere && box), "case %d", i);
    seen += visible, dropped += !sphere && !box;
  }
  cr_assert(seen > 500 && dropped > 5000, "%d seen, %d dropped", seen, dropped);
}

Test(culling, a_failure_or_a_nan_culls_nothing) {
  ph_mat4 m = must(ph_perspective(1, 1, 1, 3, PH_OPENGL));
  cr_assert(ph_frustum_may_see_sphere(planes_of(m, PH_OPENGL), (ph_sphere){{NAN, 0, 9}, 1}));
  m.x.x = NAN;
  cr_assert(
      ph_frustum_sees_point(ph_frustum_planes_from_mat4(m, PH_OPENGL).value, (ph_vec3){0, 0, 9}));
}

Test(facing, at_any_scale_and_for_a_parallel_camera) {
  const float scales[] = {1e-40F, 1, 1e38F};
  for (size_t i = 0; i < COUNT(scales); i++) {
    float s = scales[i];
    ph_vec3 a = {0, 0, s}, b = {s, 0, s}, c = {0, s, s};
    cr_assert_eq(ph_triangle_facing(a, b, c, (ph_vec4){0, 0, 2 * s, 1}), 1);
    cr_assert_eq(ph_triangle_facing(a, b, c, (ph_vec4){0, 0, s / 2, 1}), -1);
    cr_assert_eq(ph_triangle_facing(a, b, c, (ph_vec4){0, 0, s / 2, 0}), 1);
    cr_assert_eq(ph_triangle_facing(a, b, c, (ph_vec4){-s, s, s, 1}), 0);
  }
}
