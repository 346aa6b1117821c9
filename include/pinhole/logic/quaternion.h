/* Definitions and lemmas for quaternion.h. Here a quaternion is a ph_vec4. */
#ifndef PINHOLE_LOGIC_QUATERNION_H
#define PINHOLE_LOGIC_QUATERNION_H

#include "affine.h"

/*@ logic ph_vec4 numbers(ph_quat q) = vec4(q.x, q.y, q.z, q.w);
    logic real norm_squared(ph_vec4 q) = dot(q, q);
    logic real norm(ph_vec4 q) = \sqrt(dot(q, q));
    logic ph_vec4 unit_quat(ph_vec4 q) = scaled(q, 1 / norm(q));
    predicate is_zero_quat(ph_vec4 q) = is_zero(xyz(q)) && q.w == 0;

    logic ph_vec4 conjugate(ph_vec4 q) = vec4(-q.x, -q.y, -q.z, q.w);
    logic ph_vec4 hamilton(ph_vec4 a, ph_vec4 b) =
      \let v = sum(sum(scaled(xyz(b), a.w), scaled(xyz(a), b.w)), cross(xyz(a), xyz(b)));
      vec4(v.x, v.y, v.z, a.w * b.w - dot(xyz(a), xyz(b)));

    // q v q*: what it means for a quaternion of length 1 to turn v.
    logic ph_vec3 sandwich(ph_vec4 q, ph_vec3 v) =
      xyz(hamilton(hamilton(q, direction(v)), conjugate(q)));
    logic ph_mat4 sandwich_matrix(ph_vec4 q) =
      affine_matrix(sandwich(q, vec3(1, 0, 0)), sandwich(q, vec3(0, 1, 0)),
                    sandwich(q, vec3(0, 0, 1)), vec3(0, 0, 0));
    predicate turns_as(ph_vec4 q, ph_mat4 m, real scale) = \let s = sandwich_matrix(q);
      xyz(s.x) == scaled(xyz(m.x), scale) && xyz(s.y) == scaled(xyz(m.y), scale) &&
      xyz(s.z) == scaled(xyz(m.z), scale);

    // The fewest equations that make the three axes those of a rotation.
    predicate is_right_frame(ph_mat4 m) = \let y = xyz(m.y); \let z = xyz(m.z);
      dot(y, y) == 1 && dot(z, z) == 1 && dot(y, z) == 0 && xyz(m.x) == cross(y, z);

    // Shepperd's method. Sums and differences of a rotation's entries give its quaternion times
    // 4 x, 4 y, 4 z or 4 w. This is one of those whose factor is far from zero.
    logic ph_vec4 quat_multiple(ph_mat4 m) =
      \let s = vec3(m.y.z + m.z.y, m.z.x + m.x.z, m.x.y + m.y.x);
      \let d = vec3(m.y.z - m.z.y, m.z.x - m.x.z, m.x.y - m.y.x);
      m.x.x + m.y.y + m.z.z >= 0 ? vec4(d.x, d.y, d.z, 1 + m.x.x + m.y.y + m.z.z) :
      m.x.x - m.y.y - m.z.z >= 0 ? vec4(1 + m.x.x - m.y.y - m.z.z, s.z, s.y, d.x) :
      m.y.y - m.x.x - m.z.z >= 0 ? vec4(s.z, 1 - m.x.x + m.y.y - m.z.z, s.x, d.y) :
                                   vec4(s.y, s.x, 1 - m.x.x - m.y.y + m.z.z, d.z);
    predicate is_within(ph_vec4 a, ph_vec4 b, real error) =
      is_within(xyz(a), xyz(b), error) && -error <= a.w - b.w <= error;

    // q lies on the great circle from a through b, at the share t of the angle between them.
    // With length 1, these two dot products leave only one such q.
    predicate is_along_arc(ph_vec4 q, ph_vec4 a, ph_vec4 b, real t) =
      \let angle = \acos(dot(a, b));
      dot(a, b) == 1 ? q == a :
      dot(q, a) == \cos(t * angle) &&
      dot(q, b) == \cos(t * angle) * \cos(angle) + \sin(t * angle) * \sin(angle);

    // b and -b are the same rotation. One of them is within a quarter circle of a.
    predicate is_along_short_arc(ph_vec4 q, ph_vec4 a, ph_vec4 b, real t) =
      dot(a, b) >= 0 ? is_along_arc(q, a, b, t) : is_along_arc(q, a, scaled(b, -1), t);

    logic ph_vec4 blended(ph_vec4 a, ph_vec4 b, real t) =
      sum(scaled(a, 1 - t), scaled(b, dot(a, b) >= 0 ? t : -t));

    predicate ok(ph_quat_result r) = r.status == PH_OK;
    predicate fails(ph_quat_result r, integer cause) =
      r.status == cause && numbers(r.value) == vec4(0, 0, 0, 1);
*/

/*@ ghost
  /@ assigns \nothing;
     ensures is_rigid(m) ==> is_right_frame(m); @/
  void lemma_rigid_is_right_frame(ph_mat4 m) {
    lemma_columns_orthonormal(m);
    double x = m.y.y * m.z.z - m.y.z * m.z.y;
    double y = m.y.z * m.z.x - m.y.x * m.z.z;
    double z = m.y.x * m.z.y - m.y.y * m.z.x;
    double volume = m.x.x * x + m.x.y * y + m.x.z * z;
    /@ assert is_isometry(m) ==> scaled(xyz(m.x), volume) == vec3(x, y, z); @/
    /@ assert is_rigid(m) ==> is_zero(scaled(difference(xyz(m.x), vec3(x, y, z)), volume)); @/
    lemma_cancel(m.x.x - x, volume);
    lemma_cancel(m.x.y - y, volume);
    lemma_cancel(m.x.z - z, volume);
  }

  /@ requires as_vec4(unit) == scaled(as_vec4(q), scale) && norm_squared(as_vec4(unit)) == 1;
     assigns \nothing;
     ensures turns_as(as_vec4(q), m, norm_squared(as_vec4(q))) ==> turns_as(as_vec4(unit), m, 1); @/
  void lemma_unit_turns_alike(ph_impl_vec4 q, ph_impl_vec4 unit, double scale, ph_mat4 m) {}

  /@ requires c * c + s * s == 1;
     assigns \nothing;
     ensures (c == 1 ==> s == 0) && (s == 0 && c >= 0 ==> c == 1); @/
  void lemma_no_turn(double c, double s) {}

  /@ requires unit:     norm_squared(as_vec4(a)) == 1;
     requires across_a: dot(as_vec4(across), as_vec4(a)) == 0;
     requires length:   norm_squared(as_vec4(across)) == sine * sine;
     requires towards:  dot(as_vec4(across), as_vec4(b)) == sine * sine;
     requires an_angle: c * c + s * s == 1 && share * sine == s;
     assigns \nothing;
     ensures \let q = sum(scaled(as_vec4(a), c), scaled(as_vec4(across), share));
       norm_squared(q) == 1 && dot(q, as_vec4(a)) == c &&
       dot(q, as_vec4(b)) == c * dot(as_vec4(a), as_vec4(b)) + s * sine; @/
  void lemma_swing(ph_impl_vec4 a, ph_impl_vec4 b, ph_impl_vec4 across, double sine, double c,
                   double s, double share) {}

  /@ requires cosine == 1 && as_vec4(b) == scaled(as_vec4(a), cosine);
     assigns \nothing;
     ensures a == b; @/
  void lemma_same_end(ph_impl_vec4 a, ph_impl_vec4 b, double cosine) {}
*/

#endif
