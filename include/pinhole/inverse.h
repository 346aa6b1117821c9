/* Inverses. */
#ifndef PINHOLE_INVERSE_H
#define PINHOLE_INVERSE_H

#include "internal/cofactors.h"
#include "internal/quick_inverse.h"
#include "internal/result.h"
#include "logic/inverse.h"
#include "types.h"

/** The inverse of any matrix. It refuses one whose determinant is no more than rounding its
    entries could explain, a test that scaling a row or a column does not change. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(m)         ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_nearly_singular(m) ? fails(\result, PH_ERROR_SINGULAR) :
                              ok_if_fits(\result, inverse(m));
    ensures right_inverse: ok(\result) ==> product(m, \result.value) == identity;
    ensures left_inverse:  ok(\result) ==> product(\result.value, m) == identity; */
static inline PH_IMPL_API PH_IMPL_TUNED ph_mat4_result ph_mat4_inverse(ph_mat4 m) {
  //@ ghost lemma_inverse_undoes(m);
  if (PH_IMPL_LIKELY(ph_impl_inverts_in_float(m))) {
    ph_mat4_result quick = ph_impl_mat4_checked(ph_impl_quick_inverse(m));
    if (PH_IMPL_LIKELY(quick.status == PH_OK)) return quick;
  }
  return ph_impl_wide_inverse(m);
}

#endif
