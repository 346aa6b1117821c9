/* Definitions and lemmas for culling.h. */
#ifndef PINHOLE_LOGIC_CULLING_H
#define PINHOLE_LOGIC_CULLING_H

#include "affine.h"
#include "plane.h"
#include "projection.h"
#include "shapes.h"

/*@ // In front of the plane, or on it.
    predicate inside(ph_plane plane, ph_vec3 p) = height(plane, p) >= 0;
    predicate inside(ph_frustum_planes f, ph_vec3 p) =
      inside(f.left, p) && inside(f.right, p) && inside(f.bottom, p) && inside(f.top, p) &&
      inside(f.z_near, p) && inside(f.z_far, p);

    // Its heights are distances, or else it is a plane at infinity.
    predicate is_bound(ph_plane plane) =
      dot(plane.normal, plane.normal) == 1 || (is_zero(plane.normal) && magnitude(plane.d) == 1);
    predicate are_bounds(ph_frustum_planes f) =
      is_bound(f.left) && is_bound(f.right) && is_bound(f.bottom) && is_bound(f.top) &&
      is_bound(f.z_near) && is_bound(f.z_far);
    predicate is_zero(ph_frustum_planes f) =
      is_zero(f.left) && is_zero(f.right) && is_zero(f.bottom) && is_zero(f.top) &&
      is_zero(f.z_near) && is_zero(f.z_far);

    predicate ok(ph_frustum_planes_result r) = r.status == PH_OK;
    predicate fails(ph_frustum_planes_result r, integer cause) =
      r.status == cause && is_zero(r.value);

    // The plane of clip space x X + y Y + z Z + w W = 0 comes from one that a float can hold.
    predicate side_fits(ph_mat4 m, real x, real y, real z, real w) =
      \let side = preimage(m, plane_of(vec3(x, y, z), w));
      is_zero(side.normal) || is_finite(unit(side));
    logic real deeper(ph_convention c) = c.reversed_z ? -1. : 1.;
    predicate sides_fit(ph_mat4 m, ph_convention c) =
      side_fits(m, 1, 0, 0, 1) && side_fits(m, -1, 0, 0, 1) &&
      side_fits(m, 0, 1, 0, 1) && side_fits(m, 0, -1, 0, 1) &&
      side_fits(m, 0, 0, 1, -least_depth(c)) && side_fits(m, 0, 0, -1, 1);

    // How great p's coordinates can be, given limits on its dot products with m's three axes.
    logic ph_vec3 coordinate_limits(ph_mat4 m, ph_vec3 limits) = \let dual = normal_matrix(m);
      volume(xyz(m.x), xyz(m.y), xyz(m.z)) == 0 ? vec3(0, 0, 0) :
      sum(sum(scaled(magnitudes(xyz(dual.x)), limits.x), scaled(magnitudes(xyz(dual.y)), limits.y)),
          scaled(magnitudes(xyz(dual.z)), limits.z));

    predicate is_behind(ph_plane plane, ph_sphere s) = height(plane, s.center) < -s.radius;

    // The corner of the box that is farthest in front of the plane.
    logic ph_vec3 foremost(ph_box box, ph_plane plane) =
      vec3(plane.normal.x < 0 ? box.min.x : box.max.x, plane.normal.y < 0 ? box.min.y : box.max.y,
           plane.normal.z < 0 ? box.min.z : box.max.z);
    predicate is_behind(ph_plane plane, ph_box box) = !inside(plane, foremost(box, plane));
*/

/*@ ghost
  // No step of length r or less gains more than r in height.
  /@ assigns \nothing;
     ensures \forall ph_vec3 step; is_bound(plane) && r >= 0 && dot(step, step) <= r * r ==>
       dot(plane.normal, step) <= r; @/
  void lemma_steps_are_short(ph_plane plane, float r) {}
*/

#endif
