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

#define THINNEST 1e-7 /* In pixels. */

#define INLINE static inline __attribute__((always_inline))

/* A value for each corner or edge, and a spare. Wrapped: the baseline has no register to pass it in. */
typedef double double4 __attribute__((vector_size(32)));
typedef int64_t long4 __attribute__((vector_size(32)));
typedef struct {
  double4 lane;
} quad;

/* Lines whose insides are a x + b y + c >= 0. */
typedef struct {
  quad a, b, c;
} lines;

typedef struct {
  quad world_x, world_y, world_z;
  quad x, y, z, w;
  lines edges; /* Each is opposite the corner of the same number. */
} projected;

/* For each of LANES rows, the pixels with left <= x <= right. */
typedef struct {
  floats y, left, right;
} spans;

#define ROTATED(q, i, j, k) __builtin_shufflevector((q).lane, (q).lane, i, j, k, i)

INLINE quad quad_of(const float values[3]) {
  return (quad){
      __builtin_convertvector((float4){values[0], values[1], values[2], values[0]}, double4)};
}

INLINE quad magnitudes(const quad *u) { return (quad){(double4)((long4)u->lane & INT64_MAX)}; }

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

/* False if the triangle is hidden, culled, or seen edge on. */
INLINE bool project(const canvas *tile, const fragment *piece, projected *t) {
  const camera *lens = tile->lens;
  if (ph_view_hides(lens->view, lens->geometry, piece->triangle)) return false;
  t->world_x = quad_of(piece->x);
  t->world_y = quad_of(piece->y);
  t->world_z = quad_of(piece->z);
  t->x = at_corners(t, &tile->x);
  t->y = at_corners(t, &tile->y);
  t->w = at_corners(t, &lens->w);
  lines edges = {cross(&t->y, &t->w), cross(&t->w, &t->x), cross(&t->x, &t->y)};
  double area = dot(&t->w, &edges.c);
  if (area * lens->culled_winding > 0) return false;

  /* Within the neighbours' slack, and so thin that its depth would be mostly rounding error. */
  quad perimeter = {magnitudes(&edges.a).lane + magnitudes(&edges.b).lane}, w = magnitudes(&t->w);
  if (!(fabs(area) > THINNEST * dot(&perimeter, &w))) return false;

  /* Scaled so that the edges are weights: positive inside, whichever way the triangle faces. */
  double scale = 1 / area;
  t->edges = (lines){{edges.a.lane * scale}, {edges.b.lane * scale}, {edges.c.lane * scale}};
  t->z = at_corners(t, &lens->z);
  return true;
}

/* On the screen, a function that has the given value at each corner. */
INLINE point interpolate(const projected *t, const quad *values) {
  return (point){dot(values, &t->edges.a), dot(values, &t->edges.b), dot(values, &t->edges.c)};
}

/* Narrows the spans to the insides of the first `count` lines. */
INLINE void narrow(spans *rows, const lines *by, int count) {
  double4 run = magnitudes(&by->a).lane;
  double4 size = (run + magnitudes(&by->b).lane) * (double)CANVAS_SIDE + magnitudes(&by->c).lane;
  double4 slack = 2 * FLT_EPSILON * size + DBL_MIN;
  /* Each line is tilted, by far less than the slack, so that a level one too has an x in each row. */
  double4 scale = 1 / (run + slack / 4096);
  float4 slope = __builtin_convertvector(by->b.lane * scale, float4);
  float4 offset = __builtin_convertvector((by->c.lane + slack) * scale, float4);
  int4 bounds_left = ~((int4) __builtin_convertvector(by->a.lane, float4) >> 31);

#pragma GCC unroll 3
  for (int i = 0; i < count; i++) {
    floats reach = rows->y * slope[i] + offset[i];
    ints is_left = ints_of(bounds_left[i]);
    rows->left = floats_select(is_left, floats_max(-reach, rows->left), rows->left);
    rows->right = floats_select(is_left, rows->right, floats_min(reach, rows->right));
  }
}

/* Narrows the spans to where a function with these values at the corners is not negative. */
INLINE void narrow_to_positive(spans *rows, const projected *t, const quad *values) {
  point line = interpolate(t, values);
  const double4 zero = {0};
  narrow(rows, &(lines){{line.x - zero}, {line.y - zero}, {line.z - zero}}, 1);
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
    narrow_to_positive(rows, t, &distances);
  }
  quad behind_near = {t->w.lane - t->z.lane};
  double4 near = behind_near.lane, far = t->z.lane;
  if (lesser(lesser(near[0], near[1]), near[2]) < 0) narrow_to_positive(rows, t, &behind_near);
  if (lesser(lesser(far[0], far[1]), far[2]) < 0) narrow_to_positive(rows, t, &t->z);
}

