/* Asking the viewer about a model: facts, distances, sections, guides and messages. */
#include "using.h"

TestSuite(asking, .init = enter_scratch, .fini = session_end);

static const test_box BLOCK = {.low = {-4, -3, -1}, .high = {4, 3, 1}};

Test(asking, two_clicks_give_a_distance_far_from_the_origin_too) {
  for (int far = 0; far < 2; far++) {
    show(ARGUMENTS(BOXES_AT(((test_place){{far * 5e8, 0, 0}, 1}), BLOCK).text, TO_SCALE));
    click(49, 9); /* Just outside a corner. */
    WAIT_UNTIL(status_has(far ? "point 500000004, 3, 1 " : "point 4, 3, 1 "));
    click(33, 15);
    WAIT_UNTIL(status_has("distance 10 (x 8, y 6, z 0)"));
    cr_expect(strstr(settled_picture().text, "10"));
    click(36, 11);
    click(44, 14);
    WAIT_UNTIL(status_has("distance 5 (x 4, y 3, z 0)"));
    click(5, 5);
    WAIT_UNTIL(status_has("? help") && !picture_has("X"));
  }
}

Test(asking, a_distance_holds_from_one_view_to_another_until_escape) {
  show(ARGUMENTS(BOXES(BLOCK).text, TO_SCALE));
  click(49, 9);
  session_type("2");
  click(49, 15);
  WAIT_UNTIL(status_has("distance 10.198 (x 8, y 6, z 2)"));
  session_type("\033\033[I");
  WAIT_UNTIL(!status_has("distance"));
}

Test(asking, a_section_is_moved_by_keys_and_can_be_clicked_on_every_backend) {
  static const char *const backends[] = {"bsp", "raycast", "painter"};
  show(ARGUMENTS(BOXES(BLOCK).text, TO_SCALE));
  screen_text whole = settled_picture();
  session_type("z");
  WAIT_UNTIL(status_has("section z=0 "));
  session_type("]]][}}{");
  WAIT_UNTIL(status_has("section z=0.21 "));
  click(41, 12);
  WAIT_UNTIL(status_has("point 0.25, 0, 0.21 "));
  click(5, 5);
  session_type("x[[[");
  WAIT_UNTIL(status_has("section x=-0.6 "));
  screen_text left = settled_picture();
  for (int row = 0; row < 23; row++) cr_expect_eq(strspn(left.text + 81 * row + 40, " "), 40);
  for (int i = 0; i < 3; i++) {
    session_type("\t][");
    WAIT_UNTIL(backend_is_ready(backends[i]) && !status_has("cutting") && picture_is(&left));
  }
  session_type("x");
  WAIT_UNTIL(status_has("section -x=0.6 ") && !picture_is(&left));
  session_type("yyy");
  WAIT_UNTIL(!status_has("section") && picture_is(&whole));
}

Test(asking, a_section_and_the_facts_outlast_a_reload) {
  show(ARGUMENTS(BOXES(BLOCK).text));
  session_type("y]i");
  WAIT_UNTIL(picture_has("8 x 6 x 2") && picture_has("volume               96 ") &&
             status_has("section y=0.2"));
  BOXES({.low = BLOCK.low, .high = {4, 3, 2}});
  WAIT_UNTIL(picture_has("8 x 6 x 3") && status_has("section y=0.2"));
  session_type("i");
  WAIT_UNTIL(!picture_has("volume"));
}

Test(asking, keys_show_the_axes_and_a_grid_whose_spacing_follows_the_zoom) {
  show(ARGUMENTS(BOXES(BLOCK).text));
  screen_text plain = settled_picture();
  session_type("a");
  WAIT_UNTIL(picture_has("X") && picture_has("Y") && picture_has("Z"));
  session_type("ag");
  WAIT_UNTIL(picture_has("grid 2") && !picture_has("Y"));
  session_type("++++++++++++++++++");
  WAIT_UNTIL(picture_has("grid 0.2"));
  session_type("rg");
  WAIT_UNTIL(picture_is(&plain));
}

Test(asking, a_screenshot_is_the_view_at_full_quality_and_replaces_no_file) {
  scratch_text("boxes-1.png", "earlier");
  session_start((session_options){ARGUMENTS(BOXES(BLOCK).text), .size = {7, 120, 0, 0}});
  WAIT_UNTIL(backend_is_ready("zbuffer"));
  session_type("5S");
  WAIT_UNTIL(status_has("saved boxes-2.png"));
  process_result drawn = PINHOLE("boxes.obj", "--projection", "top", "--size", "1920x192",
                                 "--samples", "16", "-o", "-");
  size_t size;
  char *saved = read_whole_file("boxes-2.png", &size),
       *earlier = read_whole_file("boxes-1.png", nullptr);
  cr_expect(size == drawn.out_size && memcmp(saved, drawn.out, size) == 0);
  cr_expect_str_eq(earlier, "earlier");
  free(saved);
  free(earlier);
  process_result_free(&drawn);
}

Test(asking, warnings_from_the_start_show_at_once_and_are_printed_once) {
  scratch_text("lost.obj", "mtllib lost.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
  show(ARGUMENTS("lost.obj", "--eye-separation", "1"));
  session_type("m");
  WAIT_UNTIL(picture_has("lost.mtl") && picture_has("--eye-separation has no effect"));
  cr_expect(has_received("m: 1 more | warning: --eye-separation"));
  session_type("q");
  expect_terminal_given_back();
  WAIT_UNTIL(has_received("pinhole: warning: --eye-separation"));
  cr_expect_eq(times_received("pinhole: warning"), 2);
}

Test(asking, the_help_fits_the_screen) {
  show(ARGUMENTS(BOXES(BLOCK).text));
  cr_expect(status_has("boxes.obj"));
  session_type("?");
  WAIT_UNTIL(picture_has("| drag, arrows") && picture_has("this help, quit"));
  session_type("\033\033[I");
  WAIT_UNTIL(!shows_help());
}

Test(asking, a_click_takes_the_nearest_point_of_a_cloud_that_a_section_has_left) {
  scratch_text("cloud.xyz", "-4 -3 0\n4 3 0\n4 3 2\n0 0 1\n");
  show(ARGUMENTS("cloud.xyz", TO_SCALE, "--up", "y"));
  click(48, 9);
  WAIT_UNTIL(status_has("point 4, 3, 2 "));
  click(5, 5);
  session_type("z");
  WAIT_UNTIL(status_has("section z=1 "));
  click(32, 15);
  click(48, 9);
  WAIT_UNTIL(status_has("distance 10 "));
}
