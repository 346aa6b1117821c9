#include "viewer/signals.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include "engine/core/crash_stack.h"

enum { PATIENCE_SECONDS = 3, MAX_RESCUES = 16 };

static int wake_fd = -1;
static atomic_int exit_signal;
static atomic_bool is_deferring, stop_asked;

/* In the order of opening. The main thread alone changes them. */
static struct {
  void (*_Atomic function)(void *);
  void *_Atomic output;
} rescues[MAX_RESCUES];
static atomic_int rescuer; /* A thread's id. */

static void handle(int number, void (*handler)(int)) {
  struct sigaction action = {.sa_handler = handler, .sa_flags = SA_ONSTACK | SA_RESTART};
  sigaction(number, &action, nullptr);
}

static void raise_by_default(int number) {
  sigset_t only;
  sigemptyset(&only);
  sigaddset(&only, number);
  handle(number, SIG_DFL);
  pthread_sigmask(SIG_UNBLOCK, &only, nullptr);
  (void)raise(number);
}

/* A second thread that dies waits for the first to finish. */
static void rescue_all(void) {
  int first = 0;
  if (!atomic_compare_exchange_strong(&rescuer, &first, gettid()) && first != gettid())
    poll(nullptr, 0, 1000 * PATIENCE_SECONDS);
  for (size_t i = MAX_RESCUES; i-- > 0;) {
    void (*rescue)(void *) = atomic_exchange(&rescues[i].function, nullptr);
    if (rescue) rescue(rescues[i].output);
  }
}

static void rescue_and_die(int number) {
  rescue_all();
  raise_by_default(number == SIGALRM && exit_signal ? exit_signal : number);
}

static void wake(int number) {
  (void)number;
  int saved = errno;
  eventfd_write(wake_fd, 1);
  errno = saved;
}

static void on_exit_request(int number) {
  if (!is_deferring || atomic_exchange(&exit_signal, number)) rescue_and_die(number);
  alarm(PATIENCE_SECONDS);
  wake(number);
}

static void on_stop_request(int number) {
  stop_asked = true;
  wake(number);
}

/* A signal that the parent ignores, as nohup does, stays ignored. */
static void handle_unless_ignored(int number, void (*handler)(int)) {
  struct sigaction before;
  if (sigaction(number, nullptr, &before) == 0 && before.sa_handler != SIG_IGN)
    handle(number, handler);
}

bool signals_install(failure *why) {
  static const int requests[] = {SIGINT, SIGTERM, SIGHUP};
  static const int fatal[] = {SIGSEGV, SIGBUS,  SIGFPE,  SIGILL,  SIGABRT, SIGTRAP,
                              SIGSYS,  SIGQUIT, SIGALRM, SIGXCPU, SIGUSR1, SIGUSR2};
  wake_fd = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
  if (wake_fd < 0) return fail(why, "cannot watch for signals: %s", strerror(errno));
  static crash_stack spare;
  crash_stack_use(&spare);
  (void)atexit(rescue_all); /* For a plugin that exits. */
  for (size_t i = 0; i < sizeof requests / sizeof *requests; i++)
    handle_unless_ignored(requests[i], on_exit_request);
  for (size_t i = 0; i < sizeof fatal / sizeof *fatal; i++)
    handle_unless_ignored(fatal[i], rescue_and_die);
  handle(SIGWINCH, wake);
  handle(SIGCONT, wake);
  /* As errors from write, these get a message. */
  handle(SIGPIPE, SIG_IGN);
  handle(SIGXFSZ, SIG_IGN);
  return true;
}

void signals_add_rescue(void (*rescue)(void *), void *output) {
  for (size_t i = 0; i < MAX_RESCUES; i++) {
    if (rescues[i].output) continue;
    rescues[i].output = output;
    rescues[i].function = rescue;
    return;
  }
}

void signals_remove_rescue(const void *output) {
  for (size_t i = MAX_RESCUES; i-- > 0;) {
    if (rescues[i].output != output) continue;
    rescues[i].function = nullptr;
    rescues[i].output = nullptr;
    return;
  }
}

void signals_defer(bool deferring) {
  is_deferring = deferring;
  handle_unless_ignored(SIGTSTP, deferring ? on_stop_request : SIG_DFL);
}

int signals_fd(void) { return wake_fd; }

bool signals_take(void) {
  eventfd_t count;
  return eventfd_read(wake_fd, &count) == 0;
}

bool signals_want_exit(void) { return exit_signal != 0; }

bool signals_want_stop(void) { return stop_asked; }

void signals_stop_now(void) {
  stop_asked = false;
  raise_by_default(SIGTSTP);
  handle(SIGTSTP, on_stop_request);
}

void signals_exit_if_asked(void) {
  if (exit_signal) raise_by_default(exit_signal);
}
