/* The reference: the library's own text, with every float and double a 512-bit MPFR number.
   WP proves that this text is right over the reals, so what differs from it is rounding. */
#include <float.h>
#include <math.h>
#include <mpfr.h>
#include <stddef.h>

#include "work.h"

namespace {

/* It holds its own digits, so a copy needs no allocation. */
class Real {
public:
  Real(double x = 0) {
    mpfr_custom_init_set(head, MPFR_ZERO_KIND, 0, BITS, limbs);
    mpfr_set_d(head, x, MPFR_RNDN);
  }
  explicit operator double() const { return mpfr_get_d(get(), MPFR_RNDN); }
  mpfr_ptr get() const {
    mpfr_custom_move(head, limbs);
    return head;
  }

private:
  enum { BITS = 512 };
  mutable mpfr_t head;
  mutable mp_limb_t limbs[BITS / GMP_NUMB_BITS];
};

#define OF_ONE(name, exactly)                                                                      \
  Real name(const Real &x) {                                                                       \
    Real result;                                                                                   \
    exactly(result.get(), x.get(), MPFR_RNDN);                                                     \
    return result;                                                                                 \
  }
#define OF_TWO(name, exactly)                                                                      \
  Real name(const Real &a, const Real &b) {                                                        \
    Real result;                                                                                   \
    exactly(result.get(), a.get(), b.get(), MPFR_RNDN);                                            \
    return result;                                                                                 \
  }
#define COMPARISON(name, holds)                                                                    \
  bool name(const Real &a, const Real &b) { return holds(a.get(), b.get()); }

OF_ONE(operator-, mpfr_neg)
OF_ONE(fabs, mpfr_abs)
OF_ONE(fabsf, mpfr_abs)
OF_ONE(sqrt, mpfr_sqrt)
OF_ONE(sin, mpfr_sin)
OF_ONE(sinf, mpfr_sin)
OF_ONE(cos, mpfr_cos)
OF_ONE(cosf, mpfr_cos)
OF_ONE(tan, mpfr_tan)
OF_ONE(atan, mpfr_atan)
OF_ONE(asin, mpfr_asin)
OF_ONE(acos, mpfr_acos)
OF_ONE(log, mpfr_log)
OF_ONE(exp, mpfr_exp)
OF_TWO(operator+, mpfr_add)
OF_TWO(operator-, mpfr_sub)
OF_TWO(operator*, mpfr_mul)
OF_TWO(operator/, mpfr_div)
OF_TWO(atan2, mpfr_atan2)
COMPARISON(operator<, mpfr_less_p)
COMPARISON(operator<=, mpfr_lessequal_p)
COMPARISON(operator>, mpfr_greater_p)
COMPARISON(operator>=, mpfr_greaterequal_p)
COMPARISON(operator==, mpfr_equal_p)
COMPARISON(operator!=, !mpfr_equal_p)

#define PH_IMPL_PLAIN
#define COPIES 1
#define float Real
#define double Real
#include "batches.h"

} // namespace

#define CALLS EXACT_CALLS
#include "calls.c"
