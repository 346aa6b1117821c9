/* What is measured, and the goals. To measure something more, add a row to a table in plan.c. */
#ifndef TESTS_BENCH_PLAN_H
#define TESTS_BENCH_PLAN_H

#include "bench/models.h"

typedef enum {
  BUNNY_SCENE,
  FINE_BUNNY_SCENE,
  OCCLUSION_SCENE,
  HUGE_TRIANGLES_SCENE,
  SMALL_FRAME_SCENE,
  ONE_THREAD_SCENE,
  SCENES
} scene_index;
typedef enum { ZBUFFER, RAYCAST, BSP, PAINTER, PROVEN, BACKENDS } backend_index;
typedef enum { LLVMPIPE, EMBREE, MEMORY, PEERS } peer_index;

typedef struct {
  const char *name;
  model_kind model;
  uint32_t width, height, threads;
  uint32_t rounds, frames;
  bool has_goals;
} scene_row;

typedef struct {
  const char *name;
  peer_index peer;
  double goal; /* Its frame rate over the peer's. */
  /* It takes seconds to start on a million triangles. Unless the backend or the rounds are chosen,
   * it has one round on the fine bunny, and none on other such models. */
  bool is_slow;
} backend_row;

extern const scene_row scenes[SCENES];
extern const backend_row backends[BACKENDS];

/* From the command line. nullptr or 0 where it is silent. */
typedef struct {
  const char *scene, *backend;
  uint32_t rounds, frames;
  bool scale;
} choices;

bool is_chosen(const char *choice, const char *name);

#endif
