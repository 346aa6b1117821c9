/* The vocabulary of the contracts: vectors, matrices and results. A C compiler sees only comments.
   All of it is over the reals, where a cast to float changes nothing. */
#ifndef PINHOLE_LOGIC_ALGEBRA_H
#define PINHOLE_LOGIC_ALGEBRA_H

#include <float.h>

#include "../internal/wide_types.h"
#include "../types.h"

/* ACSL has no struct literals, so a value is built by overwriting every field of an arbitrary one.
   These three are only declared: nothing is assumed about them. */
/*@ axiomatic Blanks {
      logic ph_vec3 any_vec3;
      logic ph_vec4 any_vec4;
      logic ph_mat4 any_mat4;
    }
    logic ph_vec3 vec3(real x, real y, real z) =
      {any_vec3 \with .x = (float)x, .y = (float)y, .z = (float)z};
    logic ph_vec4 vec4(real x, real y, real z, real w) =
      {any_vec4 \with .x = (float)x, .y = (float)y, .z = (float)z, .w = (float)w};
    logic ph_mat4 mat4(ph_vec4 x, ph_vec4 y, ph_vec4 z, ph_vec4 w) =
      {any_mat4 \with .x = x, .y = y, .z = z, .w = w};

    logic ph_vec4 point(ph_vec3 p) = vec4(p.x, p.y, p.z, 1);
    logic ph_vec4 direction(ph_vec3 v) = vec4(v.x, v.y, v.z, 0);
    logic ph_vec3 xyz(ph_vec4 v) = vec3(v.x, v.y, v.z);

    logic ph_vec3 as_vec3(ph_impl_vec3 v) = vec3(v.x, v.y, v.z);
    logic ph_vec4 as_vec4(ph_impl_vec4 v) = vec4(v.x, v.y, v.z, v.w);
    logic ph_mat4 as_mat4(ph_impl_mat4 m) =
      mat4(as_vec4(m.x), as_vec4(m.y), as_vec4(m.z), as_vec4(m.w));
*/

/* Numbers and vectors. */
/*@ logic real square(real x) = x * x;
    logic real magnitude(real x) = x < 0 ? -x : x;
    logic real lesser(real a, real b) = a < b ? a : b;
    logic real greater(real a, real b) = a > b ? a : b;
    logic real clamped(real x, real low, real high) = x < low ? low : x > high ? high : x;

    logic ph_vec3 sum(ph_vec3 a, ph_vec3 b) = vec3(a.x + b.x, a.y + b.y, a.z + b.z);
    logic ph_vec4 sum(ph_vec4 a, ph_vec4 b) = vec4(a.x + b.x, a.y + b.y, a.z + b.z, a.w + b.w);
    logic ph_vec3 difference(ph_vec3 a, ph_vec3 b) = vec3(a.x - b.x, a.y - b.y, a.z - b.z);
    logic ph_vec3 scaled(ph_vec3 v, real s) = vec3(v.x * s, v.y * s, v.z * s);
    logic ph_vec4 scaled(ph_vec4 v, real s) = vec4(v.x * s, v.y * s, v.z * s, v.w * s);
    logic ph_vec4 lanewise_product(ph_vec4 a, ph_vec4 b) =
      vec4(a.x * b.x, a.y * b.y, a.z * b.z, a.w * b.w);
    logic ph_vec4 magnitudes(ph_vec4 v) =
      vec4(magnitude(v.x), magnitude(v.y), magnitude(v.z), magnitude(v.w));

    logic ph_vec3 magnitudes(ph_vec3 v) = vec3(magnitude(v.x), magnitude(v.y), magnitude(v.z));
    logic real total(ph_vec3 v) = v.x + v.y + v.z;
    logic real total(ph_vec4 v) = v.x + v.y + v.z + v.w;
    logic real size_of(ph_vec3 v) = total(magnitudes(v));
    logic real size_of(ph_vec4 v) = total(magnitudes(v));

    logic real dot(ph_vec3 a, ph_vec3 b) = a.x * b.x + a.y * b.y + a.z * b.z;
    logic real dot(ph_vec4 a, ph_vec4 b) = a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;
    logic real dot(ph_impl_vec3 a, ph_impl_vec3 b) = dot(as_vec3(a), as_vec3(b));
    logic ph_vec3 cross(ph_vec3 a, ph_vec3 b) =
      vec3(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);

    logic real length(ph_vec3 v) = \sqrt(dot(v, v));
    logic ph_vec3 unit(ph_vec3 v) = scaled(v, 1 / length(v));

    predicate is_zero(ph_vec3 v) = v.x == 0 && v.y == 0 && v.z == 0;
    predicate in_unit_cube(ph_vec3 v) = -1 <= v.x <= 1 && -1 <= v.y <= 1 && -1 <= v.z <= 1;
*/

