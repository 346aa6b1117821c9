/* Seeded inputs for any function, chosen by the types and names of its parameters. */
#ifndef TESTS_ACCURACY_INPUTS_H
#define TESTS_ACCURACY_INPUTS_H

#include "work.h"

typedef enum {
  TYPICAL,         /* coordinates within -1..1 */
  NEAR_DEGENERATE, /* within 1e-8..1e-2 of equal, parallel, coplanar, singular or out of range */
  TINY_OR_HUGE,    /* typical, with every length times the same 1e-37..1e37 */
  KINDS
} input_kind;

/* Whether a list such as " a b " holds the word. */
bool among(const char *word, const char *list);

/* Returns how many numbers it made. For the peers it keeps to OpenGL and a finite far plane. */
int make_inputs(const function *f, input_kind kind, bool for_peers, number *in);

#endif
