/* OpenCV's cameras: x right, y down, z forward, and pixel centres at whole numbers. Lens distortion
   is not modelled. A cv::Mat is stored by rows, so transpose what ph_mat4_from_floats makes of one. */
#ifndef PINHOLE_OPENCV_H
#define PINHOLE_OPENCV_H

#include "camera_types.h"
#include "convention.h"
#include "internal/lens.h"
#include "logic/opencv.h"
#include "matrix.h"

/** The perspective that draws each point on the pixel that OpenCV's camera matrix gives, in a
    viewport of the image's size. z_far may be INFINITY. */
/*@ assigns \nothing;
    ensures status: \let m = intrinsics_matrix(k, z_near, z_far, c);
      !(is_finite(k) && is_finite(z_near) && is_far_distance(z_far))
        ? fails(\result, PH_ERROR_NOT_FINITE) :
      k.fx <= 0 || k.fy <= 0 || k.width <= 0 || k.height <= 0
        ? fails(\result, PH_ERROR_NOT_POSITIVE) :
      z_near <= 0 || z_far <= 0 || z_near == z_far ? fails(\result, PH_ERROR_DEPTH_RANGE) :
      vanishes(m.x.x) || vanishes(m.y.y)           ? fails(\result, PH_ERROR_OUT_OF_RANGE) :
                                                     ok_if_fits(\result, m);
    ensures each_point_lands_on_opencvs_pixel: ok(\result) ==> has_intrinsics(\result.value, k, c);
    ensures near_to_far: ok(\result) ==> frames_depth(\result.value, z_near, z_far, c); */
static inline PH_IMPL_API ph_mat4_result ph_perspective_from_intrinsics(ph_intrinsics k,
                                                                        float z_near, float z_far,
                                                                        ph_convention c) {
  if (!ph_impl_finite(k.fx) || !ph_impl_finite(k.fy) || !ph_impl_finite(k.cx) ||
      !ph_impl_finite(k.cy) || !ph_impl_finite(k.skew) || !ph_impl_finite(k.width) ||
      !ph_impl_finite(k.height) || !ph_impl_finite(z_near) || !ph_impl_is_far_distance(z_far)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  if (k.fx <= 0 || k.fy <= 0 || k.width <= 0 || k.height <= 0) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_POSITIVE);
  }
  double per_width = ph_impl_reciprocal((double)k.width);
  double per_height = ph_impl_reciprocal((double)k.height);
  ph_mat4_result result = ph_impl_perspective(
      2 * (double)k.fx * per_width, 2 * (double)k.fy * per_height,
      ((double)k.width - (2 * (double)k.cx + 1)) * per_width,
      ((2 * (double)k.cy + 1) - (double)k.height) * per_height, (double)z_near, (double)z_far, c);
  if (result.status != PH_OK) return result;
  ph_float_result shear = ph_impl_float_narrow(-2 * (double)k.skew * per_width);
  if (shear.status != PH_OK) return ph_impl_mat4_failure(PH_ERROR_OUT_OF_RANGE);
  result.value.y.x = shear.value;
  return result;
}

/** OpenCV's camera matrix for any perspective of this library, drawn at width by height pixels.
    A parallel projection, or a product with a view, is PH_ERROR_WRONG_FORM. */
/*@ assigns \nothing;
    ensures status: \let m = clip_from_view;
      !(is_finite(m) && is_finite(width) && is_finite(height))
                                ? fails(\result, PH_ERROR_NOT_FINITE) :
      width <= 0 || height <= 0 ? fails(\result, PH_ERROR_NOT_POSITIVE) :
      !has_perspective_form(m) || m.z.w != forward_z(c)
                                ? fails(\result, PH_ERROR_WRONG_FORM) :
      is_finite(focal_lengths(m, width, height, c)) && is_finite(principal_point(m, width, height, c))
                                ? ok(\result) : fails(\result, PH_ERROR_OUT_OF_RANGE);
    ensures each_point_lands_on_opencvs_pixel: ok(\result) ==>
      has_intrinsics(clip_from_view, \result.value, c);
    ensures has_that_size: ok(\result) ==>
      \result.value.width == width && \result.value.height == height; */
