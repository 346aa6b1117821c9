#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/files.h"
#include "support/refusal.h"

Test(bad_model, missing) { expect_refusal(PINHOLE("nowhere.obj"), 1, "nowhere.obj: No such file"); }

Test(bad_model, malformed) {
  file_path model = scratch_text("bad.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n");
  expect_refusal(PINHOLE(model.text), 1, "bad.obj:4: ");
}

Test(bad_model, leaves_an_earlier_picture_alone) {
  file_path picture = scratch_text("kept.png", "earlier");
  expect_refusal(PINHOLE("nowhere.obj", "-o", picture.text), 1, "nowhere.obj");
  char *contents = read_whole_file(picture.text, nullptr);
  cr_expect_str_eq(contents, "earlier");
  free(contents);
}

Test(bad_model, name_stays_text) {
  expect_refusal(PINHOLE("a\x1b[2J\n\xc2\x9b\xff.obj"), 1, "a\\x1b[2J\\x0a\\xc2\\x9b\\xff.obj");
  expect_refusal(PINHOLE("b\xc3\xa4r.obj"), 1, "b\xc3\xa4r.obj");
}

Test(bad_plugin, no_descriptor) {
  expect_refusal(PINHOLE("--hsr", built_path("fixtures/no_plugin.so").text), 1,
                 "no_plugin.so: not a Pinhole plugin");
}

Test(bad_plugin, no_shared_object) {
  expect_refusal(PINHOLE("--output", scratch_text("text.so", "hello").text), 1,
                 "text.so: cannot be loaded");
}

Test(bad_plugin, another_abi) {
  expect_refusal(PINHOLE("--hsr", built_path("fixtures/future_abi.so").text), 1,
                 "future_abi.so: built for plugin ABI version 2");
}

Test(bad_plugin, another_kind) {
  expect_refusal(PINHOLE("--hsr", "null"), 1, "an output plugin, not an hsr plugin");
}

Test(bad_plugin, unknown_name) {
  expect_refusal(PINHOLE("--hsr", "magic"), 1, "'magic' (see --list-plugins)");
  expect_refusal(PINHOLE("--hsr", "z-buffer"), 1, "did you mean 'zbuffer'?");
}

Test(bad_camera, aims_beyond_all_reach) {
  expect_refusal(PINHOLE("--target", "1e30,0,0"), 1, "the target is too far from the model");
}

Test(bad_display, has_no_camera_or_no_output) {
  expect_refusal(PINHOLE("--output", "null", "--connect", "2=null"), 0,
                 "no camera has 'display = 2'");
  expect_refusal(PINHOLE("--display", "2"), 1, "--connect");
}

Test(bad_plugin, tile_outside_the_image) {
  expect_refusal(PINHOLE("--hsr", built_path("fixtures/stray_tile.so").text), 1,
                 "exactly one tile");
}

Test(plugin_search, follows_the_path_and_never_the_working_directory) {
  cr_assert_eq(chdir(built_path("fixtures").text), 0);
  setenv("PINHOLE_PLUGIN_PATH", "::", 1);
  expect_refusal(PINHOLE("--hsr", "stray_tile"), 1, "no plugin is named");
  setenv("PINHOLE_PLUGIN_PATH", built_path("fixtures").text, 1);
  expect_refusal(PINHOLE("--hsr", "stray_tile"), 1, "exactly one tile");

  process_result listed = PINHOLE("--list-plugins");
  cr_expect_eq(listed.status, 0);
  cr_expect(strstr(listed.out, "zbuffer") && strstr(listed.out, "stray_tile"));
  cr_expect(!strchr(listed.out, '\x1b'));
  process_result_free(&listed);
}

Test(bad_usage, names_the_option_and_the_cause) {
  expect_refusal(PINHOLE("--treads", "2"), 2, "did you mean '--threads'");
  expect_refusal(PINHOLE("--size"), 2, "--size: the value is missing");
  expect_refusal(PINHOLE("--size", "--stats"), 2, "--size: the value is missing");
  expect_refusal(PINHOLE("--size", "640x"), 2, "640x480");
  expect_refusal(PINHOLE("--size", "0x10"), 2, "too small");
  expect_refusal(PINHOLE("--size", "99999x10"), 2, "at most 16384");
  expect_refusal(PINHOLE("--frames", "1.5"), 2, "whole number");
  expect_refusal(PINHOLE("--fov", "180"), 2, "less than 180");
  expect_refusal(PINHOLE("--fov", "nan"), 2, "not a number");
  expect_refusal(PINHOLE("--fov", "45,5"), 2, "decimal comma");
  expect_refusal(PINHOLE("--eye", "1,2"), 2, "three finite numbers");
  expect_refusal(PINHOLE("--eye", "1,2,inf"), 2, "three finite numbers");
  expect_refusal(PINHOLE("--up", "0,0,0"), 2, "no direction");
  expect_refusal(PINHOLE("--eye", "1,2,3", "--target", "1,2,3"), 2, "same point");
  expect_refusal(PINHOLE("--near", "2", "--far", "1"), 2, "near must be less than far");
  expect_refusal(PINHOLE("--near", "0"), 2, "more than 0");
  expect_refusal(PINHOLE("--channel", "dept"), 2, "did you mean 'depth'");
  expect_refusal(PINHOLE("a.obj", "-"), 2, "only once");
  expect_refusal(PINHOLE("--section", "w=1"), 2, "such as z=0.2");
  expect_refusal(PINHOLE("--section", "z=0,2"), 2, "decimal comma");
  expect_refusal(PINHOLE("--section", "z="), 2, "the value is missing");
}

Test(bad_usage, suggests_only_what_is_likely) {
  expect_refusal(PINHOLE("--width", "9"), 2, "did you mean '--size'");
  expect_refusal(PINHOLE("--secton", "z"), 2, "did you mean '--section'");
  expect_refusal(PINHOLE("--gird"), 2, "did you mean '--grid'");
  expect_refusal(PINHOLE("--vertices"), 2, "unknown option '--vertices' (see --help)");
  expect_refusal(PINHOLE("--edges", "silhouette"), 2, "'silhouette' is unknown. The choices are");
  expect_refusal(PINHOLE("--quux"), 2, "unknown option '--quux' (see --help)");
}

Test(bad_usage, a_file_that_would_not_hold_what_its_name_says) {
  expect_refusal(PINHOLE("-o", "a.tif"), 2, "a.tif: unknown format");
  expect_refusal(PINHOLE("--connect", "2=a.tif"), 2, "a.tif: unknown format");
  expect_refusal(PINHOLE("-o", "a.png", "--output", "ascii"), 2, "writes text");
  expect_refusal(PINHOLE("-o", "a.png", "--output", "null"), 2, "would not be written");
  expect_refusal(PINHOLE("--output", "a.png"), 2, "write -o a.png");
}

Test(bad_usage, never_writes_over_the_model) {
  file_path model = scratch_text("model.txt", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
  expect_refusal(PINHOLE(model.text, "-o", scratch_path("./model.txt").text), 2, "to be shown");
}
