/* Running each case of a Criterion test on each HSR plugin in the build folder. */
#ifndef TESTS_HSR_BACKENDS_H
#define TESTS_HSR_BACKENDS_H

#include <criterion/criterion.h>
#include <criterion/parameterized.h>

#include "engine/plugins/loader.h"

typedef struct {
  char backend[32];
  size_t index;
} backend_case;

/* Pairs each backend, or the one that the variable HSR names, with each index below case_count. */
struct criterion_test_params on_each_backend(size_t case_count);

/* Each fails the test if there is none. */
plugin load_backend(const char *name);
uint64_t counter_named(const plugin *backend, void *prepared, const char *name);

#endif
