/* The proofs trust these wrappers. Each must give the real function's value, but for rounding. */
#include <mpfr.h>

#include "helpers.h"

static double exactly(int (*function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), double x) {
  MPFR_DECL_INIT(value, 200);
  mpfr_set_d(value, x, MPFR_RNDN);
  function(value, value, MPFR_RNDN);
  return mpfr_get_d(value, MPFR_RNDN);
}

Test(libm, abs_and_sqrt_are_correctly_rounded) {
  cr_assert_eq(ph_impl_sqrt(0), 0);
  for (int i = 0; i < 5000; i++) {
    double x = pow(10, uniform(-300, 300));
    CHECK_NEAR(ph_impl_sqrt(x), exactly(mpfr_sqrt, x), 0);
    CHECK_NEAR(ph_impl_abs(i % 2 ? x : -x), exactly(mpfr_abs, -x), 0);
    float small = uniform(-9, 9);
    CHECK_NEAR(ph_impl_absf(small), exactly(mpfr_abs, small), 0);
  }
}

Test(libm, tan_of_an_acute_angle_is_positive_and_within_a_rounding) {
  for (int i = 0; i < 5000; i++) {
    double x = i % 2 ? power_of_ten(-44, 0) : PH_IMPL_PI / 2 - power_of_ten(-15, 0);
    double tangent = exactly(mpfr_tan, x);
    CHECK(ph_impl_tan(x) > 0, "tan(%g) is not positive", x);
    CHECK_NEAR(ph_impl_tan(x), tangent, DBL_EPSILON * tangent);
  }
}

Test(libm, sin_and_cos_are_within_a_rounding_for_any_float) {
  for (int i = 0; i < 5000; i++) {
    double x = i % 2 ? power_of_ten(-44, 38) : uniform(-7, 7);
    CHECK_NEAR(ph_impl_sin(x), exactly(mpfr_sin, x), DBL_EPSILON * fabs(ph_impl_sin(x)));
    CHECK_NEAR(ph_impl_cos(x), exactly(mpfr_cos, x), DBL_EPSILON * fabs(ph_impl_cos(x)));
  }
}

Test(libm, quick_cot_of_an_acute_angle_is_positive_and_within_two_float_roundings) {
  float last_acute = nextafterf((float)(PH_IMPL_PI / 2), 0);
  for (int i = 0; i < 5000; i++) {
    float x = i % 2 ? power_of_ten(-44, 0) : last_acute - power_of_ten(-9, 0);
    double cotangent = 1 / exactly(mpfr_tan, x);
    CHECK(ph_impl_quick_cot(x) > 0, "cot(%g) is not positive", x);
    CHECK_NEAR(ph_impl_quick_cot(x), cotangent, 2 * FLT_EPSILON * cotangent);
  }
}

Test(libm, atan_is_within_a_rounding_and_tan_undoes_it) {
  for (int i = 0; i < 5000; i++) {
    double x = (i % 4 < 2 ? 1 : -1) * (i % 2 ? pow(10, uniform(-300, 300)) : uniform(0, 10));
    double angle = ph_impl_atan(x);
    CHECK_NEAR(angle, exactly(mpfr_atan, x), DBL_EPSILON * fabs(angle));
    CHECK(exactly(mpfr_cos, angle) > 0, "atan(%g) is not acute", x);
    if (fabs(x) <= 10) CHECK_NEAR(exactly(mpfr_tan, angle), x, 16 * DBL_EPSILON * fabs(x));
  }
}

Test(libm, cos_of_zero_is_one) { cr_assert_eq(ph_impl_cos(0), 1); }

Test(libm, angle_has_the_cosine_and_sine_that_it_was_given) {
  for (int i = 0; i < 5000; i++) {
    double x = i % 2 ? power_of_ten(-44, 0) : uniform(0, 3.1415);
    double cosine = exactly(mpfr_cos, x);
    double angle = ph_impl_angle(cosine, exactly(mpfr_sin, x));
    CHECK_NEAR(angle, x, 2 * DBL_EPSILON * x);
    CHECK_NEAR(ph_impl_angle(cosine, -exactly(mpfr_sin, x)), -angle, 0);
    if (fabs(cosine) < 0.9) CHECK_NEAR(angle, exactly(mpfr_acos, cosine), 4 * DBL_EPSILON);
  }
}

Test(libm, acute_angle_is_the_one_whose_cosine_and_sine_it_was_given) {
  for (int i = 0; i < 5000; i++) {
    double x = i % 2 ? power_of_ten(-44, 0) : uniform(0, 1.5707);
    CHECK_NEAR(ph_impl_acute_angle(exactly(mpfr_cos, x), exactly(mpfr_sin, x)), x,
               3 * DBL_EPSILON * x);
  }
}

Test(libm, angle_stays_within_its_range) {
  cr_assert(ph_impl_angle(-1, 0) <= 3.1415927 && ph_impl_angle(-1, -0.0) >= -3.1415927);
  cr_assert(ph_impl_angle(0, 1) <= 1.57079635 && ph_impl_angle(0, -1) >= -1.57079635);
}

Test(libm, log_increases_from_float_to_float_and_exp_undoes_it) {
  for (int i = 0; i < 5000; i++) {
    float x = i % 2 ? power_of_ten(-44, 38) : uniform(0.5, 2);
    double logarithm = ph_impl_log(x);
    CHECK_NEAR(logarithm, exactly(mpfr_log, x), DBL_EPSILON * fabs(logarithm));
    CHECK(logarithm < ph_impl_log(nextafterf(x, INFINITY)), "log does not increase at %g", x);
    CHECK_NEAR(ph_impl_exp(logarithm), exactly(mpfr_exp, logarithm), DBL_EPSILON * x);
    CHECK_NEAR((float)ph_impl_exp(logarithm), x, 0);
  }
}
