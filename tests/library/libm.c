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
