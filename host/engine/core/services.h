/* The host's side of ph_host. One thread at a time calls plugins with one `services`. */
#ifndef ENGINE_CORE_SERVICES_H
#define ENGINE_CORE_SERVICES_H

#include <pinhole/plugin/host_extensions.h>
#include <stdatomic.h>

#include "engine/core/failure.h"
#include "engine/core/file_mapper.h"
#include "engine/core/pool.h"

typedef struct {
  ph_host host; /* First, so that a callback finds the rest. */
  pool *threads;
  atomic_bool has_failed;
  failure cause;

  /* The owner may set these, and host.warn, which drops warnings until then. */
  const file_mapper *mapper;
  ph_host_workload workload;
  bool runs_plugins_in_place; /* Not from copies, so they cannot be reloaded. */
  bool confines_files;        /* A model or scene may name only the files under its own folder. */

  /* For other threads to read and set during a long call. */
  _Atomic float progress;
  atomic_bool cancelled;
} services;

/* The CPUs that the process may run on, or fewer under a cgroup's quota. */
uint32_t available_threads(void);
ph_cpu_level available_cpu_level(void);

bool services_open(services *lent, uint32_t thread_count, ph_cpu_level level, failure *why);
/* With the settings of another's, and threads of its own. */
bool services_open_like(services *lent, const ph_host *like, failure *why);
/* With the settings and the very threads of another, which may be closed first. */
void services_share(services *lent, const services *other);
void services_close(services *lent);

/* Those behind a host, also behind a subtask's. nullptr if it has none. */
const services *services_of(const ph_host *host);

/* After a call has failed: moves its message, or one that names `plugin`, to why. Returns false. */
bool services_take_failure(services *lent, const char *plugin, failure *why);

#endif
