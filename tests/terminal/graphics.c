/* The chafa output, live, and starting in it. on_xterm.py tries real terminals. */
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "session.h"
#include "support/files.h"

#define SIXEL_START "\033P"
#define KITTY_START "\033_Ga=T"
#define ITERM_START "\033]1337;File=inline=1;"
#define NAMED(name) "\033P>|" name "\033\\"
#define PLAIN "\033[?62c"
#define SIXELS "\033[?62;4c"

static const struct winsize SMALL = {10, 60, 480, 160};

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

static void start_bare(const char *attributes, struct winsize size) {
  session_start((session_options){ARGUMENTS(BUNNY), .size = size, .attributes = attributes});
}

/* nullptr stands for ASCII. libvterm prints some protocols, so only the bytes are looked at. */
static void expect_protocol(const char *wanted) {
  static const char *const starts[] = {SIXEL_START, KITTY_START, ITERM_START};
  WAIT_UNTIL(has_received("triangles") && has_received(wanted ? wanted : "#"));
  for (size_t i = 0; i < 3; i++)
    cr_assert_eq(has_received(starts[i]), wanted && strcmp(wanted, starts[i]) == 0,
                 "protocol %zu after %s", i,
                 current.attributes ? current.attributes + 1 : "nothing");
  cr_assert_not(has_received("\xE2\x96"), "blocks came first");
}

Test(graphics, it_starts_with_pixels_only_where_they_are_sure) {
  static const struct {
    const char *variable, *value, *answers, *protocol;
  } cases[] = {{"TERM", "xterm-256color", PLAIN, nullptr},
               {"TERM", "foot", SIXELS, SIXEL_START},
               {"TERM", "xterm-256color", "\033_Gi=31;OK\033\\" SIXELS, KITTY_START},
               {"TERM", "xterm-256color", "\033_Gi=31;ENOTSUP\033\\" PLAIN, nullptr},
               {"TERM", "xterm-256color", NAMED("iTerm2 3.5.0") SIXELS, ITERM_START},
               {"TERM", "xterm-ghostty", PLAIN, KITTY_START},
               {"TERM", "xterm-kitty", NAMED("Zellij(4100)") SIXELS, nullptr},
               {"TERM", "xterm-256color", NAMED("tmux 3.5a") SIXELS, nullptr},
               {"TERM", "tmux-256color", SIXELS, nullptr},
               {"TERM_PROGRAM", "WezTerm", PLAIN, ITERM_START},
               {"TERM_PROGRAM", "iTerm.app", NAMED("XTerm(379)") PLAIN, nullptr},
               {"LC_TERMINAL", "iTerm2", PLAIN, nullptr},
               {"NO_COLOR", "1", SIXELS, nullptr}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    session_prepare_environment();
    setenv(cases[i].variable, cases[i].value, true);
    start_bare(cases[i].answers, SMALL);
    expect_protocol(cases[i].protocol);
  }
}

Test(graphics, sixels_need_a_cell_size_and_ascii_can_be_named) {
  start_bare(SIXELS, (struct winsize){0});
  expect_protocol(nullptr);
  session_start((session_options){ARGUMENTS(BUNNY, "--output", "ascii"), .size = SMALL,
                                  .attributes = SIXELS});
  expect_protocol(nullptr);
}

Test(graphics, tmux_is_asked_about_the_terminal_around_it) {
  static const char *const cases[][2] = {{"10 RGB,sixel,title XTerm(379)", SIXEL_START},
                                         {"10 RGB,title VTE(7600)", nullptr},
                                         {"0 sixel foot(1.13)", nullptr},
                                         {"10 sixel tmux 3.4", nullptr}};
  chmod(scratch_text("tmux", "#!/bin/sh\necho \"$TMUX\"\n").text, 0755);
  setenv("PATH", scratch_path(".").text, true);
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    setenv("TMUX", cases[i][0], true);
    start_bare(NAMED("tmux 3.5a") SIXELS, SMALL);
    expect_protocol(cases[i][1]);
  }
}

