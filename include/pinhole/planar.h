/* Shadows on a plane, and reflections in one. */
#ifndef PINHOLE_PLANAR_H
#define PINHOLE_PLANAR_H

#include "internal/planes.h"
#include "internal/result.h"
#include "internal/rounding.h"
#include "internal/wide.h"
#include "logic/planar.h"
#include "transform.h"
#include "types.h"

/** Flattens the world onto the receiver, as the light casts it. The light is a point (w = 1), or
    the direction towards a distant one (w = 0). This is Blinn's matrix divided by the light's
    height, so the length and sign of the normal do not matter. In floats, the light is on the
    plane if an error of 2 FLT_EPSILON in its coordinates could put it there. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(receiver) && is_finite(light)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(receiver.normal)                   ? fails(\result, PH_ERROR_ZERO_NORMAL) :
      height(receiver, light) == 0               ? fails(\result, PH_ERROR_LIGHT_ON_PLANE) :
      ok_if_fits(\result, shadow_matrix(receiver, light));
    ensures lands_on_plane: ok(\result) ==> \forall ph_vec4 p;
      height(receiver, image(\result.value, p)) == 0;
    ensures along_the_ray:  ok(\result) ==> \forall ph_vec4 p;
      p == sum(image(\result.value, p), scaled(light, relative_height(receiver, p, light)));
    ensures fixes_plane:    ok(\result) ==> fixes_plane(\result.value, receiver);
    ensures w_positive_below_light: ok(\result) ==> \forall ph_vec3 p;
      image(\result.value, point(p)).w > 0 <==>
      light.w * relative_height(receiver, point(p), light) < 1; */
static inline PH_IMPL_API ph_mat4_result ph_shadow(ph_plane receiver, ph_vec4 light) {
  if (!ph_impl_finite_plane(receiver) || !ph_impl_finite4(light)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec3 n = ph_impl_widen(receiver.normal);
  double d = (double)receiver.d;
  ph_impl_vec4 l = ph_impl_widen4(light);
  if (ph_impl_length_squared(n) == 0) return ph_impl_mat4_failure(PH_ERROR_ZERO_NORMAL);

  ph_impl_vec4 term = {n.x * l.x, n.y * l.y, n.z * l.z, d * l.w};
  double height =
      ph_impl_unless_rounding(term.x + term.y + term.z + term.w, 2 * ph_impl_size4(term));
  if (height == 0) return ph_impl_mat4_failure(PH_ERROR_LIGHT_ON_PLANE);
  double s = ph_impl_reciprocal(height);

  /* The diagonal adds the other three terms. 1 - term * s would leave noise where 0 belongs. */
  ph_impl_mat4 shadow_from_world = {
      {(term.y + term.z + term.w) * s, -l.y * n.x * s, -l.z * n.x * s, -l.w * n.x * s},
      {-l.x * n.y * s, (term.x + term.z + term.w) * s, -l.z * n.y * s, -l.w * n.y * s},
      {-l.x * n.z * s, -l.y * n.z * s, (term.x + term.y + term.w) * s, -l.w * n.z * s},
      {-l.x * d * s, -l.y * d * s, -l.z * d * s, (term.x + term.y + term.z) * s}};
  return ph_impl_mat4_narrow(shadow_from_world);
}

/** ph_shadow on the ground, y = 0. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(light) ? fails(\result, PH_ERROR_NOT_FINITE) :
      light.y == 0      ? fails(\result, PH_ERROR_LIGHT_ON_PLANE) :
                          ok_if_fits(\result, shadow_matrix(ground_plane, light));
    ensures lands_on_ground: ok(\result) ==> \forall ph_vec4 p; image(\result.value, p).y == 0;
    ensures along_the_ray:   ok(\result) ==> \forall ph_vec4 p;
      p == sum(image(\result.value, p), scaled(light, p.y * (1 / light.y)));
    ensures fixes_ground:    ok(\result) ==> fixes_plane(\result.value, ground_plane);
    ensures w_positive_below_light: ok(\result) ==> \forall ph_vec3 p;
      image(\result.value, point(p)).w > 0 <==> light.w * p.y * (1 / light.y) < 1; */
static inline PH_IMPL_API ph_mat4_result ph_shadow_on_ground(ph_vec4 light) {
  ph_plane ground = {{0, 1, 0}, 0};
  return ph_shadow(ground, light);
}

/** The mirror image in a plane. The normal may have any nonzero length. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(mirror)     ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(mirror.normal) ? fails(\result, PH_ERROR_ZERO_NORMAL) :
                               ok_if_fits(\result, reflection_matrix(mirror));
    ensures own_inverse:     ok(\result) ==> product(\result.value, \result.value) == identity;
    ensures flips_hands:     ok(\result) ==> determinant(\result.value) == -1;
    ensures keeps_distances: ok(\result) ==> is_isometry(\result.value);
    ensures fixes_plane:     ok(\result) ==> fixes_plane(\result.value, mirror);
    ensures negates_height:  ok(\result) ==> \forall ph_vec4 p;
      height(mirror, image(\result.value, p)) == -height(mirror, p); */
static inline PH_IMPL_API ph_mat4_result ph_reflection(ph_plane mirror) {
  if (!ph_impl_finite_plane(mirror)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  ph_impl_vec3 n = ph_impl_widen(mirror.normal);
  double d = (double)mirror.d;
  double n_squared = ph_impl_length_squared(n);
  if (n_squared == 0) return ph_impl_mat4_failure(PH_ERROR_ZERO_NORMAL);

  /* A point moves by this step for each unit of dot(n, p) + d. */
  ph_impl_vec3 step = ph_impl_scale(n, -2 * ph_impl_reciprocal(n_squared));
  ph_impl_mat4 image_from_world = {{1 + step.x * n.x, step.y * n.x, step.z * n.x, 0},
                                   {step.x * n.y, 1 + step.y * n.y, step.z * n.y, 0},
                                   {step.x * n.z, step.y * n.z, 1 + step.z * n.z, 0},
                                   {step.x * d, step.y * d, step.z * d, 1}};
  return ph_impl_mat4_narrow(image_from_world);
}

/** The mirror image in the plane x = 0. */
/*@ assigns \nothing;
    ensures negates_x:       \forall ph_vec3 p; moved(\result, p) == vec3(-p.x, p.y, p.z);
    ensures is_a_reflection: \result == reflection_matrix(plane_of(vec3(1, 0, 0), 0)); */
static inline PH_IMPL_API ph_mat4 ph_reflection_yz(void) {
  ph_vec3 factors = {-1, 1, 1};
  return ph_mat4_scale(factors);
}

/** The mirror image in the plane y = 0. */
/*@ assigns \nothing;
    ensures negates_y:       \forall ph_vec3 p; moved(\result, p) == vec3(p.x, -p.y, p.z);
    ensures is_a_reflection: \result == reflection_matrix(plane_of(vec3(0, 1, 0), 0)); */
static inline PH_IMPL_API ph_mat4 ph_reflection_xz(void) {
  ph_vec3 factors = {1, -1, 1};
  return ph_mat4_scale(factors);
}

/** The mirror image in the plane z = 0. */
/*@ assigns \nothing;
    ensures negates_z:       \forall ph_vec3 p; moved(\result, p) == vec3(p.x, p.y, -p.z);
    ensures is_a_reflection: \result == reflection_matrix(plane_of(vec3(0, 0, 1), 0)); */
static inline PH_IMPL_API ph_mat4 ph_reflection_xy(void) {
  ph_vec3 factors = {1, 1, -1};
  return ph_mat4_scale(factors);
}

#endif
