#include "engine/inspect/topology.h"

#include <common/extremes.h>

#include "engine/inspect/disjoint_sets.h"
#include "engine/model/weld.h"

/* One side of one triangle, listed under the lower of its two points. As a number it sorts by the
 * higher point, then the triangle, then whether it runs downwards. */
typedef uint64_t half_edge;

static uint32_t higher_point(half_edge side) { return (uint32_t)(side >> 32); }
static uint32_t triangle_of(half_edge side) { return (uint32_t)side / 2; }
static bool runs_down(half_edge side) { return side & 1; }

typedef struct {
  const world *w;
  const world_object *object;
  topology *found;
  uint32_t *points; /* For each of the object's vertices, the first one at its place. */
  uint32_t *starts; /* For each point, its first half edge. */
  half_edge *sides;
  uint32_t *joined; /* Disjoint sets of triangles. */
} search;

float weld_tolerance(const world_object *object) {
  double size = largest_of(widened(ph_vec3_sub(object->high, object->low)));
  return ldexpf(1, ilogb(fmax(size, 1e-20)) - 30);
}

static float snapped(float x, double step) { return (float)(rint(x / step) * step); }

static bool find_points(search *s) {
  uint32_t count = s->object->vertex_count;
  ph_vec3 *places = large_resize(nullptr, count, sizeof *places);
  if (!places) return false;
  double step = weld_tolerance(s->object);
  for (uint32_t i = 0; i < count; i++) {
    ph_vec3 p = s->w->positions[s->object->first_vertex + i];
    places[i] = (ph_vec3){snapped(p.x, step), snapped(p.y, step), snapped(p.z, step)};
  }
  welding welded;
  bool ok = weld(&welded, &(ph_model){.positions = places, .position_count = count});
  s->points = welded.points;
  free(places);
  for (uint32_t i = 0; ok && i < count; i++) s->found->point_count += s->points[i] == i;
  return ok;
}

/* False if two of them are the same. */
static bool points_of(const search *s, uint32_t triangle, uint32_t points[3]) {
  const ph_triangle *corners = &s->w->triangles[s->object->first_triangle + triangle];
  for (uint32_t i = 0; i < 3; i++)
    points[i] = s->points[index_at_corner(corners, i) - s->object->first_vertex];
  return points[0] != points[1] && points[1] != points[2] && points[2] != points[0];
}

static int compare_half_edges(const void *a, const void *b) {
  half_edge first = *(const half_edge *)a, second = *(const half_edge *)b;
  return (first > second) - (first < second);
}

static void sort_half_edges(half_edge *sides, size_t count) {
  enum { FEW = 24 };
  if (count > FEW) qsort(sides, count, sizeof *sides, compare_half_edges);
  for (size_t i = 1; count <= FEW && i < count; i++) {
    half_edge moved = sides[i];
    size_t at = i;
    for (; at > 0 && sides[at - 1] > moved; at--) sides[at] = sides[at - 1];
    sides[at] = moved;
  }
}

/* A counting sort, which brings the sides of each edge together. */
static bool list_half_edges(search *s) {
  uint32_t triangles = s->object->triangle_count, vertices = s->object->vertex_count, p[3];
  s->starts = large_zeroed(vertices + 1, sizeof *s->starts);
  s->sides = large_resize(nullptr, 3 * (size_t)triangles, sizeof *s->sides);
  if (!s->starts || !s->sides) return false;
  for (uint32_t t = 0; t < triangles; t++) {
    bool is_whole = points_of(s, t, p);
    s->found->shells[t] = is_whole ? 0 : NO_SHELL;
    for (int i = 0; is_whole && i < 3; i++) s->starts[lesser(p[i], p[(i + 1) % 3])]++;
  }
  for (uint32_t i = 0; i < vertices; i++) s->starts[i + 1] += s->starts[i];
  for (uint32_t t = triangles; t-- > 0;) {
    if (!points_of(s, t, p)) continue;
    for (int i = 0; i < 3; i++) {
      uint32_t from = p[i], to = p[(i + 1) % 3];
      s->sides[--s->starts[lesser(from, to)]] =
          (half_edge)greater(from, to) << 32 | (2 * t + (from > to));
    }
  }
  for (uint32_t i = 0; i < vertices; i++)
    sort_half_edges(s->sides + s->starts[i], s->starts[i + 1] - s->starts[i]);
  return true;
}

typedef void (*edge_visitor)(search *s, uint32_t lower, const half_edge *sides, uint32_t count);

static inline void visit_edges(search *s, edge_visitor visit) {
  for (uint32_t lower = 0; lower < s->object->vertex_count; lower++)
    for (uint32_t first = s->starts[lower], end = first; first < s->starts[lower + 1];
         first = end) {
      while (end < s->starts[lower + 1] &&
             higher_point(s->sides[end]) == higher_point(s->sides[first]))
        end++;
      visit(s, lower, s->sides + first, end - first);
    }
}

