/* What the tests against peers share. Trial i is against peer_number(i). */
#ifndef TESTS_LIBRARY_PEER_TRIALS_H
#define TESTS_LIBRARY_PEER_TRIALS_H

#include "helpers.h"
#include "peers.h"

/* Each peer meets each convention that it knows. */
static inline ph_convention peer_convention(int trial) {
  return convention(trial / PEER_COUNT % PEER_CONVENTIONS);
}

#endif
