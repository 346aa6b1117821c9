/* Not API. The trusted base: what the proofs assume of libm, over the reals.
   These are the only contracts that are not proven. Each is tested against MPFR. */
#ifndef PINHOLE_INTERNAL_LIBM_H
#define PINHOLE_INTERNAL_LIBM_H

#include <math.h>

#include "compiler.h"

#define PH_IMPL_PI 3.141592653589793

/*@ assigns \nothing;
    ensures \result == (x < 0 ? -x : x); */
static inline PH_IMPL_HOT double ph_impl_abs(double x) { return fabs(x); }

/*@ assigns \nothing;
    ensures \result == (x < 0 ? -x : x); */
static inline PH_IMPL_HOT float ph_impl_absf(float x) { return fabsf(x); }

/*@ predicate is_root(real root, real x) = root >= 0 && root * root == x; */

/*@ requires not_negative: x >= 0;
    assigns \nothing;
    ensures \result == \sqrt(x) && is_root(\result, x); */
static inline PH_IMPL_HOT double ph_impl_sqrt(double x) { return sqrt(x); }

/*@ assigns \nothing;
    ensures \result == \cos(x) && (x == 0 ==> \result == 1); */
static inline double ph_impl_cos(double x) { return cos(x); }

/*@ assigns \nothing;
    ensures \result == \sin(x) && \cos(x) * \cos(x) + \result * \result == 1; */
static inline double ph_impl_sin(double x) { return sin(x); }

/*@ requires acute: 0 < 2 * x < PH_IMPL_PI;
    assigns \nothing;
    ensures \result == \tan(x) && \result > 0; */
static inline double ph_impl_tan(double x) { return tan(x); }

/* To a float's precision only, in a third of the time of tan. */
/*@ requires acute: 0 < 2 * x < PH_IMPL_PI;
    assigns \nothing;
    ensures \result == 1 / \tan(x) && \tan(x) > 0 && \result > 0; */
static inline double ph_impl_quick_cot(float x) { return (double)cosf(x) / (double)sinf(x); }

/*@ assigns \nothing;
    ensures \result == \atan(x) && \cos(\result) > 0 && \sin(\result) == x * \cos(\result); */
static inline double ph_impl_atan(double x) { return atan(x); }

/*@ requires an_angle: cosine * cosine + sine * sine == 1;
    assigns \nothing;
    ensures \cos(\result) == cosine && \sin(\result) == sine && -3.1415927 <= \result <= 3.1415927;
    ensures sine >= 0 ==> \result == \acos(cosine) && \result >= 0;
    ensures cosine >= 0 ==> -1.57079635 <= \result <= 1.57079635; */
static inline double ph_impl_angle(double cosine, double sine) { return atan2(sine, cosine); }

/* In a third of the time of atan2: each inverse is used where it is not steep. */
/*@ requires acute: cosine * cosine + sine * sine == 1 && cosine >= 0 && sine >= 0;
    assigns \nothing;
    ensures \cos(\result) == cosine && \sin(\result) == sine && \result == \acos(cosine); */
static inline double ph_impl_acute_angle(double cosine, double sine) {
  return cosine < 0.9 ? acos(cosine) : asin(sine);
}

/*@ requires positive: x > 0;
    assigns \nothing;
    ensures \result == \log(x); */
static inline double ph_impl_log(double x) { return log(x); }

/*@ assigns \nothing;
    ensures \result == \exp(x) && \result > 0 && \log(\result) == x; */
static inline double ph_impl_exp(double x) { return exp(x); }

/*@ ghost
  /@ requires positive: a > 0 && b > 0;
     assigns \nothing;
     ensures (a < b <==> \log(a) < \log(b)) && (a == b <==> \log(a) == \log(b)); @/
  void trusted_log_increases(double a, double b) {}
*/

#endif
