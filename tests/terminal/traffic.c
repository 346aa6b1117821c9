/* What the viewer sends, and what it spares the link and the processor. */
#include <string.h>

#include "session.h"
#include "support/files.h"

#define ASK_STATUS "\033[5n"

TestSuite(traffic, .init = session_prepare_environment, .fini = session_end);

static void show_red_square(const char *setting, bool never_answers) {
  scratch_text("red.mtl", "newmtl red\nKd 1 0 0\n");
  file_path model = scratch_text("red.obj", "mtllib red.mtl\nusemtl red\nv -1 -1 0\nv 1 -1 0\n"
                                            "v 1 1 0\nv -1 1 0\nf 1 2 3 4\n");
  session_start((session_options){
      ARGUMENTS(model.text, "--eye", "0,0,12", "--target", "0,0,0", "--set", setting),
      .never_answers = never_answers});
  WAIT_UNTIL(backend_is_ready("zbuffer"));
  settled_picture();
}

Test(traffic, an_idle_viewer_neither_runs_nor_sends) {
  show_red_square("colors=auto", false);
  size_t received = current.received.size;
  WAIT_UNTIL(rests_for_a_while());
  cr_assert_eq(current.received.size, received);
}

Test(traffic, only_the_cells_that_change_are_sent) {
  show_red_square("colors=none", false);
  screen_text before = session_picture();
  size_t received = current.received.size;
  session_type("+");
  WAIT_UNTIL(!picture_is(&before));
  size_t cost = current.received.size - received;
  cr_assert_lt(cost, 80 * 23 / 4, "%zu bytes", cost);
  /* Whatever was not sent is still right. */
  screen_text patched = settled_picture();
  size_t clears = times_received("\033[2J");
  session_type("\f");
  WAIT_UNTIL(times_received("\033[2J") > clears);
  settled_picture();
  cr_assert(picture_is(&patched));
}

Test(traffic, a_link_that_buffers_gets_two_frames_ahead_and_no_more) {
  show_red_square("colors=auto", false);
  size_t frames = times_received(ASK_STATUS);
  current.is_lagging = true;
  session_type(" ");
  WAIT_UNTIL(times_received(ASK_STATUS) >= frames + 2);
  double start = now_ms();
  pump_for(500);
  /* One more is let through every three seconds, in case an answer was lost. */
  cr_assert_leq(times_received(ASK_STATUS), frames + 3 + (now_ms() - start) / 3000);
  current.is_lagging = false;
  WAIT_UNTIL(times_received(ASK_STATUS) >= frames + 10);
}

Test(traffic, answers_still_on_their_way_do_not_reach_the_shell) {
  show_red_square("colors=auto", false);
  size_t frames = times_received(ASK_STATUS);
  current.is_lagging = true;
  session_type(" ");
  WAIT_UNTIL(times_received(ASK_STATUS) >= frames + 2);
  session_type("q");
  WAIT_UNTIL(has_received("\033[?1049l"));
  current.is_lagging = false;
  expect_terminal_given_back();
  cr_assert_not(has_received("[0n"), "an answer was echoed");
}

Test(traffic, a_terminal_that_never_answers_is_asked_once) {
  show_red_square("colors=auto", true);
  for (int i = 0; i < 3; i++) settled_picture();
  cr_assert_eq(times_received(ASK_STATUS), 1);
  session_type("q");
  expect_terminal_given_back();
}

static VTermColor ink_at_centre(void) {
  VTermScreen *screen = vterm_obtain_screen(current.emulator);
  VTermScreenCell centre;
  vterm_screen_get_cell(screen, (VTermPos){11, 40}, &centre);
  cr_assert_gt(centre.chars[0], ' ');
  return centre.fg;
}

Test(traffic, each_kind_of_terminal_gets_its_own_colours) {
  show_red_square("colors=auto", false);
  cr_assert(ink_at_centre().type == VTERM_COLOR_INDEXED && ink_at_centre().indexed.idx >= 16);
  cr_assert_not(has_received("\033[38;2"));

  setenv("TERM", "linux", true);
  show_red_square("colors=auto", false);
  cr_assert(ink_at_centre().type == VTERM_COLOR_INDEXED && ink_at_centre().indexed.idx % 8 == 1);
  cr_assert_not(has_received("\033[38;") || has_received("\033[48;"));

  setenv("COLORTERM", "truecolor", true);
  show_red_square("colors=auto", false);
  VTermColor light = ink_at_centre();
  cr_assert(light.type == VTERM_COLOR_RGB && light.rgb.red > 150 && light.rgb.green < 100);
  cr_assert(has_received("\033[48;2;0;0;0m"));

  show_red_square("invert=yes", false);
  cr_assert(ink_at_centre().rgb.red < 150 && !has_received("\033[48;"));

  setenv("NO_COLOR", "1", true);
  show_red_square("colors=auto", false);
  cr_assert(ink_at_centre().type & VTERM_COLOR_DEFAULT_FG);
  cr_assert_not(has_received("\033[38;") || has_received("\033[48;") || has_received("\033[40m"));
}
