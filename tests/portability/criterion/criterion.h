/* What the tests use of Criterion, for where it cannot run: Debian has no build of it for musl, and
 * it starts each test by running its own program again, which qemu-user cannot follow. Each test
 * runs in a fork. The arguments are patterns of tests to leave out, such as "steady/bsp_*". */
#ifndef TESTS_PORTABILITY_CRITERION_H
#define TESTS_PORTABILITY_CRITERION_H

#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* A suite's own entry has no body. */
typedef struct cr_entry {
  const char *suite, *name;
  void (*body)(void), (*init)(void), (*fini)(void);
  double timeout;
  struct cr_entry *next;
} cr_entry;

enum { CR_SKIPPED = 77 };
__attribute__((weak)) cr_entry *cr_entries;
__attribute__((weak)) bool cr_has_failed;

static inline int cr_run(const cr_entry *test) {
  const cr_entry *suite = cr_entries;
  while (suite && (suite->body || strcmp(suite->suite, test->suite) != 0)) suite = suite->next;
  pid_t child = fork();
  if (child == 0) {
    if (suite && suite->init) suite->init();
    if (test->init) test->init();
    test->body();
    if (test->fini) test->fini();
    if (suite && suite->fini) suite->fini();
    exit(cr_has_failed);
  }
  int status = 0;
  return waitpid(child, &status, 0) == child && WIFEXITED(status) ? WEXITSTATUS(status) : 1;
}

__attribute__((weak)) int main(int count, char **left_out) {
  int passed = 0, skipped = 0, failed = 0;
  for (const cr_entry *test = cr_entries; test; test = test->next) {
    if (!test->body) continue;
    bool is_wanted = true;
    for (int i = 1; i < count; i++) is_wanted &= fnmatch(left_out[i], test->name, 0) != 0;
    int status = is_wanted ? cr_run(test) : CR_SKIPPED;
    ++*(status == 0 ? &passed : status == CR_SKIPPED ? &skipped : &failed);
    if (status != 0 && status != CR_SKIPPED) fprintf(stderr, "FAIL %s\n", test->name);
  }
  printf("%s: %d tests passed, %d failed, %d left out\n", *left_out, passed, failed, skipped);
  return passed == 0 || failed > 0;
}

#define CR_REGISTER(id, ...)                                                                       \
  static cr_entry id##_entry = {__VA_ARGS__};                                                      \
  __attribute__((constructor)) static void id##_register(void) {                                   \
    id##_entry.next = cr_entries;                                                                  \
    cr_entries = &id##_entry;                                                                      \
  }

#define TestSuite(group, ...)                                                                      \
  CR_REGISTER(group##_suite, .suite = #group, __VA_ARGS__) struct cr_entry

#define Test(group, test, ...)                                                                     \
  static void group##_##test##_body(void);                                                         \
  CR_REGISTER(group##_##test, #group, #group "/" #test, .body = group##_##test##_body,             \
              __VA_ARGS__)                                                                         \
  static void group##_##test##_body(void)

#define CR_CHECK(is_fatal, condition, ...)                                                         \
  do {                                                                                             \
    if (condition) break;                                                                          \
    fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition);                        \
    fprintf(stderr, "  " __VA_ARGS__);                                                             \
    fputc('\n', stderr);                                                                           \
    cr_has_failed = true;                                                                          \
    if (is_fatal) exit(EXIT_FAILURE);                                                              \
  } while (0)

#define cr_skip_test(...) exit(CR_SKIPPED)
#define cr_log_info(...) ((void)0)

