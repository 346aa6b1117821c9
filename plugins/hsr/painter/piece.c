#include "piece.h"

#include "project.h"

/* Rounding errors of a depth, as fractions of it and of the terms that it is a sum of. */
#define PROJECTION_ERROR 1e-9
#define SUM_ERROR 1e-13

static int32_t height(window area) { return area.bottom - area.top; }

/* Shrinks the area and the depth extent to the pixels. */
static void fit(piece *part) {
  window *area = &part->area;
  uint64_t columns = 0;
  for (int32_t i = 0; i < height(*area); i++) columns |= part->rows[i];
  if (!columns) {
    *area = (window){0};
    return;
  }
  for (; !part->rows[0]; part->rows++) area->top++;
  while (!part->rows[height(*area) - 1]) area->bottom--;
  area->left = __builtin_ctzll(columns);
  area->right = CANVAS_SIDE - __builtin_clzll(columns);

  double least = -line_peak(point_scale(part->depth, -1), *area);
  part->farthest = (float)greater(least * (1 - DEPTH_ROUNDING), part->farthest);
}

/* Its rows follow it. */
static piece *take_piece(window area, arena *memory) {
  return arena_take(memory, sizeof(piece) + (size_t)height(area) * sizeof(uint64_t));
}

piece *piece_new(const extents *box, const canvas *tile, const scanned *seen, int lane,
                 arena *memory) {
  int32_t top = seen->top[lane], first = seen->first_row[lane];
  window area = {0, top + first, CANVAS_SIDE, top + seen->end_row[lane]};
  piece *made = take_piece(area, memory);
  if (!made) return nullptr;
  made->triangle = box->triangle;
  made->area = area;
  made->rows = (uint64_t *)(made + 1);
  for (int32_t i = 0; i < height(area); i++)
    made->rows[i] = span_open_pixels(tile, seen, lane, first + i);

  made->depth = line_of(&seen->depth, lane);
  for (int i = 0; i < 3; i++) made->edges[i] = line_of(&seen->edges[i], lane);
  double terms = point_dot(point_abs(made->depth), (point){CANVAS_SIDE, CANVAS_SIDE, 1});
  made->thickness = PROJECTION_ERROR * box->nearest + SUM_ERROR * terms + DBL_MIN;
  made->farthest = box->farthest;
  made->corners = nullptr;
  made->sibling = nullptr;
  made->is_marked = false;
  fit(made);
  return made;
}

bool piece_trim(piece *part, const canvas *tile) {
  uint64_t lost = 0;
  for (int32_t i = 0; i < height(part->area); i++) {
    uint64_t open = tile->open[part->area.top + i];
    lost |= part->rows[i] & ~open;
    part->rows[i] &= open;
  }
  if (lost) fit(part);
  return !window_is_empty(part->area);
}

bool pieces_overlap(const piece *p, const piece *q) {
  window both = window_meet(p->area, q->area);
  for (int32_t y = both.top; y < both.bottom; y++)
    if (p->rows[y - p->area.top] & q->rows[y - q->area.top]) return true;
  return false;
}

/* Sutherland and Hodgman's walk: keeps the corners' polygon where the line is not negative. */
static bool clip_corners(piece *part, point line, arena *memory) {
  /* A convex polygon gains one corner at most, but rounding may have dented this one. */
  uint32_t count = part->corner_count, kept = 0;
  screen_point *out = arena_take(memory, (count + count / 2) * sizeof *out);
  if (!out) return false;
  for (uint32_t i = 0; i < count; i++) {
    screen_point from = part->corners[i], to = part->corners[i + 1 < count ? i + 1 : 0];
    double from_value = line_at(line, from.x, from.y), to_value = line_at(line, to.x, to.y);
    if (from_value >= 0) out[kept++] = from;
    if ((from_value >= 0) == (to_value >= 0)) continue;
    double t = from_value / (from_value - to_value);
    out[kept++] = (screen_point){from.x + t * (to.x - from.x), from.y + t * (to.y - from.y)};
  }
  if (kept == 0) return true; /* Only by rounding, if it has a pixel. Too large is harmless. */
  part->corners = out;
  part->corner_count = kept;
  return true;
}

bool piece_find_corners(piece *part, arena *memory) {
  if (part->corners) return true;
  screen_point *corners = arena_take(memory, 4 * sizeof *corners);
  if (!corners) return false;
  window area = part->area;
  corners[0] = (screen_point){area.left, area.top};
  corners[1] = (screen_point){area.right - 1, area.top};
  corners[2] = (screen_point){area.right - 1, area.bottom - 1};
  corners[3] = (screen_point){area.left, area.bottom - 1};
  part->corners = corners;
  part->corner_count = 4;
  for (int i = 0; i < 3; i++) {
    point edge = widened_edge(part->edges[i]);
    bool cuts = line_peak(point_scale(edge, -1), area) > 0;
    if (cuts && !clip_corners(part, edge, memory)) return false;
  }
  return true;
}

/* How far p's plane is in front of q's. The earlier triangle is given the benefit of the doubt. */
static point lead_over(const piece *p, const piece *q) {
  point lead = point_sub(p->depth, q->depth);
  double doubt = 2 * (p->thickness + q->thickness);
  lead.z += p->triangle < q->triangle ? doubt : -doubt;
  return lead;
}

side piece_side(const piece *p, const piece *q) {
  point lead = lead_over(p, q);
  splitter plane = {.tolerance = p->thickness + q->thickness};
  unsigned sides = SIDE_ON;
  for (uint32_t i = 0; i < p->corner_count; i++)
    sides |= side_of_distance(&plane, line_at(lead, p->corners[i].x, p->corners[i].y));
  return (side)sides;
}

/* The pixels of a row where the line is not negative. */
static uint64_t row_in_front(point line, int32_t y) {
  const int32_t last = CANVAS_SIDE - 1;
  double at_first = line_at(line, 0, y), at_last = line_at(line, last, y);
  if ((at_first >= 0) == (at_last >= 0)) return at_first >= 0 ? UINT64_MAX : 0;
  int32_t crossing = (int32_t)(last * (at_first / (at_first - at_last)));
  uint64_t before = span_bits(0, (crossing < last ? crossing : last - 1) + 1);
  return at_first >= 0 ? before : ~before;
}

bool piece_split(piece *p, const piece *q, arena *memory) {
  piece *rest = take_piece(p->area, memory);
  if (!rest) return false;
  *rest = *p;
  rest->rows = (uint64_t *)(rest + 1);
  rest->is_marked = false;
  p->sibling = rest;

  point lead = lead_over(p, q);
  for (int32_t i = 0; i < height(p->area); i++) {
    uint64_t in_front = row_in_front(lead, p->area.top + i);
    rest->rows[i] = p->rows[i] & ~in_front;
    p->rows[i] &= in_front;
  }
  fit(p);
  fit(rest);
  return clip_corners(p, lead, memory) && clip_corners(rest, point_scale(lead, -1), memory);
}
