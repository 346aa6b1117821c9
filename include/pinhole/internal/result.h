/* Not API. The only ways to make a result: a failure, or a checked narrowing to float.
   So no result holds NaN or infinity, whatever happened on the way to it. */
#ifndef PINHOLE_INTERNAL_RESULT_H
#define PINHOLE_INTERNAL_RESULT_H

#include <float.h>

#include "../logic/algebra.h"
#include "../matrix.h"
#include "wide_types.h"

/* False for NaN. Plain comparisons, because both WP and Eva learn from them. */
/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(x); */
static inline bool ph_impl_finite(float x) { return x >= -FLT_MAX && x <= FLT_MAX; }

/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(v); */
static inline bool ph_impl_finite3(ph_vec3 v) {
  return ph_impl_finite(v.x) && ph_impl_finite(v.y) && ph_impl_finite(v.z);
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(v); */
static inline bool ph_impl_finite4(ph_vec4 v) {
  return ph_impl_finite(v.x) && ph_impl_finite(v.y) && ph_impl_finite(v.z) && ph_impl_finite(v.w);
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(m); */
static inline bool ph_impl_finite_mat4(ph_mat4 m) {
  return ph_impl_finite4(m.x) && ph_impl_finite4(m.y) && ph_impl_finite4(m.z) &&
         ph_impl_finite4(m.w);
}

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_vec3_result ph_impl_vec3_failure(ph_status cause) {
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
    ensures status: ok_if_fits(\result, as_vec3(v)); */
static inline ph_vec3_result ph_impl_vec3_narrow(ph_impl_vec3 v) {
  ph_vec3_result result = {{(float)v.x, (float)v.y, (float)v.z}, PH_OK};
  if (!ph_impl_finite3(result.value)) return ph_impl_vec3_failure(PH_ERROR_OUT_OF_RANGE);
  return result;
}

/*@ assigns \nothing;
    ensures same: \result == as_vec4(v); */
static inline ph_vec4 ph_impl_round4(ph_impl_vec4 v) {
  ph_vec4 rounded = {(float)v.x, (float)v.y, (float)v.z, (float)v.w};
  return rounded;
}

/*@ assigns \nothing;
    ensures status: ok_if_fits(\result, as_mat4(m)); */
static inline ph_mat4_result ph_impl_mat4_narrow(ph_impl_mat4 m) {
  ph_mat4_result result = {
      {ph_impl_round4(m.x), ph_impl_round4(m.y), ph_impl_round4(m.z), ph_impl_round4(m.w)}, PH_OK};
  if (!ph_impl_finite_mat4(result.value)) return ph_impl_mat4_failure(PH_ERROR_OUT_OF_RANGE);
  return result;
}

#endif
