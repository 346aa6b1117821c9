/* Scan conversion in homogeneous coordinates, after Olano and Greer, so nothing is ever clipped.
 *
 * A triangle's three edges are lines on the screen, whose values at a pixel are its barycentric
 * weights. Any plane in space, be it a cut or the near plane, is then one more line: the edges,
 * weighted by the corners' distances from it. Each line narrows the spans of LANES rows at once.
 * Lines are moved outwards by their rounding error, so neighbours may overlap, by less than a
 * ten-thousandth of a pixel, but cannot crack. */
#include "support/polygon/scan.h"

#include <float.h>
#include <internal/lanes.h>

#define INLINE static inline __attribute__((always_inline))

/* Four doubles: a line (a, b, c), whose inside is a x + b y + c >= 0, or a value at each corner.
 * Wrapped, since the baseline has no register to pass them in. */
typedef double double4 __attribute__((vector_size(32)));
typedef struct {
  double4 lane;
} quad;

typedef struct {
  quad world_x, world_y, world_z; /* For each corner. */
  quad x, y, z, w;
  quad a, b, c; /* For each edge, which is opposite the corner of the same number. */
  double area;  /* The sum of w times the edges, the same at every pixel. */
} projected;

/* For each of LANES rows, the pixels with left <= x <= right. */
typedef struct {
  floats y, left, right;
} spans;

#define ROTATED(q, i, j, k) __builtin_shufflevector((q).lane, (q).lane, i, j, k, i)

INLINE quad at_corners(const projected *t, const matrix_row *row) {
  return (quad){(t->world_x.lane * row->slope.x + t->world_y.lane * row->slope.y) +
                (t->world_z.lane * row->slope.z + row->offset)};
}

INLINE quad cross(const quad *u, const quad *v) {
  return (quad){ROTATED(*u, 1, 2, 0) * ROTATED(*v, 2, 0, 1) -
                ROTATED(*u, 2, 0, 1) * ROTATED(*v, 1, 2, 0)};
}

INLINE double dot(const quad *u, const quad *v) {
  double4 products = u->lane * v->lane;
  return products[0] + products[1] + products[2];
}

/* False if the triangle is culled, or seen edge on. */
INLINE bool project(const canvas *tile, uint32_t triangle, projected *t) {
  const camera *lens = tile->lens;
  const ph_vec3 *positions = lens->geometry->positions;
  ph_triangle corners = lens->geometry->triangles[triangle];
  ph_vec3 p = positions[corners.a], q = positions[corners.b], r = positions[corners.c];
  t->world_x.lane = (double4){p.x, q.x, r.x, p.x};
  t->world_y.lane = (double4){p.y, q.y, r.y, p.y};
  t->world_z.lane = (double4){p.z, q.z, r.z, p.z};
  t->x = at_corners(t, &tile->x);
  t->y = at_corners(t, &tile->y);
  t->w = at_corners(t, &lens->w);
  t->a = cross(&t->y, &t->w);
  t->b = cross(&t->w, &t->x);
  t->c = cross(&t->x, &t->y);
  t->area = dot(&t->w, &t->c);
  if (!(fabs(t->area) > 0) || t->area * lens->culled_winding > 0) return false;

  /* Scaled so that the edges are weights: positive inside, whichever way the triangle faces. */
  double scale = 1 / t->area;
  t->a.lane *= scale;
  t->b.lane *= scale;
  t->c.lane *= scale;
  return true;
}

/* The line of a function that has the given value at each corner. */
INLINE point line_of(const projected *t, const quad *values) {
  return (point){dot(values, &t->a), dot(values, &t->b), dot(values, &t->c)};
}

INLINE void narrow(spans *rows, point line) {
  double size = (fabs(line.x) + fabs(line.y)) * CANVAS_SIDE + fabs(line.z);
  double slack = 2 * FLT_EPSILON * size + DBL_MIN;
  /* A level line is tilted, by far less than the slack, so that it too has an x in each row. */
  double scale = -1 / copysign(greater(fabs(line.x), slack / 4096), line.x);
  floats x = rows->y * (float)(line.y * scale) + (float)((line.z + slack) * scale);
  ints bounds_left = ints_of(-(scale < 0));
  rows->left = floats_select(bounds_left, floats_max(x, rows->left), rows->left);
  rows->right = floats_select(bounds_left, rows->right, floats_min(x, rows->right));
}

