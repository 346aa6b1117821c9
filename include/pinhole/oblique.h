/* Oblique projections: parallel, along a direction that is not square on to the view plane.
   Each maps view space to itself. To draw with one, use ph_ortho * shear * view. */
#ifndef PINHOLE_OBLIQUE_H
#define PINHOLE_OBLIQUE_H

#include "convention.h"
#include "internal/result.h"
#include "internal/shear.h"
#include "internal/wide.h"
#include "logic/oblique.h"
#include "types.h"

/** Flattens space onto the plane z = z0, along a direction of any length. Depth is lost. */
/*@ assigns \nothing;
    ensures status: oblique_status(\result, along, z0, 1);
    ensures parallel:              ok(\result) ==> is_affine(\result.value);
    ensures lands_on_plane:        ok(\result) ==> \forall ph_vec3 p;
      moved(\result.value, p).z == z0;
    ensures fixes_view_plane:      ok(\result) ==> fixes_view_plane(\result.value, z0);
    ensures moves_along_direction: ok(\result) ==> \forall ph_vec3 p;
      is_zero(cross(difference(moved(\result.value, p), p), along)); */
static inline PH_IMPL_API ph_mat4_result ph_oblique(ph_vec3 along, float z0) {
  return ph_impl_oblique_along(along, z0, 1);
}

/** The shear that gives the x and y of ph_oblique but keeps z, so that a depth test still works. */
/*@ assigns \nothing;
    ensures status: oblique_status(\result, along, z0, 0);
    ensures keeps_depth:           ok(\result) ==> keeps_depth(\result.value);
    ensures fixes_view_plane:      ok(\result) ==> fixes_view_plane(\result.value, z0);
    ensures drawn_along_direction: ok(\result) ==> \forall ph_vec3 p;
      \let q = moved(\result.value, p);
      is_zero(cross(difference(vec3(q.x, q.y, z0), p), along)); */
static inline PH_IMPL_API ph_mat4_result ph_oblique_shear(ph_vec3 along, float z0) {
  return ph_impl_oblique_along(along, z0, 0);
}

/** The shear that draws receding lines at scale times their length, at an angle from the picture's
    right towards its top. The plane at this distance ahead stays in place, and depth is kept. */
/*@ assigns \nothing;
    ensures status: receding_status(\result, angle, scale, distance, c);
    ensures keeps_depth:      ok(\result) ==> keeps_depth(\result.value);
    ensures fixes_view_plane: ok(\result) ==>
      fixes_view_plane(\result.value, forward_z(c) * distance);
    ensures recedes_to_scale: ok(\result) ==> recedes(\result.value, angle, scale, c); */
static inline PH_IMPL_API ph_mat4_result ph_oblique_receding(float angle, float scale,
                                                             float distance, ph_convention c) {
  ph_vec3 inputs = {angle, scale, distance};
  if (!ph_impl_finite3(inputs)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  double forward = (double)ph_convention_forward_z(c);
  double cosine = ph_impl_cos((double)angle);
  double sine = ph_impl_sin((double)angle);
  ph_impl_vec3 receding = {cosine, sine, 0};
  return ph_impl_oblique(ph_impl_scale(receding, -forward * (double)scale),
                         forward * (double)distance);
}

/** The cavalier shear: ph_oblique_receding with receding lines at their full length. */
/*@ assigns \nothing;
    ensures status: receding_status(\result, angle, 1, distance, c);
    ensures keeps_depth:      ok(\result) ==> keeps_depth(\result.value);
    ensures fixes_view_plane: ok(\result) ==>
      fixes_view_plane(\result.value, forward_z(c) * distance);
    ensures recedes_at_full_length: ok(\result) ==> recedes(\result.value, angle, 1, c); */
static inline PH_IMPL_API ph_mat4_result ph_cavalier(float angle, float distance, ph_convention c) {
  return ph_oblique_receding(angle, 1, distance, c);
}

/** The cabinet shear: ph_oblique_receding with receding lines at half their length. */
/*@ assigns \nothing;
    ensures status: receding_status(\result, angle, 0.5, distance, c);
    ensures keeps_depth:      ok(\result) ==> keeps_depth(\result.value);
    ensures fixes_view_plane: ok(\result) ==>
      fixes_view_plane(\result.value, forward_z(c) * distance);
    ensures recedes_at_half_length: ok(\result) ==> recedes(\result.value, angle, 0.5, c); */
static inline PH_IMPL_API ph_mat4_result ph_cabinet(float angle, float distance, ph_convention c) {
  return ph_oblique_receding(angle, 0.5F, distance, c);
}

#endif
