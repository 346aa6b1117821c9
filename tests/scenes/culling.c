#include "scenes/staging.h"

#define SIZE "--size", "160x120"

/* A wall hides 4 knots, 3 are out of view, and 2 can be seen: one only just, past the wall's edge. */
static const char *yard(void) {
  static const vec places[] = {{-1, 0, -3}, {0, 0, -4},  {1, 1, -5},    {0, -1, -3}, {0, 0, 9},
                               {30, 0, 0},  {0, -20, 0}, {3.05, 0, -3}, {0, 0, 2}};
  const char *path = new_scene();
  add_block((block){{-2, -2, 0}, {2, 2, 0.2}, WHITE});
  for (size_t i = 0; i < COUNT(places); i++)
    add("[object]|shape = knot|position = %g %g %g", places[i].x, places[i].y, places[i].z);
  add_camera((viewpoint){{0, 0, 6}, {0, 0, 0}, 50, 0});
  return path;
}

Test(culling, leaves_the_picture_as_it_is) {
  const char *path = yard();
  FOR_BACKENDS(hsr) {
    cr_expect_eq(alike(LINEAR(path, SIZE, "--hsr", hsr, "--occlusion-culling"),
                       LINEAR(path, SIZE, "--hsr", hsr, "--no-frustum-culling")),
                 1, "%s", hsr);
  }
  cr_expect_gt(alike(LINEAR(path, SIZE, "--cull", "back"), LINEAR(path, SIZE)), 0.999);
}

Test(culling, keeps_the_shadow_and_reflection_of_what_is_out_of_view) {
#define CLOSE_TO_THE_FLOOR SIZE, "--eye", "0,0.5,1.6", "--target", "-0.4,0,1", "--fov", "30"
  cr_expect_eq(alike(LINEAR(CLOSE_TO_THE_FLOOR, "--occlusion-culling"),
                     LINEAR(CLOSE_TO_THE_FLOOR, "--no-frustum-culling")),
               1);
}

Test(culling, counts_objects) {
  process_result run = PINHOLE(yard(), SIZE, "--output", "null", "--stats", "--occlusion-culling");
  cr_expect_eq(stat_of(run, "frustum_culled"), 3);
  cr_expect_eq(stat_of(run, "occlusion_culled"), 4);
  cr_expect_eq(stat_of(run, "objects_drawn"), 3);
  process_result_free(&run);
}

Test(culling, takes_the_front_or_back_faces_of_a_box) {
  const char *path = new_scene();
  add_block((block){{-1, -1, -1}, {1, 1, 1}, WHITE});
  add_camera((viewpoint){{0, 0, 6}, {0, 0, 0}, 50, 0});
  static const struct {
    const char *cull;
    double depth, faces;
  } cases[] = {{"none", 5, 0}, {"back", 5, 10}, {"front", 7, 2}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    FOR_BACKENDS(hsr) {
      picture seen = DEPTHS(path, "--size", "9x9", "--cull", cases[i].cull, "--hsr", hsr);
      cr_expect_float_eq(depth_at(seen, 4, 4), cases[i].depth, 1e-4, "%s", hsr);
      picture_free(&seen);
    }
    process_result run =
        PINHOLE(path, SIZE, "--output", "null", "--stats", "--cull", cases[i].cull);
    cr_expect_eq(stat_of(run, "faces_culled"), cases[i].faces);
    process_result_free(&run);
  }
}
