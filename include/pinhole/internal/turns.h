/* Not API. The turn about an axis, and the least one between two directions. */
#ifndef PINHOLE_INTERNAL_TURNS_H
#define PINHOLE_INTERNAL_TURNS_H

#include "../logic/rotation.h"
#include "result.h"
#include "wide.h"

/* Rodrigues' formula: the turn about the unit axis k, from its cosine and sine. */
/*@ requires unit_axis: dot(k, k) == 1;
    requires an_angle:  c * c + s * s == 1;
    assigns \nothing;
    ensures value:    as_mat4(\result) == rotation_matrix(as_vec3(k), c, s);
    ensures rotation: is_rotation(as_mat4(\result));
    ensures fits:     is_finite(as_mat4(\result)); */
static inline ph_impl_mat4 ph_impl_rotation(ph_impl_vec3 k, double c, double s) {
  ph_impl_vec3 along = ph_impl_scale(k, 1 - c);
  ph_impl_vec3 across = ph_impl_scale(k, s);
  ph_impl_mat4 rotation = {
      {along.x * k.x + c, along.y * k.x + across.z, along.z * k.x - across.y, 0},
      {along.x * k.y - across.z, along.y * k.y + c, along.z * k.y + across.x, 0},
      {along.x * k.z + across.y, along.y * k.z - across.x, along.z * k.z + c, 0},
      {0, 0, 0, 1}};
  //@ ghost lemma_rotation_fits(rotation);
  return rotation;
}

/* Some direction at right angles to v. */
/*@ assigns \nothing;
    ensures nonzero:       !is_zero(as_vec3(\result));
    ensures perpendicular: dot(\result, v) == 0; */
static inline ph_impl_vec3 ph_impl_perpendicular(ph_impl_vec3 v) {
  ph_impl_vec3 perpendicular = {-v.y, v.x, 0};
  if (v.x == 0 && v.y == 0) perpendicular.x = 1;
  return perpendicular;
}

/* About a unit axis, by the angle with this cosine and sine. */
typedef struct {
  ph_impl_vec3 axis;
  double cosine, sine;
} ph_impl_turn;

/*@ logic ph_mat4 as_mat4(ph_impl_turn t) = rotation_matrix(as_vec3(t.axis), t.cosine, t.sine);
    predicate is_turn(ph_impl_turn t) =
      dot(t.axis, t.axis) == 1 && t.cosine * t.cosine + t.sine * t.sine == 1 && t.sine >= 0; */

/* The turn by atan2(|a x b|, a . b) about a x b.
   a and b are not normalised first: that would round them, and lose the axis of a near half turn. */
/*@ requires nonzero: !is_zero(as_vec3(a)) && !is_zero(as_vec3(b));
    assigns \nothing;
    ensures a_turn:     is_turn(\result) && in_unit_cube(as_vec3(\result.axis));
    ensures angle:      is_angle_between(\result.cosine, \result.sine, as_vec3(a), as_vec3(b));
    ensures arrives:    same_direction(turned(as_mat4(\result), as_vec3(a)), as_vec3(b));
    ensures fixes_axis: fixes(as_mat4(\result), cross(as_vec3(a), as_vec3(b))); */
static inline ph_impl_turn ph_impl_turn_between(ph_impl_vec3 a, ph_impl_vec3 b) {
  ph_impl_vec3 normal = ph_impl_cross(a, b);
  double area = ph_impl_sqrt(ph_impl_length_squared(normal));
  double a_squared = ph_impl_length_squared(a);
  double b_squared = ph_impl_length_squared(b);
  //@ ghost lemma_positive_product(a_squared, b_squared);
  double per_lengths = ph_impl_reciprocal(ph_impl_sqrt(a_squared * b_squared));
  ph_impl_vec3 axis = ph_impl_unit(area == 0 ? ph_impl_perpendicular(a) : normal);
  ph_impl_turn turn = {axis, ph_impl_dot(a, b) * per_lengths, area * per_lengths};
  /*@ ghost lemma_arrives(a, b, axis, area, per_lengths);
            lemma_lies_along(axis, turn.cosine, turn.sine, a, b, a_squared * per_lengths);
            lemma_positive_product(a_squared * b_squared, per_lengths);
            if (area > 0) lemma_positive_product(area, per_lengths);
            lemma_fixes_axis(axis, turn.cosine, turn.sine, normal, area); */
  return turn;
}

/*@ requires nonzero: !is_zero(as_vec3(a)) && !is_zero(as_vec3(b));
    assigns \nothing;
    ensures fits:       is_finite(as_mat4(\result));
    ensures rotation:   is_rotation(as_mat4(\result));
    ensures arrives:    same_direction(turned(as_mat4(\result), as_vec3(a)), as_vec3(b));
    ensures fixes_axis: fixes(as_mat4(\result), cross(as_vec3(a), as_vec3(b))); */
static inline ph_impl_mat4 ph_impl_rotation_between(ph_impl_vec3 a, ph_impl_vec3 b) {
  ph_impl_turn turn = ph_impl_turn_between(a, b);
  return ph_impl_rotation(turn.axis, turn.cosine, turn.sine);
}

/* The direction from the ball's centre to what the pointer holds. */
/*@ assigns \nothing;
    ensures value:   as_vec3(\result) == grip(pointer);
    ensures nonzero: !is_zero(as_vec3(\result));
    ensures on_ball: \result.z >= 0 && (\result.z > 0 ==> dot(\result, \result) == 1); */
static inline ph_impl_vec3 ph_impl_grip(ph_vec2 pointer) {
  ph_impl_vec3 grip = {(double)pointer.x, (double)pointer.y, 0};
  double z_squared = 1 - (grip.x * grip.x + grip.y * grip.y);
  if (z_squared > 0) grip.z = ph_impl_sqrt(z_squared);
  return grip;
}

#endif
