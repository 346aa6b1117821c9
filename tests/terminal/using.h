/* Pointing at the viewer's picture, and reading its camera back. */
#ifndef TESTS_TERMINAL_USING_H
#define TESTS_TERMINAL_USING_H

#include <string.h>
#include <unistd.h>

#include "session.h"
#include "support/process.h"
#include "support/solids.h"

/* In these, a row is one unit and a column half of one. The middle is at column 40.5, row 12. */
#define TO_SCALE "--projection", "front", "--ortho-height", "23"

static inline void enter_scratch(void) {
  session_prepare_environment();
  cr_assert_eq(chdir(scratch_path("").text), 0);
}

static inline void show(const char *const *arguments) {
  session_start((session_options){.arguments = arguments});
  /* A status line that has half arrived may look ready. */
  do {
    WAIT_UNTIL(backend_is_ready("zbuffer"));
    (void)settled_picture();
  } while (!backend_is_ready("zbuffer"));
}

static inline bool picture_has(const char *text) { return strstr(session_picture().text, text); }

static inline void report_mouse(int flags, int column, int row, char final) {
  char report[32];
  snprintf(report, sizeof report, "\033[<%d;%d;%d%c", flags, column, row, final);
  session_type(report);
}

static inline void click(int column, int row) {
  report_mouse(0, column, row, 'M');
  report_mouse(0, column, row, 'm');
}

static inline void drag(int column, int row, int to_column, int to_row) {
  report_mouse(0, column, row, 'M');
  report_mouse(32, to_column, to_row, 'M');
  report_mouse(0, to_column, to_row, 'm');
}

/* Positive is away from the user. */
static inline void turn_wheel(int column, int row, int steps) {
  for (int i = 0; i < abs(steps); i++) report_mouse(steps > 0 ? 64 : 65, column, row, 'M');
}

typedef struct {
  triple eye, target, up;
} pose;

static inline triple saved_triple(const char *text, const char *key) {
  const char *at = strstr(strstr(text, "[camera"), key);
  cr_assert(at, "no %s in %s", key, text);
  char *end;
  triple value = {.x = strtod(at + strlen(key), &end)};
  value.y = strtod(end + 1, &end);
  value.z = strtod(end + 1, &end);
  return value;
}

/* By way of the key that saves the scene. */
static inline pose saved_pose(void) {
  unlink("pinhole-view.ini");
  session_type("s");
  (void)settled_picture();
  char *text = read_whole_file("pinhole-view.ini", nullptr);
  cr_assert(text, "%s", session_status().text);
  pose saved = {saved_triple(text, "\neye = "), saved_triple(text, "\ntarget = "),
                saved_triple(text, "\nup = ")};
  free(text);
  return saved;
}

#define EXPECT_AT(point, ...)                                                                      \
  do {                                                                                             \
    triple seen_ = (point);                                                                        \
    cr_expect_lt(triple_length(triple_sub(seen_, (triple){__VA_ARGS__})), 1e-3,                    \
                 "%s is at %.9g, %.9g, %.9g", #point, seen_.x, seen_.y, seen_.z);                  \
  } while (0)

#endif
