/* Every public function as a map from one array of numbers to another. calls.py writes the tables. */
#ifndef TESTS_ACCURACY_WORK_H
#define TESTS_ACCURACY_WORK_H

#include <string.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { MOST_INPUTS = 14, MOST_NUMBERS = 80 };

typedef double number;

typedef struct {
  const char *type, *name;
} input;

typedef struct {
  const char *name;
  /* A letter for each number of the result. f begins a column, vector or lone float, q begins a
     quaternion, + goes on with either, v is a verdict (a bool or a sign), and s is the status. */
  const char *shape;
  input inputs[MOST_INPUTS]; /* until one with no type */
} function;

static inline bool has_status(const function *f) { return strchr(f->shape, 's') != nullptr; }

typedef void call(const number *in, number *out);

/* Until one with no name. The other tables are in the same order. */
extern const function FUNCTIONS[];
extern call *const SEPARATE_CALLS[]; /* every operation is rounded */
extern call *const FUSED_CALLS[];    /* the compiler fuses what it can */
extern call *const EXACT_CALLS[];

#ifdef __cplusplus
}
#endif

#endif
