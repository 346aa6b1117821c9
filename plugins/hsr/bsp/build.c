/* Building the tree: partition the polygons, keep those in the plane, and recurse on each side.
 *
 * n triangles that all cross each other need on the order of n^3 fragments. So each subtree has a
 * budget, which it shares between its sides; one that would overspend is deferred (tree.h). */
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "partition.h"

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
  const node **link;
} task;

typedef struct build build;

typedef struct {
  _Alignas(64) watch guard; /* First, so that its callback finds the rest. */
  build *shared;
  arena scratch, kept;
  tree_size size;
  size_t unreported_work;
  double unreported_budget;
} builder;

struct build {
  const ph_host *host;
  const ph_geometry *geometry;
  builder *builders;
  task *level, *next_level; /* Task i of a level leaves tasks 2i and 2i + 1 of the next. */
  double budget;
  atomic_uint_fast64_t finished_budget;
  atomic_bool has_stopped, is_cancelled;
};

static bool may_go_on(watch *guard, size_t polygons_done) {
  builder *self = (builder *)guard;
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

static node *new_node(builder *self, polygon_list list, size_t contents_size) {
  node *made = arena_take(&self->kept, sizeof *made + contents_size);
  if (!made) return NULL;
  *made = (node){.count = (uint32_t)list.count};
  self->size.nodes++;
  self->size.fragments += list.count;
  for (size_t i = 0; i < list.count; i++)
    self->size.fragment_triangles += list.items[i].corner_count - 2;
  return made;
}

static node *plane_node(builder *self, const partition *parts) {
  size_t size = 0;
  for (size_t i = 0; i < parts->on.count; i++)
    size += fragment_size(polygon_cuts(parts->on.items[i], NULL));
  node *made = new_node(self, parts->on, size);
  if (!made) return NULL;

  made->plane = parts->plane;
  char *next = made->contents;
  for (size_t i = 0; i < parts->on.count; i++) {
    fragment *piece = (fragment *)next;
    fragment_from_polygon(piece, self->shared->geometry, parts->on.items[i]);
    next += fragment_size(piece->cut_count);
  }
  return made;
}

static node *deferred_node(builder *self, polygon_list list) {
  node *made = new_node(self, list, list.count * sizeof(polygon));
  if (!made) return NULL;
  made->is_deferred = true;
  self->size.deferred_fragments += list.count;

  polygon *kept = (polygon *)made->contents;
  for (size_t i = 0; i < list.count; i++) {
    kept[i] = list.items[i];
    if (!kept[i].corners) continue;
    size_t size = kept[i].corner_count * sizeof(corner);
    corner *corners = arena_take(&self->kept, size);
    if (!corners) return NULL;
    kept[i].corners = memcpy(corners, kept[i].corners, size);
  }
  return made;
}

/* Makes the root of a subtree, and leaves a task, which may be empty, for each side. */
static bool build_node(builder *self, task job, task sides[2]) {
  sides[0] = sides[1] = (task){0};
  if (job.list.count == 0) return true;

  partition parts;
  bounds box;
  if (!may_go_on(&self->guard, job.list.count) ||
      !partition_list(self->shared->geometry, job.list, &self->scratch, &self->guard, &parts, &box))
    return false;

  double below = (double)(parts.front.count + parts.back.count);
  double budget = job.budget - (double)parts.on.count;
  bool defers = below > 0 && (below > budget || job.depth == MAX_DEPTH);
  node *made = defers ? deferred_node(self, job.list) : plane_node(self, &parts);
  if (!made) return false;
  made->box = extent_of_bounds(box);
  *job.link = made;

  if (defers || below == 0) {
    self->unreported_budget += job.budget;
    return true;
  }
  self->unreported_budget += (double)parts.on.count;
  double share = budget / below;
  sides[0] = (task){parts.front, share * (double)parts.front.count, job.depth + 1, &made->front};
  sides[1] = (task){parts.back, share * (double)parts.back.count, job.depth + 1, &made->back};
  return true;
}

static bool build_subtree(builder *self, task job) {
  if (job.list.count == 0) return true;
  arena_mark mark = self->scratch.top;
  task sides[2];
  bool built = build_node(self, job, sides) && build_subtree(self, sides[0]) &&
               build_subtree(self, sides[1]);
  self->scratch.top = mark;
  return built;
}

static void node_job(void *context, size_t index, uint32_t worker) {
  build *shared = context;
  if (shared->has_stopped ||
      !build_node(&shared->builders[worker], shared->level[index], &shared->next_level[2 * index]))
    shared->has_stopped = true;
}

static void subtree_job(void *context, size_t index, uint32_t worker) {
  build *shared = context;
  if (shared->has_stopped || !build_subtree(&shared->builders[worker], shared->level[index]))
    shared->has_stopped = true;
}

static bool list_triangles(builder *self, polygon_list *list) {
  const ph_geometry *geometry = self->shared->geometry;
  *list = (polygon_list){arena_take(&self->scratch, geometry->triangle_count * sizeof(polygon)), 0};
  if (!list->items) return false;
  for (uint32_t i = 0; i < geometry->triangle_count; i++) {
    point normal = triangle_normal(geometry, i);
    if (point_dot(normal, normal) > 0) list->items[list->count++] = polygon_of_triangle(i);
    if (!may_go_on(&self->guard, 1)) return false;
  }
  return true;
}

static bool build_levels(build *shared, const node **root) {
  const ph_host *host = shared->host;
  builder *first = &shared->builders[0];
  task whole = {.budget = shared->budget, .link = root};
  if (!list_triangles(first, &whole.list)) return false;

  size_t count = 1;
  shared->level = &whole;
  for (; count < (size_t)JOBS_PER_THREAD * host->thread_count; count *= 2) {
    shared->next_level = arena_take(&first->scratch, 2 * count * sizeof(task));
    if (!shared->next_level) break;
    host->parallel_for(host, count, node_job, shared);
    shared->level = shared->next_level;
  }
  host->parallel_for(host, count, subtree_job, shared);
  shared->level = NULL;
  return !shared->has_stopped;
}

static void collect(tree *built, uint32_t worker, builder *from) {
  built->memory[worker] = from->kept;
  built->size.nodes += from->size.nodes;
  built->size.fragments += from->size.fragments;
  built->size.fragment_triangles += from->size.fragment_triangles;
  built->size.deferred_fragments += from->size.deferred_fragments;
  arena_free(&from->scratch);
}

bool tree_build(tree *built, const ph_host *host, const ph_geometry *geometry) {
  uint32_t threads = host->thread_count;
  *built = (tree){.memory = calloc(threads, sizeof(arena)), .thread_count = threads};
  build shared = {
      .host = host,
      .geometry = geometry,
      .builders = aligned_alloc(_Alignof(builder), threads * sizeof(builder)),
      .budget = BUDGET_BASE + (double)BUDGET_PER_TRIANGLE * geometry->triangle_count,
      .is_cancelled = !host->progress(host, 0),
  };

  bool is_whole = built->memory && shared.builders && !shared.is_cancelled;
  if (is_whole) {
    for (uint32_t i = 0; i < threads; i++)
      shared.builders[i] = (builder){.guard = {may_go_on}, .shared = &shared};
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
