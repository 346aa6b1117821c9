#include "cameras.h"

enum { KINDS = 4 };

static ph_mat4 projection_of_kind(int kind, ph_convention c) {
  if (kind == 0) return must(ph_frustum(-1, 2, -1.5F, 1, 1, 20, c));
  if (kind == 1) return must(ph_perspective(1.5F, 1.5F, 1, INFINITY, c));
  ph_mat4 parallel = must(ph_ortho(-3, 4, -4, 3, -2, 20, c));
  return kind == 2 ? parallel : ph_mat4_mul(parallel, must(ph_cabinet(0.5F, 5, c)));
}

static bool is_in_volume(point p, ph_convention c) {
  return p.w > 0 && fabs(p.x) <= 1 && fabs(p.y) <= 1 && p.z >= lowest_depth(c) && p.z <= 1;
}

Test(oblique_near, cuts_what_is_before_the_plane_and_nothing_else) {
  int kept = 0;
  int cut = 0;
  for (int i = 0; i < 8 * KINDS * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_mat4 old = projection_of_kind(i / CONVENTIONS % KINDS, c);
    /* The plane at distance 6 + slope . (x, y), with a normal of any length and either sign. */
    ph_vec3 slope = random_vec3(0.5);
    float scale = power_of_ten(-30, 30) * (random_bits() >> 31 ? 1.0F : -1.0F);
    ph_plane plane = {ph_vec3_scale((ph_vec3){slope.x, slope.y, -ahead_z(c)}, scale), 6 * scale};
    ph_mat4 m = must(ph_oblique_near(old, plane, c));
    for (int k = 0; k < 20; k++) {
      ph_vec3 p = random_vec3(4);
      double on_plane = 6 + (double)slope.x * p.x + (double)slope.y * p.y;
      point was = drawn(old, p.x, p.y, on_plane, c);
      CHECK_POINT(drawn(m, p.x, p.y, on_plane, c), was.x, was.y, depth_of_near(c), 1e-6);
      double distance = uniform(1.1, 19.9);
      if (!is_in_volume(drawn(old, p.x, p.y, distance, c), c)) continue;
      bool stays = is_in_volume(drawn(m, p.x, p.y, distance, c), c);
      CHECK(stays == (distance > on_plane), "distance %g, plane at %g", distance, on_plane);
      kept += stays;
      cut += !stays;
    }
  }
  cr_assert(kept > 1000 && cut > 1000);
}

Test(oblique_near, the_old_near_plane_changes_nothing) {
  for (int i = 0; i < KINDS * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    int kind = i / CONVENTIONS;
    ph_mat4 old = projection_of_kind(kind, c);
    ph_plane plane = {{0, 0, ahead_z(c)}, kind < 2 ? -1 : 2};
    CHECK_ALIKE(must(ph_oblique_near(old, plane, c)), old, 1e-6);
  }
}

Test(oblique_near, takes_a_clip_from_world_and_a_plane_of_the_world) {
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    ph_mat4 view = must(ph_look_at((ph_vec3){3, -4, 5}, (ph_vec3){0, 0, 0}, (ph_vec3){0, 1, 0}, c));
    ph_plane water = {{0, 1, 0}, 0};
    ph_mat4 m = must(ph_oblique_near(ph_mat4_mul(projection_of_kind(0, c), view), water, c));
    CHECK_NEAR(land(m, 1, 0, -1).z, depth_of_near(c), 1e-6);
    cr_assert(is_in_volume(land(m, 0, 0.1, 0), c) && !is_in_volume(land(m, 0, -0.1, 0), c));
  }
}

Test(oblique_near, names_the_cause) {
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    ph_mat4 m = projection_of_kind(0, c);
    ph_plane past_far = {{0, 0, ahead_z(c)}, -21};
    ph_plane through_eye = {{0.1F, 0.2F, 0.3F}, 0};
    ph_plane along_the_view = {{1, 2, 0}, 1};
    CHECK_REFUSED(ph_oblique_near(m, (ph_plane){{0, 0, 0}, 1}, c), PH_ERROR_ZERO_NORMAL);
    CHECK_REFUSED(ph_oblique_near(must(ph_pinhole(1, c)), past_far, c), PH_ERROR_SINGULAR);
    CHECK_REFUSED(ph_oblique_near(m, past_far, c), PH_ERROR_DOMAIN);
    CHECK_REFUSED(ph_oblique_near(m, through_eye, c), PH_ERROR_EYE_ON_PLANE);
    CHECK_REFUSED(ph_oblique_near(projection_of_kind(2, c), along_the_view, c),
                  PH_ERROR_EYE_ON_PLANE);
  }
}
