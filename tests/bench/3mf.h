/* A model as a slicer would save it. */
#ifndef TESTS_BENCH_3MF_H
#define TESTS_BENCH_3MF_H

#include "bench/models.h"

file_path file_in_3mf(model_kind kind);

#endif