static inline PH_IMPL_API ph_intrinsics_result
ph_intrinsics_from_perspective(ph_mat4 clip_from_view, float width, float height, ph_convention c) {
  ph_mat4 m = clip_from_view;
  if (!ph_impl_finite_mat4(m) || !ph_impl_finite(width) || !ph_impl_finite(height)) {
    return ph_impl_intrinsics_failure(PH_ERROR_NOT_FINITE);
  }
  if (width <= 0 || height <= 0) return ph_impl_intrinsics_failure(PH_ERROR_NOT_POSITIVE);
  if (m.w.x != 0 || m.w.y != 0 || m.w.w != 0 || m.x.w != 0 || m.y.w != 0 || m.x.y != 0 ||
      m.z.w != ph_convention_forward_z(c)) {
    return ph_impl_intrinsics_failure(PH_ERROR_WRONG_FORM);
  }
  double across = (double)width / 2;
  double down = (double)height / 2;
  double top = (double)ph_convention_top_y(c);
  ph_impl_vec3 lengths = {(double)m.x.x * across, top * (double)m.y.y * down,
                          -(double)m.y.x * across};
  ph_impl_vec3 centre = {(1 + (double)m.z.w * (double)m.z.x) * across - 0.5,
                         (1 - (double)m.z.w * top * (double)m.z.y) * down - 0.5, 0};
  ph_vec3_result f = ph_impl_vec3_narrow(lengths);
  ph_vec3_result p = ph_impl_vec3_narrow(centre);
  if (f.status != PH_OK || p.status != PH_OK) {
    return ph_impl_intrinsics_failure(PH_ERROR_OUT_OF_RANGE);
  }
  ph_intrinsics_result result = {
      {f.value.x, f.value.y, p.value.x, p.value.y, f.value.z, width, height}, PH_OK};
  return result;
}

/** The view of a camera whose OpenCV pose, [R | t], takes the world to the camera. Only signs
    change, so it is exact. For rvec and tvec, the pose is ph_mat4_from_pose of tvec and of
    ph_quat_from_rotation_vector(rvec). In a left-handed convention the view mirrors, since OpenCV's
    world is right-handed: the picture is the same. */
/*@ assigns \nothing;
    ensures each_point_is_where_the_pose_has_it: \forall ph_vec4 p;
      \let seen = image(\result, p); \let posed = image(camera_from_world, p);
      in_opencv(xyz(seen), c) == xyz(posed) && seen.w == posed.w; */
static inline PH_IMPL_API ph_mat4 ph_view_from_opencv(ph_mat4 camera_from_world, ph_convention c) {
  ph_mat4 m = camera_from_world;
  float z = ph_convention_forward_z(c);
  ph_mat4 view_from_world = {{m.x.x, -m.x.y, z * m.x.z, m.x.w},
                             {m.y.x, -m.y.y, z * m.y.z, m.y.w},
                             {m.z.x, -m.z.y, z * m.z.z, m.z.w},
                             {m.w.x, -m.w.y, z * m.w.z, m.w.w}};
  return view_from_world;
}

/** The OpenCV pose, camera_from_world, of a view. It undoes ph_view_from_opencv exactly. */
/*@ assigns \nothing;
    ensures each_point_is_where_the_view_has_it: \forall ph_vec4 p;
      \let seen = image(view_from_world, p); \let posed = image(\result, p);
      in_opencv(xyz(seen), c) == xyz(posed) && seen.w == posed.w; */
static inline PH_IMPL_API ph_mat4 ph_view_to_opencv(ph_mat4 view_from_world, ph_convention c) {
  return ph_view_from_opencv(view_from_world, c);
}

#endif
