/* Building the tree: partition the polygons, keep those in the plane, and recurse on each side.
 *
 * n triangles that all cross each other need on the order of n^3 fragments. So each subtree has a
 * budget, which it shares between its sides; one that would overspend is deferred (tree.h). */
#include <stdatomic.h>
#include <stdlib.h>

#include "nodes.h"

enum {
  BUDGET_PER_TRIANGLE = 6,
  BUDGET_BASE = 1 << 17,
  MAX_DEPTH = 96,
  JOBS_PER_THREAD = 8, /* The top is built level by level, until there are this many subtrees. */
  WORK_PER_REPORT = 8192,
};

/* A subtree still to be built. */
typedef struct {
  polygon_list list;
  double budget; /* In fragments. */
  uint32_t depth;
  /* The result. */
  node *root;
  bounds box;
} task;

typedef struct build build;

typedef struct {
  alignas(64) partitioner cutter; /* First, so that its callback finds the rest. */
  build *shared;
  arena scratch;
  node_store store;
  size_t unreported_work;
  double unreported_budget;
} builder;

struct build {
  const ph_host *host;
  const ph_geometry *geometry;
  builder *builders;
  task *tasks;        /* The top of the tree. Task 1 is its root, and i leaves 2i and 2i + 1. */
  size_t level_start; /* The first of the tasks that are running, which is also their number. */
  double budget;
  atomic_uint_fast64_t finished_budget;
  atomic_bool has_stopped, is_cancelled;
};

static bool may_go_on(partitioner *cutter, size_t polygons_done) {
  builder *self = (builder *)cutter;
  build *shared = self->shared;
  self->unreported_work += polygons_done;
  if (self->unreported_work < WORK_PER_REPORT) return true;

  shared->finished_budget += (uint64_t)self->unreported_budget;
  self->unreported_work = 0;
  self->unreported_budget = 0;
  float fraction = (float)lesser((double)shared->finished_budget / shared->budget, 1);
  if (!shared->host->progress(shared->host, fraction)) shared->is_cancelled = true;
  return !shared->is_cancelled && !shared->has_stopped;
}

static bool finish_with(builder *self, task *job, node *made) {
  self->unreported_budget += job->budget;
  job->root = made;
  return made != nullptr;
}

/* Makes the root of a subtree, and leaves a task, which may be empty, for each side. */
static bool build_node(builder *self, task *job, task sides[2]) {
  sides[0] = sides[1] = (task){0};
  job->box = bounds_empty();
  if (job->list.count == 0) return true;
  if (!may_go_on(&self->cutter, job->list.count)) return false;

  twig small;
  if (twig_build(&self->cutter, job->list, job->budget, &small))
    return finish_with(self, job, twig_node(&self->store, &small, &job->box));

  partition parts;
  if (!partition_list(&self->cutter, job->list, &parts)) return false;
  double below = (double)(parts.front.count + parts.back.count);
  double budget = job->budget - (double)parts.on.count;
  if (below == 0) return finish_with(self, job, plane_node(&self->store, &parts, &job->box));
  if (below > budget || job->depth == MAX_DEPTH)
    return finish_with(self, job, deferred_node(&self->store, job->list, &job->box));

  self->unreported_budget += (double)parts.on.count;
  polygon_list lists[2] = {parts.front, parts.back};
  for (int i = 0; i < 2; i++)
    sides[i] = (task){.list = lists[i],
                      .budget = budget / below * (double)lists[i].count,
                      .depth = job->depth + 1};
  job->root = plane_node(&self->store, &parts, &job->box);
  return job->root != nullptr;
}

/* Once both sides are built. */
static void join(task *job, const task sides[2]) {
  if (!job->root) return;
  for (int i = 0; i < 2; i++) {
    if (!sides[i].root) continue;
    bounds_include(&job->box, sides[i].box.low);
    bounds_include(&job->box, sides[i].box.high);
  }
  job->root->front = sides[0].root;
  job->root->back = sides[1].root;
  job->root->box = extent_of_bounds(job->box);
}

static bool build_subtree(builder *self, task *job) {
  if (job->list.count == 0) return true;
  arena_mark mark = self->scratch.top;
  task sides[2];
  bool built = build_node(self, job, sides) && build_subtree(self, &sides[0]) &&
               build_subtree(self, &sides[1]);
  if (built) join(job, sides);
  self->scratch.top = mark;
  return built;
}

