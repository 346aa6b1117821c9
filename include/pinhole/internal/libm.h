/* Not API. The trusted base: what the proofs assume of libm, over the reals.
   These are the only contracts that are not proven. Each is tested against MPFR. */
#ifndef PINHOLE_INTERNAL_LIBM_H
#define PINHOLE_INTERNAL_LIBM_H

#include <math.h>

#define PH_IMPL_PI 3.141592653589793

/*@ assigns \nothing;
    ensures \result == (x < 0 ? -x : x); */
static inline double ph_impl_abs(double x) { return fabs(x); }

/*@ predicate is_root(real root, real x) = root >= 0 && root * root == x; */

/*@ requires not_negative: x >= 0;
    assigns \nothing;
    ensures \result == \sqrt(x) && is_root(\result, x); */
static inline double ph_impl_sqrt(double x) { return sqrt(x); }

/*@ assigns \nothing;
    ensures \result == \cos(x); */
static inline double ph_impl_cos(double x) { return cos(x); }

/*@ assigns \nothing;
    ensures \result == \sin(x) && \cos(x) * \cos(x) + \result * \result == 1; */
static inline double ph_impl_sin(double x) { return sin(x); }

/*@ requires acute: 0 < 2 * x < PH_IMPL_PI;
    assigns \nothing;
    ensures \result == \tan(x) && \result > 0; */
static inline double ph_impl_tan(double x) { return tan(x); }

#endif
