/* Our side: the real program, run as a user would run it. */
#ifndef TESTS_BENCH_VIEWER_H
#define TESTS_BENCH_VIEWER_H

#include "bench/turntable.h"

/* The JSON that --stats prints. */
typedef struct {
  char text[1024];
} viewer_stats;

viewer_stats run_viewer(const char *backend, const turntable *work);

/* Gives up if the figure is missing. */
double stats_number(const viewer_stats *stats, const char *name);

/* Prints the figures that the backend adds to those that every backend has. */
void print_counters(const viewer_stats *stats);

/* The first frame, laid out as a peer's is. */
void viewer_distances(const char *backend, const turntable *work, float *distances);

#endif
