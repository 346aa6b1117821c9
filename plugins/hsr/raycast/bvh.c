/* The build: box each shape, make a binary tree of the boxes, collapse it into wide nodes, and
 * copy the triangles into the leaves. */
#include "bvh.h"

#include <float.h>
#include <stdatomic.h>
#include <stdckdint.h>
#include <stdlib.h>
#include <sys/mman.h>

#include "binary.h"

static_assert((int)BINARY_MAX_DEPTH <= (int)BVH_MAX_DEPTH, "tracing has a stack of that depth");

enum { JOB_TRIANGLES = 8192, JOB_NODES = 128 };

/* Of the progress bar. The leaves take the rest. */
#define BINARY_TREE_SHARE 0.8F

typedef struct {
  const ph_host *host;
  const ph_geometry *geometry;
  primitive *primitives;
  uint32_t count; /* Of primitives. */
  bvh_kind leaf_kind;
  float share; /* Of the progress bar, for the binary tree. */
  bvh *tree;
  atomic_bool cancelled;
} builder;

/* Huge pages spare the build most of its page faults, and the walk most of its TLB misses. */
static void *allocate_array(size_t count, size_t item_size) {
  const size_t huge_page = 2 << 20;
  size_t size;
  void *array;
  if (ckd_mul(&size, count, item_size)) return nullptr;
  if (posix_memalign(&array, size < huge_page ? alignof(bvh_node) : huge_page, size))
    return nullptr;
#ifdef MADV_HUGEPAGE
  if (size >= huge_page) (void)madvise(array, size, MADV_HUGEPAGE);
#endif
  return array;
}

static size_t job_count(size_t items, size_t per_job) { return (items + per_job - 1) / per_job; }

static bool carry_on(builder *build, float fraction) {
  if (!build->cancelled && !build->host->progress(build->host, fraction)) build->cancelled = true;
  return !build->cancelled;
}

static floats corner(const ph_geometry *geometry, uint32_t index) {
  ph_vec3 p = geometry->positions[index];
  return (floats){p.x, p.y, p.z, 0};
}

static void box_triangles_job(void *context, size_t job, uint32_t worker) {
  (void)worker;
  builder *build = context;
  const ph_geometry *geometry = build->geometry;
  if (!carry_on(build, 0)) return;
  uint32_t first = (uint32_t)job * JOB_TRIANGLES;
  for (uint32_t id = first; id < first + JOB_TRIANGLES && id < geometry->triangle_count; id++) {
    ph_triangle t = geometry->triangles[id];
    floats a = corner(geometry, t.a), b = corner(geometry, t.b), c = corner(geometry, t.c);
    build->primitives[id] = primitive_of(box_with_point(box_with_point((box){a, a}, b), c), id);
  }
}

/* Large subtrees are opened first. One that would fit a node of its own is opened only if there is
 * room for all its leaves, since its halves would make nodes that are mostly empty. 0 is never. */
static uint32_t urge_to_open(const binary_node *node, uint32_t room) {
  if (node->leaf_count > BVH_WIDTH) return node->leaf_count;
  return node->children && node->leaf_count - 1 <= room ? BVH_WIDTH + 1 - node->leaf_count : 0;
}

/* Chooses a wide node's children, by replacing subtrees with their halves. */
static uint16_t gather_children(const binary_node *top, const binary_node *children[BVH_WIDTH]) {
  uint16_t count = 1;
  children[0] = top;
  while (count < BVH_WIDTH) {
    uint32_t chosen = 0, most = 0;
    for (uint32_t i = 0; i < count; i++) {
      uint32_t urge = urge_to_open(children[i], (uint32_t)(BVH_WIDTH - count));
      if (urge <= most) continue;
      chosen = i;
      most = urge;
    }
    if (most == 0) break;
    const binary_node *halves = children[chosen]->children;
    children[chosen] = &halves[0];
    children[count++] = &halves[1];
  }
  return count;
}

