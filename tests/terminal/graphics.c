/* The chafa output, live. */
#include <string.h>
#include <unistd.h>

#include "session.h"
#include "support/files.h"

#define SIXEL_START "\033P"
#define KITTY_START "\033_Ga=T"

static void prepare(void) {
  session_prepare_environment();
  cr_assert_eq(access(built_path("plugins/chafa.so").text, R_OK), 0, "it needs libchafa");
}

TestSuite(graphics, .init = prepare, .fini = session_end);

static void start(struct winsize size) {
  session_start((session_options){ARGUMENTS(BUNNY, "--output", "chafa"), .size = size});
}

Test(graphics, blocks_are_used_until_the_terminal_tells_of_sixels) {
  start((struct winsize){0});
  WAIT_UNTIL(backend_is_ready("zbuffer"));
  settled_picture();
  cr_assert(has_received("\xE2\x96") && !has_received(SIXEL_START));

  session_type("\033[6;13;7t\033[?62;4c");
  WAIT_UNTIL(has_received("\"1;1;560;294")); /* 23 rows of 13, down to whole sixels. */
  session_resize(40, 13);
  WAIT_UNTIL(times_received("\033[16t") == 2);
  session_type("\033[6;26;14t");
  WAIT_UNTIL(has_received("\"1;1;560;312"));
  session_type("q");
  expect_terminal_given_back();
}

Test(graphics, kitty_pictures_replace_each_other_and_are_freed) {
  setenv("TERM", "xterm-kitty", true);
  start((struct winsize){10, 60, 480, 160});
  WAIT_UNTIL(has_received("s=480,v=144,c=60,r=9") && has_received("triangles"));
  size_t pictures = times_received(KITTY_START);
  session_type("l");
  WAIT_UNTIL(times_received(KITTY_START) > pictures);
  WAIT_UNTIL(times_received("\033_Ga=d") == times_received(KITTY_START));
  session_type("q");
  WAIT_UNTIL(current.has_ended && has_received("\033[?1049l"));
  cr_assert(has_received("i=7368300\033\\\033_Ga=d,d=I,q=2,i=7368301"), "both are deleted");
}

Test(graphics, no_color_gives_plain_braille) {
  setenv("TERM", "xterm-kitty", true);
  setenv("NO_COLOR", "1", true);
  start((struct winsize){0});
  WAIT_UNTIL(backend_is_ready("zbuffer"));
  settled_picture();
  cr_assert(has_received("\xE2\xA3") && !has_received(KITTY_START) && !has_received("\033[38;"));
}
