/* The benchmark's models. */
#ifndef TESTS_BENCH_MODELS_H
#define TESTS_BENCH_MODELS_H

#include "bench/turntable.h"
#include "support/files.h"

typedef enum {
  MODEL_BUNNY,
  MODEL_FINE_BUNNY,     /* Subdivided twice at the midpoints: each triangle is cut into 16. */
  MODEL_FINEST_BUNNY,   /* Each triangle is cut into 169. */
  MODEL_NESTED_BUNNIES, /* Sixteen, each inside the next, and the innermost first. */
  MODEL_HUGE_TRIANGLES  /* A floor and three crossing walls, which reach behind the eye. */
} model_kind;

/* An OBJ file, which is written when it is first asked for. */
file_path model_file(model_kind kind);

/* Loads a model as the viewer does, and moves it back to the file's coordinates. */
mesh load_model(const char *path);

#endif