/* Rounds inwards to pixel centres. Bit i of the result is set if row i still has any. */
INLINE uint32_t round_spans(const spans *rows, ints *left, ints *right) {
  floats from = floats_min(rows->left, floats_of(CANVAS_SIDE));
  *left = ints_truncate(from);
  *left -= floats_from_ints(*left) < from;
  *right = ints_truncate(floats_max(rows->right, floats_of(0)));
  return mask_bits(floats_from_ints(*left) <= rows->right);
}

INLINE void narrow_to_fragment(spans *rows, const projected *t, const fragment *piece) {
  for (uint32_t i = 0; i < piece->cut_count; i++) {
    matrix_row cut = {point_of(piece->cuts[i].normal), piece->cuts[i].d};
    quad distances = at_corners(t, &cut);
    narrow(rows, line_of(t, &distances));
  }
  quad behind_near = {t->w.lane - t->z.lane};
  double4 near = behind_near.lane, far = t->z.lane;
  if (lesser(lesser(near[0], near[1]), near[2]) < 0) narrow(rows, line_of(t, &behind_near));
  if (lesser(lesser(far[0], far[1]), far[2]) < 0) narrow(rows, line_of(t, &t->z));
}

/* The lanes whose bits are set. */
INLINE ints mask_of_bits(uint64_t bits) {
  return (ints_of((int32_t)(bits & 0xffff)) & (ints_of(1) << lane_numbers())) != 0;
}

INLINE void paint_row(canvas *tile, int32_t y, uint64_t pixels, uint32_t triangle, point depth) {
  int32_t first = __builtin_ctzll(pixels);
  float first_depth = (float)(depth.x * first + depth.y * y + depth.z);
  tile->open[y] &= ~pixels;
  do {
    int32_t x = __builtin_ctzll(pixels), at = y * CANVAS_STRIDE + x;
    ints mask = mask_of_bits(pixels >> x);
    floats depths = floats_from_ints(lane_numbers() + (x - first)) * (float)depth.x + first_depth;
    depths = floats_min(floats_max(depths, floats_of(0)), floats_of(1));
#if LANES == 16
    _mm512_mask_storeu_epi32(tile->ids + at, (__mmask16)(pixels >> x),
                             (__m512i)ints_of((int32_t)triangle));
    _mm512_mask_storeu_ps(tile->depths + at, (__mmask16)(pixels >> x), depths);
    (void)mask;
#else
    ints_store(tile->ids + at,
               ints_select(mask, ints_of((int32_t)triangle), ints_load(tile->ids + at)));
    floats_store(tile->depths + at, floats_select(mask, depths, floats_load(tile->depths + at)));
#endif
    pixels &= ~((((uint64_t)1 << LANES) - 1) << x);
  } while (pixels);
}

INLINE bool scan(canvas *tile, const fragment *piece, const window *area, bool paints) {
  const camera *lens = tile->lens;
  projected t;
  if (ph_view_hides(lens->view, lens->geometry, piece->triangle)) return false;
  if (!project(tile, piece->triangle, &t)) return false;
  t.z = at_corners(&t, &lens->z);

  bool covers = false;
  for (int32_t top = area->top; top < area->bottom; top += LANES) {
    ints y = lane_numbers() + top, left, right;
    spans rows = {floats_from_ints(y), floats_of((float)area->left),
                  floats_from_ints(ints_of(area->right - 1) | (y >= area->bottom))};
    for (int i = 0; i < 3; i++) narrow(&rows, (point){t.a.lane[i], t.b.lane[i], t.c.lane[i]});
    if (!round_spans(&rows, &left, &right)) continue;

    narrow_to_fragment(&rows, &t, piece);
    point depth = line_of(&t, &t.z);
    for (uint32_t live = round_spans(&rows, &left, &right); live; live &= live - 1) {
      int32_t row = __builtin_ctz(live);
      uint64_t pixels = tile->open[top + row] & span_bits(left[row], right[row] + 1);
      if (!pixels) continue;
      if (!paints) return true;
      if (tile->is_blank) canvas_clear(tile);
      paint_row(tile, top + row, pixels, piece->triangle, depth);
      covers = true;
    }
  }
  return covers;
}

bool KERNEL(scan_paint)(canvas *tile, const fragment *piece, const window *area) {
  return scan(tile, piece, area, true);
}

bool KERNEL(scan_probe)(canvas *tile, const fragment *piece, const window *area) {
  return scan(tile, piece, area, false);
}