static void node_job(void *context, size_t index, uint32_t worker) {
  build *shared = context;
  size_t own = shared->level_start + index;
  if (!build_node(&shared->builders[worker], &shared->tasks[own], &shared->tasks[2 * own]))
    shared->has_stopped = true;
}

static void subtree_job(void *context, size_t index, uint32_t worker) {
  build *shared = context;
  if (shared->has_stopped ||
      !build_subtree(&shared->builders[worker], &shared->tasks[shared->level_start + index]))
    shared->has_stopped = true;
}

static bool list_triangles(builder *self, polygon_list *list) {
  const ph_geometry *geometry = self->shared->geometry;
  *list = (polygon_list){arena_take(&self->scratch, geometry->triangle_count * sizeof(polygon)), 0};
  if (!list->items) return false;
  for (uint32_t i = 0; i < geometry->triangle_count; i++) {
    point normal = triangle_normal(geometry, i);
    if (point_dot(normal, normal) > 0) list->items[list->count++] = polygon_of_triangle(i);
    if (!may_go_on(&self->cutter, 1)) return false;
  }
  return true;
}

static bool build_levels(build *shared, const node **root) {
  const ph_host *host = shared->host;
  builder *first = &shared->builders[0];
  size_t subtrees = 1;
  while (subtrees < (size_t)JOBS_PER_THREAD * host->thread_count) subtrees *= 2;
  task *tasks = shared->tasks = arena_take(&first->scratch, 2 * subtrees * sizeof *tasks);
  if (!tasks) return false;
  tasks[1] = (task){.budget = shared->budget};
  if (!list_triangles(first, &tasks[1].list)) return false;

  for (size_t count = 1; count <= subtrees; count *= 2) {
    shared->level_start = count;
    host->parallel_for(host, count, count < subtrees ? node_job : subtree_job, shared);
    if (shared->has_stopped) return false;
  }
  for (size_t i = subtrees - 1; i > 0; i--) join(&tasks[i], &tasks[2 * i]);
  *root = tasks[1].root;
  return true;
}

static void start(builder *self, build *shared) {
  choose_function *choose = CHOOSE_KERNEL(choose_splitter, shared->host->cpu_level);
  *self = (builder){.cutter = {shared->geometry, choose, &self->scratch, may_go_on},
                    .shared = shared,
                    .store = {.geometry = shared->geometry}};
}

static void collect(tree *built, uint32_t worker, builder *from) {
  tree_size size = from->store.size;
  built->memory[worker] = from->store.memory;
  built->size.nodes += size.nodes;
  built->size.fragments += size.fragments;
  built->size.fragment_triangles += size.fragment_triangles;
  built->size.deferred_fragments += size.deferred_fragments;
  arena_free(&from->scratch);
}

bool tree_build(tree *built, const ph_host *host, const ph_geometry *geometry) {
  uint32_t threads = host->thread_count;
  *built = (tree){.memory = calloc(threads, sizeof(arena)), .thread_count = threads};
  build shared = {
      .host = host,
      .geometry = geometry,
      .builders = aligned_alloc(alignof(builder), threads * sizeof(builder)),
      .budget = BUDGET_BASE + (double)BUDGET_PER_TRIANGLE * geometry->triangle_count,
      .is_cancelled = !host->progress(host, 0),
  };

  bool is_whole = built->memory && shared.builders && !shared.is_cancelled;
  if (is_whole) {
    for (uint32_t i = 0; i < threads; i++) start(&shared.builders[i], &shared);
    is_whole = build_levels(&shared, &built->root);
    for (uint32_t i = 0; i < threads; i++) collect(built, i, &shared.builders[i]);
  }
  free(shared.builders);
  if (is_whole) return true;

  tree_free(built);
  if (shared.is_cancelled) return false;
  return ph_fail(host, "out of memory for a tree of %u triangles", geometry->triangle_count);
}

void tree_free(tree *built) {
  for (uint32_t i = 0; built->memory && i < built->thread_count; i++) arena_free(&built->memory[i]);
  free(built->memory);
  *built = (tree){0};
}
