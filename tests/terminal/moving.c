/* The keys and gestures that move the camera, held against where it ends up. */
#include "using.h"

TestSuite(moving, .init = enter_scratch, .fini = session_end);

static const test_box BLOCK = {.low = {-4, -3, -1}, .high = {4, 3, 1}};
#define FROM_THE_FRONT "--eye", "0,0,21", "--target", "0,0,0"

Test(moving, the_turntable_keeps_the_model_upright_and_the_trackball_does_not) {
  show(ARGUMENTS(BOXES(BLOCK).text, FROM_THE_FRONT));
  cr_expect(!status_has("turntable"));
  drag(60, 4, 64, 16);
  cr_expect_lt(saved_pose().up.y, 0.99);
  session_type("t");
  EXPECT_AT(saved_pose().up, 0, 1, 0);
  session_type("r");
  drag(60, 4, 64, 10);
  pose turned = saved_pose();
  EXPECT_AT(turned.up, 0, 1, 0);
  cr_expect(turned.eye.x < -1 && turned.eye.y > 1, "the near side follows the pointer");
  session_type("r");
  drag(40, 1, 40, 23);
  session_type("jjj");
  EXPECT_AT(saved_pose().eye, 0, 21, 0);
}

Test(moving, a_floor_or_an_option_starts_the_turntable) {
  file_path model = BOXES(BLOCK);
  show(ARGUMENTS(model.text, "--shadow"));
  cr_expect(status_has("turntable"));
  session_type("t");
  WAIT_UNTIL(!status_has("turntable"));
  show(ARGUMENTS(model.text, "--turntable"));
  cr_expect(status_has("turntable"));
  show(ARGUMENTS("--threads", "1"));
  cr_expect(status_has("turntable"), "the built-in scene has a floor");
  show(ARGUMENTS("--no-turntable"));
  cr_expect(!status_has("turntable"));
}

/* Where the ray through a cell meets the block's front, from the front. */
static triple on_front(int column, int row) {
  double a_row = 2 * 20 * tan(17.5 * M_PI / 180) / 23;
  return (triple){(column - 40.5) / 2 * a_row, (12 - row) * a_row, 1};
}

Test(moving, the_wheel_goes_towards_the_pointer_and_back) {
  show(ARGUMENTS(BOXES(BLOCK).text, FROM_THE_FRONT));
  turn_wheel(50, 9, 5);
  triple at = on_front(50, 9);
  double left = pow(1.15, -5);
  EXPECT_AT(saved_pose().eye, at.x * (1 - left), at.y * (1 - left), 1 + 20 * left);
  turn_wheel(50, 9, -5);
  pose back = saved_pose();
  EXPECT_AT(back.eye, 0, 0, 21);
  EXPECT_AT(back.target, 0, 0, 0);
}

Test(moving, the_wheel_keeps_a_point_of_a_parallel_view_in_place) {
  show(ARGUMENTS(BOXES(BLOCK).text, TO_SCALE));
  turn_wheel(70, 2, 3);
  double gone = 1 - pow(1.15, -3);
  EXPECT_AT(saved_pose().target, 14.75 * gone, 10 * gone, 0);
}

Test(moving, the_wheel_passes_the_target_and_then_a_wall) {
  show(ARGUMENTS(BOXES(BLOCK).text, "--eye", "0,0,21", "--target", "0,0,19"));
  turn_wheel(40, 12, 20);
  cr_expect_float_eq(saved_pose().eye.z, 1 + 20 * pow(1.15, -20), 1e-3);
  turn_wheel(40, 12, 50);
  cr_expect_lt(saved_pose().eye.z, 0);
}

Test(moving, a_double_click_sets_the_pivot_and_leaves_no_mark) {
  show(ARGUMENTS(BOXES(BLOCK).text, FROM_THE_FRONT));
  session_type("\033[<0;46;10M\033[<0;46;10m\033[<0;46;10M\033[<0;46;10m");
  triple at = on_front(46, 10);
  cr_expect(!strchr(settled_picture().text, 'X'));
  EXPECT_AT(saved_pose().eye, at.x, at.y, 21);
  session_type("llllllllllll");
  pose turned = saved_pose();
  EXPECT_AT(turned.target, at.x, at.y, 1);
  EXPECT_AT(turned.eye, at.x - 20, at.y, 1);
}

