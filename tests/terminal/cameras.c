/* The keys, gestures and pipes that steer a scene's cameras. */
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "session.h"
#include "support/files.h"

TestSuite(cameras, .init = session_prepare_environment, .fini = session_end);

static void show(const char *const *arguments) {
  session_start((session_options){.arguments = arguments});
  WAIT_UNTIL(backend_is_ready("zbuffer"));
}

static int leftmost_column(void) {
  screen_text picture = settled_picture();
  int least = MAX_COLUMNS;
  for (const char *row = picture.text; *row; row += current.size.ws_col + 1)
    if ((int)strspn(row, " ") < least) least = (int)strspn(row, " ");
  return least;
}

Test(cameras, a_right_drag_pans_the_picture_with_the_pointer) {
  show(ARGUMENTS(BUNNY, "--projection", "ortho"));
  int before = leftmost_column();
  session_type("\033[<2;40;12M\033[<34;50;12M\033[<2;50;12m");
  cr_expect_eq(leftmost_column(), before + 10);
}

Test(cameras, a_saved_view_opens_as_it_was) {
  cr_assert_eq(chdir(scratch_path("").text), 0);
  show(ARGUMENTS(BUNNY, "--shadow"));
  session_type("pllk+Ls");
  WAIT_UNTIL(status_has("saved pinhole-view.ini"));
  screen_text saved = settled_picture();
  session_end();
  show(ARGUMENTS("pinhole-view.ini"));
  cr_expect(status_has("ortho"));
  screen_text opened = settled_picture();
  int differences = 0;
  for (size_t i = 0; saved.text[i]; i++) differences += saved.text[i] != opened.text[i];
  cr_expect_lt(differences, 10, "%s\n%s", saved.text, opened.text);
}

Test(cameras, a_drag_lowers_the_resolution_until_it_ends) {
  show(ARGUMENTS(BUNNY, "--frame-rate", "100000"));
  screen_text sharp = settled_picture();
  session_type("\033[<0;40;12M\033[<32;40;12M");
  WAIT_UNTIL(status_has("% resolution"));
  session_type("\033[<0;40;12m");
  WAIT_UNTIL(!status_has("% resolution") && picture_is(&sharp));
}

Test(cameras, the_eye_follows_a_pipe_whose_writers_come_and_go) {
  file_path pipe = scratch_path("head");
  cr_assert_eq(mkfifo(pipe.text, 0600), 0);
  show(ARGUMENTS(BUNNY, "--eye", "0,0,5", "--head", pipe.text));
  screen_text start = settled_picture();
  static const char *const lines[] = {"4 1 2\n", "0 0 5\n"};
  for (int i = 0; i < 2; i++) {
    int writer = open(pipe.text, O_WRONLY | O_CLOEXEC);
    cr_assert_eq(write(writer, lines[i], 6), 6);
    close(writer);
    WAIT_UNTIL(picture_is(&start) == (i == 1));
  }
}