#define cr_assert(condition, ...) CR_CHECK(true, condition, __VA_ARGS__)
#define cr_assert_fail(...) CR_CHECK(true, 0, __VA_ARGS__)
#define cr_assert_not(condition, ...) CR_CHECK(true, !(condition), __VA_ARGS__)
#define cr_assert_null(a, ...) CR_CHECK(true, (a) == nullptr, __VA_ARGS__)
#define cr_assert_not_null(a, ...) CR_CHECK(true, (a) != nullptr, __VA_ARGS__)
#define cr_assert_eq(a, b, ...) CR_CHECK(true, (a) == (b), __VA_ARGS__)
#define cr_assert_neq(a, b, ...) CR_CHECK(true, (a) != (b), __VA_ARGS__)
#define cr_assert_lt(a, b, ...) CR_CHECK(true, (a) < (b), __VA_ARGS__)
#define cr_assert_leq(a, b, ...) CR_CHECK(true, (a) <= (b), __VA_ARGS__)
#define cr_assert_gt(a, b, ...) CR_CHECK(true, (a) > (b), __VA_ARGS__)
#define cr_assert_geq(a, b, ...) CR_CHECK(true, (a) >= (b), __VA_ARGS__)
#define cr_assert_float_eq(a, b, most, ...)                                                        \
  CR_CHECK(true, (a) - (b) <= (most) && (b) - (a) <= (most), __VA_ARGS__)
#define cr_assert_str_eq(a, b, ...) CR_CHECK(true, strcmp(a, b) == 0, __VA_ARGS__)
#define cr_assert_str_neq(a, b, ...) CR_CHECK(true, strcmp(a, b) != 0, __VA_ARGS__)
#define cr_assert_str_empty(a, ...) CR_CHECK(true, *(a) == 0, __VA_ARGS__)
#define cr_assert_arr_eq(a, b, size, ...) CR_CHECK(true, memcmp(a, b, size) == 0, __VA_ARGS__)
#define cr_assert_arr_neq(a, b, size, ...) CR_CHECK(true, memcmp(a, b, size) != 0, __VA_ARGS__)

#define cr_expect(condition, ...) CR_CHECK(false, condition, __VA_ARGS__)
#define cr_expect_fail(...) CR_CHECK(false, 0, __VA_ARGS__)
#define cr_expect_not(condition, ...) CR_CHECK(false, !(condition), __VA_ARGS__)
#define cr_expect_null(a, ...) CR_CHECK(false, (a) == nullptr, __VA_ARGS__)
#define cr_expect_not_null(a, ...) CR_CHECK(false, (a) != nullptr, __VA_ARGS__)
#define cr_expect_eq(a, b, ...) CR_CHECK(false, (a) == (b), __VA_ARGS__)
#define cr_expect_neq(a, b, ...) CR_CHECK(false, (a) != (b), __VA_ARGS__)
#define cr_expect_lt(a, b, ...) CR_CHECK(false, (a) < (b), __VA_ARGS__)
#define cr_expect_leq(a, b, ...) CR_CHECK(false, (a) <= (b), __VA_ARGS__)
#define cr_expect_gt(a, b, ...) CR_CHECK(false, (a) > (b), __VA_ARGS__)
#define cr_expect_geq(a, b, ...) CR_CHECK(false, (a) >= (b), __VA_ARGS__)
#define cr_expect_float_eq(a, b, most, ...)                                                        \
  CR_CHECK(false, (a) - (b) <= (most) && (b) - (a) <= (most), __VA_ARGS__)
#define cr_expect_str_eq(a, b, ...) CR_CHECK(false, strcmp(a, b) == 0, __VA_ARGS__)
#define cr_expect_str_neq(a, b, ...) CR_CHECK(false, strcmp(a, b) != 0, __VA_ARGS__)
#define cr_expect_str_empty(a, ...) CR_CHECK(false, *(a) == 0, __VA_ARGS__)
#define cr_expect_arr_eq(a, b, size, ...) CR_CHECK(false, memcmp(a, b, size) == 0, __VA_ARGS__)
#define cr_expect_arr_neq(a, b, size, ...) CR_CHECK(false, memcmp(a, b, size) != 0, __VA_ARGS__)

#endif
