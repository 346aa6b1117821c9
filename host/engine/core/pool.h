/* A pool of threads that runs one parallel-for at a time. */
#ifndef ENGINE_CORE_POOL_H
#define ENGINE_CORE_POOL_H

#include <pinhole/plugin/host.h>

enum { MAX_THREADS = 256 };

typedef struct pool pool;

/* The caller of pool_run counts as one of the threads. nullptr if out of memory. */
pool *pool_create(uint32_t thread_count);

/* Reference counting: the last release ends the threads. */
pool *pool_retain(pool *threads);
void pool_release(pool *threads);

/* As ph_host.parallel_for. Any thread may call it: one that finds the pool busy takes every step
 * itself. After a fork, the child starts threads of its own. */
void pool_run(pool *threads, size_t count, ph_job job, void *context);

#endif
