/* Definitions for opencv.h. */
#ifndef PINHOLE_LOGIC_OPENCV_H
#define PINHOLE_LOGIC_OPENCV_H

#include "../camera_types.h"
#include "perspective.h"
#include "projection_inverse.h"

/*@ predicate is_finite(ph_intrinsics k) =
      is_finite(vec4(k.fx, k.fy, k.cx, k.cy)) && is_finite(vec3(k.skew, k.width, k.height));
    predicate ok(ph_intrinsics_result r) = r.status == PH_OK;
    predicate fails(ph_intrinsics_result r, integer cause) = r.status == cause &&
      is_zero(vec3(r.value.fx, r.value.fy, r.value.skew)) && r.value.cx == 0 && r.value.cy == 0 &&
      r.value.width == 0 && r.value.height == 0;

    // A point of view space as OpenCV has it: x right, y down and z forward.
    logic ph_vec3 in_opencv(ph_vec3 p, ph_convention c) = vec3(p.x, -p.y, ahead(p, c));

    // Each point is drawn on the pixel that OpenCV's model gives. Both sides are times the distance.
    predicate has_intrinsics(ph_mat4 m, ph_intrinsics k, ph_convention c) =
      \forall ph_vec3 p; \let q = clip(m, p); \let v = in_opencv(p, c); q.w == v.z &&
        (q.w + q.x) * k.width / 2 == k.fx * v.x + k.skew * v.y + (k.cx + 0.5) * v.z &&
        (q.w - top_y(c) * q.y) * k.height / 2 == k.fy * v.y + (k.cy + 0.5) * v.z;

    logic ph_mat4 intrinsics_matrix(ph_intrinsics k, real z_near, real z_far, ph_convention c) =
      \let x = 1 / k.width; \let y = 1 / k.height;
      \let depth = frustum_matrix(-1, 1, -1, 1, z_near, z_far, c);
      mat4(vec4(2 * k.fx * x, 0, 0, 0), vec4(-2 * k.skew * x, top_y(c) * (2 * k.fy * y), 0, 0),
           vec4(-forward_z(c) * (1 - (2 * k.cx + 1) * x),
                -forward_z(c) * top_y(c) * ((2 * k.cy + 1) * y - 1), depth.z.z, depth.z.w),
           depth.w);

    // fx, fy and skew, and then cx and cy.
    logic ph_vec3 focal_lengths(ph_mat4 m, real width, real height, ph_convention c) =
      vec3(m.x.x * width / 2, top_y(c) * m.y.y * height / 2, -m.y.x * width / 2);
    logic ph_vec3 principal_point(ph_mat4 m, real width, real height, ph_convention c) =
      vec3(((1 + forward_z(c) * m.z.x) * width - 1) / 2,
           ((1 - forward_z(c) * top_y(c) * m.z.y) * height - 1) / 2, 0);
*/

#endif
