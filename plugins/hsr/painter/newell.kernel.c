/* The depth sort of Newell, Newell and Sancha (1972), from front to back.
 *
 * Polygons are sorted by their nearest depth. The one at the head, P, is painted if no other, Q,
 * can hide it, which any one of these tests shows:
 *
 *   1. Their extents do not overlap, in depth, in x or in y.
 *   2. Their projections do not overlap.
 *   3. P is wholly in front of Q's plane.
 *   4. Q is wholly behind P's plane.
 *
 * If all fail, but P cannot hide Q, then Q is marked and moved to the head. If each may hide the
 * other, one is split by the other's plane. To meet a marked Q is to have found a cycle, and that
 * too is broken by splitting. */
#include "newell.h"

#include "list.h"
#include "support/polygon/paint.h"

/* The unit of effort is one pair of pieces put to test 2. */
enum { EFFORT_PER_TRIANGLE = 24, BASE_EFFORT = 2048, EFFORT_PER_SPLIT = 24 };

typedef struct {
  easel *own;
  depth_list list;
  uint32_t first; /* All places before it are done with. */
  piece *head;    /* The top of a stack of marked pieces. */
  int64_t effort_left;
  bool is_one_pixel;
  sort_status status;
} sorter;

static bool has_memory(sorter *sort, bool succeeded) {
  if (!succeeded) sort->status = SORT_OUT_OF_MEMORY;
  return succeeded;
}

static void spend(sorter *sort, int64_t effort) {
  sort->effort_left -= effort;
  if (sort->effort_left < 0 && !sort->is_one_pixel && sort->status == SORT_OK)
    sort->status = SORT_TOO_TANGLED;
}

/* What is left of the triangle at a place. */
static piece *pieces_at(sorter *sort, uint32_t place) {
  if (!sort->list.windows[place]) return nullptr;
  piece **first = &sort->list.pieces[place];
  if (!*first)
    has_memory(sort, KERNEL(list_scan)(&sort->list, place, &sort->own->tile, &sort->own->scratch));
  while (*first && window_is_empty((*first)->area)) *first = (*first)->sibling;
  if (!*first) sort->list.windows[place] = 0;
  return *first;
}

/* Tests 3 and 4. */
static bool planes_put_first(const piece *p, const piece *q) {
  return !(piece_side(p, q) & SIDE_BACK) || !(piece_side(q, p) & SIDE_FRONT);
}

/* Tests 2 to 4. */
static bool may_hide(sorter *sort, piece *q, piece *p) {
  spend(sort, 1);
  if (!pieces_overlap(p, q)) return false;
  /* On one pixel, only a chain of near ties can make a cycle, and any of them will do. */
  if (q->is_marked && sort->is_one_pixel) return false;
  arena *memory = &sort->own->scratch;
  return has_memory(sort, piece_find_corners(p, memory) && piece_find_corners(q, memory)) &&
         !planes_put_first(p, q);
}

/* Searches from *place up to `end`, and stays at the place where it finds one. */
static piece *find_rival_in(sorter *sort, piece *p, uint32_t *place, uint32_t end) {
  for (; (*place = list_find_overlap(&sort->list, p, *place, end)) < end; ++*place)
    for (piece *q = pieces_at(sort, *place); q; q = q->sibling)
      if (may_hide(sort, q, p)) return q;
  return nullptr;
}

/* A piece that may hide p, or nullptr. */
static piece *find_rival(sorter *sort, piece *p) {
  piece *q = find_rival_in(sort, p, &p->next_later, sort->list.count);
  if (q) return q;
  if (p->next_earlier < sort->first) p->next_earlier = sort->first;
  return find_rival_in(sort, p, &p->next_earlier, p->place);
}

static void move_to_head(sorter *sort, piece *q) {
  q->is_marked = true;
  q->displaced = sort->head;
  sort->head = q;
}

static void drop_head(sorter *sort) {
  sort->head->is_marked = false;
  sort->head = sort->head->displaced;
}

static void split(sorter *sort, piece *p, const piece *by) {
  sort->own->counts.splits++;
  spend(sort, EFFORT_PER_SPLIT + p->corner_count);
  has_memory(sort, piece_split(p, by, &sort->own->scratch));
}

/* Nothing behind q's plane can hide anything in front of it, so a cycle through q has a piece that
 * is on both sides. */
static void break_cycle(sorter *sort, const piece *q) {
  sort->own->counts.cycles++;
  for (; sort->head != q; drop_head(sort)) {
    spend(sort, 1);
    if (piece_side(sort->head, q) == SIDE_BOTH) split(sort, sort->head, q);
  }
}

static void paint(sorter *sort, piece *p) {
  const uint64_t *row = p->rows;
  for (int32_t y = p->area.top; y < p->area.bottom; y++, row++)
    if (*row) paint_row(&sort->own->tile, y, *row, p->triangle, p->depth);
  p->area = (window){0};
}

static void take_step(sorter *sort) {
  piece *p = sort->head;
  if (!piece_trim(p, &sort->own->tile)) {
    drop_head(sort);
    return;
  }
  piece *q = find_rival(sort, p);
  if (!q) {
    paint(sort, p);
    drop_head(sort);
  } else if (!planes_put_first(q, p)) {
    /* The smaller one's plane would cut across much that the two do not share. */
    bool p_is_smaller = window_size(p->area) <= window_size(q->area);
    split(sort, p_is_smaller ? p : q, p_is_smaller ? q : p);
  } else if (q->is_marked) {
    break_cycle(sort, q);
  } else {
    sort->own->counts.swaps++;
    move_to_head(sort, q);
  }
}

sort_status KERNEL(newell_paint)(easel *own, const extents *triangles, uint32_t count,
                                 window area) {
  arena_mark mark = own->scratch.top;
  sorter sort = {.own = own,
                 .effort_left = BASE_EFFORT + (int64_t)count * EFFORT_PER_TRIANGLE,
                 .is_one_pixel = window_size(area) == 1};
  has_memory(&sort, KERNEL(list_sort)(&sort.list, triangles, count, area, &own->scratch));
  while (sort.status == SORT_OK && sort.first < count) {
    if (sort.head) {
      take_step(&sort);
      continue;
    }
    piece *next = pieces_at(&sort, sort.first);
    if (next)
      move_to_head(&sort, next);
    else
      sort.first++;
  }
  own->scratch.top = mark;
  return sort.status;
}
