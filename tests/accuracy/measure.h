/* One function's worst errors, in units of FLT_EPSILON. */
#ifndef TESTS_ACCURACY_MEASURE_H
#define TESTS_ACCURACY_MEASURE_H

#include "inputs.h"
#include "peer_calls.h"

/* Bits. A setting is any sum of them. */
enum { FUSED = 1, FLUSHED = 2, SETTINGS = 4 };
enum { PINHOLE = PEER_COUNT, LIBRARIES };

typedef struct {
  double error;    /* infinite if a number is NaN or infinite */
  double property; /* see property_of */
  int answers;     /* cases that have an answer */
  int verdicts;    /* cases with another status or verdict than the exact one */
} worst;

typedef struct {
  worst own[SETTINGS][KINDS];
  worst beside[LIBRARIES][KINDS]; /* on the cases that the peers can take */
  int not_finite;                 /* results for arbitrary bits, in any setting */
} findings;

typedef struct {
  const char *name;
  double limit;
} property_rule;

/* What else is measured of this function's answers, or nullptr. */
const property_rule *property_of(const function *f);
double property(const function *f, const number *in, const number *out);

void run(int index, int setting, const number *in, number *out);

/* Checks inputs that once went wrong in some setting, and says if this machine lacks a setting. */
bool known_cases_hold(void);

/* Prints the inputs of each case whose error is above the last argument. */
findings measure(int index, int cases, double shown_above);

#endif
