/* A trapezoidal decomposition. A line sweeps upwards, and stops wherever an edge starts, ends or
 * crosses another. A trapezoid lasts for as long as the same two edges bound it. */
#include "engine/inspect/polygon_fill.h"

#include <common/extremes.h>

typedef struct edge edge;

typedef struct {
  const edge *left, *right; /* `right` is nullptr if there is no trapezoid. */
  int winding;
  uint32_t first, last; /* The vertices along its bottom. */
} trapezoid;

struct edge {
  ph_vec2 low, high;
  double slope, key;
  int direction;
  trapezoid beside; /* On its right. */
};

typedef struct {
  edge *edges, **active; /* The active ones, from left to right. */
  size_t count, started, active_count;
  double tolerance;
  array ending, starting, stops; /* At this level: trapezoids, their left edges, and their xs. */
  polygon_fill *fill;
} sweep;

static double x_at(const edge *e, double y) {
  return y >= e->high.y ? e->high.x : e->low.x + e->slope * (y - e->low.y);
}

static int lower_first(const void *a, const void *b) {
  const edge *first = a, *second = b;
  if (first->low.y != second->low.y) return first->low.y < second->low.y ? -1 : 1;
  return (first->low.x > second->low.x) - (first->low.x < second->low.x);
}

static void list_edges(sweep *s, const outline_segment *segments, size_t count) {
  for (size_t i = 0; i < count; i++) {
    ph_vec2 from = segments[i].from, to = segments[i].to;
    if (from.y == to.y) continue;
    bool rises = from.y < to.y;
    s->edges[s->count++] = (edge){.low = rises ? from : to,
                                  .high = rises ? to : from,
                                  .slope = ((double)to.x - from.x) / ((double)to.y - from.y),
                                  .direction = rises ? 1 : -1};
    s->tolerance = fmax(s->tolerance, 2e-7 * fabsf(from.x));
  }
  qsort(s->edges, s->count, sizeof *s->edges, lower_first);
}

static void end_trapezoid(sweep *s, edge *left) {
  if (left->beside.right) array_append(&s->ending, &left->beside, sizeof left->beside);
  left->beside.right = nullptr;
}

/* Returns the next level at which an edge starts or ends. */
static float update_active(sweep *s, float y) {
  size_t kept = 0;
  for (size_t i = 0; i < s->active_count; i++)
    if (s->active[i]->high.y > y)
      s->active[kept++] = s->active[i];
    else
      end_trapezoid(s, s->active[i]);
  while (s->started < s->count && s->edges[s->started].low.y <= y)
    s->active[kept++] = &s->edges[s->started++];
  s->active_count = kept;
  float next = s->started < s->count ? s->edges[s->started].low.y : INFINITY;
  for (size_t i = 0; i < kept; i++) next = lesser(next, s->active[i]->high.y);
  return next;
}

/* By insertion, since few change places. */
static void sort_active(sweep *s, double y) {
  for (size_t i = 0; i < s->active_count; i++) {
    edge *moved = s->active[i];
    moved->key = x_at(moved, y);
    size_t at = i;
    for (; at > 0 && s->active[at - 1]->key > moved->key; at--) s->active[at] = s->active[at - 1];
    s->active[at] = moved;
  }
}

/* The lowest level between the two at which neighbours cross, or else `top`. */
static float first_crossing(const sweep *s, float bottom, float top) {
  float lowest = top;
  for (size_t i = 1; i < s->active_count; i++) {
    const edge *left = s->active[i - 1], *right = s->active[i];
    double middle = right->key - left->key;
    double change = (right->slope - left->slope) * ((double)top - bottom) / 2;
    if (middle - fabs(change) >= -s->tolerance) continue;
    float y = (float)(bottom + ((double)top - bottom) * (1 - middle / change) / 2);
    if (y > bottom && y < lowest) lowest = y;
  }
  return lowest;
}

/* Orders the edges just above `bottom`, and returns the level up to which that order holds. */
static float order_active(sweep *s, float bottom, float top) {
  for (;;) {
    sort_active(s, ((double)bottom + top) / 2);
    float crossing = first_crossing(s, bottom, top);
    if (crossing == top) return top;
    top = crossing;
  }
}

static void find_changes(sweep *s) {
  int winding = 0;
  for (size_t i = 0; i < s->active_count; i++) {
    edge *left = s->active[i];
    winding += left->direction;
    const edge *right = winding != 0 && i + 1 < s->active_count ? s->active[i + 1] : nullptr;
    if (right == left->beside.right && winding == left->beside.winding) continue;
    end_trapezoid(s, left);
    left->beside = (trapezoid){.left = left, .right = right, .winding = winding};
    if (right) array_append(&s->starting, (const void *)&left, sizeof(edge *));
  }
}

