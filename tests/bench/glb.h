#ifndef TESTS_BENCH_GLB_H
#define TESTS_BENCH_GLB_H

#include "bench/models.h"

/* The model as exporters write a GLB: positions, normals, texture coordinates, 32-bit indices and
 * one material. */
file_path glb_file(model_kind kind);

#endif
