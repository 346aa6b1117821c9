/* A convex piece of a triangle, on the screen, where every camera looks along the depth axis.
 *
 * Its corners decide which side of a plane it is on. It also keeps the pixels that it covers, and a
 * split deals those out between the parts, so no split can open a crack. */
#ifndef PAINTER_PIECE_H
#define PAINTER_PIECE_H

#include "bins.h"
#include "support/polygon/scan.h"

typedef struct {
  double x, y;
} screen_point;

typedef struct piece piece;
struct piece {
  uint32_t triangle;
  window area;    /* Around its pixels. Empty if it has none left. */
  uint64_t *rows; /* Its pixels, from the area's top row down. */
  float farthest;
  double thickness;            /* More than the rounding error of its depth. */
  point depth, edges[3];       /* Of its whole triangle, as functions of a pixel: see line_at. */
  const screen_point *corners; /* Few pieces ever need them: nullptr until piece_find_corners. */
  uint32_t corner_count;
  piece *sibling; /* The next piece of the same triangle. */

  /* For the sort. */
  uint32_t place;                    /* Its triangle's, in the list. */
  uint32_t next_later, next_earlier; /* The first places after and before it that are untested. */
  bool is_marked;                    /* Whether it has been moved to the head. */
  piece *displaced;                  /* What was at the head until then. */
};

/* The whole of a scanned triangle, on the open pixels. nullptr if out of memory. */
piece *piece_new(const extents *box, const canvas *tile, const scanned *seen, int lane,
                 arena *memory);

/* Takes away the pixels that are closed. False if none is left. */
bool piece_trim(piece *part, const canvas *tile);

bool pieces_overlap(const piece *p, const piece *q);

/* False if out of memory. The functions below need the corners of their first piece. */
bool piece_find_corners(piece *part, arena *memory);

/* Whether p has corners in front of q's plane, behind it, or both. Where two planes coincide, that
 * of the earlier triangle is in front. */
side piece_side(const piece *p, const piece *q);

/* Leaves p the part in front of q's plane, and makes the rest its sibling. False if out of memory. */
bool piece_split(piece *p, const piece *q, arena *memory);

static inline double line_at(point line, double x, double y) {
  return line.x * x + line.y * y + line.z;
}

/* The greatest value over the pixel centres of a window. */
static inline double line_peak(point line, window area) {
  return line_at(line, line.x > 0 ? area.right - 1 : area.left,
                 line.y > 0 ? area.bottom - 1 : area.top);
}

/* An edge, moved out by more than scan conversion moves it. */
static inline point widened_edge(point edge) {
  return (point){edge.x, edge.y, edge.z + (fabs(edge.x) + fabs(edge.y)) / 4096};
}

#endif
