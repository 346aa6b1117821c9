/* Translating, scaling, moving points and directions, and the determinant: plain IEEE arithmetic. */
#ifndef PINHOLE_TRANSFORM_H
#define PINHOLE_TRANSFORM_H

#include "internal/axes.h"
#include "logic/geometry.h"
#include "matrix.h"
#include "types.h"

/** The matrix that adds offset to every point. */
/*@ assigns \nothing;
    ensures rigid:            is_rigid(\result);
    ensures shifts_points:    \forall ph_vec3 p; moved(\result, p) == sum(p, offset);
    ensures keeps_directions: \forall ph_vec3 v; turned(\result, v) == v; */
static inline PH_IMPL_API ph_mat4 ph_mat4_translate(ph_vec3 offset) {
  ph_mat4 translation = {
      {1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {offset.x, offset.y, offset.z, 1}};
  return translation;
}

/** The matrix that stretches each axis by its factor, about the origin. */
/*@ assigns \nothing;
    ensures diagonal:            \result == mat4(scaled(identity.x, factors.x),
      scaled(identity.y, factors.y), scaled(identity.z, factors.z), identity.w);
    ensures stretches_each_axis: \forall ph_vec3 p;
      moved(\result, p) == vec3(p.x * factors.x, p.y * factors.y, p.z * factors.z); */
static inline PH_IMPL_API ph_mat4 ph_mat4_scale(ph_vec3 factors) {
  ph_mat4 scaling = {
      {factors.x, 0, 0, 0}, {0, factors.y, 0, 0}, {0, 0, factors.z, 0}, {0, 0, 0, 1}};
  return scaling;
}

/** Where an affine matrix takes a point. It does not divide by w: for that, see ph_project. */
/*@ assigns \nothing;
    ensures value: \result == moved(m, p);
    ensures whole_image_if_affine: is_affine(m) ==> point(\result) == image(m, point(p)); */
static inline PH_IMPL_API ph_vec3 ph_mat4_apply_point(ph_mat4 m, ph_vec3 p) {
  ph_vec4 point = {p.x, p.y, p.z, 1};
  ph_vec4 image = ph_mat4_apply(m, point);
  ph_vec3 moved = {image.x, image.y, image.z};
  return moved;
}

/** Where an affine matrix takes a direction: the translation plays no part. */
/*@ assigns \nothing;
    ensures value: \result == turned(m, v);
    ensures joins_the_moved_ends: \forall ph_vec3 p;
      moved(m, sum(p, v)) == sum(moved(m, p), \result); */
static inline PH_IMPL_API ph_vec3 ph_mat4_apply_direction(ph_mat4 m, ph_vec3 v) {
  ph_vec3 turned = {m.x.x * v.x + m.y.x * v.y + m.z.x * v.z,
                    m.x.y * v.x + m.y.y * v.y + m.z.y * v.z,
                    m.x.z * v.x + m.y.z * v.y + m.z.z * v.z};
  return turned;
}

/** The determinant: the factor by which an affine matrix scales volumes, negative if it mirrors.
    It is a double, which no matrix of floats can make overflow or underflow. */
/*@ assigns \nothing;
    ensures value:          \result == determinant(m);
    ensures scales_volumes: is_affine(m) ==> \forall ph_vec3 a, b, c;
      volume(turned(m, a), turned(m, b), turned(m, c)) == \result * volume(a, b, c); */
static inline PH_IMPL_API double ph_mat4_determinant(ph_mat4 m) {
  ph_impl_axes axes = ph_impl_axes_of(m);
  ph_impl_vec3 origin = ph_impl_xyz(m.w);
  return (double)m.w.w * ph_impl_volume(axes.x, axes.y, axes.z) -
         (double)m.z.w * ph_impl_volume(axes.x, axes.y, origin) -
         (double)m.y.w * ph_impl_volume(axes.x, origin, axes.z) -
         (double)m.x.w * ph_impl_volume(origin, axes.y, axes.z);
}

#endif
