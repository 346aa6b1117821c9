/* Building a deferred subtree while walking it. Before each partition, the polygons that cover no
 * open pixel of the tile are dropped, so only what can be seen is ever split. */
#include "partition.h"
#include "support/polygon/window.h"

/* What waits for a near side to be finished. Kept off the call stack, since nothing bounds it. */
typedef struct waiting waiting;
struct waiting {
  polygon_list on, far;
  waiting *below;
  arena_mark mark;
};

/* Scans each polygon, and lists in `seen`, if given, those that cover an open pixel. */
static bool scan_list(scan_function *scan, polygon_list list, canvas *tile, arena *scratch,
                      polygon_list *seen) {
  for (size_t i = 0; i < list.count; i++) {
    corner room[3];
    bounds box = bounds_empty();
    polygon_bound(polygon_open(tile->lens->geometry, list.items[i], room), &box);
    extent around = extent_of_bounds(box);
    window area;
    if (!canvas_window(tile, &around, &area)) continue;

    arena_mark mark = scratch->top;
    fragment *piece = arena_take(scratch, fragment_size(list.items[i].corner_count));
    if (!piece) return false;
    fragment_from_polygon(piece, tile->lens->geometry, list.items[i]);
    if (scan(tile, piece, &area) && seen) seen->items[seen->count++] = list.items[i];
    scratch->top = mark;
  }
  return true;
}

static bool walk_list(polygon_list list, canvas *tile, arena *scratch) {
  waiting *stack = NULL;
  for (;;) {
    polygon_list seen = {arena_take(scratch, list.count * sizeof(polygon)), 0};
    if (!seen.items || !scan_list(KERNEL(scan_probe), list, tile, scratch, &seen)) return false;

    if (seen.count > 0) {
      partition parts;
      bounds box;
      waiting *next = arena_take(scratch, sizeof *next);
      if (!next || !partition_list(tile->lens->geometry, seen, scratch, NULL, &parts, &box))
        return false;
      bool eye_is_in_front = camera_is_in_front(tile->lens, parts.plane);
      *next = (waiting){parts.on, eye_is_in_front ? parts.back : parts.front, stack, scratch->top};
      stack = next;
      list = eye_is_in_front ? parts.front : parts.back;
    } else if (stack) {
      scratch->top = stack->mark;
      if (!scan_list(KERNEL(scan_paint), stack->on, tile, scratch, NULL)) return false;
      list = stack->far;
      stack = stack->below;
    } else {
      return true;
    }
  }
}

bool KERNEL(deferred_walk)(const node *root, canvas *tile, arena *scratch) {
  arena_mark mark = scratch->top;
  bool is_done = walk_list((polygon_list){(polygon *)root->contents, root->count}, tile, scratch);
  scratch->top = mark;
  return is_done;
}
