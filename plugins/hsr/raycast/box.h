/* Axis-aligned boxes, for building the hierarchy. Not for kernels, whose vectors may be wider. */
#ifndef RAYCAST_BOX_H
#define RAYCAST_BOX_H

#include <common/lanes.h>
#include <math.h>

static_assert(LANES == 4, "a corner is one vector");

/* Lanes 0 to 2 are x, y and z. */
typedef struct {
  floats low, high;
} box;

static inline box box_empty(void) { return (box){floats_of(INFINITY), floats_of(-INFINITY)}; }

static inline box box_union(box a, box b) {
  return (box){floats_min(a.low, b.low), floats_max(a.high, b.high)};
}

static inline box box_with_point(box b, floats point) { return box_union(b, (box){point, point}); }

static inline floats box_centre(box b) { return 0.5F * b.low + 0.5F * b.high; }

/* The chance that a random ray meets a box is in proportion to this. */
static inline float box_half_area(box b) {
  floats size = b.high - b.low;
  return size[0] * size[1] + size[2] * (size[0] + size[1]);
}

/* Anything that has a box. Its id rides in the spare lane of bounds.low. */
typedef struct {
  box bounds;
} primitive;

/* This bit makes each id a normal float: arithmetic on a denormal one would be slow. */
enum { PRIMITIVE_ID_MARK = 1 << 30 };

static inline primitive primitive_of(box bounds, uint32_t id) {
  ints low = (ints)bounds.low;
  low[3] = (int32_t)id | PRIMITIVE_ID_MARK;
  return (primitive){{(floats)low, bounds.high}};
}

static inline uint32_t primitive_id(const primitive *p) {
  return (uint32_t)(((ints)p->bounds.low)[3] & ~PRIMITIVE_ID_MARK);
}

#endif
