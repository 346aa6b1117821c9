#include "partition.h"

enum { POLYGONS_PER_CHECK = 4096 };

typedef struct {
  uint8_t *sides;
  size_t counts[SIDE_BOTH + 1];
} placing;

static bool may_go_on(partitioner *self, size_t index) {
  if ((index + 1) % POLYGONS_PER_CHECK != 0 || !self->may_go_on) return true;
  return self->may_go_on(self, POLYGONS_PER_CHECK);
}

/* Most of the work is whole triangles against axes, which need not be opened. */
static side place(const ph_geometry *geometry, polygon piece, const splitter *by) {
  if (piece.corners || by->tolerance != 0) {
    corner room[3];
    return polygon_place(polygon_open(geometry, piece, room), by);
  }
  ph_triangle corners = geometry->triangles[piece.triangle];
  const ph_vec3 *at = geometry->positions;
  return side_of_distance(by, plane_distance(by->plane, point_of(at[corners.a]))) |
         side_of_distance(by, plane_distance(by->plane, point_of(at[corners.b]))) |
         side_of_distance(by, plane_distance(by->plane, point_of(at[corners.c])));
}

static bool place_all(partitioner *self, polygon_list list, splitter by, placing *found) {
  const ph_geometry geometry = *self->geometry;
  uint8_t *sides = found->sides;
  size_t front = 0, back = 0, both = 0;
  for (size_t i = 0; i < list.count; i++) {
    side where = place(&geometry, list.items[i], &by);
    sides[i] = (uint8_t)where;
    front += where == SIDE_FRONT;
    back += where == SIDE_BACK;
    both += where == SIDE_BOTH;
    if (!may_go_on(self, i)) return false;
  }
  *found = (placing){sides, {list.count - front - back - both, front, back, both}};
  return true;
}

static bool makes_progress(const placing *found) {
  return found->counts[SIDE_ON] || (found->counts[SIDE_FRONT] && found->counts[SIDE_BACK]);
}

/* The choice is rough. Should it fail, a face's own plane does, or else one that takes them all. */
static bool place_by_useful_plane(partitioner *self, polygon_list list, splitter *by,
                                  placing *found) {
  *by = self->choose(self->geometry, list);
  if (!place_all(self, list, *by, found)) return false;
  if (makes_progress(found)) return true;

  corner room[3];
  polygon face = polygon_open(self->geometry, list.items[list.count / 2], room);
  *by = splitter_through(face, 0, triangle_normal(self->geometry, face.triangle));
  if (!place_all(self, list, *by, found)) return false;
  if (makes_progress(found)) return true;

  by->tolerance = INFINITY;
  return place_all(self, list, *by, found);
}

bool partition_list(partitioner *self, polygon_list list, partition *parts) {
  if (list.count == 1) { /* A lone polygon needs no plane. */
    *parts = (partition){.on = list};
    return true;
  }
  splitter by;
  placing found = {.sides = arena_take(self->memory, list.count)};
  if (!found.sides || !place_by_useful_plane(self, list, &by, &found)) return false;

  size_t splits = found.counts[SIDE_BOTH];
  polygon *items = arena_take(self->memory, (list.count + splits) * sizeof *items);
  if (!items) return false;
  parts->plane = by.plane;
  parts->on = (polygon_list){items, found.counts[SIDE_ON]};
  parts->front = (polygon_list){items + parts->on.count, found.counts[SIDE_FRONT] + splits};
  parts->back =
      (polygon_list){parts->front.items + parts->front.count, found.counts[SIDE_BACK] + splits};

  polygon *next[] = {[SIDE_ON] = parts->on.items,
                     [SIDE_FRONT] = parts->front.items,
                     [SIDE_BACK] = parts->back.items};
  for (size_t i = 0; i < list.count; i++) {
    corner room[3];
    if (found.sides[i] != SIDE_BOTH)
      *next[found.sides[i]]++ = list.items[i];
    else if (!polygon_split(polygon_open(self->geometry, list.items[i], room), &by, self->memory,
                            next[SIDE_FRONT]++, next[SIDE_BACK]++))
      return false;
    if (!may_go_on(self, i)) return false;
  }
  return true;
}