Test(graphics, a_key_typed_before_the_answers_is_not_lost) {
  session_start((session_options){ARGUMENTS(BUNNY), .never_answers = true});
  WAIT_UNTIL(has_received("\033[c"));
  session_type("q");
  expect_terminal_given_back();
  cr_assert_eq(current.wait_status, 0);
}

Test(graphics, sixels_come_in_tiles_within_the_terminals_limit) {
  start_bare("\033[?1;0;16S\033[?2;0;250;100S" SIXELS, SMALL);
  WAIT_UNTIL(has_received("triangles"));
  cr_assert(has_received("\033[H\033P0;1;0q\"1;1;248;96#"));
  cr_assert(has_received("\033[1;32H\033P0;1;0q\"1;1;232;96#"));
  cr_assert(has_received("\033[7;1H\033P0;1;0q\"1;1;248;48#"));
  cr_assert(has_received("\033[7;32H\033P0;1;0q\"1;1;232;48#"));
  WAIT_UNTIL(has_received("#15;2;"));
  cr_assert_not(has_received("#16;2;"));
}

Test(graphics, one_frame_is_printed_in_pixels_within_the_limit) {
  session_start((session_options){ARGUMENTS(BUNNY, "--frames", "1"), .size = SMALL,
                                  .attributes = "\033[?2;0;250;100S" SIXELS});
  WAIT_UNTIL(current.has_ended && has_received("\"1;1;250;96#"));
  cr_assert(times_received(SIXEL_START) == 1 && !has_received("\033[?1049h"));
}

/* The sizes of the last kitty picture that has come. */
static bool last_picture_is(const char *sizes) {
  for (size_t at = current.received.size; at-- > 0;)
    if (current.received.size - at > 40 && memcmp(current.received.bytes + at, "f=100,", 6) == 0)
      return memcmp(current.received.bytes + at + 6, sizes, strlen(sizes)) == 0;
  return false;
}

Test(graphics, a_slow_link_gets_small_pictures_in_motion_and_a_whole_one_after) {
  setenv("TERM", "xterm-kitty", true);
  start(SMALL);
  WAIT_UNTIL(has_received("triangles") && last_picture_is("s=480,"));
  for (double end = now_ms() + DEADLINE_MS; last_picture_is("s=480,");) {
    cr_assert_lt(now_ms(), end);
    current.is_lagging = !current.is_lagging;
    for (int key = 0; key < (current.is_lagging ? 10 : 1); key++) {
      session_type("l");
      pump_for(50);
    }
  }
  current.is_lagging = false;
  WAIT_UNTIL(last_picture_is("s=480,v=144,c=60,r=9") && rests_for_a_while());
}

/* The picture that came last, without the id before it. The caller frees it. */
static char *last_picture(void) {
  const char *bytes = current.received.bytes, *start = nullptr;
  for (size_t at = 0; at + 6 < current.received.size; at++)
    if (memcmp(bytes + at, "f=100,", 6) == 0) start = bytes + at;
  cr_assert(start);
  start = memchr(start, ';', (size_t)(bytes + current.received.size - start));
  return strndup(start, strcspn(start, "\033"));
}

static char *picture_at_rest(const char *samples) {
  setenv("TERM", "xterm-kitty", true);
  session_start((session_options){ARGUMENTS(BUNNY, "--output", "chafa", "--samples", samples),
                                  .size = SMALL});
  WAIT_UNTIL(has_received("triangles") && rests_for_a_while());
  size_t pictures = times_received(KITTY_START);
  session_type("l");
  WAIT_UNTIL(times_received(KITTY_START) > pictures + (strcmp(samples, "auto") == 0) &&
             last_picture_is("s=480,") && rests_for_a_while());
  return last_picture();
}

Test(graphics, a_view_that_has_stopped_is_drawn_again_with_more_samples) {
  char *refined = picture_at_rest("auto"), *fine = picture_at_rest("4"),
       *coarse = picture_at_rest("1");
  cr_expect(strcmp(refined, fine) == 0 && strcmp(refined, coarse) != 0);
  free(refined);
  free(fine);
  free(coarse);
}