static void add_stops(sweep *s, const trapezoid *shape, float y) {
  float sides[] = {(float)x_at(shape->left, y), (float)x_at(shape->right, y)};
  for (int i = 0; i < 2; i++) array_append(&s->stops, &sides[i], sizeof(float));
}

static int compare_stops(const void *a, const void *b) {
  float first = *(const float *)a, second = *(const float *)b;
  return (first > second) - (first < second);
}

/* One at each corner on this level. A trapezoid takes all that lie along its side, so there are no
 * T-junctions. */
static void add_vertices(sweep *s, float y) {
  float *stops = s->stops.items;
  size_t kept = 0;
  qsort(stops, s->stops.count, sizeof *stops, compare_stops);
  for (size_t i = 0; i < s->stops.count; i++) {
    if (kept > 0 && stops[kept - 1] == stops[i]) continue;
    stops[kept++] = stops[i];
    array_append(&s->fill->vertices, &(ph_vec2){stops[i], y}, sizeof(ph_vec2));
  }
  s->stops.count = kept;
}

static uint32_t vertex_on(const sweep *s, const edge *e, float y) {
  float x = (float)x_at(e, y);
  const float *stops = s->stops.items;
  const float *found = bsearch(&x, stops, s->stops.count, sizeof x, compare_stops);
  return (uint32_t)(s->fill->vertices.count - s->stops.count + (size_t)(found - stops));
}

/* A strip between the vertices along its bottom and those along its top. */
static void add_triangles(sweep *s, const trapezoid *shape, float y) {
  const ph_vec2 *at = s->fill->vertices.items;
  uint32_t below = shape->first, above = vertex_on(s, shape->left, y);
  uint32_t last_above = vertex_on(s, shape->right, y);
  while (below < shape->last || above < last_above) {
    bool on_bottom =
        above >= last_above || (below < shape->last && at[below + 1].x < at[above + 1].x);
    fill_triangle made = {{below, on_bottom ? below + 1 : above + 1, above},
                          abs(shape->winding) > 1};
    array_append(&s->fill->triangles, &made, sizeof made);
    ++*(on_bottom ? &below : &above);
  }
}

/* False if out of memory. */
static bool finish_level(sweep *s, float y) {
  const trapezoid *ending = s->ending.items;
  edge *const *starting = (edge *const *)s->starting.items;
  for (size_t i = 0; i < s->ending.count; i++) add_stops(s, &ending[i], y);
  for (size_t i = 0; i < s->starting.count; i++) add_stops(s, &starting[i]->beside, y);
  if (s->stops.count > 0) add_vertices(s, y);
  if (s->ending.is_incomplete || s->starting.is_incomplete || s->stops.is_incomplete ||
      s->fill->vertices.is_incomplete || s->fill->vertices.count > INT32_MAX)
    return false;
  for (size_t i = 0; i < s->ending.count; i++) add_triangles(s, &ending[i], y);
  for (size_t i = 0; i < s->starting.count; i++) {
    trapezoid *shape = &starting[i]->beside;
    shape->first = vertex_on(s, shape->left, y);
    shape->last = vertex_on(s, shape->right, y);
  }
  s->ending.count = s->starting.count = s->stops.count = 0;
  return !s->fill->triangles.is_incomplete;
}

static bool run(sweep *s, const services *lent, failure *why) {
  for (float y = s->count ? s->edges[0].low.y : INFINITY; isfinite(y);) {
    if (lent->cancelled) return fail(why, "cancelled");
    float next = order_active(s, y, update_active(s, y));
    find_changes(s);
    if (!finish_level(s, y)) return fail_out_of_memory(why);
    y = next;
  }
  return true;
}

bool polygon_fill_create(polygon_fill *fill, const outline_segment *segments, size_t count,
                         const services *lent, failure *why) {
  *fill = (polygon_fill){0};
  sweep s = {.edges = large_resize(nullptr, count, sizeof(edge)),
             .active = (edge **)large_resize(nullptr, count, sizeof(edge *)),
             .fill = fill};
  bool ok = (s.edges && s.active) || fail_out_of_memory(why);
  if (ok) list_edges(&s, segments, count);
  ok = ok && run(&s, lent, why);
  free(s.edges);
  free((void *)s.active);
  free(s.ending.items);
  free(s.starting.items);
  free(s.stops.items);
  return ok;
}

void polygon_fill_free(polygon_fill *fill) {
  free(fill->vertices.items);
  free(fill->triangles.items);
  *fill = (polygon_fill){0};
}
