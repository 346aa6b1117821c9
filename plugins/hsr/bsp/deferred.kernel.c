/* Building a deferred subtree while walking it. Before each partition, the polygons that cover no
 * open pixel of the tile are dropped, so only what can be seen is ever split. */
#include "partition.h"
#include "support/polygon/paint.h"
#include "support/polygon/window.h"

/* What waits for a near side to be finished. Kept off the call stack, since nothing bounds it. */
typedef struct waiting waiting;
struct waiting {
  polygon_list on, far;
  waiting *below;
  arena_mark mark;
};

static bool covers_open_pixel(const canvas *tile, const scanned *seen, int lane) {
  for (int32_t row = seen->first_row[lane]; row < seen->end_row[lane]; row++)
    if (span_open_pixels(tile, seen, lane, row)) return true;
  return false;
}

/* Moves on to the next polygons whose boxes may be seen, and bounds those in `area`. */
static uint32_t next_batch(polygon_list *rest, const canvas *tile, polygon batch[PACKET_SIZE],
                           window *area) {
  uint32_t count = 0;
  for (; rest->count > 0 && count < PACKET_SIZE; rest->items++, rest->count--) {
    corner room[3];
    bounds box = bounds_empty();
    polygon_bound(polygon_open(tile->lens->geometry, *rest->items, room), &box);
    extent around = extent_of_bounds(box);
    window own;
    if (!canvas_window(tile, &around, &own)) continue;
    *area = count == 0 ? own : window_join(*area, own);
    batch[count++] = *rest->items;
  }
  return count;
}

/* Paints the polygons; or, if given `shown`, only lists there those that cover an open pixel. */
static bool scan_list(polygon_list list, canvas *tile, arena *scratch, polygon_list *shown) {
  polygon batch[PACKET_SIZE];
  window area = {0};
  for (uint32_t count; (count = next_batch(&list, tile, batch, &area)) > 0;) {
    arena_mark mark = scratch->top;
    const packet *group = packet_new(tile->lens->geometry, batch, count, scratch);
    if (!group) return false;
    if (shown) {
      scanned seen;
      for (uint32_t rest = KERNEL(scan_spans)(tile, group, &area, &seen); rest; rest &= rest - 1)
        if (covers_open_pixel(tile, &seen, __builtin_ctz(rest)))
          shown->items[shown->count++] = batch[__builtin_ctz(rest)];
    } else {
      paint_packet(tile, group, &area);
    }
    scratch->top = mark;
  }
  return true;
}

static bool walk_list(polygon_list list, canvas *tile, arena *scratch) {
  partitioner cutter = {tile->lens->geometry, KERNEL(choose_splitter), scratch, nullptr};
  waiting *stack = nullptr;
  for (;;) {
    polygon_list seen = {arena_take(scratch, list.count * sizeof(polygon)), 0};
    if (!seen.items || !scan_list(list, tile, scratch, &seen)) return false;

    if (seen.count > 0) {
      partition parts;
      waiting *next = arena_take(scratch, sizeof *next);
      if (!next || !partition_list(&cutter, seen, &parts)) return false;
      bool eye_is_in_front = camera_is_in_front(tile->lens, parts.plane);
      *next = (waiting){parts.on, eye_is_in_front ? parts.back : parts.front, stack, scratch->top};
      stack = next;
      list = eye_is_in_front ? parts.front : parts.back;
    } else if (stack) {
      scratch->top = stack->mark;
      if (!scan_list(stack->on, tile, scratch, nullptr)) return false;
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
