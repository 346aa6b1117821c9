/* The benchmark's models, written as OBJ. */
#ifndef TESTS_BENCH_MODELS_H
#define TESTS_BENCH_MODELS_H

#include "bench/turntable.h"

typedef void model_writer(FILE *obj, const mesh *bunny);

model_writer write_bunny;
/* Each triangle cut into 16, as two rounds of midpoint subdivision do. */
model_writer write_fine_bunny;
/* Sixteen bunnies, each inside the next, and the innermost first. */
model_writer write_nested_bunnies;
/* A floor and three crossing walls, which reach behind the eye. */
model_writer write_huge_triangles;

/* Loads a model as the viewer does, and moves it back to the file's coordinates. */
mesh load_model(const char *path);

#endif
