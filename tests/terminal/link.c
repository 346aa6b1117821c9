/* The terminal code on a pseudo-terminal of its own, where a test can see its state. */
#include <criterion/criterion.h>
#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <unistd.h>

#include "engine/core/services.h"
#include "support/terminal/terminal.h"
#include "support/terminal/timer.h"

static int master, slave;
static services lent;
static terminal tty;

static void open_link(void) {
  failure why;
  cr_assert(services_open(&lent, 1, PH_CPU_BASELINE, &why));
  cr_assert_eq(openpty(&master, &slave, nullptr, nullptr, nullptr), 0);
  cr_assert(terminal_open(&lent.host, &tty, slave, nullptr));
}

static void close_link(void) {
  terminal_close(&tty);
  services_close(&lent);
}

TestSuite(link, .init = open_link, .fini = close_link);

/* Sleeps on the watched descriptors, as the host does, and reads what the terminal is sent. */
static ph_event wait_for_event(void) {
  ph_event event;
  while (!terminal_next_event(&tty, &event)) {
    ph_watch watches[4];
    struct pollfd watched[5] = {{master, POLLIN, 0}};
    size_t count = terminal_watch(&tty, watches, 4);
    for (size_t i = 0; i < count; i++)
      watched[i + 1] =
          (struct pollfd){watches[i].fd, watches[i].writable ? POLLIN | POLLOUT : POLLIN, 0};
    cr_assert_gt(poll(watched, count + 1, 40000), 0);
    char bytes[4096];
    if (watched[0].revents) cr_assert_gt(read(master, bytes, sizeof bytes), 0);
  }
  return event;
}

Test(link, a_full_link_is_busy_takes_keys_and_asks_for_a_frame_when_free) {
  cell_grid grid = {0};
  cr_assert(grid_resize(&grid, 1000, 500));
  cr_assert_not(terminal_is_busy(&tty));
  for (int i = 0; i < 1000 * 500; i++) grid.cells[i].character = '#';
  cr_assert(terminal_show(&lent.host, &tty, &grid, nullptr));
  grid_free(&grid);
  cr_assert(terminal_is_busy(&tty));
  cr_assert_not(fcntl(slave, F_GETFL) & O_NONBLOCK);

  ph_event event;
  cr_assert_eq(write(master, "q", 1), 1);
  cr_assert_eq(poll(&(struct pollfd){slave, POLLIN, 0}, 1, 40000), 1);
  cr_assert(terminal_next_event(&tty, &event) && event.code == 'q' && terminal_is_busy(&tty));

  cr_assert_eq(wait_for_event().type, PH_EVENT_REDRAW);
  cr_assert_not(terminal_is_busy(&tty));
}

Test(link, a_lone_escape_becomes_a_key) {
  cr_assert_eq(write(master, "\033", 1), 1);
  ph_event event = wait_for_event();
  cr_assert(event.type == PH_EVENT_KEY && event.code == KEY_ESCAPE);
}

Test(link, keys_come_back_after_a_string_that_never_ends) {
  cr_assert_eq(write(master, "\033]", 2), 2);
  cr_assert_eq(poll(&(struct pollfd){slave, POLLIN, 0}, 1, 40000), 1);
  ph_event event;
  cr_assert(!terminal_next_event(&tty, &event) && tty.input.in_string);
  cr_assert_eq(poll(&(struct pollfd){tty.timer, POLLIN, 0}, 1, 40000), 1);
  cr_assert_not(terminal_next_event(&tty, &event));
  cr_assert_eq(write(master, "q", 1), 1);
  cr_assert_eq(wait_for_event().code, 'q');
}

Test(link, answers_that_stop_coming_do_not_freeze_the_picture) {
  cr_assert_eq(write(master, "\033[0n\f", 5), 5);
  cr_assert_eq(wait_for_event().type, PH_EVENT_REDRAW);
  cell only = {.character = 'a'};
  for (int overdue = 0; tty.device.gets_answers; overdue++) {
    cr_assert_lt(overdue, 3);
    for (; !terminal_is_busy(&tty); only.character++) {
      cr_assert_lt(only.character, 'z');
      cr_assert(terminal_show(&lent.host, &tty, &(cell_grid){1, 1, &only}, nullptr));
    }
    timer_start(tty.pace.timer, 1); /* To spare the seconds. */
    cr_assert_eq(wait_for_event().type, PH_EVENT_REDRAW);
  }
  cr_assert(only.character == 'a' + 4 && !terminal_is_busy(&tty));
}

Test(link, a_hang_up_is_told_once) {
  close(master);
  master = -1;
  ph_event event = wait_for_event();
  cr_assert_eq(event.type, PH_EVENT_QUIT);
  cr_assert_not(terminal_next_event(&tty, &event));
}