/* Stores the lanes whose bits are set. */
INLINE void store_lanes(void *to, uint64_t bits, ints values) {
#if LANES == 16
  _mm512_mask_storeu_epi32(to, (__mmask16)bits, (__m512i)values);
#else
  ints mask = (ints_of((int32_t)(bits & 0xff)) & (ints_of(1) << lane_numbers())) != 0;
  ints_store(to, ints_select(mask, values, ints_load(to)));
#endif
}

INLINE void paint_row(canvas *tile, int32_t y, uint64_t pixels, uint32_t triangle, point depth) {
  int32_t first = __builtin_ctzll(pixels);
  float first_depth = (float)(depth.x * first + depth.y * y + depth.z);
  if (tile->is_blank) canvas_clear(tile);
  tile->open[y] &= ~pixels;
  do {
    int32_t x = __builtin_ctzll(pixels), at = y * CANVAS_STRIDE + x;
    floats depths = floats_from_ints(lane_numbers() + (x - first)) * (float)depth.x + first_depth;
    depths = floats_min(floats_max(depths, floats_of(0)), floats_of(1));
    store_lanes(tile->ids + at, pixels >> x, ints_of((int32_t)triangle));
    store_lanes(tile->depths + at, pixels >> x, (ints)depths);
    pixels &= ~((((uint64_t)1 << LANES) - 1) << x);
  } while (pixels);
}

typedef enum { PAINT, PROBE, LIST_ROWS } purpose;

INLINE bool scan(canvas *tile, const fragment *piece, const projected *t, const window *area,
                 purpose goal, uint64_t *listed) {
  bool covers = false;
  for (int32_t top = area->top; top < area->bottom; top += LANES) {
    ints y = lane_numbers() + top, left, right;
    spans rows = {floats_from_ints(y), floats_of((float)area->left),
                  floats_from_ints(ints_of(area->right - 1) | (y >= area->bottom))};
    narrow(&rows, &t->edges, 3);
    if (!round_spans(&rows, &left, &right)) continue;

    narrow_to_fragment(&rows, t, piece);
    point depth = interpolate(t, &t->z);
    for (uint32_t live = round_spans(&rows, &left, &right); live; live &= live - 1) {
      int32_t row = __builtin_ctz(live);
      uint64_t pixels = tile->open[top + row] & span_bits(left[row], right[row] + 1);
      if (!pixels) continue;
      if (goal == PROBE) return true;
      if (goal == LIST_ROWS) listed[top + row] = pixels;
      if (goal == PAINT) paint_row(tile, top + row, pixels, piece->triangle, depth);
      covers = true;
    }
  }
  return covers;
}

bool KERNEL(scan_paint)(canvas *tile, const fragment *piece, const window *area) {
  projected t;
  return project(tile, piece, &t) && scan(tile, piece, &t, area, PAINT, NULL);
}

bool KERNEL(scan_probe)(canvas *tile, const fragment *piece, const window *area) {
  projected t;
  return project(tile, piece, &t) && scan(tile, piece, &t, area, PROBE, NULL);
}

INLINE bool project_whole(const canvas *tile, uint32_t triangle, fragment *whole, projected *t,
                          screen_triangle *seen) {
  fragment_from_triangle(whole, tile->lens->geometry, triangle);
  if (!project(tile, whole, t)) return false;
  for (int i = 0; i < 3; i++)
    seen->edges[i] = (point){t->edges.a.lane[i], t->edges.b.lane[i], t->edges.c.lane[i]};
  seen->depth = interpolate(t, &t->z);
  return true;
}

bool KERNEL(scan_project)(const canvas *tile, uint32_t triangle, screen_triangle *seen) {
  fragment whole;
  projected t;
  return project_whole(tile, triangle, &whole, &t, seen);
}

bool KERNEL(scan_cover)(canvas *tile, uint32_t triangle, const window *area, screen_triangle *seen,
                        uint64_t rows[CANVAS_SIDE]) {
  fragment whole;
  projected t;
  if (!project_whole(tile, triangle, &whole, &t, seen)) return false;
  for (int32_t y = area->top; y < area->bottom; y++) rows[y] = 0;
  return scan(tile, &whole, &t, area, LIST_ROWS, rows);
}

void KERNEL(scan_fill)(canvas *tile, uint32_t triangle, const window *area, const point *depth,
                       const uint64_t *rows) {
  for (int32_t y = area->top; y < area->bottom; y++, rows++)
    if (*rows) paint_row(tile, y, *rows, triangle, *depth);
}
