#include "order.h"

#include <internal/large_block.h>
#include <math.h>
#include <stdlib.h>

#include "clusters.h"

/* A job takes a cell of this size all the way down, while it is in cache. */
enum { JOB_TRIANGLES = 1 << 14, JOBS_PER_REPORT = 64 };

typedef struct {
  float centre[3];
  uint32_t triangle;
} item;

typedef struct {
  const ph_geometry *geometry;
  item *items;
  size_t span;      /* The size of a full cell at this level of the tree. */
  size_t first_job; /* Of the batch that is running. */
} ordering;

static size_t at_most(size_t value, size_t limit) { return value < limit ? value : limit; }

static void swap(item *a, item *b) {
  item held = *a;
  *a = *b;
  *b = held;
}

static int longest_axis(const item *items, size_t count) {
  enum { SAMPLES = 64 };
  float low[3] = {INFINITY, INFINITY, INFINITY}, high[3] = {-INFINITY, -INFINITY, -INFINITY};
  for (size_t i = 0; i < count; i += 1 + count / SAMPLES) {
    for (int axis = 0; axis < 3; axis++) {
      float at = items[i].centre[axis];
      low[axis] = at < low[axis] ? at : low[axis];
      high[axis] = at > high[axis] ? at : high[axis];
    }
  }
  int longest = 0;
  for (int axis = 1; axis < 3; axis++)
    if (high[axis] - low[axis] > high[longest] - low[longest]) longest = axis;
  return longest;
}

/* Moves the last item to its rank, and returns that. The loop has no branch to mispredict, and
 * the index settles equal centres, which would otherwise take quadratic time. */
static size_t partition(item *items, size_t count, int axis) {
  float pivot = items[count - 1].centre[axis];
  uint32_t pivot_triangle = items[count - 1].triangle;
  size_t rank = 0;
  for (size_t i = 0; i + 1 < count; i++) {
    float at = items[i].centre[axis];
    bool is_before = (at < pivot) | ((at <= pivot) & (items[i].triangle < pivot_triangle));
    swap(&items[i], &items[rank]);
    rank += is_before;
  }
  swap(&items[rank], &items[count - 1]);
  return rank;
}

/* Quickselect: brings the `wanted` lowest items along the cell's longest axis to its front. */
static void split(item *items, size_t count, size_t wanted) {
  if (wanted >= count) return;
  int axis = longest_axis(items, count);
  uint64_t random = count;
  while (wanted > 0 && wanted < count) {
    random = random * 6364136223846793005u + 1442695040888963407u;
    swap(&items[(random >> 32) * count >> 32], &items[count - 1]);
    size_t rank = partition(items, count, axis);
    if (rank >= wanted) {
      count = rank;
    } else {
      items += rank + 1;
      count -= rank + 1;
      wanted -= rank + 1;
    }
  }
}

static void split_down_to_packets(item *items, size_t count, size_t span) {
  if (span <= PACKET_TRIANGLES) return;
  size_t half = span / 2;
  split(items, count, half);
  split_down_to_packets(items, at_most(count, half), half);
  if (count > half) split_down_to_packets(items + half, count - half, half);
}

static void split_cell(void *context, size_t index, uint32_t worker) {
  (void)worker;
  const ordering *work = context;
  size_t first = (work->first_job + index) * work->span;
  size_t count = at_most(work->geometry->triangle_count - first, work->span);
  if (work->span > JOB_TRIANGLES) {
    split(work->items + first, count, work->span / 2);
  } else {
    split_down_to_packets(work->items + first, count, work->span);
  }
}

/* Only the order of centres matters. Quarters cannot overflow. */
static float scaled_mean(float a, float b, float c) { return a / 4 + b / 4 + c / 4; }

static void find_centres(void *context, size_t index, uint32_t worker) {
  (void)worker;
  const ordering *work = context;
  const ph_vec3 *positions = work->geometry->positions;
  size_t end = at_most((index + 1) * JOB_TRIANGLES, work->geometry->triangle_count);
  for (size_t i = index * JOB_TRIANGLES; i < end; i++) {
    ph_triangle corners = work->geometry->triangles[i];
    ph_vec3 a = positions[corners.a], b = positions[corners.b], c = positions[corners.c];
    work->items[i] =
        (item){{scaled_mean(a.x, b.x, c.x), scaled_mean(a.y, b.y, c.y), scaled_mean(a.z, b.z, c.z)},
               (uint32_t)i};
  }
}

static bool split_levels(const ph_host *host, ordering *work) {
  size_t count = work->geometry->triangle_count;
  int levels = 1;
  for (work->span = JOB_TRIANGLES; work->span < count; work->span *= 2) levels++;

  for (int level = 0; level < levels; level++, work->span /= 2) {
    size_t cells = (count + work->span - 1) / work->span;
    for (work->first_job = 0; work->first_job < cells; work->first_job += JOBS_PER_REPORT) {
      float levels_done = (float)level + (float)work->first_job / (float)cells;
      if (!host->progress(host, ORDER_PROGRESS * levels_done / (float)levels)) return false;
      host->parallel_for(host, at_most(cells - work->first_job, JOBS_PER_REPORT), split_cell, work);
    }
  }
  return true;
}

uint32_t *spatial_order(const ph_host *host, const ph_geometry *geometry) {
  size_t count = geometry->triangle_count;
  ordering work = {.geometry = geometry, .items = large_resize(NULL, count, sizeof(item))};
  uint32_t *order = large_resize(NULL, count, sizeof *order);
  bool ok = work.items && order;
  if (ok) {
    host->parallel_for(host, (count + JOB_TRIANGLES - 1) / JOB_TRIANGLES, find_centres, &work);
    ok = split_levels(host, &work);
  } else {
    ph_fail(host, "out of memory for %zu triangles", count);
  }
  for (size_t i = 0; ok && i < count; i++) order[i] = work.items[i].triangle;
  free(work.items);
  if (ok) return order;
  free(order);
  return NULL;
}
