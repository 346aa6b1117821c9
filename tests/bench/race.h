/* One scene: the peers and the backends take turns, so that a change in load falls on all. */
#ifndef TESTS_BENCH_RACE_H
#define TESTS_BENCH_RACE_H

#include "bench/figures.h"
#include "bench/peers.h"
#include "bench/plan.h"

/* Two pictures match if this share of the pixels that either covers agrees. */
#define LEAST_AGREEMENT 0.998

/* One that did not run has empty series. */
typedef struct {
  series frame_ms, build_ms, busy_cores;
  peer_setup setup;
} peer_record;

typedef struct {
  series frame_ms, prepare_ms;
  double agreement; /* With its peer: the distance along the view is the same within 0.1%. */
} backend_record;

typedef struct {
  uint32_t triangles;
  peer_record peers[PEERS];
  backend_record backends[BACKENDS];
} race;

extern const peer *const peers[PEERS];

/* The share of the pixels that either covers at which the distances are the same within 0.1%. */
double distance_agreement(const float *ours, const float *theirs, size_t count);

void run_race(scene_index index, choices chosen, race *results);

#endif
