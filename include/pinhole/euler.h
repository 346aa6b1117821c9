/* Turns about the axes, and Euler angles in any of the six orders. */
#ifndef PINHOLE_EULER_H
#define PINHOLE_EULER_H

#include "internal/turning.h"
#include "logic/turning.h"
#include "motion_types.h"

/** The turn about +x, which takes y towards z. An angle that is not finite gives NaN. */
/*@ assigns \nothing;
    ensures turns_about_x: \result == rotation_matrix(vec3(1, 0, 0), \cos(angle), \sin(angle));
    ensures rotation:      is_rotation(\result); */
static inline PH_IMPL_API ph_mat4 ph_mat4_rotate_x(float angle) {
  float c = (float)ph_impl_cos((double)angle);
  float s = (float)ph_impl_sin((double)angle);
  ph_mat4 rotation = {{1, 0, 0, 0}, {0, c, s, 0}, {0, -s, c, 0}, {0, 0, 0, 1}};
  return rotation;
}

/** The turn about +y, which takes z towards x. An angle that is not finite gives NaN. */
/*@ assigns \nothing;
    ensures turns_about_y: \result == rotation_matrix(vec3(0, 1, 0), \cos(angle), \sin(angle));
    ensures rotation:      is_rotation(\result); */
static inline PH_IMPL_API ph_mat4 ph_mat4_rotate_y(float angle) {
  float c = (float)ph_impl_cos((double)angle);
  float s = (float)ph_impl_sin((double)angle);
  ph_mat4 rotation = {{c, 0, -s, 0}, {0, 1, 0, 0}, {s, 0, c, 0}, {0, 0, 0, 1}};
  return rotation;
}

/** The turn about +z, which takes x towards y. An angle that is not finite gives NaN. */
/*@ assigns \nothing;
    ensures turns_about_z: \result == rotation_matrix(vec3(0, 0, 1), \cos(angle), \sin(angle));
    ensures rotation:      is_rotation(\result); */
static inline PH_IMPL_API ph_mat4 ph_mat4_rotate_z(float angle) {
  float c = (float)ph_impl_cos((double)angle);
  float s = (float)ph_impl_sin((double)angle);
  ph_mat4 rotation = {{c, s, 0, 0}, {-s, c, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
  return rotation;
}

/** The turns by angles.x about x, angles.y about y and angles.z about z, multiplied in an order. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(angles)     ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_euler_order(order) ? fails(\result, PH_ERROR_BAD_CHOICE) : ok(\result);
    ensures unit_length: norm_squared(numbers(\result.value)) == 1;
    ensures is_the_product_of_the_three_turns: ok(\result) ==>
      numbers(\result.value) == euler_quat(angles, order); */
static inline PH_IMPL_API ph_quat_result ph_quat_from_euler(ph_vec3 angles, ph_euler_order order) {
  if (!ph_impl_finite3(angles)) return ph_impl_quat_failure(PH_ERROR_NOT_FINITE);
  ph_impl_vec4 x = ph_impl_quat_by(1, 0, 0, (double)angles.x);
  ph_impl_vec4 y = ph_impl_quat_by(0, 1, 0, (double)angles.y);
  ph_impl_vec4 z = ph_impl_quat_by(0, 0, 1, (double)angles.z);
  if (order == PH_EULER_XYZ) return ph_impl_three_turns(x, y, z);
  if (order == PH_EULER_XZY) return ph_impl_three_turns(x, z, y);
  if (order == PH_EULER_YXZ) return ph_impl_three_turns(y, x, z);
  if (order == PH_EULER_YZX) return ph_impl_three_turns(y, z, x);
  if (order == PH_EULER_ZXY) return ph_impl_three_turns(z, x, y);
  if (order == PH_EULER_ZYX) return ph_impl_three_turns(z, y, x);
  return ph_impl_quat_failure(PH_ERROR_BAD_CHOICE);
}

/** The angles about x, y and z of a quaternion of any nonzero length. The one in the middle of the
    order is within a quarter turn of zero. At a quarter turn, a pole, the last one is zero. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(numbers(q))   ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero_quat(numbers(q)) ? fails(\result, PH_ERROR_ZERO_VECTOR) :
      !is_euler_order(order)   ? fails(\result, PH_ERROR_BAD_CHOICE) : ok(\result);
    ensures ph_quat_from_euler_gives_it_back_even_at_a_pole: ok(\result) ==>
      same_rotation(euler_quat(\result.value, order), unit_quat(numbers(q)));
    ensures each_up_to_half_a_turn: is_within(\result.value, vec3(0, 0, 0), 3.1415927); */
static inline PH_IMPL_API ph_vec3_result ph_quat_to_euler(ph_quat q, ph_euler_order order) {
  if (!ph_impl_finite_quat(q)) return ph_impl_vec3_failure(PH_ERROR_NOT_FINITE);
  if (ph_impl_is_zero_quat(q)) return ph_impl_vec3_failure(PH_ERROR_ZERO_VECTOR);
  if (!ph_impl_is_euler_order(order)) return ph_impl_vec3_failure(PH_ERROR_BAD_CHOICE);
  ph_impl_vec4 u = ph_impl_unit_quat(ph_impl_widen_quat(q));
  if (order == PH_EULER_XYZ) {
    ph_impl_vec3 xyz = ph_impl_euler_angles(u.x, u.y, u.z, u.w, 1);
    return ph_impl_angles_narrow(xyz.x, xyz.y, xyz.z);
  }
  if (order == PH_EULER_XZY) {
    ph_impl_vec3 xzy = ph_impl_euler_angles(u.x, u.z, u.y, u.w, -1);
    return ph_impl_angles_narrow(xzy.x, xzy.z, xzy.y);
  }
  if (order == PH_EULER_YXZ) {
    ph_impl_vec3 yxz = ph_impl_euler_angles(u.y, u.x, u.z, u.w, -1);
    return ph_impl_angles_narrow(yxz.y, yxz.x, yxz.z);
  }
  if (order == PH_EULER_YZX) {
    ph_impl_vec3 yzx = ph_impl_euler_angles(u.y, u.z, u.x, u.w, 1);
    return ph_impl_angles_narrow(yzx.z, yzx.x, yzx.y);
  }
  if (order == PH_EULER_ZXY) {
    ph_impl_vec3 zxy = ph_impl_euler_angles(u.z, u.x, u.y, u.w, 1);
    return ph_impl_angles_narrow(zxy.y, zxy.z, zxy.x);
  }
  ph_impl_vec3 zyx = ph_impl_euler_angles(u.z, u.y, u.x, u.w, -1);
  return ph_impl_angles_narrow(zyx.z, zyx.y, zyx.x);
}

#endif