/*@ ghost
  /@ requires a > 0 && b > 0;
     assigns \nothing;
     ensures a * b > 0; @/
  void lemma_positive_product(double a, double b) {}

  /@ assigns \nothing;
     ensures s != 0 && x * s == 0 ==> x == 0; @/
  void lemma_cancel(double x, double s) {}
*/

/* Matrices. */
/*@ logic ph_mat4 identity =
      mat4(vec4(1, 0, 0, 0), vec4(0, 1, 0, 0), vec4(0, 0, 1, 0), vec4(0, 0, 0, 1));

    logic ph_vec4 image(ph_mat4 m, ph_vec4 v) =
      sum(sum(scaled(m.x, v.x), scaled(m.y, v.y)), sum(scaled(m.z, v.z), scaled(m.w, v.w)));
    logic ph_mat4 product(ph_mat4 a, ph_mat4 b) =
      mat4(image(a, b.x), image(a, b.y), image(a, b.z), image(a, b.w));
    logic ph_mat4 scaled(ph_mat4 m, real s) =
      mat4(scaled(m.x, s), scaled(m.y, s), scaled(m.z, s), scaled(m.w, s));
    logic ph_mat4 transposed(ph_mat4 m) =
      mat4(vec4(m.x.x, m.y.x, m.z.x, m.w.x), vec4(m.x.y, m.y.y, m.z.y, m.w.y),
           vec4(m.x.z, m.y.z, m.z.z, m.w.z), vec4(m.x.w, m.y.w, m.z.w, m.w.w));

    predicate is_stored(ph_mat4 m, float *floats) =
      m.x.x == floats[0] && m.x.y == floats[1] &&
      m.x.z == floats[2] && m.x.w == floats[3] &&
      m.y.x == floats[4] && m.y.y == floats[5] &&
      m.y.z == floats[6] && m.y.w == floats[7] &&
      m.z.x == floats[8] && m.z.y == floats[9] &&
      m.z.z == floats[10] && m.z.w == floats[11] &&
      m.w.x == floats[12] && m.w.y == floats[13] &&
      m.w.z == floats[14] && m.w.w == floats[15];

    logic real volume(ph_vec3 a, ph_vec3 b, ph_vec3 c) = dot(a, cross(b, c));

    // The cofactors of the column that would stand before a, b and c.
    logic ph_vec4 cross(ph_vec4 a, ph_vec4 b, ph_vec4 c) =
      vec4( volume(vec3(a.y, a.z, a.w), vec3(b.y, b.z, b.w), vec3(c.y, c.z, c.w)),
           -volume(vec3(a.x, a.z, a.w), vec3(b.x, b.z, b.w), vec3(c.x, c.z, c.w)),
            volume(vec3(a.x, a.y, a.w), vec3(b.x, b.y, b.w), vec3(c.x, c.y, c.w)),
           -volume(xyz(a), xyz(b), xyz(c)));
    logic real determinant(ph_mat4 m) = dot(m.x, cross(m.y, m.z, m.w));
*/

/* Results. The reals have no NaN or infinity: any number beyond FLT_MAX stands for them. */
/*@ predicate is_finite(real x) = -FLT_MAX <= x <= FLT_MAX;
    predicate is_finite(ph_vec3 v) = is_finite(v.x) && is_finite(v.y) && is_finite(v.z);
    predicate is_finite(ph_vec4 v) = is_finite(xyz(v)) && is_finite(v.w);
    predicate is_finite(ph_plane p) = is_finite(p.normal) && is_finite(p.d);
    predicate is_finite(ph_mat4 m) =
      is_finite(m.x) && is_finite(m.y) && is_finite(m.z) && is_finite(m.w);

    predicate ok(ph_float_result r) = r.status == PH_OK;
    predicate ok(ph_vec3_result r) = r.status == PH_OK;
    predicate ok(ph_mat4_result r) = r.status == PH_OK;
    predicate ok(ph_vec4_result r) = r.status == PH_OK;
    predicate fails(ph_vec4_result r, integer cause) =
      r.status == cause && r.value == vec4(0, 0, 0, 0);
    predicate fails(ph_float_result r, integer cause) = r.status == cause && r.value == 0;
    predicate fails(ph_vec3_result r, integer cause) = r.status == cause && is_zero(r.value);
    predicate fails(ph_mat4_result r, integer cause) = r.status == cause && r.value == identity;

    // The result is the answer, unless that is too great for a float.
    predicate ok_if_fits(ph_float_result r, real answer) =
      is_finite(answer) ? ok(r) && r.value == answer : fails(r, PH_ERROR_OUT_OF_RANGE);
    predicate ok_if_fits(ph_vec3_result r, ph_vec3 answer) =
      is_finite(answer) ? ok(r) && r.value == answer : fails(r, PH_ERROR_OUT_OF_RANGE);
    predicate ok_if_fits(ph_mat4_result r, ph_mat4 answer) =
      is_finite(answer) ? ok(r) && r.value == answer : fails(r, PH_ERROR_OUT_OF_RANGE);
*/

#endif
