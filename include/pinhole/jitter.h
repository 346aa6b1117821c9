/* Moving the picture by part of a pixel, for antialiasing over several frames. */
#ifndef PINHOLE_JITTER_H
#define PINHOLE_JITTER_H

#include "internal/passes.h"
#include "internal/sight.h"
#include "logic/passes.h"
#include "types.h"

/** Any projection, with the whole picture moved by an offset in the device's pixels. */
/*@ assigns \nothing;
    ensures status: \let x = 2 * offset.x * (1 / area.width);
      \let y = 2 * offset.y * (1 / area.height) * device_up(origin) * top_y(c);
      !(is_finite(clip_from_view) && is_finite(flat(offset)) && is_finite(area))
                         ? fails(\result, PH_ERROR_NOT_FINITE) :
      has_no_area(area)  ? fails(\result, PH_ERROR_ZERO_EXTENT) :
      !is_origin(origin) ? fails(\result, PH_ERROR_BAD_CHOICE) :
                           ok_if_fits(\result, shifted(clip_from_view, x, y));
    ensures every_point_moves_by_the_offset_and_keeps_its_depth: ok(\result) ==> \forall ph_vec4 p;
      \let now = image(\result.value, p); \let was = image(clip_from_view, p);
      (now.x - was.x) * area.width == 2 * offset.x * was.w && now.z == was.z && now.w == was.w &&
      (now.y - was.y) * area.height == 2 * offset.y * was.w * device_up(origin) * top_y(c); */
static inline PH_IMPL_API ph_mat4_result ph_jitter(ph_mat4 clip_from_view, ph_vec2 offset,
                                                   ph_rect area, ph_origin origin,
                                                   ph_convention c) {
  ph_mat4 m = clip_from_view;
  ph_vec3 flat = {offset.x, offset.y, 0};
  ph_status bad_input = ph_impl_sight_status(m, flat, area, origin);
  if (bad_input != PH_OK) return ph_impl_mat4_failure(bad_input);
  double x = 2 * (double)flat.x * ph_impl_reciprocal((double)area.width);
  double y = 2 * (double)flat.y * ph_impl_reciprocal((double)area.height) *
             ph_impl_device_up(origin) * (double)ph_convention_top_y(c);
  ph_impl_mat4 moved = {ph_impl_shifted(m.x, x, y), ph_impl_shifted(m.y, x, y),
                        ph_impl_shifted(m.z, x, y), ph_impl_shifted(m.w, x, y)};
  return ph_impl_mat4_narrow(moved);
}

/** A frame's offset for ph_jitter: the first 16 points of Halton's sequence in bases 2 and 3, over
    and over, about the pixel's centre. */
/*@ assigns \nothing;
    ensures haltons_point: \let i = frame % 16 + 1;
      \result.x == halton2(i) - 0.5 && \result.y == halton3(i) - 0.5; */
static inline PH_IMPL_API ph_vec2 ph_jitter_offset(unsigned frame) {
  unsigned i = frame % 16 + 1;
  unsigned x = 16 * (i % 2) + 8 * (i / 2 % 2) + 4 * (i / 4 % 2) + 2 * (i / 8 % 2) + i / 16;
  unsigned y = 9 * (i % 3) + 3 * (i / 3 % 3) + i / 9;
  ph_vec2 offset = {(float)x / 32 - 0.5F, (float)y / 27 - 0.5F};
  return offset;
}

#endif
