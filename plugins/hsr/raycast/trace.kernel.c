/* Ranged packet traversal. The rays of a tile share an eye, so one test for each box finds the
 * range of them that may meet it. A box is opened only if one of those has hit nothing nearer. */
#include "packet.h"
#include "quadrics.h"
#include "triangles.h"

/* A box that is waiting for its turn. */
typedef struct {
  bvh_link link;
  ray_range rays;
  depth_range depths;
} visit;

enum { STACK_SIZE = BVH_MAX_DEPTH * (BVH_WIDTH - 1) + 1, CACHE_LINE = 64 };

/* The range of one ray-space coordinate over each child's box. */
static inline intervals bound_row(const float row[4], const bvh_node *node, int first) {
  floats low[3], high[3];
#pragma GCC unroll 3
  for (int axis = 0; axis < 3; axis++) {
    bool rising = row[axis] >= 0;
    low[axis] = floats_load(&node->bounds[rising ? BVH_LOW : BVH_HIGH][axis][first]);
    high[axis] = floats_load(&node->bounds[rising ? BVH_HIGH : BVH_LOW][axis][first]);
  }
  float slack = fabsf(row[3]) * BVH_SLACK;
  return (intervals){apply_row(row, low[0], low[1], low[2]) - slack,
                     apply_row(row, high[0], high[1], high[2]) + slack};
}

/* Pushes the children that a ray may meet, with the nearest on top. Returns the new top. */
static inline visit *push_children(const packet *rays, const bvh *tree, bvh_link parent,
                                   visit *const bottom) {
  const bvh_node *node = &tree->nodes[parent.index];
  visit *top = bottom;
  for (int first = 0; first < parent.count; first += LANES) {
    ray_ranges found;
    intervals w = bound_row(rays->rows[RAY_W], node, first);
    uint32_t met = lanes_in_use(first, parent.count) &
                   find_rays(bound_row(rays->rows[RAY_X], node, first),
                             bound_row(rays->rows[RAY_Y], node, first), w, &found);
    if (!met) continue;
    intervals depths = times_positive(bound_row(rays->rows[RAY_Z], node, first), reciprocals(w));
    met &= ~mask_bits((depths.high < 0) | (depths.low > 1));
    ray_range ranges[LANES];
    pack_ranges(&found, ranges);
    while (met) {
      int lane = take_lowest_bit(&met);
      visit child = {
          node->children[first + lane], ranges[lane], {depths.low[lane], depths.high[lane]}};
      visit *slot = top++;
      for (; slot > bottom && slot[-1].depths.nearest > child.depths.nearest; slot--)
        slot[0] = slot[-1];
      *slot = child;
    }
  }
  return top;
}

/* A large tree is not in cache, and the walk would spend a third of its time waiting for it. */
static inline __attribute__((always_inline)) void prefetch(const bvh *tree, bvh_link link) {
  if (link.kind == BVH_QUADRIC) return;
  bool is_node = link.kind == BVH_NODE;
  const char *start =
      is_node ? (const char *)&tree->nodes[link.index] : (const char *)bvh_leaf_rows(tree, link);
  size_t size = is_node ? sizeof(bvh_node) : sizeof(float) * LEAF_ROWS * link.count;
  for (size_t offset = 0; offset < size; offset += CACHE_LINE) __builtin_prefetch(start + offset);
  __builtin_prefetch(start + size - 1);
}

static void walk(packet *rays, const bvh *tree) {
  if (tree->root.count == 0) return;
  visit stack[STACK_SIZE];
  visit *top = push_children(rays, tree, tree->root, stack);
  while (top > stack) {
    visit next = *--top;
    if (packet_stops_before(rays, next.rays, next.depths.nearest)) continue;
    if (top > stack) prefetch(tree, top[-1].link);
    switch ((bvh_kind)next.link.kind) {
    case BVH_NODE: top = push_children(rays, tree, next.link, top); break;
    case BVH_TRIANGLES: intersect_triangles(rays, next.link, next.depths); break;
    case BVH_QUADRIC: intersect_quadric(rays, next.link.index, next.rays, next.depths); break;
    }
  }
}

bool KERNEL(trace_tile)(const trace_scene *scene, uint32_t x, uint32_t y, tile_hits *hits) {
  packet rays;
  rays.scene = scene;
  rays.started = false;
  rays.camera = ray_camera_moved(&scene->camera, x + CENTRE_X, y + CENTRE_Y);
  for (int row = 0; row < 4; row++)
    for (int i = 0; i < 4; i++) rays.rows[row][i] = (float)rays.camera.ray_from_world[row][i];

  walk(&rays, scene->triangle_tree);
  walk(&rays, scene->quadric_tree);
  if (rays.started) packet_write_rows(&rays, hits);
  return rays.started;
}
