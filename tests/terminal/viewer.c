/* Using the viewer as a person at a terminal does. */
#include <string.h>
#include <unistd.h>

#include "session.h"
#include "support/files.h"

#define DRAG_RIGHT "\033[<0;40;12M\033[<32;46;12M\033[<32;52;12M\033[<0;52;12m"

TestSuite(viewer, .init = session_prepare_environment, .fini = session_end);

static int count_differences(const screen_text *a, const screen_text *b) {
  int count = 0;
  for (size_t i = 0; a->text[i]; i++) count += a->text[i] != b->text[i];
  return count;
}

typedef struct {
  int left, right, top, bottom;
} extent;

static extent extent_of_model(void) {
  screen_text picture = settled_picture();
  extent box = {MAX_COLUMNS, -1, MAX_ROWS, -1};
  for (int i = 0; picture.text[i]; i++) {
    int x = i % (current.size.ws_col + 1), y = i / (current.size.ws_col + 1);
    if (picture.text[i] == ' ' || picture.text[i] == '\n') continue;
    if (x < box.left) box.left = x;
    if (x > box.right) box.right = x;
    if (y < box.top) box.top = y;
    box.bottom = y;
  }
  cr_assert_geq(box.right, 0, "nothing is drawn");
  return box;
}

static void show_bunny(struct winsize size) {
  session_start((session_options){ARGUMENTS(BUNNY), .size = size});
  WAIT_UNTIL(backend_is_ready("zbuffer"));
}

static void quit(void) {
  session_type("q");
  expect_terminal_given_back();
  cr_assert_eq(current.wait_status, 0);
}

Test(viewer, the_bunny_turns_under_the_mouse) {
  show_bunny((struct winsize){0});
  screen_text start = settled_picture();
  session_type(DRAG_RIGHT);
  screen_text turned = settled_picture();
  cr_assert_gt(count_differences(&start, &turned), 150);

  session_type("r");
  WAIT_UNTIL(picture_is(&start));
  extent before = extent_of_model();
  session_type("\033[<65;40;12M\033[<65;40;12M\033[<65;40;12M");
  extent after = extent_of_model();
  cr_assert_lt(after.right - after.left, before.right - before.left, "the wheel zooms out");
  quit();
}

Test(viewer, the_near_side_follows_the_pointer) {
  file_path model = scratch_text("spike.obj", "v -1 -1 0\nv 1 -1 0\nv 0 1 0\nv 0 0 6\n"
                                              "f 1 2 4\nf 2 3 4\nf 3 1 4\n");
  session_start((session_options){
      .arguments = ARGUMENTS(model.text, "--eye", "0,0,20", "--target", "0,0,0")});
  WAIT_UNTIL(backend_is_ready("zbuffer"));
  extent start = extent_of_model();
  session_type(DRAG_RIGHT);
  cr_assert_gt(extent_of_model().right, start.right + 4);
  session_type("r\033[<0;40;12M\033[<32;40;6M\033[<0;40;6m");
  cr_assert_lt(extent_of_model().top, start.top - 2);
}

Test(viewer, panning_slides_the_picture_with_the_pointer_and_the_keys) {
  file_path model =
      scratch_text("square.obj", "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4\n");
  session_start((session_options){
      .arguments = ARGUMENTS(model.text, "--eye", "0,0,12", "--target", "0,0,0")});
  WAIT_UNTIL(backend_is_ready("zbuffer"));
  extent start = extent_of_model();
  session_type("\033[<2;40;12M\033[<34;52;9M\033[<2;52;9m");
  extent dragged = extent_of_model();
  cr_assert(dragged.left == start.left + 12 && dragged.right == start.right + 12);
  cr_assert(dragged.top == start.top - 3 && dragged.bottom == start.bottom - 3);
  session_type("rHHH\033[1;2B\033[1;2B");
  extent keyed = extent_of_model();
  cr_assert(keyed.right < start.right - 3 && keyed.top > start.top);
  cr_assert_leq(abs((keyed.right - keyed.left) - (start.right - start.left)), 1);
}

/* A square of two triangles, and whatever else. */
static screen_text picture_with_mesh_edges(const char *more) {
  char text[256];
  snprintf(text, sizeof text, "v -2 -2 0\nv 2 -2 0\nv 2 2 0\nv -2 2 0\nf 1 2 3\nf 1 3 4\n%s", more);
  file_path model = scratch_text("edges.obj", text);
  session_start(
      (session_options){.arguments = ARGUMENTS(model.text, "--eye", "0,0,8", "--target", "0,0,0")});
  WAIT_UNTIL(backend_is_ready("zbuffer"));
  screen_text plain = settled_picture();
  session_type("ee");
  screen_text inked = settled_picture();
  cr_assert_gt(count_differences(&plain, &inked), 10, "%s", inked.text);
  return inked;
}

