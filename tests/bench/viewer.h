/* Our side: the real program, run as a user would run it. */
#ifndef TESTS_BENCH_VIEWER_H
#define TESTS_BENCH_VIEWER_H

#include "bench/turntable.h"

#define WORDS(...) ((const char *const[]){__VA_ARGS__, nullptr})

typedef struct {
  double elapsed_ms, user_ms, peak_bytes;
} process_cost;

/* Runs a command, whose arguments end with nullptr, from start to exit. Gives up if it fails. The
 * peak counts this process's own memory too, so keep that small where it matters. */
process_cost run_command(const char *const *command);

typedef struct {
  double triangles, load_ms, prepare_ms, frame_ms, user_ms, peak_bytes;
} viewer_stats;

viewer_stats run_viewer(const char *backend, const turntable *work);

/* The first frame, laid out as a peer's is. */
void viewer_distances(const char *backend, const turntable *work, float *distances);

/* The first frame on black, top row first. */
void viewer_colors(const char *backend, const turntable *work, uint8_t (*colors)[3]);

#endif
