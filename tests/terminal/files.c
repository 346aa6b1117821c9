/* Going through several files in the live view. */
#include <fcntl.h>
#include <sys/stat.h>

#include "using.h"

TestSuite(files, .init = enter_scratch, .fini = session_end);

#define TRIANGLE "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nf 1 2 3\n"

static bool shows_file(const char *name) {
  return status_has(name) && !status_has("loading") && !status_has("preparing");
}

Test(files, keys_go_round_a_folder_and_past_its_bad_files) {
  scratch_text("a.obj", "f 1 2 3\n");
  scratch_text("b.obj", TRIANGLE);
  scratch_text("c.obj", "v 0 0 0\nf 1 2 9\n");
  scratch_text("d.obj", TRIANGLE "f 2 4 3\n");
  boxes_file("e.obj", (test_place){0}, &(test_box){.low = {0, 0, 0}, .high = {1, 1, 1}}, 1);
  show(ARGUMENTS("."));
  cr_expect(status_has("2/5 b.obj") && has_received("pinhole: ./a.obj"), "%s",
            session_status().text);
  session_type("pn");
  WAIT_UNTIL(shows_file("4/5 d.obj") && status_has("c.obj:2: "));
  session_type("\033[6~");
  WAIT_UNTIL(shows_file("5/5 e.obj") && status_has("ortho | 12 triangles"));
  session_type("N");
  WAIT_UNTIL(shows_file("4/5 d.obj") && status_has("2 triangles"));
  session_type("nnn");
  WAIT_UNTIL(shows_file("2/5 b.obj"));
  session_type("\033[5~");
  WAIT_UNTIL(shows_file("5/5 e.obj"));
  session_type("q");
  expect_terminal_given_back();
  cr_expect_eq(current.wait_status, 0);
}

Test(files, the_next_one_is_loaded_ahead_and_its_warnings_wait) {
  scratch_text("first.obj", TRIANGLE);
  cr_assert_eq(mkfifo("second.obj", 0600), 0);
  show(ARGUMENTS("first.obj", "second.obj"));
  int writer;
  WAIT_UNTIL((writer = open("second.obj", O_WRONLY | O_NONBLOCK | O_CLOEXEC)) >= 0);
  static const char text[] = "mtllib lost.mtl\nusemtl a\n" TRIANGLE;
  cr_assert_eq(write(writer, text, strlen(text)), (ssize_t)strlen(text));
  close(writer);
  WAIT_UNTIL(rests_for_a_while());
  cr_expect(status_has("1/2 first.obj") && !has_received("lost.mtl"));
  session_type("n");
  WAIT_UNTIL(shows_file("2/2 second.obj") && status_has("warning"));
}

Test(files, one_that_never_loads_can_be_left) {
  scratch_text("first.obj", TRIANGLE);
  scratch_text("third.obj", TRIANGLE);
  cr_assert_eq(mkfifo("second.obj", 0600), 0);
  show(ARGUMENTS("first.obj", "second.obj", "third.obj"));
  session_type("n");
  WAIT_UNTIL(status_has("loading 2/3 second.obj"));
  session_type("n");
  WAIT_UNTIL(shows_file("3/3 third.obj"));
  session_type("Nq");
  expect_terminal_given_back();
}

Test(files, the_one_that_is_shown_is_reloaded_though_it_changed_after_being_loaded_ahead) {
  scratch_text("first.obj", TRIANGLE);
  scratch_text("second.obj", TRIANGLE);
  show(ARGUMENTS("first.obj", "second.obj"));
  WAIT_UNTIL(rests_for_a_while());
  scratch_text("second.obj", TRIANGLE "f 2 4 3\n");
  session_type("n");
  WAIT_UNTIL(shows_file("2/2 second.obj") && status_has("2 triangles"));
}

Test(files, a_batch_shows_its_progress) {
  scratch_text("a.obj", TRIANGLE);
  scratch_text("b\033[2J.obj", TRIANGLE);
  session_start((session_options){.arguments = ARGUMENTS(".", "--size", "8", "-o", "%n.png")});
  WAIT_UNTIL(current.has_ended && has_received("2/2 b\\x1b[2J.obj"));
  cr_expect(has_received("1/2 a.obj") && current.wait_status == 0);
  WAIT_UNTIL(!picture_has("obj"));
}
