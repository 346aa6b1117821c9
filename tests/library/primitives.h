/* Every lane primitive, and what is built on them, as one function of raw bits. It is compiled
   twice: as a user gets it, and as the plain C that the provers read. */
#ifndef TESTS_LIBRARY_PRIMITIVES_H
#define TESTS_LIBRARY_PRIMITIVES_H

#include <pinhole/batch.h>
#include <pinhole/inverse.h>
#include <pinhole/view.h>

typedef struct {
  ph_mat4 m;
  ph_impl_vec4 wide;
} lane_input;

/* All floats, so that it has no padding. */
typedef struct {
  ph_vec4 add, sub, mul, reciprocal, abs, round, fronts, backs;
  float kept, dropped, finite, less, any_negative, all_finite;
  ph_mat4 inverse, view;
} lane_output;

static inline lane_output run_lanes(lane_input in) {
  ph_vec4 a = in.m.x;
  ph_vec4 b = in.m.y;
  ph_vec3 eye = {a.x, a.y, a.z};
  ph_vec3 target = {b.x, b.y, b.z};
  ph_vec3 up = {a.w, b.w, in.m.z.x};
  return (lane_output){.add = ph_impl_lanes_add(a, b),
                       .sub = ph_impl_lanes_sub(a, b),
                       .mul = ph_impl_lanes_mul(a, b),
                       .reciprocal = ph_impl_lanes_reciprocal(a),
                       .abs = ph_impl_lanes_abs(a),
                       .round = ph_impl_lanes_round(in.wide),
                       .fronts = ph_impl_lanes_fronts(a, b),
                       .backs = ph_impl_lanes_backs(a, b),
                       .kept = ph_impl_kept(a.x, true),
                       .dropped = ph_impl_kept(a.x, false),
                       .finite = ph_impl_finite(a.x),
                       .less = ph_impl_lanes_less(a, b),
                       .any_negative = ph_impl_lanes_any_negative(a),
                       .all_finite = PH_IMPL_LANES_FINITE(in.m),
                       .inverse = ph_mat4_inverse(in.m).value,
                       .view = ph_look_at(eye, target, up, PH_OPENGL).value};
}

lane_output run_plain_lanes(lane_input in);

#endif
