#include "session.h"

#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utmp.h>

#include "support/files.h"

#define PROMPT "prompt$"

session current;

static void become_viewer(const session_options *options, char *program) {
  setpgid(0, 0);
  tcsetpgrp(STDOUT_FILENO, getpid());
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  for (int number = 1; number < NSIG; number++) signal(number, SIG_DFL);
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  if (options->input) dup2(open(options->input, O_RDONLY | O_CLOEXEC), STDIN_FILENO);
  if (options->output) dup2(options->output, STDOUT_FILENO);
  char *command[32] = {program};
  for (size_t i = 0; options->arguments[i]; i++) command[i + 1] = (char *)options->arguments[i];
  execv(program, command);
  _exit(127);
}

/* Without a parent in its session, a job would not stop for Ctrl-Z. This one reports the job's
 * process id, then each wait status. */
static void become_shell(const session_options *options, char *program, int reports) {
  close(current.master);
  signal(SIGHUP, SIG_IGN);
  signal(SIGTTOU, SIG_IGN);
  if (login_tty(dup(current.slave)) != 0) _exit(1);
  pid_t viewer = fork();
  if (viewer == 0) become_viewer(options, program);
  int report = viewer;
  while (write(reports, &report, sizeof report) > 0 && waitpid(viewer, &report, WUNTRACED) > 0)
    continue;
  for (;;) pause();
}

static int note_property(VTermProp property, VTermValue *value, void *user) {
  (void)user;
  if (property == VTERM_PROP_ALTSCREEN) current.on_alternate_screen = value->boolean;
  if (property == VTERM_PROP_CURSORVISIBLE) current.shows_cursor = value->boolean;
  if (property == VTERM_PROP_MOUSE) current.reports_mouse = value->number != VTERM_PROP_MOUSE_NONE;
  return true;
}

static void start_emulator(void) {
  static const VTermScreenCallbacks callbacks = {.settermprop = note_property};
  current.emulator = vterm_new(current.size.ws_row, current.size.ws_col);
  vterm_set_utf8(current.emulator, true);
  VTermScreen *screen = vterm_obtain_screen(current.emulator);
  vterm_screen_set_callbacks(screen, &callbacks, nullptr);
  vterm_screen_enable_altscreen(screen, true);
  vterm_screen_reset(screen, true);
  vterm_input_write(current.emulator, PROMPT "\r\n", strlen(PROMPT "\r\n"));
}

void session_prepare_environment(void) {
  setenv("TERM", "xterm-256color", true);
  static const char *const of_the_terminal[] = {"COLORTERM",   "NO_COLOR",      "TERM_PROGRAM",
                                                "LC_TERMINAL", "TMUX",          "STY",
                                                "ZELLIJ",      "SSH_CONNECTION"};
  for (size_t i = 0; i < sizeof of_the_terminal / sizeof *of_the_terminal; i++)
    unsetenv(of_the_terminal[i]);
  unsetenv("PINHOLE_PLUGIN_PATH");
  /* So that `o` never takes the screen of the machine that runs the tests. */
  setenv("FRAMEBUFFER", scratch_path("no-framebuffer").text, true);
}

void session_start(session_options options) {
  session_end();
  current.size = options.size.ws_col ? options.size : (struct winsize){24, 80, 0, 0};
  current.never_answers = options.never_answers;
  current.attributes = options.attributes;
  int reports[2];
  cr_assert_eq(openpty(&current.master, &current.slave, nullptr, nullptr, &current.size), 0);
  cr_assert_eq(tcgetattr(current.slave, &current.modes_before), 0);
  cr_assert_eq(pipe2(reports, O_CLOEXEC), 0);
  start_emulator();

  file_path program = built_path("pinhole");
  current.shell = fork();
  if (current.shell == 0) become_shell(&options, program.text, reports[1]);
  close(reports[1]);
  current.reports = reports[0];
  cr_assert_eq(read(current.reports, &current.viewer, sizeof current.viewer), sizeof(pid_t));
}

void session_end(void) {
  if (current.shell <= 0) return;
  if (current.viewer > 0 && !current.has_ended) kill(current.viewer, SIGKILL);
  kill(current.shell, SIGKILL);
  waitpid(current.shell, nullptr, 0);
  if (current.master >= 0) close(current.master);
  close(current.slave);
  close(current.reports);
  vterm_free(current.emulator);
  text_free(&current.received);
  current = (session){0};
}

static void answer(char *answers) {
  static const char own[] = "\033[?1;2c";
  char *found = current.attributes ? strstr(answers, own) : nullptr;
  if (found) *found = '\0';
  if (*answers) session_type(answers);
  if (!found) return;
  session_type(current.attributes);
  answer(found + strlen(own));
}

static void emulate(void) {
  if (!current.is_lagging && current.emulated < current.received.size) {
    vterm_input_write(current.emulator, current.received.bytes + current.emulated,
                      current.received.size - current.emulated);
    current.emulated = current.received.size;
    char answers[4096];
    answers[vterm_output_read(current.emulator, answers, sizeof answers - 1)] = '\0';
    if (!current.never_answers && current.master >= 0) answer(answers);
  }
}

