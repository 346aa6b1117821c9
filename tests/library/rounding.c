/* What rounding must not do: cull what is seen, or hide that an input is degenerate. */
#include "helpers.h"

static const ph_vec3 UP = {0, 1, 0};

static bool all_tests_keep(ph_frustum_planes planes, ph_vec3 p) {
  ph_sphere speck = {p, 0};
  ph_box box = {p, p};
  bool in_batch[2];
  ph_frustum_may_see_spheres(planes, &speck, 1, &in_batch[0]);
  ph_frustum_may_see_boxes(planes, &box, 1, &in_batch[1]);
  return ph_frustum_sees_point(planes, p) && ph_frustum_may_see_sphere(planes, speck) &&
         ph_frustum_may_see_box(planes, box) && in_batch[0] && in_batch[1];
}

Test(rounding, a_distant_far_plane_does_not_come_nearer) {
  ph_mat4 m = must(ph_perspective(1, 1.5F, 0.01F, 1e5F, PH_OPENGL));
  ph_frustum_planes planes = VALUE(ph_frustum_planes_from_mat4(m, PH_OPENGL));
  cr_assert(ph_frustum_may_see_sphere(planes, (ph_sphere){{0, 0, -9e4F}, 1000}));
  cr_assert_not(ph_frustum_may_see_sphere(planes, (ph_sphere){{0, 0, 9e4F}, 1000}));
}

Test(rounding, a_plane_that_is_lost_far_from_the_origin_culls_nothing) {
  ph_ray sight = {{3e5F, 2, 0}, {4, 0, -1}};
  ph_mat4 m = ph_mat4_mul(must(ph_perspective(1, 1.5F, 0.01F, 1000, PH_VULKAN)),
                          must(ph_look_along(sight.origin, sight.direction, UP, PH_VULKAN)));
  ph_frustum_planes planes = VALUE(ph_frustum_planes_from_mat4(m, PH_VULKAN));
  cr_assert(ph_frustum_may_see_sphere(planes, (ph_sphere){ph_ray_at(sight, 10), 1}));
  cr_assert_not(ph_frustum_may_see_sphere(planes, (ph_sphere){ph_ray_at(sight, -10), 1}));
}

/* The true frustum is that of the numbers given to ph_frustum and ph_view_from_pose, in double. */
Test(rounding, nothing_inside_the_true_frustum_is_culled) {
  int inside = 0;
  for (int i = 0; i < 40000; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    bool parallel = i % 5 == 0;
    float n = power_of_ten(-3, 0), f = n * power_of_ten(0.5, 8);
    float l = n * uniform(-2, 1), r = l + n * uniform(0.1, 3), b = -n * uniform(0.1, 1), t = n;
    ph_vec3 eye = random_vec3(power_of_ten(-1, 6));
    ph_quat q = random_turn();
    ph_mat4 m = ph_mat4_mul(must((parallel ? ph_ortho : ph_frustum)(l, r, b, t, n, f, c)),
                            must(ph_view_from_pose(eye, q)));
    ph_frustum_planes planes = VALUE(ph_frustum_planes_from_mat4(m, c));

    double x = q.x, y = q.y, z = q.z, w = q.w, s = 2 / (x * x + y * y + z * z + w * w);
    double axes[3][3] = {{1 - s * (y * y + z * z), s * (x * y + z * w), s * (x * z - y * w)},
                         {s * (x * y - z * w), 1 - s * (x * x + z * z), s * (y * z + x * w)},
                         {s * (x * z + y * w), s * (y * z - x * w), 1 - s * (x * x + y * y)}};
    for (int k = 0; k < 12; k++) {
      /* On one face, as nearly as floats allow. */
      double share[3] = {uniform(0, 1), uniform(0, 1), pow(uniform(0, 1), 8)};
      share[k % 3] = k % 2;
      double ahead = n + (f - (double)n) * share[2], grown = parallel ? 1 : ahead / n;
      double v[3] = {(l + (r - (double)l) * share[0]) * grown,
                     (b + (t - (double)b) * share[1]) * grown, ahead * ph_convention_forward_z(c)};
      volatile float p[3] = {0};
      const double from[3] = {eye.x, eye.y, eye.z};
      for (int j = 0; j < 3; j++)
        p[j] = (float)(from[j] + axes[0][j] * v[0] + axes[1][j] * v[1] + axes[2][j] * v[2]);
      for (int j = 0; j < 3; j++)
        v[j] = axes[j][0] * (p[0] - from[0]) + axes[j][1] * (p[1] - from[1]) +
               axes[j][2] * (p[2] - from[2]);
      ahead = v[2] * ph_convention_forward_z(c), grown = parallel ? 1 : ahead / n;
      if (ahead < n || ahead > f || v[0] < l * grown || v[0] > r * grown || v[1] < b * grown ||
          v[1] > t * grown)
        continue;
      inside++;
      CHECK(all_tests_keep(planes, (ph_vec3){p[0], p[1], p[2]}), "case %d, point %d", i, k);
    }
  }
  cr_assert_gt(inside, 100000);
}