Test(viewer, e_draws_the_edges_that_are_seen_and_no_others) {
  screen_text alone = picture_with_mesh_edges("");
  screen_text hiding = picture_with_mesh_edges("v -1 0 -1\nv 1 0 -1\nv 0 1 -1\nf 5 6 7\n");
  cr_assert_eq(count_differences(&alone, &hiding), 0, "%s%s", alone.text, hiding.text);
}

Test(viewer, tab_swaps_the_backend_and_keeps_the_camera) {
  static const char *const backends[] = {"bsp", "raycast", "painter", "proven", "zbuffer"};
  show_bunny((struct winsize){0});
  screen_text start = settled_picture();
  session_type(DRAG_RIGHT);
  screen_text turned = settled_picture();
  cr_assert_gt(count_differences(&start, &turned), 150);

  for (int i = 0; i < 5; i++) {
    session_type("\t");
    WAIT_UNTIL(backend_is_ready(backends[i]));
    screen_text swapped = settled_picture();
    cr_assert_leq(count_differences(&turned, &swapped), 15, "%s\n%s", turned.text, swapped.text);
    for (int other = 0; other < 5; other++) cr_assert_eq(status_has(backends[other]), other == i);
  }
  quit();
}

Test(viewer, keys_work_while_the_first_backend_prepares) {
  file_path endless = built_path("fixtures/endless.so");
  session_start((session_options){.arguments = ARGUMENTS("--hsr", endless.text)});
  WAIT_UNTIL(status_has("preparing") && status_has("42%"));
  session_type("?");
  WAIT_UNTIL(shows_help());
  quit();
}

Test(viewer, the_model_still_turns_while_the_next_backend_prepares) {
  /* It hides the real bsp, and so comes next. */
  cr_assert_eq(symlink(built_path("fixtures/endless.so").text, scratch_path("bsp.so").text), 0);
  setenv("PINHOLE_PLUGIN_PATH", scratch_path(".").text, true);
  show_bunny((struct winsize){0});
  screen_text start = settled_picture();
  session_type("\t");
  WAIT_UNTIL(status_has("preparing") && status_has("42%"));
  session_type("\033[C\033[C\033[C");
  screen_text turned = settled_picture();
  cr_assert_gt(count_differences(&start, &turned), 100);
  cr_assert(status_has("zbuffer") && status_has("42%"), "%s", session_status().text);

  session_type("\t");
  WAIT_UNTIL(backend_is_ready("raycast"));
  quit();
}

Test(viewer, a_resize_refits_the_picture) {
  show_bunny((struct winsize){0});
  screen_text start = settled_picture();
  extent small = extent_of_model();
  session_resize(160, 47);
  WAIT_UNTIL(backend_is_ready("zbuffer"));
  extent large = extent_of_model();
  cr_assert_leq(abs(large.left - 2 * small.left) + abs(large.right - 2 * small.right), 5);
  cr_assert_leq(abs(large.top - 2 * small.top) + abs(large.bottom - 2 * small.bottom), 5);

  size_t received = current.received.size;
  session_resize(1, 1);
  WAIT_UNTIL(current.received.size > received);
  session_resize(80, 24);
  WAIT_UNTIL(picture_is(&start) && backend_is_ready("zbuffer"));
}

Test(viewer, a_square_is_square_whatever_the_cells_are) {
  file_path model =
      scratch_text("square.obj", "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4\n");
  static const struct {
    struct winsize size;
    int columns_for_a_row;
  } cases[] = {{{40, 140, 0, 0}, 2}, {{40, 140, 1400, 400}, 1}, {{40, 140, 700, 600}, 3}};
  for (int i = 0; i < 3; i++) {
    session_start((session_options){ARGUMENTS(model.text, "--eye", "0,0,5", "--target", "0,0,0"),
                                    .size = cases[i].size});
    WAIT_UNTIL(backend_is_ready("zbuffer"));
    extent box = extent_of_model();
    cr_assert_float_eq((double)(box.right - box.left) / cases[i].columns_for_a_row,
                       box.bottom - box.top, 1.5);
  }
}

Test(viewer, keys_work_when_the_model_comes_on_standard_input) {
  session_start((session_options){ARGUMENTS("-"), .input = BUNNY});
  WAIT_UNTIL(backend_is_ready("zbuffer"));
  extent_of_model();
  quit();
}

Test(viewer, a_still_picture_is_not_sent_again_until_ctrl_l) {
  show_bunny((struct winsize){0});
  screen_text start = settled_picture();
  vterm_input_write(current.emulator, "\033[Hlitter", strlen("\033[Hlitter"));
  cr_assert(strstr(settled_picture().text, "litter"));
  session_type("\f");
  WAIT_UNTIL(picture_is(&start));
}

Test(viewer, the_picture_catches_up_after_a_stalled_link) {
  show_bunny((struct winsize){MAX_ROWS, MAX_COLUMNS, 0, 0});
  screen_text start = settled_picture();
  session_type(" ");
  session_stall();
  session_type(" r");
  current.is_stalled = false;
  settled_picture();
  cr_assert(picture_is(&start));
}
