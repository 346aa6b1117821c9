#include "engine/core/pool.h"

#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

#include "engine/core/clock.h"
#include "engine/core/thread.h"

/* The stages of a frame follow each other faster than a sleeping thread wakes. */
static const double SPIN_MS = 0.2;

struct pool {
  atomic_int references;
  uint32_t thread_count;
  /* Process ids. Those of another process are left from before a fork, and mean nothing. */
  _Atomic pid_t claimed_in;
  pid_t started_in;

  pthread_mutex_t lock;
  pthread_cond_t work_posted, work_done;
  pthread_t helpers[MAX_THREADS];
  uint32_t helper_count;
  atomic_uint workers_named;

  /* Written under the lock. The atomic ones are also watched without it. */
  atomic_uint generation, helpers_at_work;
  bool closing;
  ph_job job; /* nullptr once every step has been taken. */
  void *context;
  size_t count;

  atomic_size_t next_index;
};

/* Set only while this thread takes steps. */
static thread_local struct {
  const pool *threads;
  uint32_t worker;
} current;

static void take_steps(pool *threads, ph_job job, uint32_t worker) {
  size_t index;
  while ((index = atomic_fetch_add(&threads->next_index, 1)) < threads->count)
    job(threads->context, index, worker);
}

static void spin_while(const atomic_uint *watched, unsigned value) {
  double deadline = now_ms() + SPIN_MS;
  while (atomic_load(watched) == value && now_ms() < deadline) sched_yield();
}

static void *help(void *argument) {
  pool *threads = argument;
  current.threads = threads;
  current.worker = atomic_fetch_add(&threads->workers_named, 1) + 1;
  for (unsigned seen = 0;;) {
    spin_while(&threads->generation, seen);
    pthread_mutex_lock(&threads->lock);
    while (threads->generation == seen) pthread_cond_wait(&threads->work_posted, &threads->lock);
    seen = threads->generation;
    bool closing = threads->closing;
    ph_job job = threads->job;
    if (job) {
      threads->helpers_at_work++;
      pthread_mutex_unlock(&threads->lock);
      take_steps(threads, job, current.worker);
      pthread_mutex_lock(&threads->lock);
      if (--threads->helpers_at_work == 0) pthread_cond_signal(&threads->work_done);
    }
    pthread_mutex_unlock(&threads->lock);
    if (closing) return nullptr;
  }
}

/* After a fork the helpers are gone, and one may have held the lock, so all is made anew. */
static void start_helpers(pool *threads) {
  threads->started_in = getpid();
  pthread_mutex_init(&threads->lock, nullptr);
  pthread_cond_init(&threads->work_posted, nullptr);
  pthread_cond_init(&threads->work_done, nullptr);
  threads->helper_count = 0;
  threads->workers_named = 0;
  threads->generation = threads->helpers_at_work = 0;
  threads->job = nullptr;
  /* If the system refuses a thread, the others do its share. */
  while (threads->helper_count + 1 < threads->thread_count &&
         start_thread(&threads->helpers[threads->helper_count], help, threads))
    threads->helper_count++;
}

pool *pool_create(uint32_t thread_count) {
  pool *threads = calloc(1, sizeof *threads);
  if (!threads) return nullptr;
  threads->references = 1;
  threads->thread_count = thread_count < MAX_THREADS ? thread_count : MAX_THREADS;
  start_helpers(threads);
  return threads;
}

static void stop_helpers(pool *threads) {
  pthread_mutex_lock(&threads->lock);
  threads->closing = true;
  threads->generation++;
  pthread_cond_broadcast(&threads->work_posted);
  pthread_mutex_unlock(&threads->lock);
  for (uint32_t i = 0; i < threads->helper_count; i++) pthread_join(threads->helpers[i], nullptr);
  pthread_cond_destroy(&threads->work_done);
  pthread_cond_destroy(&threads->work_posted);
  pthread_mutex_destroy(&threads->lock);
}

pool *pool_retain(pool *threads) {
  threads->references++;
  return threads;
}

void pool_release(pool *threads) {
  if (!threads || --threads->references > 0) return;
  if (threads->started_in == getpid()) stop_helpers(threads);
  free(threads);
}

/* False if another thread is using the helpers. */
static bool claim(pool *threads) {
  pid_t process = getpid();
  if (atomic_exchange(&threads->claimed_in, process) == process) return false;
  if (threads->started_in != process) start_helpers(threads);
  return true;
}

static void post(pool *threads, size_t count, ph_job job, void *context) {
  pthread_mutex_lock(&threads->lock);
  threads->job = job;
  threads->context = context;
  threads->count = count;
  threads->next_index = 0;
  threads->generation++;
  pthread_cond_broadcast(&threads->work_posted);
  pthread_mutex_unlock(&threads->lock);
}

/* A helper that has not woken yet is not waited for: it finds no job. */
static void finish(pool *threads) {
  unsigned at_work = threads->helpers_at_work;
  if (at_work > 0) spin_while(&threads->helpers_at_work, at_work);
  pthread_mutex_lock(&threads->lock);
  threads->job = nullptr;
  while (threads->helpers_at_work > 0) pthread_cond_wait(&threads->work_done, &threads->lock);
  pthread_mutex_unlock(&threads->lock);
}

void pool_run(pool *threads, size_t count, ph_job job, void *context) {
  if (current.threads == threads) {
    for (size_t index = 0; index < count; index++) job(context, index, current.worker);
    return;
  }
  current.threads = threads;
  current.worker = 0;
  if (count > 1 && threads->thread_count > 1 && claim(threads)) {
    post(threads, count, job, context);
    take_steps(threads, job, 0);
    finish(threads);
    threads->claimed_in = 0;
  } else {
    for (size_t index = 0; index < count; index++) job(context, index, 0);
  }
  current.threads = nullptr;
}