Test(rounding, a_huge_sphere_that_just_reaches_a_plane_is_kept) {
  ph_frustum_planes planes = {0};
  for (int i = 0; i < 20000; i++) {
    ph_vec3 n = random_direction(), centre = random_vec3(power_of_ten(0, 9));
    planes.top = (ph_plane){n, uniform(-1, 1)};
    double height = (double)n.x * centre.x + (double)n.y * centre.y + (double)n.z * centre.z;
    double reach = fabs(height + planes.top.d) / length(n.x, n.y, n.z);
    ph_sphere sphere = {centre, nextafterf((float)reach, INFINITY)};
    CHECK(ph_frustum_may_see_sphere(planes, sphere), "case %d", i);
  }
}

Test(rounding, a_nan_anywhere_in_a_box_keeps_it) {
  ph_mat4 m = must(ph_perspective(1, 1, 1, 3, PH_OPENGL));
  ph_frustum_planes planes = VALUE(ph_frustum_planes_from_mat4(m, PH_OPENGL));
  for (int i = 0; i <= 6; i++) {
    float bounds[7] = {0, 0, 8, 1, 1, 9};
    bounds[i] = NAN;
    ph_box behind;
    memcpy(&behind, bounds, sizeof behind);
    cr_assert_eq(ph_frustum_may_see_box(planes, behind), i < 6);
  }
}

Test(rounding, a_light_on_its_plane_casts_no_shadow) {
  for (int i = 0; i < 5000; i++) {
    ph_vec3 p = i ? random_vec3(power_of_ten(-9, 9)) : (ph_vec3){0.1F, 0.2F, 0.3F};
    ph_vec3 normal = i ? random_direction() : (ph_vec3){1, 2, 3};
    ph_plane plane = VALUE(ph_plane_through(p, normal));
    CHECK_STATUS(ph_shadow(plane, ph_vec4_from_vec3(p, 1)), PH_ERROR_LIGHT_ON_PLANE);
    ph_plane by_hand = {normal, -ph_vec3_dot(normal, p)};
    CHECK_STATUS(ph_shadow(by_hand, ph_vec4_from_vec3(p, 1)), PH_ERROR_LIGHT_ON_PLANE);
    ph_vec3 above = ph_vec3_add(p, ph_vec3_scale(plane.normal, 1e-5F * ph_vec3_length(p)));
    CHECK_STATUS(ph_shadow(plane, ph_vec4_from_vec3(above, 1)), PH_OK);
  }
  CHECK_STATUS(ph_shadow_on_ground((ph_vec4){1, 1e-20F, 1, 1}), PH_OK);
}

Test(rounding, an_eye_on_its_screen_has_no_picture) {
  for (int i = 0; i < 5000; i++) {
    ph_screen s = {random_vec3(2), random_vec3(2), random_vec3(2)};
    ph_vec3 eyes[] = {s.lower_left, s.lower_right, s.upper_left,
                      ph_vec3_lerp(s.lower_right, s.upper_left, 0.5F)};
    for (size_t k = 0; k < COUNT(eyes); k++) {
      CHECK_STATUS(ph_off_axis_projection(s, eyes[k], 0.1F, 9, PH_OPENGL), PH_ERROR_EYE_ON_PLANE);
      CHECK_STATUS(ph_off_axis_view(s, eyes[k], PH_OPENGL), PH_ERROR_EYE_ON_PLANE);
    }
    ph_vec3 normal = VALUE(ph_plane_from_points(eyes[0], eyes[1], eyes[2])).normal;
    ph_vec3 just_off = ph_vec3_add(eyes[3], ph_vec3_scale(normal, 1e-5F));
    CHECK_STATUS(ph_off_axis_view(s, just_off, PH_OPENGL), PH_OK);
  }
}

Test(rounding, an_eye_on_the_plane_that_clips_has_no_picture) {
  for (int i = 0; i < 2000; i++) {
    ph_vec3 eye = random_vec3(10);
    ph_mat4 m = ph_mat4_mul(must(ph_perspective(1, 1.5F, 0.1F, 99, PH_OPENGL)),
                            must(ph_view_from_pose(eye, random_turn())));
    CHECK_STATUS(ph_oblique_near(m, VALUE(ph_plane_through(eye, (ph_vec3){1, -2, 3})), PH_OPENGL),
                 PH_ERROR_EYE_ON_PLANE);
  }
}

Test(presets, initialise_constants) {
  static const ph_convention constants[] = {PH_OPENGL_INIT, PH_VULKAN_INIT, PH_DIRECT3D_INIT,
                                            PH_METAL_INIT, PH_WEBGPU_INIT};
  const ph_convention values[] = {PH_OPENGL, PH_VULKAN, PH_DIRECT3D, PH_METAL, PH_WEBGPU};
  cr_assert_arr_eq(constants, values, sizeof values);
}
