#ifndef TESTS_SUPPORT_REFUSAL_H
#define TESTS_SUPPORT_REFUSAL_H

#include <criterion/criterion.h>
#include <string.h>

#include "support/process.h"

/* The viewer ended with this status, and one line on stderr that holds `cause`. Frees the result. */
static inline void expect_refusal(process_result run, int status, const char *cause) {
  cr_expect_eq(run.status, status, "status %d, for '%s': %s", run.status, cause, run.err);
  cr_expect(strstr(run.err, cause), "no '%s' in: %s", cause, run.err);
  const char *newline = strchr(run.err, '\n');
  cr_expect(newline && !newline[1], "not one line: %s", run.err);
  cr_expect(!strchr(run.err, '\x1b'), "an escape character reached the terminal");
  cr_expect_str_empty(run.out);
  process_result_free(&run);
}

#endif
