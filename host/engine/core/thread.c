#include "engine/core/thread.h"

#include <stdlib.h>

#include "engine/core/crash_stack.h"

/* As glibc gives. musl gives 128 KiB, which no plugin's author reckons with. */
enum { STACK_SIZE = 8 << 20 };

typedef struct {
  void *(*run)(void *);
  void *argument;
} thread_start;

static void *run_with_crash_stack(void *given) {
  thread_start own = *(thread_start *)given;
  free(given);
  crash_stack spare;
  bool is_used = crash_stack_use(&spare);
  void *result = own.run(own.argument);
  if (is_used) crash_stack_leave();
  return result;
}

bool start_thread(pthread_t *thread, void *(*run)(void *), void *argument) {
  thread_start *given = malloc(sizeof *given);
  if (!given) return false;
  *given = (thread_start){run, argument};
  static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP, SIGSYS};
  sigset_t blocked, before;
  sigfillset(&blocked);
  for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) sigdelset(&blocked, faults[i]);
  pthread_sigmask(SIG_SETMASK, &blocked, &before);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STACK_SIZE);
  bool started = pthread_create(thread, &attributes, run_with_crash_stack, given) == 0;
  pthread_attr_destroy(&attributes);
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  if (!started) free(given);
  return started;
}
