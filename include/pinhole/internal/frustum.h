/* Not API. The matrix that all perspectives share, and the way back through it. */
#ifndef PINHOLE_INTERNAL_FRUSTUM_H
#define PINHOLE_INTERNAL_FRUSTUM_H

#include "../convention.h"
#include "../logic/projection.h"
#include "../logic/projection_inverse.h"
#include "result.h"
#include "wide.h"

/* Whether a float would keep anything of this factor. Without it an axis collapses. */
/*@ assigns \nothing;
    ensures exactly: \result <==> !vanishes(scale); */
static inline bool ph_impl_survives(double scale) {
  return PH_IMPL_LIKELY(ph_impl_abs(scale) >= (double)FLT_MIN * (double)FLT_EPSILON);
}

/* Finite, or INFINITY. */
/*@ assigns \nothing;
    ensures exactly: \result <==> is_far_distance(z_far); */
static inline bool ph_impl_is_far_distance(float z_far) { return z_far >= -FLT_MAX; }

/* The one perspective projection. A point at distance 1 lands on x * zoom_x - shift_x,
   and likewise for y. */
/*@ assigns \nothing;
    ensures status:
      perspective_status(\result, zoom_x, zoom_y, shift_x, shift_y, z_near, z_far, c); */
static inline PH_IMPL_HOT ph_mat4_result ph_impl_perspective(double zoom_x, double zoom_y,
                                                             double shift_x, double shift_y,
                                                             double z_near, double z_far,
                                                             ph_convention c) {
  if (z_near <= 0 || z_far <= 0 || z_near == z_far) {
    return ph_impl_mat4_failure(PH_ERROR_DEPTH_RANGE);
  }
  if (!ph_impl_survives(zoom_x) || !ph_impl_survives(zoom_y)) {
    return ph_impl_mat4_failure(PH_ERROR_OUT_OF_RANGE);
  }
  double forward = (double)ph_convention_forward_z(c);
  double top = (double)ph_convention_top_y(c);
  double near_depth = (double)ph_convention_near_depth(c);
  double far_depth = (double)ph_convention_far_depth(c);

  /* The depth of what is infinitely far, and the far distance as a share of that from near to far.
     These are their limits for an infinite far plane. */
  double farthest = far_depth;
  double far_share = 1;
  if (z_far <= (double)FLT_MAX) {
    double per_depth = ph_impl_reciprocal(z_far - z_near);
    farthest = (far_depth * z_far - near_depth * z_near) * per_depth;
    far_share = z_far * per_depth;
  }

  ph_impl_mat4 clip_from_view = {
      {zoom_x, 0, 0, 0},
      {0, top * zoom_y, 0, 0},
      {-forward * shift_x, -forward * top * shift_y, forward * farthest, forward},
      {0, 0, (near_depth - far_depth) * z_near * far_share, 0}};
  return ph_impl_mat4_narrow(clip_from_view);
}

/* The perspective through a window on the near plane. */
/*@ requires window: l != r && b != t;
    assigns \nothing;
    ensures status: frustum_status(\result, l, r, b, t, z_near, z_far, c); */
static inline ph_mat4_result ph_impl_frustum(double l, double r, double b, double t, double z_near,
                                             double z_far, ph_convention c) {
  double per_width = ph_impl_reciprocal(r - l);
  double per_height = ph_impl_reciprocal(t - b);
  return ph_impl_perspective(2 * z_near * per_width, 2 * z_near * per_height, (r + l) * per_width,
                             (t + b) * per_height, z_near, z_far, c);
}

/* Back substitution: w gives z, then y gives y, x gives x, and z gives w. */
/*@ requires invertible: m.x.x != 0 && m.y.y != 0 && m.z.w != 0 && m.w.z != 0;
    assigns \nothing;
    ensures value: as_vec4(\result) == perspective_source(m, vec4(x, y, z, w)); */
static inline ph_impl_vec4 ph_impl_perspective_source(ph_mat4 m, double x, double y, double z,
                                                      double w) {
  ph_impl_vec4 p = {0, 0, 0, 0};
  p.z = w * ph_impl_reciprocal((double)m.z.w);
  p.y = (y - (double)m.z.y * p.z) * ph_impl_reciprocal((double)m.y.y);
  p.x = (x - (double)m.z.x * p.z - (double)m.y.x * p.y) * ph_impl_reciprocal((double)m.x.x);
  p.w = (z - (double)m.z.z * p.z - (double)m.y.z * p.y - (double)m.x.z * p.x) *
        ph_impl_reciprocal((double)m.w.z);
  return p;
}

#endif