static void set_child(bvh_node *node, int slot, bvh_link link, box bounds) {
  floats low = floats_max(bounds.low - floats_abs(bounds.low) * BVH_SLACK, floats_of(-FLT_MAX));
  floats high = floats_min(bounds.high + floats_abs(bounds.high) * BVH_SLACK, floats_of(FLT_MAX));
  for (int axis = 0; axis < 3; axis++) {
    node->bounds[BVH_LOW][axis][slot] = low[axis];
    node->bounds[BVH_HIGH][axis][slot] = high[axis];
  }
  node->children[slot] = link;
}

static bvh_link leaf_link(const builder *build, const binary_node *leaf) {
  if (build->leaf_kind == BVH_QUADRIC)
    return (bvh_link){primitive_id(&build->primitives[leaf->first]), BVH_QUADRIC, 1};
  return (bvh_link){leaf->first, BVH_TRIANGLES, (uint16_t)leaf->count};
}

/* Makes a wide node of the top of a binary tree. While tree->nodes is nullptr, it only counts. */
static bvh_link collapse(const builder *build, bvh *tree, const binary_node *top) {
  const binary_node *children[BVH_WIDTH];
  bvh_link made = {tree->node_count++, BVH_NODE, gather_children(top, children)};
  if (tree->nodes) memset(&tree->nodes[made.index], 0, sizeof(bvh_node));
  for (int i = 0; i < made.count; i++) {
    const binary_node *child = children[i];
    bvh_link link = child->children ? collapse(build, tree, child) : leaf_link(build, child);
    if (tree->nodes) set_child(&tree->nodes[made.index], i, link, child->bounds);
  }
  return made;
}

static bool make_wide_nodes(builder *build, const binary_node *root) {
  bvh *tree = build->tree, counted = {0};
  collapse(build, &counted, root);
  tree->nodes = allocate_array(counted.node_count, sizeof(bvh_node));
  if (!tree->nodes) return ph_fail(build->host, "out of memory");
  if (!carry_on(build, build->share)) return false;
  tree->root = collapse(build, tree, root);
  tree->leaf_count = root->leaf_count;
  return true;
}

static void fill_leaf(const builder *build, bvh_link leaf) {
  const ph_geometry *geometry = build->geometry;
  float *rows = bvh_leaf_rows(build->tree, leaf);
  size_t n = leaf.count;
  for (size_t i = 0; i < n; i++) {
    uint32_t id = primitive_id(&build->primitives[leaf.index + i]);
    ph_triangle t = geometry->triangles[id];
    const uint32_t corners[3] = {t.a, t.b, t.c};
    for (size_t k = 0; k < 3; k++) {
      ph_vec3 p = geometry->positions[corners[k]];
      rows[(3 * k + 0) * n + i] = p.x;
      rows[(3 * k + 1) * n + i] = p.y;
      rows[(3 * k + 2) * n + i] = p.z;
    }
    memcpy(&rows[LEAF_ID_ROW * n + i], &id, sizeof id);
  }
}

static void fill_leaves_job(void *context, size_t job, uint32_t worker) {
  (void)worker;
  builder *build = context;
  const bvh *tree = build->tree;
  size_t first = job * JOB_NODES;
  float filled = (float)first / (float)tree->node_count;
  if (!carry_on(build, BINARY_TREE_SHARE + (1 - BINARY_TREE_SHARE) * filled)) return;
  for (size_t i = first; i < first + JOB_NODES && i < tree->node_count; i++)
    for (int slot = 0; slot < BVH_WIDTH; slot++)
      if (tree->nodes[i].children[slot].kind == BVH_TRIANGLES)
        fill_leaf(build, tree->nodes[i].children[slot]);
}

