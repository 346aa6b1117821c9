/* The walk. Nothing on the far side of a plane can hide anything on the eye's side, so the near
 * subtree, then the plane's own fragments, then the far subtree is an order from front to back.
 * The first fragment to reach a pixel keeps it. */
#include "support/polygon/paint.h"
#include "support/polygon/window.h"
#include "tree.h"

typedef int8_t places __attribute__((vector_size(PACKET_SIZE)));

/* Each fragment's place in the walk of a twig. */
static places twig_order(const camera *lens, const twig_plane *planes, uint32_t count) {
  places order = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  for (uint32_t i = 0; i < count; i++) {
    places shifts;
    memcpy(&shifts, planes[i].shifts, sizeof shifts);
    order += shifts & (int8_t)(camera_is_in_front(lens, planes[i].plane) - 1);
  }
  return order;
}

__attribute__((noinline)) static void paint_twig(const node *at, canvas *tile, const window *area) {
  const twig_plane *planes = (const twig_plane *)at->contents;
  const packet *group = (const packet *)(planes + at->count);
  scanned seen;
  uint32_t covering = KERNEL(scan_spans)(tile, group, area, &seen);
  if (!covering) return;

  places order = twig_order(tile->lens, planes, at->count);
  int lane_at[PACKET_SIZE];
  uint32_t taken = 0;
  for (; covering; covering &= covering - 1) {
    int lane = __builtin_ctz(covering);
    lane_at[order[lane]] = lane;
    taken |= 1U << order[lane];
  }
  for (; taken; taken &= taken - 1) paint_lane(tile, group, &seen, lane_at[__builtin_ctz(taken)]);
}

__attribute__((noinline)) static void paint_plane(const node *at, canvas *tile, window area) {
  const packet *group = (const packet *)at->contents;
  for (uint32_t i = 0; i < at->count && window_is_open(tile, &area); i++) {
    paint_packet(tile, group, &area);
    group = packet_after(group);
  }
}

bool KERNEL(tree_walk)(const node *root, canvas *tile, arena *scratch) {
  window area;
  for (const node *at = root; at && canvas_window(tile, &at->box, &area);) {
    if (at->kind == NODE_DEFERRED) return KERNEL(deferred_walk)(at, tile, scratch);
    if (at->kind == NODE_TWIG) {
      paint_twig(at, tile, &area);
      break;
    }
    bool eye_is_in_front = camera_is_in_front(tile->lens, at->plane);
    const node *near = eye_is_in_front ? at->front : at->back;
    const node *far = eye_is_in_front ? at->back : at->front;
    __builtin_prefetch(far);

    if (near && !KERNEL(tree_walk)(near, tile, scratch)) return false;
    if (at->count > 0) paint_plane(at, tile, area);
    at = far;
  }
  return true;
}
