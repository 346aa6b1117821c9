/* Defaults from the config file. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "support/files.h"
#include "support/picture.h"
#include "support/refusal.h"

#define SIZE "--size", "24x16"

static void use_scratch(void) {
  cr_assert_eq(mkdir(scratch_path("pinhole").text, 0777), 0);
  setenv("XDG_CONFIG_HOME", scratch_path("").text, true);
}

TestSuite(config, .init = use_scratch);

static void configure(const char *text) { scratch_text("pinhole/config.ini", text); }

static bool are_same(picture a, picture b) {
  bool same = a.width == b.width && a.height == b.height && fraction_alike(a, b, 0) == 1;
  picture_free(&a);
  picture_free(&b);
  return same;
}

Test(config, reads_the_same_however_it_was_saved) {
  static const char *const twins[] = {
      "background = #ff8000\nmirror = yes\nsize = 24x16\n",
      "\xef\xbb\xbf# mine\r\n  Background=\"#ff8000\" ; orange\r\n\r\n--mirror # "
      "shiny\r\nsize\xc2\xa0= 24x16",
      "[live]\rbackground = red\r[ files ] ; only\rbackground = ff8000 # orange\rmirror\rsize = "
      "24x16\r",
  };
  for (size_t i = 0; i < sizeof twins / sizeof *twins; i++) {
    configure(twins[i]);
    cr_expect(are_same(LEVELS("--threads", "1"),
                       LEVELS("--no-config", SIZE, "--background", "ff8000", "--mirror")),
              "%zu", i);
  }
  static const char wide[] = "\xff\xfes\0i\0z\0e\0=\0"
                             "8\0\r\0\n";
  scratch_bytes("pinhole/config.ini", wide, sizeof wide);
  cr_expect(are_same(LEVELS("--threads", "1"), LEVELS("--no-config", "--size", "8")));
}

Test(config, yields_to_the_command_line_and_to_a_scene_file) {
  configure("fov = 80\nbackground = red\noutput = null\nset = colors=true\nsize = 9x9\n");
  cr_expect(are_same(LEVELS(SIZE, "--focal-length", "90", "--background", "blue"),
                     LEVELS(SIZE, "--focal-length", "90", "--background", "blue", "--no-config")));
  file_path scene = scratch_text("box.ini", "[object]\nshape = box\n");
  cr_expect(are_same(LEVELS(scene.text), LEVELS(scene.text, "--size", "9x9", "--no-config")));
  process_result run = PINHOLE("--output", "ascii", "--set", "colors=none");
  cr_expect(run.out_size > 9 && !strchr(run.out, '\033') && !run.err[0], "%s", run.err);
  process_result_free(&run);
}

Test(config, is_found_in_the_home_folder_and_then_in_the_systems) {
  configure("system = 1\n");
  setenv("XDG_CONFIG_HOME", "relative", true);
  setenv("HOME", scratch_path("").text, true);
  char folders[PATH_MAX + 16];
  snprintf(folders, sizeof folders, "/nowhere:%s", scratch_path("").text);
  setenv("XDG_CONFIG_DIRS", folders, true);
  expect_refusal(PINHOLE(SIZE), 2, "unknown option 'system'");
  cr_assert(!mkdir(scratch_path(".config").text, 0777) &&
            !mkdir(scratch_path(".config/pinhole").text, 0777));
  scratch_text(".config/pinhole/config.ini", "home = 1\n");
  expect_refusal(PINHOLE(SIZE), 2, "unknown option 'home'");
  expect_refusal(PINHOLE("--config", scratch_text("own", "named = 1\n").text), 2, "'named'");
  expect_refusal(PINHOLE("--config", "nowhere.ini"), 2, "nowhere.ini: No such file");
}

Test(config, a_fault_is_told_with_its_line) {
  static const char *const cases[][2] = {
      {"\nsampels = 4", "config.ini:2: unknown option 'sampels'; did you mean 'samples'?"},
      {"[files]\nfov = 200", "config.ini:2: fov: '200' is too large"},
      {"size", "config.ini:1: size: the value is missing"},
      {"[camera]", "config.ini:1: unknown section 'camera'"},
      {"help", "config.ini:1: help: it belongs on the command line"},
      {"hsr = ./mine.so", "config.ini:1: hsr: name a plugin"},
      {"\033[2J = 1", "config.ini:1: unknown option"},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    configure(cases[i][0]);
    expect_refusal(PINHOLE(SIZE), 2, cases[i][1]);
  }
  process_result run = PINHOLE("--help");
  cr_expect_eq(run.status, 0);
  process_result_free(&run);
}
