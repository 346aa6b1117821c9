/* The work that both sides do: frames of a model, from an eye that circles the origin. */
#ifndef TESTS_BENCH_TURNTABLE_H
#define TESTS_BENCH_TURNTABLE_H

#include "engine/world/world.h"

#define EYE_HEIGHT 0.5F
#define EYE_RADIUS 3.0F
#define FOV_DEGREES 45.0F
#define SPIN_DEGREES 6.0F

typedef struct {
  const char *path;
  const mesh *model; /* The same file, loaded, and in the file's own coordinates. */
  uint32_t width, height, threads, frames;
  uint32_t samples;           /* 0 counts as 1. */
  const world *scene;         /* In place of the model, for a scene file. */
  const char *const *options; /* More of the viewer's, up to a nullptr. */
} turntable;

ph_vec3 turntable_eye(uint32_t frame);
ph_mat4 turntable_view_from_world(uint32_t frame);

/* Says why the benchmark cannot go on, and exits. */
[[noreturn]] PH_PRINTF_LIKE(1, 2) void give_up(const char *format, ...);

/* Zeroed memory. Gives up if there is none. */
void *allocate(size_t count, size_t size);

#endif
