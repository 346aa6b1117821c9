/* Reading an environment's texels, for kernels. */
#ifndef ENGINE_ENVIRONMENT_LOOKUP_LANES_H
#define ENGINE_ENVIRONMENT_LOOKUP_LANES_H

#include "engine/core/color_lanes.h"
#include "engine/environment/environment.h"

typedef struct {
  floats u, v;
} square_lanes;

/* From a direction of any length to the unit square, by way of an octahedron with +y in the middle. */
LANE_FUNCTION square_lanes octahedral(lanes3 d) {
  floats scale = 1 / (floats_abs(d.x) + floats_abs(d.y) + floats_abs(d.z) + 1e-30F);
  floats x = d.x * scale, z = d.z * scale;
  floats u = floats_select(d.y < 0, flipped(1 - floats_abs(z), x), x);
  floats v = floats_select(d.y < 0, flipped(1 - floats_abs(x), z), z);
  return (square_lanes){saturated(u * 0.5F + 0.5F), saturated(v * 0.5F + 0.5F)};
}

/* A level's outermost texels lie on the edges of the square, so that filtering needs no wrap. */
LANE_FUNCTION lanes3 bilinear(const environment *around, ints level, square_lanes at,
                              floats weight) {
  ints side = ints_look_up(around->sides, level);
  floats last = floats_from_ints(side - 1), x = at.u * last, y = at.v * last;
  ints column = ints_min(ints_truncate(x), side - 2), row = ints_min(ints_truncate(y), side - 2);
  floats right = x - floats_from_ints(column), below = (y - floats_from_ints(row)) * weight;
  int32_t upper[LANES], lower[LANES];
  ints first = ints_look_up(around->starts, level) + row * side + column;
  ints_store(upper, first);
  ints_store(lower, first + side);
  int_pairs top = ints_gather_pairs(around->texels, upper);
  int_pairs bottom = ints_gather_pairs(around->texels, lower);
  floats above = weight - below, left = 1 - right;
  return plus(plus(unpack_shared_exponent(top.first, above * left),
                   unpack_shared_exponent(top.second, above * right)),
              plus(unpack_shared_exponent(bottom.first, below * left),
                   unpack_shared_exponent(bottom.second, below * right)));
}

#endif