static bool make_nodes(builder *build) {
  uint32_t leaf_size = build->leaf_kind == BVH_QUADRIC ? 1 : BVH_WIDTH;
  binary_tree binary;
  bool ok = binary_tree_build(&binary, build->host, build->primitives, build->count, leaf_size,
                              build->share) &&
            make_wide_nodes(build, &binary.root);
  binary_tree_free(&binary);
  return ok;
}

static bool make_leaves(builder *build) {
  bvh *tree = build->tree;
  size_t words = (size_t)build->count * LEAF_ROWS;
  tree->leaves = allocate_array(words + BVH_WIDTH, sizeof(float));
  if (!tree->leaves) return ph_fail(build->host, "out of memory");
  memset(tree->leaves + words, 0, BVH_WIDTH * sizeof(float));
  build->host->parallel_for(build->host, job_count(tree->node_count, JOB_NODES), fill_leaves_job,
                            build);
  return !build->cancelled;
}

static void omit_parts(builder *build, const bool *omitted_parts) {
  const uint32_t *parts = build->geometry->triangle_parts;
  build->count = 0;
  for (uint32_t id = 0; id < build->geometry->triangle_count; id++)
    if (!omitted_parts[parts ? parts[id] : 0])
      build->primitives[build->count++] = build->primitives[id];
}

static bool start(builder *build) {
  build->primitives = allocate_array(build->count, sizeof(primitive));
  return build->primitives || ph_fail(build->host, "out of memory");
}

static bool finish(builder *build, bool ok) {
  free(build->primitives);
  if (!ok) bvh_free(build->tree);
  return ok;
}

bool bvh_of_triangles(bvh *tree, const ph_host *host, const ph_geometry *geometry,
                      const bool *omitted_parts) {
  *tree = (bvh){0};
  builder build = {.host = host,
                   .geometry = geometry,
                   .count = geometry->triangle_count,
                   .leaf_kind = BVH_TRIANGLES,
                   .share = BINARY_TREE_SHARE,
                   .tree = tree};
  if (build.count == 0) return true;
  if (!start(&build)) return false;
  host->parallel_for(host, job_count(build.count, JOB_TRIANGLES), box_triangles_job, &build);
  if (build.cancelled) return finish(&build, false);
  if (omitted_parts) omit_parts(&build, omitted_parts);
  return finish(&build, build.count == 0 || (make_nodes(&build) && make_leaves(&build)));
}

/* The shape's axes reach x, y and z along one axis of the world. */
static float reach_of(uint32_t kind, double x, double y, double z) {
  double reach = kind == PH_QUADRIC_SPHERE ? hypot(hypot(x, z), y) : hypot(x, z) + fabs(y);
  return (float)fmin(reach * (1 + FLT_EPSILON), FLT_MAX);
}

static box quadric_box(const ph_quadric *shape) {
  ph_mat4 m = shape->world_from_shape;
  floats centre = {m.w.x, m.w.y, m.w.z, 0};
  floats reach = {reach_of(shape->kind, m.x.x, m.y.x, m.z.x),
                  reach_of(shape->kind, m.x.y, m.y.y, m.z.y),
                  reach_of(shape->kind, m.x.z, m.y.z, m.z.z), 0};
  reach += floats_abs(centre) * FLT_EPSILON;
  return (box){floats_max(centre - reach, floats_of(-FLT_MAX)),
               floats_min(centre + reach, floats_of(FLT_MAX))};
}

bool bvh_of_quadrics(bvh *tree, const ph_host *host, const ph_quadric *quadrics, uint32_t count) {
  *tree = (bvh){0};
  builder build = {.host = host, .count = count, .leaf_kind = BVH_QUADRIC, .tree = tree};
  if (count == 0) return true;
  if (!start(&build)) return false;
  for (uint32_t i = 0; i < count; i++)
    build.primitives[i] = primitive_of(quadric_box(&quadrics[i]), i);
  return finish(&build, make_nodes(&build));
}

void bvh_free(bvh *tree) {
  free(tree->nodes);
  free(tree->leaves);
  *tree = (bvh){0};
}
