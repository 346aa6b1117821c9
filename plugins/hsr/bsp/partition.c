#include "partition.h"

enum { POLYGONS_PER_CHECK = 4096 };

static bool may_go_on(watch *guard, size_t index) {
  if (!guard || (index + 1) % POLYGONS_PER_CHECK != 0) return true;
  return guard->may_go_on(guard, POLYGONS_PER_CHECK);
}

static bool reserve(polygon_list *list, size_t count, arena *memory) {
  *list = (polygon_list){arena_take(memory, count * sizeof(polygon)), 0};
  return list->items != NULL;
}

bool partition_list(const ph_geometry *geometry, polygon_list list, arena *memory, watch *guard,
                    partition *parts, bounds *box) {
  corner room[3];
  *box = bounds_empty();
  if (list.count == 1) { /* A lone polygon needs no plane. */
    polygon_bound(polygon_open(geometry, list.items[0], room), box);
    *parts = (partition){.on = list};
    return true;
  }

  splitter by = choose_splitter(geometry, list);
  uint8_t *sides = arena_take(memory, list.count);
  if (!sides) return false;
  size_t counts[SIDE_BOTH + 1] = {0};
  for (size_t i = 0; i < list.count; i++) {
    polygon piece = polygon_open(geometry, list.items[i], room);
    polygon_bound(piece, box);
    sides[i] = (uint8_t)polygon_place(piece, &by);
    counts[sides[i]]++;
    if (!may_go_on(guard, i)) return false;
  }

  parts->plane = by.plane;
  polygon_list *on = &parts->on, *front = &parts->front, *back = &parts->back;
  if (!reserve(on, counts[SIDE_ON], memory) ||
      !reserve(front, counts[SIDE_FRONT] + counts[SIDE_BOTH], memory) ||
      !reserve(back, counts[SIDE_BACK] + counts[SIDE_BOTH], memory))
    return false;

  polygon_list *list_of[] = {[SIDE_ON] = on, [SIDE_FRONT] = front, [SIDE_BACK] = back};
  for (size_t i = 0; i < list.count; i++) {
    if (sides[i] != SIDE_BOTH) {
      polygon_list *to = list_of[sides[i]];
      to->items[to->count++] = list.items[i];
    } else if (!polygon_split(polygon_open(geometry, list.items[i], room), &by, memory,
                              &front->items[front->count++], &back->items[back->count++])) {
      return false;
    }
    if (!may_go_on(guard, i)) return false;
  }
  return true;
}