Test(moving, a_walker_goes_inside_on_the_level) {
  show(ARGUMENTS(BOXES(BLOCK).text, "--eye", "0,1,2", "--target", "0,0,0", "--walk"));
  cr_expect(status_has("walking"));
  double step = 0.05 * sqrt(26);
  session_type("wwwwwwk\033[Asj\033[Bwwddda\033");
  EXPECT_AT(saved_pose().eye, 2 * step, 1, 2 - 7 * step);
  session_type("wKKJLH+w-llllllllllllw\033");
  pose turned = saved_pose();
  EXPECT_AT(turned.eye, 3 * step, 1 + step, 2 - 8.5 * step);
  cr_expect_float_eq(turned.target.z, turned.eye.z, 1e-3);

  session_type("w");
  drag(40, 12, 50, 4);
  session_type("t");
  pose looking = saved_pose();
  EXPECT_AT(looking.eye, turned.eye.x, turned.eye.y, turned.eye.z);
  cr_expect(looking.target.y > turned.target.y && looking.target.z > turned.target.z + 0.1);
  session_type("rw");
  turn_wheel(1, 1, 2);
  session_type("\033");
  EXPECT_AT(saved_pose().eye, 0, 1, 2 - 2 * step);
}

Test(moving, a_walk_from_the_first_view_leads_to_the_middle) {
  show(ARGUMENTS(BOXES(BLOCK).text));
  session_type("w\033");
  pose start = saved_pose();
  cr_expect_float_eq(start.eye.y, 0, 1e-4);
  cr_expect_lt(triple_length(triple_cross(start.eye, start.target)), 1e-2);
}

Test(moving, digits_give_the_principal_views_and_p_goes_both_ways) {
  static const triple sides[] = {{0, 0, 1}, {0, 0, -1}, {-1, 0, 0},
                                 {1, 0, 0}, {0, 1, 0},  {0, -1, 0}};
  show(ARGUMENTS(BOXES(BLOCK).text));
  session_type("P");
  WAIT_UNTIL(status_has("four-view"));
  session_type("ppp");
  WAIT_UNTIL(status_has("isometric"));
  session_type("P");
  WAIT_UNTIL(status_has("ortho"));
  session_type("0");
  WAIT_UNTIL(status_has("perspective"));
  for (int i = 0; i < 6; i++) {
    session_type((char[]){(char)('1' + i), '\0'});
    triple eye = saved_pose().eye;
    EXPECT_AT(triple_scale(eye, 1 / triple_length(eye)), sides[i].x, sides[i].y, sides[i].z);
  }
}

Test(moving, u_stands_a_model_up_and_the_floor_follows) {
  file_path model = BOXES(BLOCK);
  show(ARGUMENTS(model.text, "--shadow", "--up", "z"));
  screen_text z_up = settled_picture();
  session_type("u");
  EXPECT_AT(saved_pose().up, 0, 1, 0);
  show(ARGUMENTS(model.text, "--shadow"));
  screen_text y_up = settled_picture();
  session_type("u");
  WAIT_UNTIL(picture_is(&z_up));
  session_type("uuuuu");
  WAIT_UNTIL(picture_is(&y_up));
}

Test(moving, space_spins_and_c_takes_the_next_camera) {
  scratch_text("two.ini", "[object]\nshape = knot\n[camera a]\nviewport = 0, 0, 0.5, 1\n"
                          "[camera b]\nviewport = 0.5, 0, 0.5, 1\n");
  show(ARGUMENTS("two.ini"));
  screen_text start = settled_picture();
  session_type("c ");
  WAIT_UNTIL(status_has("camera 2 b") && !picture_is(&start));
  session_type(" ");
  screen_text spun = settled_picture();
  for (int row = 0; row < 23; row++)
    cr_expect_arr_eq(spun.text + 81 * row, start.text + 81 * row, 39);
}