void session_pump(void) {
  struct pollfd watched[] = {{current.is_stalled ? -1 : current.master, POLLIN, 0},
                             {current.reports, POLLIN, 0}};
  poll(watched, 2, 10);
  char bytes[4096];
  ssize_t count = watched[0].revents ? read(current.master, bytes, sizeof bytes) : 0;
  if (count > 0) {
    text_append(&current.received, bytes, count);
  } else if (watched[1].revents && read(current.reports, &current.wait_status, sizeof(int)) > 0) {
    current.has_stopped = WIFSTOPPED(current.wait_status);
    current.has_ended = !current.has_stopped;
  }
  emulate();
}

void pump_for(double milliseconds) {
  for (double end = now_ms() + milliseconds; now_ms() < end;) session_pump();
}

/* Over all threads. It changes whenever one of them runs at all. */
static unsigned long long nanoseconds_run(void) {
  clockid_t clock;
  struct timespec used;
  cr_assert_eq(clock_getcpuclockid(current.viewer, &clock), 0);
  cr_assert_eq(clock_gettime(clock, &used), 0);
  return used.tv_sec * 1000000000ULL + used.tv_nsec;
}

bool rests_for_a_while(void) {
  unsigned long long before = nanoseconds_run();
  pump_for(400);
  return nanoseconds_run() == before;
}

void session_type(const char *keys) {
  cr_assert_eq(write(current.master, keys, strlen(keys)), (ssize_t)strlen(keys));
}

void session_resize(int columns, int rows) {
  current.size = (struct winsize){rows, columns, 0, 0};
  vterm_set_size(current.emulator, rows, columns);
  cr_assert_eq(ioctl(current.master, TIOCSWINSZ, &current.size), 0);
}

void session_stall(void) {
  current.is_stalled = true;
  WAIT_UNTIL(poll(&(struct pollfd){current.master, POLLIN, 0}, 1, 0) == 1);
  static const char ignored_by_terminals[256] = {0};
  int filler = ioctl(current.master, TIOCGPTPEER, O_WRONLY | O_NOCTTY | O_NONBLOCK);
  cr_assert_geq(filler, 0);
  while (write(filler, ignored_by_terminals, sizeof ignored_by_terminals) > 0) continue;
  close(filler);
}

static screen_text text_of_rows(int first, int end) {
  screen_text rows = {0};
  char *next = rows.text;
  for (int y = first; y < end; y++) {
    for (int x = 0; x < current.size.ws_col; x++) {
      VTermScreenCell cell;
      vterm_screen_get_cell(vterm_obtain_screen(current.emulator), (VTermPos){y, x}, &cell);
      *next++ = (char)(cell.chars[0] == 0 ? ' ' : cell.chars[0] < 128 ? cell.chars[0] : '?');
    }
    *next++ = '\n';
  }
  return rows;
}

screen_text session_picture(void) { return text_of_rows(0, current.size.ws_row - 1); }

screen_text session_status(void) {
  return text_of_rows(current.size.ws_row - 1, current.size.ws_row);
}

bool status_has(const char *word) { return strstr(session_status().text, word) != nullptr; }

bool picture_is(const screen_text *expected) {
  return strcmp(session_picture().text, expected->text) == 0;
}

size_t times_received(const char *bytes) {
  size_t count = 0, length = strlen(bytes);
  for (size_t i = 0; i + length <= current.received.size; i++)
    count +=
        current.received.bytes[i] == *bytes && !memcmp(current.received.bytes + i, bytes, length);
  return count;
}

bool has_received(const char *bytes) { return times_received(bytes) > 0; }

bool backend_is_ready(const char *hsr) { return status_has(hsr) && !status_has("preparing"); }

bool shows_help(void) { return strstr(session_picture().text, "+--------------------") != nullptr; }

static bool received_ends_with(const char *bytes) {
  size_t length = strlen(bytes);
  return memcmp(current.received.bytes + current.received.size - length, bytes, length) == 0;
}

/* Keys are handled in order, so once the help has come and gone, all before it is drawn. */
screen_text settled_picture(void) {
  session_type("?");
  WAIT_UNTIL(shows_help());
  session_type("?");
  WAIT_UNTIL(!shows_help() && (received_ends_with("\033[5n") ||
                               (current.never_answers && received_ends_with("\033[m"))));
  return session_picture();
}

static struct termios modes_now(void) {
  struct termios modes;
  cr_assert_eq(tcgetattr(current.slave, &modes), 0);
  cr_assert_not(fcntl(current.slave, F_GETFL) & O_NONBLOCK);
  return modes;
}

void expect_terminal_taken(void) {
  WAIT_UNTIL(current.on_alternate_screen && !current.shows_cursor && current.reports_mouse);
  cr_assert_eq(modes_now().c_lflag & (ICANON | ECHO | ISIG), ISIG);
}

void expect_terminal_given_back(void) {
  WAIT_UNTIL(current.has_ended || current.has_stopped);
  current.is_stalled = false;
  WAIT_UNTIL(!current.on_alternate_screen && current.shows_cursor && !current.reports_mouse);
  struct termios now = modes_now(), before = current.modes_before;
  cr_assert(now.c_iflag == before.c_iflag && now.c_oflag == before.c_oflag &&
            now.c_cflag == before.c_cflag && now.c_lflag == before.c_lflag);
  cr_assert_arr_eq(now.c_cc, before.c_cc, NCCS);
  cr_assert(strstr(session_picture().text, PROMPT), "%s", session_picture().text);
}
