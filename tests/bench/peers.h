/* Other renderers, to measure against. */
#ifndef TESTS_BENCH_PEERS_H
#define TESTS_BENCH_PEERS_H

#include "bench/turntable.h"

/* Times each frame, and writes the first frame's distances along the view, bottom row first, with
 * infinity where nothing is hit. Runs in a process of its own, so it need not tidy up. */
typedef void peer_renderer(const turntable *work, double *frame_ms, float *distances);

peer_renderer render_with_llvmpipe;

/* Returns the median time of a frame. */
double run_peer(peer_renderer *render, const turntable *work, float *distances);

#endif
