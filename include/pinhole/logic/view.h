/* Definitions and lemmas for view.h. */
#ifndef PINHOLE_LOGIC_VIEW_H
#define PINHOLE_LOGIC_VIEW_H

#include "geometry.h"

/*@ // View space's z axis in world space, as long as the line of sight.
    logic ph_vec3 view_z(ph_vec3 eye, ph_vec3 target, ph_convention c) =
      c.left_handed ? difference(target, eye) : difference(eye, target);

    // The sine of the angle between them is at most 2 FLT_EPSILON.
    predicate is_nearly_parallel(ph_vec3 a, ph_vec3 b) =
      dot(cross(a, b), cross(a, b)) <= square(2 * FLT_EPSILON) * (dot(a, a) * dot(b, b));

    logic ph_mat4 view_matrix(ph_vec3 x, ph_vec3 y, ph_vec3 z, ph_vec3 eye) =
      mat4(vec4(x.x, y.x, z.x, 0), vec4(x.y, y.y, z.y, 0), vec4(x.z, y.z, z.z, 0),
           vec4(-dot(x, eye), -dot(y, eye), -dot(z, eye), 1));
    logic ph_mat4 look_at_matrix(ph_vec3 eye, ph_vec3 along_z, ph_vec3 up) =
      \let x = unit(cross(up, along_z)); \let z = unit(along_z);
      view_matrix(x, cross(z, x), z, eye);
*/

/*@ ghost
  /@ requires dot(x, x) == 1 && dot(z, z) == 1 && dot(x, z) == 0;
     assigns \nothing;
     ensures is_rigid(view_matrix(as_vec3(x), cross(as_vec3(z), as_vec3(x)), as_vec3(z),
                                  as_vec3(eye))); @/
  void lemma_view_is_rigid(ph_impl_vec3 x, ph_impl_vec3 z, ph_impl_vec3 eye) {}

  /@ requires 1 / length(as_vec3(along_z)) > 0;
     requires volume(as_vec3(x), as_vec3(up), as_vec3(along_z)) > 0;
     assigns \nothing;
     ensures volume(as_vec3(up), unit(as_vec3(along_z)), as_vec3(x)) > 0; @/
  void lemma_up_is_up(ph_impl_vec3 up, ph_impl_vec3 along_z, ph_impl_vec3 x) {}
*/

#endif