/* Neighbours that are wound alike run along their edge in opposite directions. */
static void join_neighbours(search *s, uint32_t lower, const half_edge *sides, uint32_t count) {
  (void)lower;
  s->found->open_edges += count == 1;
  s->found->non_manifold_edges += count > 2;
  if (count == 2)
    sets_join(s->joined, triangle_of(sides[0]), triangle_of(sides[1]),
              runs_down(sides[0]) == runs_down(sides[1]));
}

/* In each piece of surface, the winding with more area is the right one. */
static bool find_flipped(search *s) {
  uint32_t count = s->object->triangle_count;
  double *votes = large_zeroed(count, sizeof *votes);
  if (!votes) return false;
  for (uint32_t t = 0; t < count; t++) {
    uint32_t link = sets_find(s->joined, t);
    double area = triple_length(widened(face_normal(s->w, s->object->first_triangle + t)));
    votes[link / 2] += link & 1 ? -area : area;
  }
  for (uint32_t t = 0; t < count; t++) {
    uint32_t link = sets_find(s->joined, t);
    s->found->is_flipped[t] = (link & 1) != (votes[link / 2] < 0);
  }
  free(votes);
  return true;
}

/* Until the shells are numbered, a boundary edge holds a triangle of its shell. */
static void note_boundary(search *s, uint32_t lower, const half_edge *sides, uint32_t count) {
  int downwards = 0;
  for (uint32_t i = 0; i < count; i++) {
    downwards += runs_down(sides[i]) != s->found->is_flipped[triangle_of(sides[i])] ? 1 : -1;
    if (count > 2) sets_join(s->joined, triangle_of(sides[0]), triangle_of(sides[i]), false);
  }
  uint32_t first = s->object->first_vertex, low = first + lower;
  uint32_t high = first + higher_point(sides[0]);
  boundary_edge edge = {downwards > 0 ? high : low, downwards > 0 ? low : high,
                        triangle_of(sides[0]), 0};
  for (int i = 0; i < abs(downwards); i++) array_append(&s->found->boundary, &edge, sizeof edge);
}

/* Boundary edges that meet make one hole, and its triangles one shell: so a crack or a T-junction
 * does not part a solid. */
static bool find_holes(search *s) {
  topology *found = s->found;
  if (found->boundary.count == 0) return true;
  boundary_edge *edges = found->boundary.items, *end = edges + found->boundary.count;
  uint32_t first = s->object->first_vertex, *loops = sets_create(s->object->vertex_count);
  boundary_edge **leaders = large_zeroed(s->object->vertex_count, sizeof(boundary_edge *));
  bool ok = loops && leaders;
  for (boundary_edge *edge = edges; ok && edge < end; edge++)
    sets_join(loops, edge->from - first, edge->to - first, false);
  for (boundary_edge *edge = edges; ok && edge < end; edge++) {
    boundary_edge **leader = &leaders[sets_root(loops, edge->from - first)];
    edge->hole = *leader ? (*leader)->hole : found->hole_count++;
    if (!*leader) *leader = edge;
    sets_join(s->joined, (*leader)->shell, edge->shell, false);
  }
  free(loops);
  free((void *)leaders);
  return ok;
}

static void number_shells(search *s) {
  topology *found = s->found;
  for (uint32_t t = 0; t < s->object->triangle_count; t++) {
    if (found->shells[t] == NO_SHELL) continue;
    uint32_t root = sets_root(s->joined, t);
    found->shells[t] = root == t ? found->shell_count++ : found->shells[root];
  }
  boundary_edge *edges = found->boundary.items;
  for (size_t i = 0; i < found->boundary.count; i++) edges[i].shell = found->shells[edges[i].shell];
}

static bool run(search *s) {
  if (!find_points(s) || !list_half_edges(s)) return false;
  visit_edges(s, join_neighbours);
  if (!find_flipped(s)) return false;
  visit_edges(s, note_boundary);
  if (s->found->boundary.is_incomplete || !find_holes(s)) return false;
  number_shells(s);
  return true;
}

bool topology_find(topology *found, const world *w, const world_object *object) {
  *found = (topology){.shells = large_resize(nullptr, object->triangle_count, sizeof(uint32_t)),
                      .is_flipped = large_resize(nullptr, object->triangle_count, sizeof(bool))};
  search s = {w, object, found, .joined = sets_create(object->triangle_count)};
  bool ok = found->shells && found->is_flipped && s.joined && (!object->triangle_count || run(&s));
  free(s.points);
  free(s.starts);
  free(s.sides);
  free(s.joined);
  return ok;
}

void topology_free(topology *found) {
  free(found->shells);
  free(found->is_flipped);
  free(found->boundary.items);
  *found = (topology){0};
}
