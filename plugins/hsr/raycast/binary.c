/* The top of the tree grows a level at a time, with a job for each node. A node that is small
 * enough to stay in cache is finished by one job. */
#include "binary.h"

#include <stdatomic.h>
#include <stdlib.h>

#include "sah.h"

enum {
  JOB_PRIMITIVES = 8192,
  BLOCK_NODES = 512,
  /* From here down, ranges are halved: 28 halvings take PH_MAX_TRIANGLES to one. */
  MAX_SAH_DEPTH = BINARY_MAX_DEPTH - 28
};

struct node_block {
  node_block *next;
  binary_node nodes[BLOCK_NODES];
};

/* A worker's supply of nodes, on a cache line of its own. */
typedef struct {
  alignas(64) node_block *block;
  uint32_t left;
} node_supply;

typedef struct {
  const ph_host *host;
  primitive *primitives;
  node_supply *supplies;
  node_block *_Atomic blocks;
  binary_node **level;
  uint32_t leaf_size, depth;
  float progress_per_primitive;
  atomic_uint finished;
  atomic_bool stopped;
} builder;

static bool stop_for_memory(builder *build) {
  build->stopped = true;
  return ph_fail(build->host, "out of memory");
}

static binary_node *take_two_nodes(builder *build, node_supply *supply) {
  if (supply->left == 0) {
    supply->block = malloc(sizeof *supply->block);
    if (!supply->block) return nullptr;
    supply->block->next = atomic_exchange(&build->blocks, supply->block);
    supply->left = BLOCK_NODES;
  }
  supply->left -= 2;
  return &supply->block->nodes[supply->left];
}

static bool split(builder *build, node_supply *supply, binary_node *node, uint32_t depth) {
  node->children = take_two_nodes(build, supply);
  if (!node->children) return stop_for_memory(build);
  uint32_t left = depth < MAX_SAH_DEPTH
                      ? sah_partition(build->primitives + node->first, node->count)
                      : node->count / 2;
  node->children[0] = (binary_node){.first = node->first, .count = left};
  node->children[1] = (binary_node){.first = node->first + left, .count = node->count - left};
  return true;
}

static void fit_to_children(binary_node *node) {
  node->bounds = box_union(node->children[0].bounds, node->children[1].bounds);
  node->leaf_count = node->children[0].leaf_count + node->children[1].leaf_count;
}

static bool finish(builder *build, node_supply *supply, binary_node *node, uint32_t depth) {
  if (node->count <= build->leaf_size) {
    box bounds = box_empty();
    for (uint32_t i = 0; i < node->count; i++)
      bounds = box_union(bounds, build->primitives[node->first + i].bounds);
    node->bounds = bounds;
    node->leaf_count = 1;
    return true;
  }
  if (!split(build, supply, node, depth) || !finish(build, supply, &node->children[0], depth + 1) ||
      !finish(build, supply, &node->children[1], depth + 1))
    return false;
  fit_to_children(node);
  return true;
}

static bool is_top(const binary_node *node) { return node->count > JOB_PRIMITIVES; }

static void grow_job(void *context, size_t index, uint32_t worker) {
  builder *build = context;
  binary_node *node = build->level[index];
  if (build->stopped) return;
  if (is_top(node)) {
    if (!split(build, &build->supplies[worker], node, build->depth)) return;
  } else {
    if (!finish(build, &build->supplies[worker], node, build->depth)) return;
    build->finished += node->count;
  }
  if (!build->host->progress(build->host, (float)build->finished * build->progress_per_primitive))
    build->stopped = true;
}

static void fit_top(binary_node *node) {
  if (!is_top(node)) return;
  fit_top(&node->children[0]);
  fit_top(&node->children[1]);
  fit_to_children(node);
}

/* `next` has as much room as build->level. */
static void grow_levels(builder *build, binary_node *root, binary_node **next) {
  build->level[0] = root;
  for (size_t count = 1; count > 0; build->depth++) {
    build->host->parallel_for(build->host, count, grow_job, build);
    if (build->stopped) return;
    binary_node **done = build->level;
    size_t next_count = 0;
    for (size_t i = 0; i < count; i++) {
      if (!is_top(done[i])) continue;
      next[next_count++] = &done[i]->children[0];
      next[next_count++] = &done[i]->children[1];
    }
    build->level = next;
    next = done;
    count = next_count;
  }
  fit_top(root);
}

bool binary_tree_build(binary_tree *tree, const ph_host *host, primitive *primitives,
                       uint32_t count, uint32_t leaf_size, float share) {
  *tree = (binary_tree){.root.count = count};
  size_t widest_level = 2 * (size_t)(count / JOB_PRIMITIVES) + 1;
  binary_node **levels = calloc(2 * widest_level, sizeof(binary_node *));
  node_supply *supplies =
      aligned_alloc(alignof(node_supply), host->thread_count * sizeof *supplies);
  builder build = {.host = host,
                   .primitives = primitives,
                   .supplies = supplies,
                   .level = levels,
                   .leaf_size = leaf_size,
                   .progress_per_primitive = share / (float)count};
  if (levels && supplies) {
    memset(supplies, 0, host->thread_count * sizeof *supplies);
    grow_levels(&build, &tree->root, levels + widest_level);
  } else {
    stop_for_memory(&build);
  }
  tree->blocks = build.blocks;
  free(levels);
  free(supplies);
  return !build.stopped;
}

void binary_tree_free(binary_tree *tree) {
  while (tree->blocks) {
    node_block *next = tree->blocks->next;
    free(tree->blocks);
    tree->blocks = next;
  }
}
