/* Definitions for viewport.h and project.h. */
#ifndef PINHOLE_LOGIC_VIEWPORT_H
#define PINHOLE_LOGIC_VIEWPORT_H

#include "plane.h"
#include "projection.h"
#include "shapes.h"

/*@ predicate is_origin(integer origin) =
      origin == PH_ORIGIN_LOWER_LEFT || origin == PH_ORIGIN_UPPER_LEFT;

    // 1 if the device's y runs up the picture, and -1 if it runs down.
    logic real device_up(integer origin) = origin == PH_ORIGIN_UPPER_LEFT ? -1. : 1.;

    // The normalised coordinates of a point of the device, whose z is a depth buffer's 0..1.
    logic ph_vec3 normalised(ph_vec3 device, ph_rect area, integer origin, ph_convention c) =
      vec3(2 * (device.x - area.x) * (1 / area.width) - 1,
           (2 * (device.y - area.y) * (1 / area.height) - 1) * device_up(origin) * top_y(c),
           least_depth(c) + device.z * (1 - least_depth(c)));
    logic ph_vec3 on_device(ph_vec3 n, ph_rect area, integer origin, ph_convention c) =
      vec3(area.x + (1 + n.x) * area.width / 2,
           area.y + (1 + n.y * device_up(origin) * top_y(c)) * area.height / 2,
           c.zero_to_one ? (real)n.z : (1 + n.z) / 2);
    logic ph_vec3 divided(ph_vec4 q) = scaled(xyz(q), 1 / q.w);

    // p is in front of the eye, and the divide takes it to the normalised point n.
    predicate lands_on(ph_mat4 m, ph_vec3 p, ph_vec3 n) =
      \let q = clip(m, p); q.w > 0 && xyz(q) == scaled(n, q.w);
    predicate appears_at(ph_mat4 m, ph_vec3 p, ph_vec3 device, ph_rect area, integer origin,
                         ph_convention c) = lands_on(m, p, normalised(device, area, origin, c));

    // The planes of the points that share n's x, its y, and its depth.
    logic ph_plane same_x(ph_mat4 m, ph_vec3 n) = preimage(m, plane_of(vec3(1, 0, 0), -n.x));
    logic ph_plane same_y(ph_mat4 m, ph_vec3 n) = preimage(m, plane_of(vec3(0, 1, 0), -n.y));
    logic ph_plane same_z(ph_mat4 m, ph_vec3 n) = preimage(m, plane_of(vec3(0, 0, 1), -n.z));
    predicate is_at_infinity(ph_mat4 m, ph_vec3 n) =
      volume(same_x(m, n).normal, same_y(m, n).normal, same_z(m, n).normal) == 0;
    logic ph_vec3 unprojected(ph_mat4 m, ph_vec3 n) =
      meeting_point(same_x(m, n), same_y(m, n), same_z(m, n));

    // Why there is no point to find at n, or else PH_OK.
    predicate unproject_status(integer status, ph_mat4 m, ph_vec3 n) =
      is_at_infinity(m, n)              ? status == PH_ERROR_AT_INFINITY :
      clip(m, unprojected(m, n)).w <= 0 ? status == PH_ERROR_BEHIND_EYE :
      !is_finite(unprojected(m, n))     ? status == PH_ERROR_OUT_OF_RANGE : status == PH_OK;

    predicate are_finite(ph_mat4 m, ph_vec3 p, ph_rect area) =
      is_finite(m) && is_finite(p) && is_finite(area);

    // From n, a step along v changes neither x nor y, and takes the depth towards the far plane's.
    predicate leads_in(ph_mat4 m, ph_vec3 v, ph_vec3 n, ph_convention c) =
      \let step = image(m, direction(v));
      step.x == n.x * step.w && step.y == n.y * step.w &&
      (c.reversed_z ? step.z < n.z * step.w : step.z > n.z * step.w);

    logic ph_vec3 on_near_plane(ph_vec2 device, ph_convention c) =
      vec3(device.x, device.y, c.reversed_z ? 1. : 0.);

    logic ph_mat4 window_matrix(ph_rect window, ph_rect area, integer origin) =
      \let x = area.width * (1 / window.width);
      \let y = device_up(origin) * area.height * (1 / window.height);
      mat4(vec4(x, 0, 0, 0), vec4(0, y, 0, 0), identity.z,
           vec4(centre(area).x - x * centre(window).x, centre(area).y - y * centre(window).y, 0, 1));

    predicate ok(ph_rect_result r) = r.status == PH_OK;
    predicate fails(ph_rect_result r, integer cause) =
      r.status == cause && numbers(r.value) == vec4(0, 0, 0, 0);
    predicate ok_if_fits(ph_rect_result r, ph_vec4 answer) =
      is_finite(answer) ? ok(r) && numbers(r.value) == answer : fails(r, PH_ERROR_OUT_OF_RANGE);

    predicate ok(ph_ray_result r) = r.status == PH_OK;
    predicate fails(ph_ray_result r, integer cause) =
      r.status == cause && is_zero(r.value.origin) && is_zero(r.value.direction);
*/

/*@ ghost
  /@ requires is_at_infinity(m, as_vec3(n));
     assigns \nothing;
     ensures \forall ph_vec3 p; lands_on(m, p, as_vec3(n)) ==> determinant(m) == 0; @/
  void lemma_nothing_lands_at_infinity(ph_mat4 m, ph_impl_vec3 n) {}

  /@ requires dot(v, front) > 0;
     assigns \nothing;
     ensures !is_zero(as_vec3(v));
     ensures 1 / length(as_vec3(v)) > 0 ==> dot(unit(as_vec3(v)), as_vec3(front)) > 0; @/
  void lemma_heads_for_front(ph_impl_vec3 v, ph_impl_vec3 front) {}

  /@ assigns \nothing;
     ensures \forall ph_vec3 q;
       is_zero(difference(q, as_vec3(p))) ==> clip(m, q).w == clip(m, as_vec3(p)).w; @/
  void lemma_same_w(ph_mat4 m, ph_impl_vec3 p) {}
*/

#endif
