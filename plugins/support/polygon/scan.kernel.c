/* From lines to spans. Any plane in space, be it a cut or the near plane, is a line on the screen,
 * just as a triangle's edges are: the edges, weighted by the corners' distances from it. Each line
 * narrows the span in each row.
 *
 * Lines are moved outwards by their rounding error, so neighbours may overlap, by less than a
 * ten-thousandth of a pixel, but cannot crack. */
#include <float.h>

#include "support/polygon/corners.h"

/* A line, solved for the column: row y is inside up to slope * y + offset, or from minus that on. */
typedef struct {
  floats slope, offset;
  ints bounds_left;
} boundary;

/* For LANES fragments, the pixels with left <= x <= right in each row from their tops. */
typedef struct {
  floats top;
  int32_t height; /* Of the tallest. */
  floats left[CANVAS_SIDE], right[CANVAS_SIDE];
} spans;

INLINE line_lanes solve(line_lanes line) {
  doubles run = doubles_abs(line.a);
  doubles size = (run + doubles_abs(line.b)) * (double)CANVAS_SIDE + doubles_abs(line.c);
  doubles slack = 2 * FLT_EPSILON * size + 1e-290;
  /* The line is tilted, by far less than the slack, so that a level one too has an x in each row. */
  doubles scale = 1 / (run + slack / 4096);
  return (line_lanes){line.a, line.b * scale, (line.c + slack) * scale};
}

INLINE boundary boundary_of(line_lanes first, line_lanes second) {
  first = solve(first);
  second = solve(second);
  return (boundary){floats_from_halves(first.b, second.b), floats_from_halves(first.c, second.c),
                    (ints)floats_from_halves(first.a, second.a) >= 0};
}

INLINE void narrow(floats *left, floats *right, floats y, boundary by) {
  floats reach = y * by.slope + by.offset;
  *left = floats_select(by.bounds_left, floats_max(-reach, *left), *left);
  *right = floats_select(by.bounds_left, *right, floats_min(reach, *right));
}

INLINE void narrow_rows(spans *rows, boundary by) {
  floats y = rows->top;
  for (int32_t row = 0; row < rows->height; row++, y += 1)
    narrow(&rows->left[row], &rows->right[row], y, by);
}

INLINE ints lanes_of_bits(uint32_t bits) {
  return (ints_of((int32_t)bits) & (ints_of(1) << lane_numbers())) != 0;
}

/* The lanes from `first` and from `second` are those of one vector of floats. */
typedef struct {
  uint32_t first, second;
} halves;

INLINE boundary stored_boundary(const lines *from, halves at) {
  return boundary_of(lines_load(from, at.first), lines_load(from, at.second));
}

INLINE void span_triangles(spans *rows, const scanned *seen, halves at, uint32_t live) {
  boundary u = stored_boundary(&seen->edges[0], at), v = stored_boundary(&seen->edges[1], at);
  boundary w = stored_boundary(&seen->edges[2], at);
  floats first = floats_from_ints(ints_load(seen->left + at.first) & lanes_of_bits(live));
  floats last = floats_from_ints(ints_load(seen->right + at.first)) - 1;
  floats bottom = floats_from_ints(ints_load(seen->bottom + at.first) & lanes_of_bits(live));
  floats y = rows->top = floats_from_ints(ints_load(seen->top + at.first) & lanes_of_bits(live));
  int32_t row = 0;
  for (; mask_any(y < bottom); row++, y += 1) {
    floats left = first, right = floats_select(y < bottom, last, floats_of(-1));
    narrow(&left, &right, y, u);
    narrow(&left, &right, y, v);
    narrow(&left, &right, y, w);
    rows->left[row] = left;
    rows->right[row] = right;
  }
  rows->height = row;
}

INLINE line_lanes cut_line(const packet *group, const scanned *seen, uint32_t cut, uint32_t lane) {
  const float *x = packet_row(group, ROW_CUTS + 4 * cut) + lane;
  const float *d = x + 3 * (size_t)group->count;
  double_planes by = {vectors_load_floats(x, group->count), doubles_load_floats(d)};
  return interpolate(seen, lane, at_corners(group, lane, by));
}

/* Keeps the given lanes in front of a plane that they share. */
static void clip(spans *rows, const packet *group, const scanned *seen, halves at, uint32_t lanes,
                 const matrix_row *plane) {
  double_planes by = planes_of(plane);
  boundary line = boundary_of(interpolate(seen, at.first, at_corners(group, at.first, by)),
                              interpolate(seen, at.second, at_corners(group, at.second, by)));
  line.offset = floats_select(lanes_of_bits(lanes), line.offset, floats_of(INFINITY));
  narrow_rows(rows, line);
}

/* Rounds inwards to pixel centres. Returns the lanes that have any. */
INLINE uint32_t store_spans(const spans *rows, scanned *seen, uint32_t lane) {
  const int32_t last = CANVAS_SIDE - 1, no_pixels = last | last << 8;
  ints first_row = ints_of(CANVAS_SIDE), end_row = {0};
  for (int32_t row = 0; row < rows->height; row++) {
    floats from = floats_min(rows->left[row], floats_of(CANVAS_SIDE));
    ints left = ints_truncate(from);
    left -= floats_from_ints(left) < from;
    ints right = ints_truncate(floats_max(rows->right[row], floats_of(0)));
    ints has_pixels = floats_from_ints(left) <= rows->right[row];
    ints span = (ints)((uints)left | (last - (uints)right) << 8);
    ints_store(&seen->spans[row][lane], ints_select(has_pixels, span, ints_of(no_pixels)));
    first_row = ints_select(has_pixels & (end_row == 0), ints_of(row), first_row);
    end_row = ints_select(has_pixels, ints_of(row + 1), end_row);
  }
  ints_store(seen->first_row + lane, first_row);
  ints_store(seen->end_row + lane, end_row);
  return mask_bits(end_row > 0);
}

uint32_t KERNEL(scan_spans)(const canvas *tile, const packet *group, const window *area,
                            scanned *seen) {
  uint32_t projected = KERNEL(scan_project)(tile, group, area, seen), covering = 0;
  for (uint32_t lane = 0; lane < group->count; lane += LANES) {
    uint32_t live = projected >> lane & ((1U << LANES) - 1);
    if (!live) continue;
    halves at = {lane, lane + HALF < group->count ? lane + HALF : lane};
    spans rows;
    span_triangles(&rows, seen, at, live);
    for (uint32_t cut = 0; cut < group->cut_count; cut++)
      narrow_rows(&rows, boundary_of(cut_line(group, seen, cut, at.first),
                                     cut_line(group, seen, cut, at.second)));
    uint32_t clipped = seen->clipped >> lane & live;
    if (clipped) {
      clip(&rows, group, seen, at, clipped, &tile->lens->behind_near);
      clip(&rows, group, seen, at, clipped, &tile->lens->z);
    }
    covering |= (store_spans(&rows, seen, lane) & live) << lane;
  }
  return covering;
}
