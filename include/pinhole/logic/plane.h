/* The vocabulary of the contracts: planes as values. */
#ifndef PINHOLE_LOGIC_PLANE_H
#define PINHOLE_LOGIC_PLANE_H

#include "geometry.h"

/* Not API. The double-precision twin of ph_plane. */
typedef struct {
  ph_impl_vec3 normal;
  double d;
} ph_impl_plane;

/*@ axiomatic BlankPlane { logic ph_plane any_plane; }
    logic ph_plane plane_of(ph_vec3 normal, real d) =
      {any_plane \with .normal = normal, .d = (float)d};
    logic ph_plane as_plane(ph_impl_plane p) = plane_of(as_vec3(p.normal), p.d);
    logic ph_plane scaled(ph_plane p, real s) = plane_of(scaled(p.normal, s), p.d * s);
    logic ph_plane unit(ph_plane p) = scaled(p, 1 / length(p.normal));
    logic ph_plane plane_through(ph_vec3 p, ph_vec3 normal) = plane_of(normal, -dot(normal, p));
    logic real height(ph_plane plane, ph_vec3 p) = dot(plane.normal, p) + plane.d;

    // The plane of the points that m takes onto the given plane.
    logic ph_plane preimage(ph_mat4 m, ph_plane p) =
      plane_of(vec3(height(p, m.x), height(p, m.y), height(p, m.z)), height(p, m.w));

    // Twice as long as the triangle's area, towards those who see a, b, c run anticlockwise.
    logic ph_vec3 triangle_normal(ph_vec3 a, ph_vec3 b, ph_vec3 c) =
      cross(difference(b, a), difference(c, a));

    predicate lies_on(ph_vec3 p, ph_plane a, ph_plane b, ph_plane c) =
      height(a, p) == 0 && height(b, p) == 0 && height(c, p) == 0;

    // The one point that three planes share, if their normals span a volume.
    logic ph_vec3 meeting_point(ph_plane a, ph_plane b, ph_plane c) =
      scaled(sum(sum(scaled(cross(b.normal, c.normal), a.d), scaled(cross(c.normal, a.normal), b.d)),
                 scaled(cross(a.normal, b.normal), c.d)),
             -(1 / volume(a.normal, b.normal, c.normal)));

    predicate is_zero(ph_plane p) = is_zero(p.normal) && p.d == 0;
    predicate ok(ph_plane_result r) = r.status == PH_OK;
    predicate fails(ph_plane_result r, integer cause) = r.status == cause && is_zero(r.value);
    predicate ok_if_fits(ph_plane_result r, ph_plane answer) =
      is_finite(answer) ? ok(r) && r.value == answer : fails(r, PH_ERROR_OUT_OF_RANGE);
*/

/*@ ghost
  /@ requires volume(as_vec3(a.normal), as_vec3(b.normal), as_vec3(c.normal)) != 0;
     assigns \nothing;
     ensures on_all_three: \let x = as_plane(a); \let y = as_plane(b); \let z = as_plane(c);
       lies_on(meeting_point(x, y, z), x, y, z);
     ensures only_point:   \let x = as_plane(a); \let y = as_plane(b); \let z = as_plane(c);
       \forall ph_vec3 p; lies_on(p, x, y, z) ==> p == meeting_point(x, y, z); @/
  void lemma_planes_meet(ph_impl_plane a, ph_impl_plane b, ph_impl_plane c) {}
*/

#endif
