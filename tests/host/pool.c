#include <criterion/criterion.h>
#include <pthread.h>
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

/* Returns nullptr if a round goes wrong. */
static void *run_rounds(void *threads) {
  for (int round = 0; round < 2000; round++) {
    tally counts = {.threads = threads};
    int steps = round % STEPS;
    pool_run(threads, steps, count_step, &counts);
    int wrong = 0;
    for (int i = 0; i < STEPS; i++) wrong += counts.runs[i] != (i < steps);
    if (wrong > 0 || counts.clashes > 0 || counts.inner_runs != 3 * steps) return nullptr;
  }
  return threads;
}

Test(pool, runs_each_step_once_with_a_worker_of_its_own) {
  pool *threads = pool_create(THREADS);
  cr_expect(run_rounds(threads));
  pool_release(threads);
}

Test(pool, serves_two_callers_at_once) {
  pool *threads = pool_create(THREADS);
  pthread_t other;
  void *result;
  cr_assert_eq(pthread_create(&other, nullptr, run_rounds, threads), 0);
  cr_expect(run_rounds(threads));
  pthread_join(other, &result);
  cr_expect(result);
  pool_release(threads);
}
