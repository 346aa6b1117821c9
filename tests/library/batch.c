#include "any_bits.h"

/* Whole blocks and a remainder, and one more item that must stay untouched. */
enum { MOST = 103 };
static const size_t COUNTS[] = {0, 1, 31, 32, 33, MOST};

static ph_mat4 camera(ph_convention c) {
  ph_mat4 view = must(ph_look_at(random_vec3(3), random_vec3(1), random_vec3(1), c));
  return ph_mat4_mul(must(ph_perspective(1, 1.5F, 0.5F, 6, c)), view);
}

Test(batch, moves_each_point_and_no_more) {
  for (size_t n = 0; n < COUNT(COUNTS); n++) {
    ph_mat4 m = random_mat4();
    m.x.w = m.y.w = m.z.w = 0, m.w.w = 1;
    ph_vec3 points[MOST];
    ph_vec3 images[MOST + 1];
    for (int i = 0; i < MOST; i++) points[i] = random_vec3(1);
    images[COUNTS[n]].x = 99;
    ph_mat4_apply_points(m, points, COUNTS[n], images);
    cr_assert_eq(images[COUNTS[n]].x, 99);
    for (size_t i = 0; i < COUNTS[n]; i++) {
      CHECK_POINT(land(m, points[i].x, points[i].y, points[i].z), images[i].x, images[i].y,
                  images[i].z, 5e-7);
    }
  }
}

Test(batch, projects_what_is_in_front_and_zeroes_the_rest) {
  for (size_t n = 0; n < COUNT(COUNTS); n++) {
    ph_mat4 m = camera(convention((int)n));
    ph_vec3 points[MOST];
    ph_vec4 landed[MOST + 1];
    for (int i = 0; i < MOST; i++) points[i] = random_vec3(5);
    points[5].x = NAN, points[6].y = INFINITY, points[100].z = -INFINITY;
    landed[COUNTS[n]].x = 99;
    ph_project_points(m, points, COUNTS[n], landed);
    cr_assert_eq(landed[COUNTS[n]].x, 99);
    for (size_t i = 0; i < COUNTS[n]; i++) {
      point want = land(m, points[i].x, points[i].y, points[i].z);
      ph_vec4 got = landed[i];
      if (want.w > 0 && isfinite(want.w)) {
        double slack = 2e-5 * (1 + 1 / (want.w * want.w));
        CHECK_POINT(want, got.x, got.y, got.z, slack);
        CHECK_NEAR(got.w, 1 / want.w, slack);
      } else {
        CHECK(got.x == 0 && got.y == 0 && got.z == 0 && got.w == 0, "point %zu landed", i);
      }
    }
  }
}

Test(batch, projects_any_bits_to_finite_numbers) {
  for (int round = 0; round < 2000; round++) {
    float f[16 + 3 * 33];
    for (size_t k = 0; k < COUNT(f); k++) f[k] = random_bits() % 4 ? 0 : awkward_float();
    ph_mat4 m;
    ph_vec3 points[33];
    ph_vec4 landed[33];
    memcpy(&m, f, sizeof m);
    memcpy(points, f + 16, sizeof points);
    ph_project_points(m, points, 33, landed);
    for (int i = 0; i < 33; i++) {
      ph_vec4 p = landed[i];
      CHECK(all_finite((float[]){p.x, p.y, p.z, p.w}, 4) && p.w >= 0, "round %d", round);
    }
  }
}

Test(batch, culls_as_the_single_calls_do) {
  int seen = 0;
  for (int round = 0; round < 96; round++) {
    size_t count = COUNTS[round % COUNT(COUNTS)];
    ph_convention c = convention(round % CONVENTIONS);
    ph_frustum_planes planes = ph_frustum_planes_from_mat4(camera(c), c).value;
    ph_sphere spheres[MOST];
    ph_box boxes[MOST];
    for (int i = 0; i < MOST; i++) {
      spheres[i] = (ph_sphere){random_vec3(5), uniform(0, 1)};
      ph_vec3 reach = {spheres[i].radius, uniform(0, 2), uniform(0, 2)};
      boxes[i] = (ph_box){spheres[i].center, ph_vec3_add(spheres[i].center, reach)};
    }
    spheres[0].center.x = boxes[0].min.x = boxes[0].max.x = NAN;
    bool sphere_seen[MOST];
    bool box_seen[MOST];
    ph_frustum_may_see_spheres(planes, spheres, count, sphere_seen);
    ph_frustum_may_see_boxes(planes, boxes, count, box_seen);
    for (size_t i = 0; i < count; i++) {
      CHECK(sphere_seen[i] == ph_frustum_may_see_sphere(planes, spheres[i]), "sphere %zu", i);
      CHECK(box_seen[i] == ph_frustum_may_see_box(planes, boxes[i]), "box %zu", i);
      seen += box_seen[i];
    }
  }
  cr_assert(seen > 200 && seen < 3000, "%d boxes were seen", seen);
}
