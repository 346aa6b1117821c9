/* What the library's tests use of Criterion, in one process. Criterion starts each test by running
 * its own program again, which qemu-user cannot follow. */
#ifndef TESTS_PORTABILITY_CRITERION_H
#define TESTS_PORTABILITY_CRITERION_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

__attribute__((weak)) int tests_passed;

/* Every test has run by now. */
__attribute__((weak)) int main(void) {
  printf("%d tests passed\n", tests_passed);
  return tests_passed == 0;
}

#define Test(suite, name, ...)                                                                     \
  static void suite##_##name##_body(void);                                                         \
  __attribute__((constructor)) static void suite##_##name##_run(void) {                            \
    suite##_##name##_body();                                                                       \
    tests_passed++;                                                                                \
  }                                                                                                \
  static void suite##_##name##_body(void)

#define cr_assert(condition, ...)                                                                  \
  do {                                                                                             \
    if (condition) break;                                                                          \
    fprintf(stderr, "%s:%d: %s: failed: %s\n", __FILE__, __LINE__, __func__, #condition);          \
    fprintf(stderr, "  " __VA_ARGS__);                                                             \
    exit(EXIT_FAILURE);                                                                            \
  } while (0)

#define cr_assert_fail(...) cr_assert(0, __VA_ARGS__)
#define cr_assert_not(condition, ...) cr_assert(!(condition), __VA_ARGS__)
#define cr_assert_eq(a, b, ...) cr_assert((a) == (b), __VA_ARGS__)
#define cr_assert_neq(a, b, ...) cr_assert((a) != (b), __VA_ARGS__)
#define cr_assert_lt(a, b, ...) cr_assert((a) < (b), __VA_ARGS__)
#define cr_assert_leq(a, b, ...) cr_assert((a) <= (b), __VA_ARGS__)
#define cr_assert_gt(a, b, ...) cr_assert((a) > (b), __VA_ARGS__)
#define cr_assert_geq(a, b, ...) cr_assert((a) >= (b), __VA_ARGS__)
#define cr_assert_str_neq(a, b, ...) cr_assert(strcmp(a, b) != 0, __VA_ARGS__)

#endif
