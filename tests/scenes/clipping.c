/* The near and far planes. */
#include "scenes/staging.h"

/* The nearest point of the second is at z = 1.15. */
static const char *balls(void) {
  const char *path = new_scene();
  add("[object]|shape = sphere|[object]|shape = sphere|scale = 0.3|position = 0 0 1");
  add("[camera]|background = 0|target = 0 0 0");
  return path;
}

static double alike_depths(picture a, picture b) {
  int same = 0, count = a.width * a.height;
  for (int i = 0; i < count; i++)
    same += a.values[i] == b.values[i] || fabsf(a.values[i] - b.values[i]) < 1e-4F;
  picture_free(&a);
  picture_free(&b);
  return (double)same / count;
}

Test(near_and_far, cost_no_precision_however_generous) {
  static const char *const cases[][3] = {
      {"ortho", "-1e9", "1e9"}, {"cabinet", "0.1", "1e300"}, {"perspective", "1e-50", "1e300"}};
  const char *path = balls();
  for (size_t i = 0; i < COUNT(cases); i++) {
#define VIEW path, "--size", "60x40", "--eye", "3,4,6", "--projection", cases[i][0]
    cr_expect_eq(
        alike_depths(DEPTHS(VIEW), DEPTHS(VIEW, "--near", cases[i][1], "--far", cases[i][2])), 1,
        "%s", cases[i][0]);
  }
}

Test(near_and_far, may_leave_nothing_between_them) {
  static const char *const cases[][3] = {{"perspective", "--near", "1e300"},
                                         {"perspective", "--far", "1e-40"},
                                         {"ortho", "--near", "1e300"},
                                         {"ortho", "--far", "-1e300"}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    picture seen =
        LINEAR(balls(), "--size", "60x40", "--projection", cases[i][0], cases[i][1], cases[i][2]);
    cr_expect_eq(count_color(seen, BLACK), 60 * 40, "case %zu", i);
    picture_free(&seen);
  }
}

Test(near_and_far, fit_a_small_thing_on_a_vast_floor) {
  const char *path = balls();
  add("eye = 0 0 3|[object]|shape = plane|scale = 1e6|position = 0 -1 0");
  picture seen = DEPTHS(path, "--size", "61x41");
  cr_expect_float_eq(depth_at(seen, 30, 20), 1.85, 0.01);
  picture_free(&seen);
}

static picture on_a_floor(const char *width) {
  const char *path = new_scene();
  add("[object]|shape = plane|scale = %s|receives-shadows = yes|mirror = 0.5|shine = 0", width);
  add("[object]|shape = box|position = 0 0.5 0|[light]|direction = 1 -1 0");
  add("[camera]|eye = 1 4 3|target = 0 0 0");
  return LINEAR(path, "--size", "60x40");
}

Test(vast_floor, keeps_its_shadows_and_reflections) {
  picture modest = on_a_floor("40"), vast = on_a_floor("1e5");
  cr_expect_gt(fraction_alike(modest, vast, 0.01F), 0.99);
  picture_free(&modest);
  picture_free(&vast);
}
