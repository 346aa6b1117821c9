/* The walk. Nothing on the far side of a plane can hide anything on the eye's side, so the near
 * subtree, then the plane's own fragments, then the far subtree is an order from front to back.
 * The first fragment to reach a pixel keeps it. */
#include "support/polygon/window.h"
#include "tree.h"

/* A node and its first fragment. */
static inline void prefetch_node(const node *at) {
  if (!at) return;
  __builtin_prefetch(at);
  __builtin_prefetch(at->contents + sizeof(ph_plane));
  __builtin_prefetch(at->contents + sizeof(fragment) + sizeof(ph_plane));
}

bool KERNEL(tree_walk)(const node *root, canvas *tile, arena *scratch) {
  window area;
  for (const node *at = root; at && canvas_window(tile, &at->box, &area);) {
    if (at->is_deferred) return KERNEL(deferred_walk)(at, tile, scratch);

    bool eye_is_in_front = camera_is_in_front(tile->lens, at->plane);
    const node *near = eye_is_in_front ? at->front : at->back;
    const node *far = eye_is_in_front ? at->back : at->front;
    prefetch_node(near);
    prefetch_node(far);

    if (near && !KERNEL(tree_walk)(near, tile, scratch)) return false;
    const char *next = at->contents;
    for (uint32_t i = 0; i < at->count && window_is_open(tile, &area); i++) {
      const fragment *piece = (const fragment *)next;
      KERNEL(scan_paint)(tile, piece, &area);
      next += fragment_size(piece->cut_count);
    }
    at = far;
  }
  return true;
}
