/* The host's side of ph_host. One thread at a time calls plugins with one `services`. */
#ifndef ENGINE_CORE_SERVICES_H
#define ENGINE_CORE_SERVICES_H

#include <stdatomic.h>

#include "engine/core/failure.h"
#include "engine/core/pool.h"

typedef struct {
  ph_host host; /* First, so that a callback finds the rest. */
  pool *threads;
  atomic_bool has_failed;
  failure cause;

  /* For other threads to read and set during a long call. */
  _Atomic float progress;
  atomic_bool cancelled;
} services;

uint32_t available_threads(void);
ph_cpu_level available_cpu_level(void);

/* Warnings are dropped until the owner puts a callback of its own in host.warn. */
bool services_open(services *lent, uint32_t thread_count, ph_cpu_level level, failure *why);
void services_close(services *lent);

/* After a call has failed: moves its message, or one that names `plugin`, to why. Returns false. */
bool services_take_failure(services *lent, const char *plugin, failure *why);

#endif
