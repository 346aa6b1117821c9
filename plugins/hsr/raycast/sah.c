/* A ray that meets a box meets a box inside it with a chance of about their ratio of areas. So the
 * best plane is the one with the least  area(left) * count(left) + area(right) * count(right).
 * The planes tried are those between evenly spaced bins, on each axis. */
#include "sah.h"

/* An even sample of a large range places the plane about as well as all of it does. */
enum { BINS = 12, MAX_SAMPLES = 128 };

typedef struct {
  box bounds;
  uint32_t count;
} bin;

typedef struct {
  int axis;
  float position, cost;
} split_plane;

static bin bin_union(bin a, bin b) {
  return (bin){box_union(a.bounds, b.bounds), a.count + b.count};
}

/* NaN for an empty bin, so that a plane with an empty side is never the best. */
static float bin_cost(bin b) { return box_half_area(b.bounds) * (float)b.count; }

static void try_planes(const bin bins[BINS], int axis, box centres, split_plane *best) {
  float right_costs[BINS];
  bin left = bins[0], right = {box_empty(), 0};
  for (int i = BINS - 1; i > 0; i--) {
    right = bin_union(right, bins[i]);
    right_costs[i] = bin_cost(right);
  }
  float step = (centres.high[axis] - centres.low[axis]) / BINS;
  for (int i = 1; i < BINS; i++) {
    float cost = bin_cost(left) + right_costs[i];
    if (cost < best->cost) *best = (split_plane){axis, centres.low[axis] + step * (float)i, cost};
    left = bin_union(left, bins[i]);
  }
}

static split_plane best_plane(const primitive *primitives, uint32_t count) {
  uint32_t stride = (count + MAX_SAMPLES - 1) / MAX_SAMPLES;
  box centres = box_empty();
  for (uint32_t i = 0; i < count; i += stride)
    centres = box_with_point(centres, box_centre(primitives[i].bounds));

  bin bins[3][BINS];
  for (int axis = 0; axis < 3; axis++)
    for (int i = 0; i < BINS; i++) bins[axis][i] = (bin){box_empty(), 0};
  floats scale = (float)BINS / (centres.high - centres.low);
  for (uint32_t i = 0; i < count; i += stride) {
    bin one = {primitives[i].bounds, 1};
    /* An axis without extent gives NaN, which goes to the last bin. */
    ints slots = ints_truncate(
        floats_min((box_centre(one.bounds) - centres.low) * scale, floats_of(BINS - 1)));
    bins[0][slots[0]] = bin_union(bins[0][slots[0]], one);
    bins[1][slots[1]] = bin_union(bins[1][slots[1]], one);
    bins[2][slots[2]] = bin_union(bins[2][slots[2]], one);
  }

  split_plane best = {0, -INFINITY, INFINITY};
  for (int axis = 0; axis < 3; axis++) try_planes(bins[axis], axis, centres, &best);
  return best;
}

uint32_t sah_partition(primitive *primitives, uint32_t count) {
  split_plane plane = best_plane(primitives, count);
  /* Swapping each time costs less than a branch that cannot be predicted. */
  uint32_t left = 0;
  for (uint32_t i = 0; i < count; i++) {
    primitive moved = primitives[i];
    const box *bounds = &primitives[i].bounds;
    float centre = 0.5F * bounds->low[plane.axis] + 0.5F * bounds->high[plane.axis];
    primitives[i] = primitives[left];
    primitives[left] = moved;
    left += centre < plane.position;
  }
  /* No plane divides primitives that have one centre. */
  return left > 0 && left < count ? left : count / 2;
}
