#ifndef TESTS_ACCURACY_PEER_CALLS_H
#define TESTS_ACCURACY_PEER_CALLS_H

#include "library/peers.h"
#include "work.h"

/* It gives no status, and returns false if this library lacks the function. */
typedef bool peer_call(const peer *library, const number *in, number *out);

/* In the order of FUNCTIONS. nullptr where neither library has the function. */
extern peer_call *const PEER_CALLS[];

#endif
