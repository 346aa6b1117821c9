/* The six principal views of technical drawing. Each is a view_from_world rotation about the
   origin, to go with ph_ortho. */
#ifndef PINHOLE_MULTIVIEW_H
#define PINHOLE_MULTIVIEW_H

#include "camera_types.h"
#include "convention.h"
#include "internal/result.h"
#include "internal/turntable.h"
#include "logic/multiview.h"
#include "logic/rotation.h"

/** The view square on to one side of a model. Its top is up in the picture; from above its back
    is, and from below its front. Every entry is exactly 0, 1 or -1. */
/*@ assigns \nothing;
    ensures status: is_side(side) ? ok(\result) : fails(\result, PH_ERROR_BAD_CHOICE);
    ensures rotation:          ok(\result) ==> is_rotation(\result.value);
    ensures side_faces_camera: ok(\result) ==>
      turned(\result.value, outward(side, c)) == backward(c);
    ensures right_way_up:      ok(\result) ==>
      turned(\result.value, outward(side_above(side), c)) == vec3(0, 1, 0);
    ensures axes_go_to_axes:   ok(\result) ==> \let rows = transposed(\result.value);
      is_axis(xyz(rows.x)) && is_axis(xyz(rows.y)) && is_axis(xyz(rows.z));
    ensures keeps_lengths_parallel_to_view_plane: ok(\result) ==> \forall ph_vec3 v;
      drawn_squared(turned(\result.value, v)) == dot(v, v) - square(dot(v, outward(side, c))); */
static inline PH_IMPL_API ph_mat4_result ph_principal_view(ph_side side, ph_convention c) {
  if (side == PH_SIDE_FRONT) return ph_impl_turntable(1, 0, 1, 0, c);
  if (side == PH_SIDE_BACK) return ph_impl_turntable(-1, 0, 1, 0, c);
  if (side == PH_SIDE_LEFT) return ph_impl_turntable(0, -1, 1, 0, c);
  if (side == PH_SIDE_RIGHT) return ph_impl_turntable(0, 1, 1, 0, c);
  if (side == PH_SIDE_TOP) return ph_impl_turntable(1, 0, 0, 1, c);
  if (side == PH_SIDE_BOTTOM) return ph_impl_turntable(1, 0, 0, -1, c);
  return ph_impl_mat4_failure(PH_ERROR_BAD_CHOICE);
}

#endif
