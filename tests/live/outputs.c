/* `o`, and an output's file that changes. The framebuffer itself is in tests/fbdev. */
#include <signal.h>
#include <sys/wait.h>

#include "stage.h"

TestSuite(outputs, .init = set_stage, .fini = session_end);

static bool shows_blocks(void) { return strchr(session_picture().text, '?') != nullptr; }

Test(outputs, o_passes_over_what_cannot_be_watched_and_comes_back_to_the_same_view) {
  start_viewer(ARGUMENTS("model.obj"), "zbuffer");
  screen_text moved = move_camera();
  session_type("o");
  WAIT_UNTIL(shows_blocks() && status_has("? help"));
  cr_assert_not(has_received("cannot open"));
  expect_terminal_taken();
  cr_assert(has_loaded("chafa.so (deleted)"));
  session_type("o");
  WAIT_UNTIL(picture_is(&moved) && status_has("? help"));
  WAIT_UNTIL(!has_loaded("chafa.so (deleted)"));
  quit_viewer();
}

Test(outputs, o_stays_where_it_is_if_no_other_opens) {
  scratch_text("chafa.so", "");
  overwrite_with("files.so", faulty_plugin("output", "plain"));
  setenv("PINHOLE_PLUGIN_PATH", scratch_path(".").text, true);
  start_viewer(ARGUMENTS("model.obj", "--size", "40x12"), "zbuffer");
  screen_text moved = move_camera();
  session_type("o");
  WAIT_UNTIL(status_has("cannot open") && picture_is(&moved));
  quit_viewer();
}

Test(outputs, one_that_changes_is_reloaded_and_a_faulty_one_is_not) {
  overwrite_with("mine.so", built_plugin("plugins/ascii.so"));
  start_viewer(ARGUMENTS("model.obj", "--output", "mine.so"), "zbuffer");
  screen_text moved = move_camera();
  static const char *const faults[][2] = {{"plain", "needs a file"},
                                          {"watched-no-present", "cannot present"}};
  for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) {
    overwrite_with("mine.so", faulty_plugin("output", faults[i][0]));
    WAIT_UNTIL(status_has(faults[i][1]) && picture_is(&moved));
  }
  overwrite_with("mine.so", built_plugin("plugins/chafa.so"));
  WAIT_UNTIL(shows_blocks() && status_has("reloaded"));
  replace_with("mine.so", built_plugin("plugins/ascii.so"));
  WAIT_UNTIL(picture_is(&moved));
  quit_viewer();
}

Test(outputs, a_crash_rescues_every_display) {
  overwrite_with("second.so", faulty_plugin("output", "watched"));
  setenv("UNRESCUED", scratch_text("mark", "").text, true);
  start_viewer(ARGUMENTS("model.obj", "--connect", "2=second.so"), "zbuffer");
  session_type("o");
  WAIT_UNTIL(shows_blocks());
  kill(current.viewer, SIGABRT);
  expect_terminal_given_back();
  cr_assert(WIFSIGNALED(current.wait_status) && access("mark", F_OK) != 0);
}
