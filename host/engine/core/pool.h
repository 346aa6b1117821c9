/* A pool of threads that runs one parallel-for at a time. */
#ifndef ENGINE_CORE_POOL_H
#define ENGINE_CORE_POOL_H

#include <pinhole/plugin/host.h>

enum { MAX_THREADS = 256 };

typedef struct pool pool;

/* The caller of pool_run counts as one of the threads. NULL if out of memory. */
pool *pool_create(uint32_t thread_count);
void pool_destroy(pool *threads);

/* As ph_host.parallel_for. */
void pool_run(pool *threads, size_t count, ph_job job, void *context);

#endif
