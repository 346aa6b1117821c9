/* A viewer on a pseudo-terminal, whose files the test changes. */
#ifndef TESTS_LIVE_STAGE_H
#define TESTS_LIVE_STAGE_H

#include <string.h>
#include <unistd.h>

#include "support/plugin_files.h"
#include "terminal/session.h"

#define PYRAMID_POINTS "v -1 0 1\nv 1 0 1\nv 0 1.5 0\nv 1 0 -1\nv -1 0 -1\n"
#define PYRAMID PYRAMID_POINTS "f 1 2 3\nf 2 4 3\nf 4 5 3\nf 5 1 3\n"
#define PYRAMID_WITH_BASE PYRAMID "f 1 5 4 2\n"

/* For a suite's .init. Scratch files are then in the working directory. */
static inline void set_stage(void) {
  session_prepare_environment();
  cr_assert_eq(chdir(scratch_path(".").text), 0);
  scratch_text("model.obj", PYRAMID);
}

static inline void start_viewer(const char *const *arguments, const char *hsr) {
  session_start((session_options){.arguments = arguments});
  WAIT_UNTIL(backend_is_ready(hsr));
}

/* Orbits, zooms and pans. */
static inline screen_text move_camera(void) {
  screen_text before = settled_picture();
  session_type("lllk-LL");
  screen_text after = settled_picture();
  cr_assert_not(picture_is(&before));
  return after;
}

static inline void expect_picture(const screen_text *expected) {
  screen_text shown = settled_picture();
  cr_assert(picture_is(expected), "expected\n%sbut saw\n%s", expected->text, shown.text);
}

static inline void quit_viewer(void) {
  session_type("q");
  expect_terminal_given_back();
  cr_assert_eq(current.wait_status, 0, "%s", session_picture().text);
}

/* Whether the viewer has that plugin's file mapped. */
static inline bool has_loaded(const char *file) {
  char path[64], line[512];
  snprintf(path, sizeof path, "/proc/%d/maps", current.viewer);
  FILE *maps = fopen(path, "r");
  cr_assert(maps);
  bool found = false;
  while (!found && fgets(line, sizeof line, maps)) found = strstr(line, file) != nullptr;
  fclose(maps);
  return found;
}

#endif
