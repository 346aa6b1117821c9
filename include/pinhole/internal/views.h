/* Not API. A view from its axes, and a view that leans. */
#ifndef PINHOLE_INTERNAL_VIEWS_H
#define PINHOLE_INTERNAL_VIEWS_H

#include "../logic/pose.h"
#include "../logic/view.h"
#include "wide.h"

/* The view whose axes and origin, in world space, are these. */
/*@ assigns \nothing;
    ensures value:
      as_mat4(\result) == view_matrix(as_vec3(x), as_vec3(y), as_vec3(z), as_vec3(eye)); */
static inline ph_impl_mat4 ph_impl_view(ph_impl_vec3 x, ph_impl_vec3 y, ph_impl_vec3 z,
                                        ph_impl_vec3 eye) {
  ph_impl_mat4 view_from_world = {
      {x.x, y.x, z.x, 0},
      {x.y, y.y, z.y, 0},
      {x.z, y.z, z.z, 0},
      {-ph_impl_dot(x, eye), -ph_impl_dot(y, eye), -ph_impl_dot(z, eye), 1}};
  return view_from_world;
}

/*@ assigns \nothing;
    ensures value: as_vec4(\result) == vec4(c * v.x - s * v.y, s * v.x + c * v.y, v.z, v.w); */
static inline ph_impl_vec4 ph_impl_turn_xy(ph_vec4 v, double c, double s) {
  ph_impl_vec4 wide = ph_impl_widen4(v);
  ph_impl_vec4 turned = {c * wide.x - s * wide.y, s * wide.x + c * wide.y, wide.z, wide.w};
  return turned;
}

/* A view after the camera has leant to its right, from the angle's cosine and sine. */
/*@ requires an_angle: c * c + s * s == 1;
    requires rigid:    is_rigid(view);
    assigns \nothing;
    ensures value: as_mat4(\result) == leant(view, c, s);
    ensures rigid: is_rigid(as_mat4(\result));
    ensures leans: \forall ph_vec3 v; \let seen = turned(as_mat4(\result), v);
      dot(seen, vec3(c, s, 0)) == turned(view, v).x &&
      dot(seen, vec3(-s, c, 0)) == turned(view, v).y; */
static inline ph_impl_mat4 ph_impl_lean(ph_mat4 view, double c, double s) {
  ph_impl_mat4 leant = {ph_impl_turn_xy(view.x, c, s), ph_impl_turn_xy(view.y, c, s),
                        ph_impl_turn_xy(view.z, c, s), ph_impl_turn_xy(view.w, c, s)};
  return leant;
}

#endif
