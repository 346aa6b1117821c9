/* A backend's file changes while it draws. */
#include <fcntl.h>

#include "stage.h"

TestSuite(backends, .init = set_stage, .fini = session_end);

static screen_text start_with(const char *name) {
  overwrite_with("mine.so", faulty_plugin("hsr", name));
  start_viewer(ARGUMENTS("model.obj", "--hsr", "mine.so"), name);
  return move_camera();
}

Test(backends, one_that_is_overwritten_or_replaced_is_reloaded_and_keeps_the_camera) {
  screen_text moved = start_with("first");
  overwrite_with("mine.so", faulty_plugin("hsr", "second"));
  WAIT_UNTIL(backend_is_ready("second") && status_has("reloaded"));
  expect_picture(&moved);
  replace_with("mine.so", faulty_plugin("hsr", "mirrored"));
  WAIT_UNTIL(backend_is_ready("mirrored") && !picture_is(&moved));
  cr_assert_eq(unlink("mine.so"), 0);
  WAIT_UNTIL(status_has("mirrored | mine.so: No such file"));
  overwrite_with("mine.so", faulty_plugin("hsr", "third"));
  WAIT_UNTIL(backend_is_ready("third") && !status_has("No such"));
  expect_picture(&moved);
  quit_viewer();
}

Test(backends, half_a_file_leaves_the_old_one_running_until_the_rest_comes) {
  screen_text moved = start_with("first");
  plugin_file next = faulty_plugin("hsr", "second");
  int fd = open("mine.so", O_WRONLY | O_TRUNC | O_CLOEXEC);
  size_t half = next.size / 2;
  cr_assert_eq(write(fd, next.bytes, half), (ssize_t)half);
  WAIT_UNTIL(status_has("first | mine.so: cannot be loaded as a plugin: it is incomplete"));
  expect_picture(&moved);
  cr_assert_eq(write(fd, next.bytes + half, next.size - half), (ssize_t)(next.size - half));
  close(fd);
  free(next.bytes);
  WAIT_UNTIL(backend_is_ready("second"));
  quit_viewer();
}

Test(backends, a_faulty_version_leaves_the_old_one_running_with_a_message) {
  static const struct {
    const char *file, *faults, *message;
  } versions[] = {
      {"fixtures/future_abi.so", nullptr, "ABI version 2"},
      {"fixtures/no_plugin.so", nullptr, "not a Pinhole plugin"},
      {"plugins/null.so", nullptr, "an output plugin"},
      {nullptr, "bad-start", "while being loaded, it crashed"},
      {nullptr, "no-prepare", "cannot prepare"},
      {nullptr, "no-render", "cannot render"},
      {nullptr, "crashes", "on a trial frame, it crashed"},
  };
  screen_text moved = start_with("first");
  for (size_t i = 0; i < sizeof versions / sizeof *versions; i++) {
    overwrite_with("mine.so", versions[i].file ? built_plugin(versions[i].file)
                                               : faulty_plugin("hsr", versions[i].faults));
    WAIT_UNTIL(status_has(versions[i].message) && backend_is_ready("first"));
    expect_picture(&moved);
  }
  /* The old code also serves a new model, though its file is gone. */
  scratch_text("model.obj", PYRAMID_WITH_BASE);
  WAIT_UNTIL(status_has("6 triangles") && backend_is_ready("first"));
  quit_viewer();
}

Test(backends, one_that_never_gets_ready_can_be_mended) {
  overwrite_with("mine.so", faulty_plugin("hsr", "endless"));
  session_start((session_options){.arguments = ARGUMENTS("model.obj", "--hsr", "mine.so")});
  WAIT_UNTIL(status_has("preparing 50%"));
  overwrite_with("mine.so", faulty_plugin("hsr", "mended"));
  WAIT_UNTIL(backend_is_ready("mended"));
  quit_viewer();
}

Test(backends, the_one_that_tab_chose_and_the_compared_one_are_watched) {
  overwrite_with("bsp.so", faulty_plugin("hsr", "left"));
  overwrite_with("other.so", faulty_plugin("hsr", "right"));
  setenv("PINHOLE_PLUGIN_PATH", scratch_path(".").text, true);
  start_viewer(ARGUMENTS("model.obj", "--compare", "zbuffer,other"), "zbuffer and right");
  session_type("\t");
  WAIT_UNTIL(backend_is_ready("left and right"));
  replace_with("bsp.so", faulty_plugin("hsr", "port"));
  replace_with("other.so", faulty_plugin("hsr", "starboard"));
  scratch_text("model.obj", PYRAMID_WITH_BASE);
  WAIT_UNTIL(backend_is_ready("port and starboard") && status_has("6 tri"));
  quit_viewer();
}
