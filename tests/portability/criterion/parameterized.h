/* A test with parameters takes all of them in one process. */
#ifndef TESTS_PORTABILITY_PARAMETERIZED_H
#define TESTS_PORTABILITY_PARAMETERIZED_H

#include "criterion.h"

struct criterion_test_params {
  size_t size;
  void *params;
  size_t length;
  void (*cleanup)(struct criterion_test_params *all);
};

#define cr_malloc malloc
#define cr_free free
#define cr_make_param_array(type, ...) ((struct criterion_test_params){sizeof(type), __VA_ARGS__})

#define ParameterizedTestParameters(group, test)                                                   \
  static struct criterion_test_params group##_##test##_parameters(void)

#define ParameterizedTest(parameter, group, test)                                                  \
  static void group##_##test##_case(parameter);                                                    \
  Test(group, test) {                                                                              \
    struct criterion_test_params all = group##_##test##_parameters();                              \
    for (size_t i = 0; i < all.length; i++)                                                        \
      group##_##test##_case((void *)((char *)all.params + i * all.size));                          \
  }                                                                                                \
  static void group##_##test##_case(parameter)

#endif
