/* The real viewer on a pseudo-terminal, as a job of a tiny shell, with libvterm as the screen. */
#ifndef TESTS_TERMINAL_SESSION_H
#define TESTS_TERMINAL_SESSION_H

#include <criterion/criterion.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <vterm.h>

#include "engine/core/clock.h"
#include "support/terminal/text.h"

enum { MAX_COLUMNS = 200, MAX_ROWS = 60, DEADLINE_MS = 40000 };

typedef struct {
  char text[MAX_ROWS * (MAX_COLUMNS + 1) + 1];
} screen_text;

typedef struct {
  int master, slave, reports;
  pid_t shell, viewer;
  struct winsize size;
  struct termios modes_before;
  VTerm *emulator;
  text_buffer received;
  size_t emulated;    /* Of what was received. */
  bool is_stalled;    /* The link passes nothing. */
  bool is_lagging;    /* The link takes everything, as SSH does, but delivers none of it yet. */
  bool never_answers; /* Requests for the terminal's status and attributes. */
  const char *attributes;
  bool on_alternate_screen, shows_cursor, reports_mouse;
  bool has_stopped, has_ended;
  int wait_status;
} session;

typedef struct {
  const char *const *arguments; /* Ends with nullptr. */
  const char *input;            /* A file for standard input; nullptr for the terminal. */
  struct winsize size;          /* Zero for 80 x 24. */
  int output;                   /* A descriptor for standard output; 0 for the terminal. */
  bool never_answers;
  const char *attributes; /* What it answers in place of libvterm's, or nullptr. */
} session_options;

#define ARGUMENTS(...) ((const char *const[]){__VA_ARGS__, nullptr})

/* There is one at a time. Use session_end as the suite's .fini, so that a failure ends it too. */
extern session current;
void session_prepare_environment(void);
void session_start(session_options options);
void session_end(void);

/* Takes in what the viewer has done, waiting a moment if that is nothing. */
void session_pump(void);
void pump_for(double milliseconds);
/* No thread of the viewer runs at all. */
bool rests_for_a_while(void);
void session_type(const char *keys);
void session_resize(int columns, int rows);
/* Stops reading, waits for the viewer to send something, and fills the rest of the link. */
void session_stall(void);

/* All rows but the last, and the last. */
screen_text session_picture(void);
screen_text session_status(void);
bool status_has(const char *word);
bool picture_is(const screen_text *expected);
bool has_received(const char *bytes);
size_t times_received(const char *bytes);

/* The status line names that backend, and none is being prepared. */
bool backend_is_ready(const char *hsr);
bool shows_help(void);
/* The picture once every key that was typed so far has been handled and drawn. */
screen_text settled_picture(void);

/* The viewer has the terminal, or has left it as it found it. */
void expect_terminal_taken(void);
void expect_terminal_given_back(void);

#define WAIT_UNTIL(condition)                                                                      \
  for (double deadline = now_ms() + DEADLINE_MS; !(condition); session_pump())                     \
    if (now_ms() > deadline)                                                                       \
  cr_assert_fail("never saw %s\n%s%s", #condition, session_picture().text, session_status().text)

#endif
