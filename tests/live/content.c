/* A model or scene changes while it is shown. */
#include <sys/stat.h>

#include "stage.h"

TestSuite(content, .init = set_stage, .fini = session_end);

Test(content, a_model_is_reloaded_under_the_same_camera_and_a_broken_one_is_not) {
  start_viewer(ARGUMENTS("model.obj"), "zbuffer");
  session_type("pe");
  screen_text moved = move_camera();
  scratch_text("model.obj", PYRAMID "f 1 2 99\n");
  WAIT_UNTIL(status_has("model.obj:10: "));
  expect_picture(&moved);
  scratch_text("model.obj", PYRAMID "f 1 2 3\n");
  WAIT_UNTIL(status_has("ortho | 5 triangles | reloaded"));
  expect_picture(&moved);
  quit_viewer();
}

/* The world is scaled to fit what is in it, so the camera must be carried across. */
Test(content, a_placed_camera_stays_where_it_is_when_the_model_grows) {
  start_viewer(ARGUMENTS("model.obj", "--eye", "2,3,7", "--target", "0,0.5,0"), "zbuffer");
  screen_text moved = move_camera();
  scratch_text("model.obj", PYRAMID "v 0 90 0\nv 1 90 0\nv 0 91 0\nf 6 7 8\n");
  WAIT_UNTIL(status_has("5 triangles"));
  screen_text grown = settled_picture();
  int differing = 0;
  for (size_t i = 0; moved.text[i]; i++)
    differing += (moved.text[i] == ' ') != (grown.text[i] == ' ');
  cr_assert_leq(differing, 2, "%s%s", moved.text, grown.text);
}

Test(content, a_scene_and_the_files_that_it_names) {
  static const char scene[] = "[object a]\nmodel = model.obj\n[object b]\nmodel = later/b.obj\n";
  scratch_text("scene.ini", "[object a]\nmodel = model.obj\n");
  start_viewer(ARGUMENTS("scene.ini"), "zbuffer");
  scratch_text("model.obj", PYRAMID_WITH_BASE);
  WAIT_UNTIL(status_has("6 triangles"));
  screen_text moved = move_camera();

  scratch_text("scene.ini", "[object a]\nmodle = model.obj\n");
  WAIT_UNTIL(status_has("scene.ini:2: "));
  scratch_text("scene.ini", scene);
  WAIT_UNTIL(status_has("b.obj: No such file"));
  expect_picture(&moved);
  cr_assert_eq(mkdir("later", 0700), 0);
  scratch_text("later/b.obj", PYRAMID);
  WAIT_UNTIL(status_has("10 triangles"));
  quit_viewer();
}

Test(content, a_camera_that_the_file_moves_goes_there) {
  static const char from_above[] = "[object]\nmodel = model.obj\n[camera]\nelevation = 70\n";
  scratch_text("scene.ini", from_above);
  start_viewer(ARGUMENTS("scene.ini"), "zbuffer");
  screen_text expected = settled_picture();
  scratch_text("scene.ini", "[object]\nmodel = model.obj\n[camera]\nelevation = 5\n");
  WAIT_UNTIL(!picture_is(&expected));
  move_camera();
  scratch_text("scene.ini", from_above);
  WAIT_UNTIL(picture_is(&expected));
}

Test(content, materials_are_watched_too) {
  setenv("COLORTERM", "truecolor", true);
  scratch_text("paint.mtl", "newmtl paint\nKd 1 0 0\n");
  scratch_text("model.obj", "mtllib paint.mtl\nusemtl paint\n" PYRAMID);
  start_viewer(ARGUMENTS("model.obj"), "zbuffer");
  settled_picture();
  size_t colours = times_received("38;2;");
  scratch_text("paint.mtl", "newmtl paint\nKd 0 0 1\n");
  WAIT_UNTIL(status_has("reloaded"));
  cr_assert_gt(times_received("38;2;"), colours + 10);
}

Test(content, an_importer_that_changes_reads_the_model_again) {
  overwrite_with("tri.so", faulty_plugin("import", "plain"));
  setenv("PINHOLE_PLUGIN_PATH", scratch_path(".").text, true);
  start_viewer(ARGUMENTS(scratch_text("a.tri", "0 0 0 1 0 0 0 1 0  0 0 1 1 0 1 0 1 1").text),
               "zbuffer");
  cr_assert(status_has("2 triangles"));
  scratch_text("tri.so", "");
  WAIT_UNTIL(status_has("tri.so: cannot be loaded"));
  overwrite_with("tri.so", faulty_plugin("import", "halves"));
  WAIT_UNTIL(status_has("| 1 triangle"));
}

Test(content, a_model_from_standard_input_is_never_read_again) {
  scratch_text("paint.mtl", "newmtl paint\nKd 1 0 0\n");
  scratch_text("model.obj", "mtllib paint.mtl\nusemtl paint\n" PYRAMID);
  overwrite_with("mine.so", faulty_plugin("hsr", "first"));
  session_start((session_options){ARGUMENTS("-", "--hsr", "mine.so"), .input = "model.obj"});
  WAIT_UNTIL(backend_is_ready("first"));
  scratch_text("paint.mtl", "newmtl paint\nKd 0 0 1\n");
  overwrite_with("mine.so", faulty_plugin("hsr", "second"));
  WAIT_UNTIL(backend_is_ready("second") && status_has("4 triangles"));
  quit_viewer();
  cr_assert_not(has_received("pinhole: "));
}

Test(content, the_viewer_rests_again_after_a_reload_and_after_a_failed_one) {
  start_viewer(ARGUMENTS("model.obj"), "zbuffer");
  scratch_text("model.obj", "broken");
  WAIT_UNTIL(status_has("model.obj"));
  WAIT_UNTIL(rests_for_a_while());
  scratch_text("model.obj", PYRAMID_WITH_BASE);
  WAIT_UNTIL(status_has("6 triangles | ? help"));
  WAIT_UNTIL(rests_for_a_while());
}
