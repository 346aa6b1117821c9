#include <criterion/criterion.h>
#include <stdatomic.h>

#include "engine/core/pool.h"

enum { THREADS = 4, STEPS = 50 };

typedef struct {
  pool *threads;
  atomic_int runs[STEPS], inner_runs, clashes;
  atomic_bool in_use[THREADS];
} tally;

static void count_inner(void *context, size_t index, uint32_t worker) {
  tally *counts = context;
  (void)index;
  counts->inner_runs += counts->in_use[worker];
}

static void count_step(void *context, size_t index, uint32_t worker) {
  tally *counts = context;
  counts->clashes += atomic_exchange(&counts->in_use[worker], true);
  counts->runs[index]++;
  pool_run(counts->threads, 3, count_inner, counts);
  counts->in_use[worker] = false;
}

Test(pool, runs_each_step_once_with_a_worker_of_its_own) {
  pool *threads = pool_create(THREADS);
  for (int round = 0; round < 2000; round++) {
    tally counts = {.threads = threads};
    int steps = round % STEPS;
    pool_run(threads, steps, count_step, &counts);
    int wrong = 0;
    for (int i = 0; i < STEPS; i++) wrong += counts.runs[i] != (i < steps);
    cr_assert(wrong == 0 && counts.clashes == 0 && counts.inner_runs == 3 * steps);
  }
  pool_destroy(threads);
}
