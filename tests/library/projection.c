#include "helpers.h"

static double depth_at_end(ph_convention c, bool at_far) {
  if (at_far != c.reversed_z) return 1;
  return c.zero_to_one ? 0 : -1;
}

/* Corner k is on the right if bit 0 is set, at the top if bit 1, and far if bit 2. */
static void check_corners(ph_mat4 m, const float bounds[6], bool widens, ph_convention c) {
  for (int k = 0; k < 8; k++) {
    double distance = bounds[4 + (k >> 2)];
    double spread = widens ? distance / bounds[4] : 1;
    point p = land(m, bounds[k & 1] * spread, bounds[2 + (k >> 1 & 1)] * spread,
                   c.left_handed ? distance : -distance);
    CHECK_POINT(p, k & 1 ? 1 : -1, (bool)(k & 2) != c.y_down ? 1 : -1, depth_at_end(c, k & 4),
                1e-5);
    CHECK(p.w > 0, "corner %d is behind the eye", k);
  }
}

Test(projection, corners_go_to_corners_at_any_scale_and_in_either_order) {
  for (int i = 0; i < 8 * CONVENTIONS * 10; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    float size = power_of_ten(-30, 30);
    float b[6];
    for (int axis = 0; axis < 3; axis++) {
      int swapped = i / CONVENTIONS >> axis & 1;
      b[2 * axis + swapped] = size * uniform(axis == 2 ? 0.5 : -3, 1);
      b[2 * axis + 1 - swapped] = size * uniform(2, 5);
    }
    check_corners(must(ph_frustum(b[0], b[1], b[2], b[3], b[4], b[5], c)), b, true, c);
    b[4] = i % 3 == 0 ? 0 : -b[4];
    check_corners(must(ph_ortho(b[0], b[1], b[2], b[3], b[4], b[5], c)), b, false, c);
  }
}

Test(projection, perspective_sees_its_angle_and_aspect) {
  float top = 2 * tanf(0.35F);
  const float bounds[6] = {-1.5F * top, 1.5F * top, -top, top, 2, 50};
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    check_corners(must(ph_perspective(0.7F, 1.5F, 2, 50, c)), bounds, true, c);
  }
}

Test(projection, infinite_far) {
  ph_mat4 m = must(ph_perspective(1, 1, 1, INFINITY, PH_DIRECT3D));
  cr_assert(land(m, 0, 0, 1).z == 0 && land(m, 0, 0, 2).z == 0.5);
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    double forward = c.left_handed ? 1 : -1;
    m = must(ph_frustum(-1, 2, -1, 3, 0.05F, INFINITY, c));
    CHECK_NEAR(land(m, 0, 0, 0.05 * forward).z, depth_at_end(c, false), 1e-6);
    cr_assert_eq(transform(m, 0, 0, forward, 0).z, depth_at_end(c, true));
  }
}

Test(projection, reversed_depth) {
  ph_convention reversed = {.zero_to_one = true, .reversed_z = true};
  ph_mat4 m = must(ph_perspective(1, 1, 1, 3, reversed));
  cr_assert(land(m, 0, 0, -1).z == 1 && land(m, 0, 0, -1.5).z == 0.5 && land(m, 0, 0, -3).z == 0);
}

Test(projection, presets) {
  CHECK_POINT(land(must(ph_ortho(0, 1, 0, 1, 1, 2, PH_OPENGL)), 1, 1, -1), 1, 1, -1, 0);
  CHECK_POINT(land(must(ph_ortho(0, 1, 0, 1, 1, 2, PH_VULKAN)), 1, 1, -1), 1, -1, 0, 0);
  CHECK_POINT(land(must(ph_ortho(0, 1, 0, 1, 1, 2, PH_DIRECT3D)), 1, 1, 1), 1, 1, 0, 0);
  CHECK_POINT(land(must(ph_ortho(0, 1, 0, 1, 1, 2, PH_METAL)), 1, 1, -1), 1, 1, 0, 0);
  CHECK_POINT(land(must(ph_ortho(0, 1, 0, 1, 1, 2, PH_WEBGPU)), 1, 1, -1), 1, 1, 0, 0);
}

Test(projection, names_the_cause) {
  ph_convention c = PH_OPENGL;
  CHECK_REFUSED(ph_perspective(0, 1, 1, 2, c), PH_ERROR_FOV);
  CHECK_REFUSED(ph_perspective(3.14159274F, 1, 1, 2, c), PH_ERROR_FOV);
  CHECK_REFUSED(ph_perspective(60, 1, 1, 2, c), PH_ERROR_FOV);
  CHECK_REFUSED(ph_perspective(1, 0, 1, 2, c), PH_ERROR_ASPECT);
  CHECK_REFUSED(ph_perspective(1, 1, 0, 2, c), PH_ERROR_DEPTH_RANGE);
  CHECK_REFUSED(ph_perspective(1, 1, 2, 2, c), PH_ERROR_DEPTH_RANGE);
  CHECK_REFUSED(ph_perspective(1, 1, 1, -INFINITY, c), PH_ERROR_NOT_FINITE);
  CHECK_REFUSED(ph_frustum(1, 1, 0, 1, 1, 2, c), PH_ERROR_ZERO_EXTENT);
  CHECK_REFUSED(ph_frustum(0, 1, 0, 1, 1, -2, c), PH_ERROR_DEPTH_RANGE);
  CHECK_REFUSED(ph_frustum(0, 1e30F, 0, 1, 1e-30F, 2, c), PH_ERROR_OUT_OF_RANGE);
  CHECK_REFUSED(ph_ortho(0, 1, 1, 1, 1, 2, c), PH_ERROR_ZERO_EXTENT);
  CHECK_REFUSED(ph_ortho(0, 1, 0, 1, 0, 0, c), PH_ERROR_DEPTH_RANGE);
  CHECK_REFUSED(ph_ortho(0, 1, 0, 1, 0, INFINITY, c), PH_ERROR_NOT_FINITE);
  CHECK_REFUSED(ph_ortho(0, 1e-40F, 0, 1, 0, 1, c), PH_ERROR_OUT_OF_RANGE);
  CHECK_REFUSED(ph_viewport((ph_rect){0, 0, 0, 1}, PH_ORIGIN_LOWER_LEFT, c), PH_ERROR_ZERO_EXTENT);
}

Test(viewport, the_top_of_the_picture_is_at_the_top_in_every_convention) {
  ph_rect area = {10, 20, 640, 480};
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    ph_mat4 clip_from_view = must(ph_ortho(0, 1, 0, 1, 0, 1, c));
    ph_mat4 up = ph_mat4_mul(must(ph_viewport(area, PH_ORIGIN_LOWER_LEFT, c)), clip_from_view);
    ph_mat4 down = ph_mat4_mul(must(ph_viewport(area, PH_ORIGIN_UPPER_LEFT, c)), clip_from_view);
    double far_z = c.left_handed ? 1 : -1;
    CHECK_POINT(land(up, 0, 1, 0), 10, 500, c.reversed_z, 0);
    CHECK_POINT(land(down, 0, 1, 0), 10, 20, c.reversed_z, 0);
    CHECK_POINT(land(up, 1, 0, far_z), 650, 20, !c.reversed_z, 0);
    CHECK_POINT(land(down, 1, 0, far_z), 650, 500, !c.reversed_z, 0);
  }
}
