/* A spare stack for each thread, on which a signal's handler can run when the usual one is full. */
#ifndef ENGINE_CORE_CRASH_STACK_H
#define ENGINE_CORE_CRASH_STACK_H

#include <signal.h>
#include <stddef.h>

typedef struct {
  char bytes[1 << 16];
} crash_stack;

/* False if the thread has one already, as under a sanitizer. */
static inline bool crash_stack_use(crash_stack *spare) {
  stack_t before, own = {.ss_sp = spare->bytes, .ss_size = sizeof spare->bytes};
  return sigaltstack(nullptr, &before) == 0 && (before.ss_flags & SS_DISABLE) &&
         sigaltstack(&own, nullptr) == 0;
}

static inline void crash_stack_leave(void) {
  sigaltstack(&(stack_t){.ss_flags = SS_DISABLE}, nullptr);
}

#endif
