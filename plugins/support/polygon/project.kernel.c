/* Projection in homogeneous coordinates, after Olano and Greer, so nothing is ever clipped. A
 * triangle's edges become lines on the screen, whose values at a pixel are its barycentric weights. */
#include "support/polygon/corners.h"

/* In pixels. */
#define THINNEST 1e-7
#define BOX_MARGIN (1.0 / 4096)

INLINE triple cross(triple u, triple v) {
  return (triple){{u.at[1] * v.at[2] - u.at[2] * v.at[1], u.at[2] * v.at[0] - u.at[0] * v.at[2],
                   u.at[0] * v.at[1] - u.at[1] * v.at[0]}};
}

INLINE triple times(triple u, triple v) {
  return (triple){{u.at[0] * v.at[0], u.at[1] * v.at[1], u.at[2] * v.at[2]}};
}

INLINE triple magnitudes(triple u) {
  return (triple){{doubles_abs(u.at[0]), doubles_abs(u.at[1]), doubles_abs(u.at[2])}};
}

INLINE doubles least(triple u) { return doubles_min(doubles_min(u.at[0], u.at[1]), u.at[2]); }
INLINE doubles greatest(triple u) { return doubles_max(doubles_max(u.at[0], u.at[1]), u.at[2]); }

/* With one division. */
INLINE triple reciprocals(triple u) {
  doubles all = 1 / (u.at[0] * u.at[1] * u.at[2]);
  return (triple){
      {all * (u.at[1] * u.at[2]), all * (u.at[0] * u.at[2]), all * (u.at[0] * u.at[1])}};
}

/* Stores the pixels from `start` up to `end` that are between the corners, or all of them where a
 * corner is behind the eye. Returns the lanes that have any. */
INLINE uint32_t store_range(triple places, longs is_bounded, int32_t start, int32_t end,
                            int32_t *starts, int32_t *ends) {
  doubles first = doubles_of(start), last = doubles_of(end);
  doubles low = doubles_min(doubles_max(least(places) + (1 - BOX_MARGIN), first), last);
  doubles high = doubles_max(doubles_min(greatest(places) + (1 + BOX_MARGIN), last), first);
  high = doubles_select(is_bounded, high, last);
  half_ints from = doubles_truncate(doubles_select(is_bounded, low, first));
  half_ints to = doubles_truncate(high);
  memcpy(starts, &from, sizeof from);
  memcpy(ends, &to, sizeof to);
  return doubles_less(__builtin_convertvector(from, doubles), __builtin_convertvector(to, doubles));
}

INLINE uint32_t project(const canvas *tile, const packet *group, uint32_t lane, const window *area,
                        scanned *seen) {
  const camera *lens = tile->lens;
  const doubles zero = {0};
  triple x = at_corners(group, lane, planes_of(&tile->x));
  triple y = at_corners(group, lane, planes_of(&tile->y));
  triple w = at_corners(group, lane, planes_of(&lens->w));
  triple z = at_corners(group, lane, planes_of(&lens->z));

  triple over_w = reciprocals(w);
  longs is_bounded = least(w) > 1e-90; /* So that the product of three does not underflow. */
  uint32_t live = store_range(times(x, over_w), is_bounded, area->left, area->right,
                              seen->left + lane, seen->right + lane) &
                  store_range(times(y, over_w), is_bounded, area->top, area->bottom,
                              seen->top + lane, seen->bottom + lane);

  triple a = cross(y, w), b = cross(w, x), c = cross(x, y);
  doubles size = triple_dot(w, c);
  live &= ~doubles_less(zero, size * lens->culled_winding);
  /* Any thinner is within the neighbours' slack, and its depth would be mostly rounding error. */
  doubles perimeter =
      triple_dot(magnitudes(a), magnitudes(w)) + triple_dot(magnitudes(b), magnitudes(w));
  live &= doubles_less(THINNEST * perimeter, doubles_abs(size));

  /* Scaled so that the edges are weights: positive inside, whichever way the triangle faces. */
  doubles scale = 1 / size;
#pragma GCC unroll 3
  for (int i = 0; i < 3; i++)
    lines_store(&seen->edges[i], lane,
                (line_lanes){a.at[i] * scale, b.at[i] * scale, c.at[i] * scale});
  lines_store(&seen->depth, lane, interpolate(seen, lane, z));

  triple behind_near = {{w.at[0] - z.at[0], w.at[1] - z.at[1], w.at[2] - z.at[2]}};
  seen->clipped |= doubles_less(doubles_min(least(behind_near), least(z)), zero) << lane;
  return live & ~doubles_less(doubles_min(greatest(behind_near), greatest(z)), zero);
}

uint32_t KERNEL(scan_project)(const canvas *tile, const packet *group, const window *area,
                              scanned *seen) {
  uint32_t live = 0;
  seen->clipped = 0;
  for (uint32_t lane = 0; lane < group->count; lane += HALF)
    live |= project(tile, group, lane, area, seen) << lane;
  live &= (1U << group->count) - 1;

  const camera *lens = tile->lens;
  for (uint32_t rest = lens->view->hidden_parts ? live : 0; rest; rest &= rest - 1) {
    int lane = __builtin_ctz(rest);
    if (ph_view_hides(lens->view, lens->geometry, packet_triangle(group, lane)))
      live &= ~(1U << lane);
  }
  return live;
}
