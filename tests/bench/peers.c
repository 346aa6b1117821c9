#include "bench/peers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench/figures.h"
#include "bench/machine.h"
#include "engine/core/clock.h"

enum { LEAST_TRIAL_FRAMES = 3 };

static double cpu_ms(void) {
  struct timespec used;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
  return (double)used.tv_sec * 1e3 + (double)used.tv_nsec / 1e6;
}

static void time_frames(const peer *other, const turntable *work, peer_times *times) {
  double *frame_ms = allocate(work->frames, sizeof *frame_ms);
  double first_start = now_ms(), cpu_start = cpu_ms();
  for (uint32_t frame = 0; frame < work->frames; frame++) {
    double start = now_ms();
    other->draw(work, frame);
    frame_ms[frame] = now_ms() - start;
  }
  times->busy_cores = (cpu_ms() - cpu_start) / (now_ms() - first_start);
  times->frame_ms = median(frame_ms, work->frames);
  free(frame_ms);
}

/* A new process, because a peer may read its thread count only once, and leave threads behind. */
peer_times run_peer(const peer *other, peer_setup setup, const turntable *work,
                    const peer_picture *picture) {
  size_t pixels = picture ? (size_t)work->width * work->height : 0;
  size_t size = sizeof(peer_times) + pixels * (sizeof(float) + sizeof(ph_rgba8));
  peer_times *shared =
      mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (shared == MAP_FAILED) give_up("out of memory");
  shared->frame_ms = INFINITY;
  peer_picture drawn = {.distances = (void *)(shared + 1)};
  drawn.colors = (void *)(drawn.distances + pixels);

  fflush(stdout);
  pid_t child = fork();
  if (child == 0) {
    if (!other->open(work, setup.variant, &shared->build_ms)) _exit(0);
    other->draw(work, 0); /* This one compiles shaders and touches memory, and is not timed. */
    if (setup.is_pinned) pin_threads(other->caller_works);
    time_frames(other, work, shared);
    if (picture) other->draw_picture(work, drawn);
    _exit(0);
  }
  int status;
  if (child < 0 || waitpid(child, &status, 0) != child || status != 0)
    give_up("%s failed", other->name);

  if (picture) {
    memcpy(picture->distances, drawn.distances, pixels * sizeof(float));
    memcpy(picture->colors, drawn.colors, pixels * sizeof(ph_rgba8));
  }
  peer_times times = *shared;
  munmap(shared, size);
  return times;
}

static void try_setup(const peer *other, peer_setup setup, const turntable *work, peer_setup *best,
                      double *best_ms) {
  peer_times times = run_peer(other, setup, work, nullptr);
  if (isinf(times.frame_ms)) return;
  fprintf(stderr, "  %s, %s, %s: %.2f ms on %.2f cores\n", other->name,
          other->variants[setup.variant], setup.is_pinned ? "pinned" : "not pinned", times.frame_ms,
          times.busy_cores);
  if (times.frame_ms >= *best_ms) return;
  *best = setup;
  *best_ms = times.frame_ms;
}

peer_setup fastest_setup(const peer *other, const turntable *work) {
  turntable trial = *work;
  trial.frames = LEAST_TRIAL_FRAMES + work->frames / 15;
  peer_setup best = {0};
  double best_ms = INFINITY;
  for (uint32_t variant = 0; other->variants[variant]; variant++)
    try_setup(other, (peer_setup){variant, true}, &trial, &best, &best_ms);
  if (isinf(best_ms)) give_up("%s cannot run here", other->name);

  /* The scheduler may do well in a trial and badly later, so it has to win clearly. */
  best_ms *= 0.95;
  try_setup(other, (peer_setup){best.variant, false}, &trial, &best, &best_ms);
  return best;
}
