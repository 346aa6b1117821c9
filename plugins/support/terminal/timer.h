/* A timer that the host can sleep on. */
#ifndef SUPPORT_TERMINAL_TIMER_H
#define SUPPORT_TERMINAL_TIMER_H

#include <stdint.h>
#include <sys/timerfd.h>
#include <unistd.h>

/* A descriptor, or -1. */
static inline int timer_open(void) {
  return timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC);
}

/* It runs out once. Zero stops it. */
static inline void timer_start(int timer, long milliseconds) {
  struct itimerspec once = {.it_value = {milliseconds / 1000, milliseconds % 1000 * 1000000}};
  timerfd_settime(timer, 0, &once, nullptr);
}

static inline bool timer_has_run_out(int timer) {
  uint64_t count;
  return read(timer, &count, sizeof count) > 0;
}

#endif
