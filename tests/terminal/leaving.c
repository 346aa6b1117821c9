/* Every way out gives the terminal back. */
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "session.h"
#include "support/files.h"

TestSuite(leaving, .init = session_prepare_environment, .fini = session_end);

static void show_scene(void) {
  session_start((session_options){ARGUMENTS(BUNNY), .size = {50, 160, 0, 0}});
  WAIT_UNTIL(status_has("zbuffer") && !status_has("preparing"));
  expect_terminal_taken();
}

static void expect_death_by(int number) {
  expect_terminal_given_back();
  cr_assert(WIFSIGNALED(current.wait_status) && WTERMSIG(current.wait_status) == number,
            "signal %d gave status %#x", number, current.wait_status);
}

Test(leaving, q_exits_with_0) {
  show_scene();
  session_type("q");
  expect_terminal_given_back();
  cr_assert_eq(current.wait_status, 0);
}

Test(leaving, ctrl_c) {
  show_scene();
  session_type("\003");
  expect_death_by(SIGINT);
}

Test(leaving, signals_and_crashes) {
  static const int numbers[] = {SIGTERM, SIGHUP, SIGQUIT, SIGABRT};
  for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
    show_scene();
    kill(current.viewer, numbers[i]);
    expect_death_by(numbers[i]);
  }
}

Test(leaving, sigterm_while_a_backend_prepares) {
  file_path endless = built_path("fixtures/endless.so");
  session_start((session_options){.arguments = ARGUMENTS("--hsr", endless.text)});
  WAIT_UNTIL(status_has("42%"));
  kill(current.viewer, SIGTERM);
  expect_death_by(SIGTERM);
}

Test(leaving, q_on_a_stalled_link) {
  show_scene();
  session_type(" ");
  session_stall();
  session_type("q");
  expect_terminal_given_back();
  cr_assert_eq(current.wait_status, 0);
}

Test(leaving, a_second_ctrl_c_while_output_is_blocked) {
  show_scene();
  /* A terminal that is stopped takes nothing, even after Ctrl-C has emptied its queue. */
  cr_assert_eq(tcflow(current.slave, TCOOFF), 0);
  session_type(" ");
  WAIT_UNTIL(current.has_ended || (session_type("\003"), false));
  cr_assert(WIFSIGNALED(current.wait_status) && WTERMSIG(current.wait_status) == SIGINT);
  struct termios modes;
  cr_assert_eq(tcgetattr(current.slave, &modes), 0);
  cr_assert_eq(modes.c_lflag, current.modes_before.c_lflag);
}

Test(leaving, two_ctrl_cs_on_a_stalled_link) {
  show_scene();
  session_type(" ");
  session_stall();
  session_type("\003");
  session_pump();
  session_type("\003");
  expect_death_by(SIGINT);
}

Test(leaving, a_plugin_that_crashes) {
  static const char *const ways[] = {"caller", "worker", "stack", "worker-stack"};
  file_path crash = built_path("fixtures/crash.so");
  setenv("ASAN_OPTIONS", "handle_segv=0", true);
  for (size_t i = 0; i < sizeof ways / sizeof *ways; i++) {
    setenv("CRASH", ways[i], true);
    session_start((session_options){.arguments = ARGUMENTS("--hsr", crash.text, "--threads", "2")});
    WAIT_UNTIL(has_received("\033[?1049h"));
    expect_death_by(SIGSEGV);
  }
}

Test(leaving, a_plugin_that_exits) {
  setenv("CRASH", "exit", true);
  session_start(
      (session_options){.arguments = ARGUMENTS("--hsr", built_path("fixtures/crash.so").text)});
  WAIT_UNTIL(has_received("\033[?1049h"));
  expect_terminal_given_back();
}

Test(leaving, a_closed_pipe_is_an_error_and_the_terminal_is_not_touched) {
  int ends[2];
  cr_assert(pipe2(ends, O_CLOEXEC) == 0 && close(ends[0]) == 0);
  session_start((session_options){ARGUMENTS("--frames", "1000000"), .output = ends[1]});
  WAIT_UNTIL(current.has_ended && has_received("Broken pipe"));
  cr_assert(WIFEXITED(current.wait_status) && WEXITSTATUS(current.wait_status) == 1);
  cr_assert_not(has_received("\033"));
}

Test(leaving, ctrl_z_and_fg) {
  show_scene();
  session_type("\032");
  expect_terminal_given_back();
  cr_assert(current.has_stopped);

  current.has_stopped = false;
  kill(current.viewer, SIGCONT);
  expect_terminal_taken();
  WAIT_UNTIL(status_has("zbuffer") && strchr(session_picture().text, '#'));
  session_type("q");
  expect_terminal_given_back();
  cr_assert_eq(current.wait_status, 0);
}

Test(leaving, a_terminal_that_goes_away_ends_the_viewer) {
  show_scene();
  close(current.master);
  current.master = -1;
  WAIT_UNTIL(current.has_ended);
  cr_assert(current.wait_status == 0 || WTERMSIG(current.wait_status) == SIGHUP);
}

Test(leaving, a_dumb_terminal_gets_one_frame_with_no_escapes) {
  setenv("TERM", "dumb", true);
  session_start((session_options){.arguments = ARGUMENTS(BUNNY)});
  WAIT_UNTIL(current.has_ended);
  cr_assert_eq(current.wait_status, 0);
  WAIT_UNTIL(has_received("#"));
  cr_assert_not(has_received("\033"));
}

Test(leaving, a_single_frame_stays_on_the_main_screen) {
  session_start((session_options){.arguments = ARGUMENTS(BUNNY, "--frames", "1")});
  WAIT_UNTIL(current.has_ended && strchr(session_picture().text, '#'));
  cr_assert(has_received("\033[38;5;") && !has_received("\033[?1049h"));
}

Test(leaving, an_image_is_not_written_to_the_terminal) {
  session_start((session_options){.arguments = ARGUMENTS("--output", "image", "-o", "-")});
  WAIT_UNTIL(current.has_ended && has_received("terminal"));
  cr_assert_eq(WEXITSTATUS(current.wait_status), 1);
  cr_assert_not(has_received("IHDR"));
}
