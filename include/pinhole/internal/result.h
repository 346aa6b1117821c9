/* Not API. The only ways to make a result: a failure, or a checked narrowing to float.
   So no result holds NaN or infinity, whatever happened on the way to it. */
#ifndef PINHOLE_INTERNAL_RESULT_H
#define PINHOLE_INTERNAL_RESULT_H

#include <float.h>

#include "../logic/algebra.h"
#include "../matrix.h"
#include "primitives.h"
#include "wide_types.h"

/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(v); */
static inline PH_IMPL_HOT bool ph_impl_finite3(ph_vec3 v) {
  return ph_impl_finite(v.x) && ph_impl_finite(v.y) && ph_impl_finite(v.z);
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(v); */
static inline bool ph_impl_finite4(ph_vec4 v) { return PH_IMPL_FINITE4(v); }

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline PH_IMPL_HOT ph_vec3_result ph_impl_vec3_failure(ph_status cause) {
  ph_vec3_result result = {{0, 0, 0}, cause};
  return result;
}

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_mat4_result ph_impl_mat4_failure(ph_status cause) {
  ph_mat4_result result = {ph_mat4_identity(), cause};
  return result;
}

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_float_result ph_impl_float_failure(ph_status cause) {
  ph_float_result result = {0, cause};
  return result;
}

/*@ assigns \nothing;
    ensures status: ok_if_fits(\result, x); */
static inline ph_float_result ph_impl_float_narrow(double x) {
  float rounded = (float)x;
  if (!ph_impl_finite(rounded)) return ph_impl_float_failure(PH_ERROR_OUT_OF_RANGE);
  ph_float_result result = {rounded, PH_OK};
  return result;
}

/*@ assigns \nothing;
    ensures status: ok_if_fits(\result, as_vec3(v)); */
static inline PH_IMPL_HOT ph_vec3_result ph_impl_vec3_narrow(ph_impl_vec3 v) {
  ph_vec3 r = {(float)v.x, (float)v.y, (float)v.z};
  if (!ph_impl_finite(r.x) || !ph_impl_finite(r.y) || !ph_impl_finite(r.z)) {
    return ph_impl_vec3_failure(PH_ERROR_OUT_OF_RANGE);
  }
  ph_vec3_result result = {r, PH_OK};
  return result;
}

/*@ assigns \nothing;
    ensures status: ok_if_fits(\result, m); */
static inline PH_IMPL_HOT ph_mat4_result ph_impl_mat4_checked(ph_mat4 m) {
  if (!PH_IMPL_LANES_FINITE(m)) return ph_impl_mat4_failure(PH_ERROR_OUT_OF_RANGE);
  ph_mat4_result result = {m, PH_OK};
  return result;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(m); */
static inline bool ph_impl_finite_mat4(ph_mat4 m) {
  return ph_impl_mat4_checked(m).status == PH_OK;
}

/* Entry by entry, so that the compiler drops the checks of constants. */
/*@ assigns \nothing;
    ensures status: ok_if_fits(\result, as_mat4(m)); */
static inline PH_IMPL_HOT ph_mat4_result ph_impl_mat4_narrow(ph_impl_mat4 m) {
  ph_mat4 rounded = {ph_impl_round4(m.x), ph_impl_round4(m.y), ph_impl_round4(m.z),
                     ph_impl_round4(m.w)};
  if (!PH_IMPL_FINITE16(rounded)) return ph_impl_mat4_failure(PH_ERROR_OUT_OF_RANGE);
  ph_mat4_result result = {rounded, PH_OK};
  return result;
}

/* The same a column at a time, which is quicker if few entries are constants. */
/*@ assigns \nothing;
    ensures status: ok_if_fits(\result, as_mat4(m)); */
static inline PH_IMPL_HOT ph_mat4_result ph_impl_dense_narrow(ph_impl_mat4 m) {
  ph_mat4 rounded = {ph_impl_lanes_round(m.x), ph_impl_lanes_round(m.y), ph_impl_lanes_round(m.z),
                     ph_impl_lanes_round(m.w)};
  return ph_impl_mat4_checked(rounded);
}

#endif
