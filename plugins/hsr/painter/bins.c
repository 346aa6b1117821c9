#include "bins.h"

#include <common/large_block.h>

#include "project.h"

enum {
  VERTICES_PER_JOB = 8192,
  SMALLEST_SLICE = 8192,
  MAX_SLICES = 16,
  FINEST_CELL_BITS = 4, /* Each grid's cells are four times as wide as the last one's. */
};

static int cell_bits(int level) { return FINEST_CELL_BITS + 2 * level; }

static_assert(1 << (FINEST_CELL_BITS + 2 * (GRID_COUNT - 1)) >= PH_MAX_IMAGE_SIDE,
              "a cell of the coarsest grid holds any box");

bool bins_open(bins *all, const ph_geometry *geometry) {
  size_t slices = geometry->triangle_count / SMALLEST_SLICE + 1;
  *all = (bins){
      .vertices = large_resize(nullptr, geometry->position_count, sizeof(screen_vertex)),
      .boxes = large_resize(nullptr, geometry->triangle_count, sizeof(extents)),
      .order = large_resize(nullptr, geometry->triangle_count, sizeof(uint32_t)),
      .slice_count = slices < MAX_SLICES ? slices : MAX_SLICES,
  };
  return all->vertices && all->boxes && all->order;
}

void bins_close(bins *all) {
  free(all->vertices);
  free(all->boxes);
  free(all->order);
  free(all->starts);
}

static void project_vertices(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const bins *all = context;
  const camera lens = *all->lens;
  size_t first = job * VERTICES_PER_JOB, end = first + VERTICES_PER_JOB;
  if (end > lens.geometry->position_count) end = lens.geometry->position_count;
  for (size_t i = first; i < end; i++)
    all->vertices[i] = screen_vertex_of(clip_point_of(&lens, lens.geometry->positions[i]));
}

static inline size_t cell_of(const grid grids[GRID_COUNT], window area) {
  int32_t longest = (area.right - area.left - 1) | (area.bottom - area.top - 1);
  int bits = 32 - __builtin_clz((uint32_t)longest | 1 << (FINEST_CELL_BITS - 1));
  int level = (bits - FINEST_CELL_BITS + 1) / 2;
  size_t column = (uint32_t)area.left >> cell_bits(level);
  size_t row = (uint32_t)area.top >> cell_bits(level);
  return grids[level].first_cell + row * grids[level].columns + column;
}

static uint32_t *starts_of(const bins *all, size_t slice) {
  return all->starts + slice * (all->cell_count + 1);
}

/* A counting sort, which leaves each cell in the file's order. */
static void file_slice(void *context, size_t slice, uint32_t worker) {
  (void)worker;
  const bins all = *(const bins *)context;
  const ph_view view = *all.lens->view;
  const ph_geometry geometry = *all.lens->geometry;
  uint32_t *starts = starts_of(&all, slice);
  memset(starts, 0, (all.cell_count + 1) * sizeof *starts);

  uint32_t first = (uint32_t)((uint64_t)geometry.triangle_count * slice / all.slice_count);
  uint32_t end = (uint32_t)((uint64_t)geometry.triangle_count * (slice + 1) / all.slice_count);
  uint32_t used = first;
  for (uint32_t triangle = first; triangle < end; triangle++) {
    if (ph_view_hides(&view, &geometry, triangle)) continue;
    all.boxes[used].triangle = triangle;
    used += find_extents(all.lens, view.region, all.vertices, geometry.triangles[triangle],
                         &all.boxes[used]);
  }

  for (uint32_t i = first; i < used; i++)
    starts[cell_of(all.grids, extents_window(&all.boxes[i]))]++;
  uint32_t cell_end = first;
  for (size_t cell = 0; cell <= all.cell_count; cell++) starts[cell] = cell_end += starts[cell];
  for (uint32_t i = used; i-- > first;)
    all.order[--starts[cell_of(all.grids, extents_window(&all.boxes[i]))]] = i;
}

bool bins_fill(bins *all, const ph_host *host, const camera *lens) {
  all->lens = lens;
  all->cell_count = 0;
  for (int level = 0; level < GRID_COUNT; level++) {
    grid cells = {((lens->view->width - 1) >> cell_bits(level)) + 1,
                  ((lens->view->height - 1) >> cell_bits(level)) + 1, all->cell_count};
    all->grids[level] = cells;
    all->cell_count += (size_t)cells.columns * cells.rows;
  }
  size_t start_count = (all->cell_count + 1) * all->slice_count;
  if (start_count > all->start_capacity) {
    uint32_t *starts = large_resize(all->starts, start_count, sizeof *starts);
    if (!starts) return false;
    all->starts = starts;
    all->start_capacity = start_count;
  }
  size_t vertex_count = lens->geometry->position_count;
  host->parallel_for(host, (vertex_count + VERTICES_PER_JOB - 1) / VERTICES_PER_JOB,
                     project_vertices, all);
  host->parallel_for(host, all->slice_count, file_slice, all);
  return true;
}

static bool make_room(extents_list *list, size_t more) {
  if (list->count + more <= list->capacity) return true;
  size_t capacity = 2 * (list->count + more) + CANVAS_SIDE * CANVAS_SIDE;
  extents *items = large_resize(list->items, capacity, sizeof *items);
  if (items) *list = (extents_list){items, list->count, capacity};
  return items != nullptr;
}

/* Does nothing but copy, so that many cache misses are waited for at once. */
static bool gather_run(const bins *all, uint32_t first, uint32_t end, extents_list *found) {
  if (!make_room(found, end - first)) return false;
  const extents *boxes = all->boxes;
  extents *next = found->items + found->count;
  for (const uint32_t *at = all->order + first, *last = all->order + end; at < last; at++)
    *next++ = boxes[*at];
  found->count += end - first;
  return true;
}

static void clip_to_tile(extents_list *found, const canvas *tile) {
  const int32_t left = (int32_t)tile->left, top = (int32_t)tile->top;
  const window region = tile->region;
  size_t kept = 0;
  for (size_t i = 0; i < found->count; i++) {
    const extents *box = &found->items[i];
    window area = {box->left - left, box->top - top, box->right - left, box->bottom - top};
    area = window_meet(area, region);
    found->items[kept] = *box;
    extents_set_window(&found->items[kept], area);
    kept += !window_is_empty(area);
  }
  found->count = kept;
}

/* A box reaches at most one cell beyond its own. */
static window cells_that_reach(const canvas *tile, int level) {
  int bits = cell_bits(level);
  int32_t left = (int32_t)tile->left, top = (int32_t)tile->top;
  window cells = {(left >> bits) - 1, (top >> bits) - 1,
                  ((left + tile->region.right - 1) >> bits) + 1,
                  ((top + tile->region.bottom - 1) >> bits) + 1};
  return window_meet(cells, (window){0, 0, INT32_MAX, INT32_MAX});
}

bool bins_gather(const bins *all, const canvas *tile, extents_list *found) {
  found->count = 0;
  for (int level = 0; level < GRID_COUNT; level++) {
    const grid *cells = &all->grids[level];
    window near = cells_that_reach(tile, level);
    for (size_t slice = 0; slice < all->slice_count; slice++) {
      for (int32_t row = near.top; row < near.bottom; row++) {
        const uint32_t *starts =
            starts_of(all, slice) + cells->first_cell + (size_t)row * cells->columns;
        uint32_t first = starts[near.left], end = starts[near.right];
        if (first < end && !gather_run(all, first, end, found)) return false;
      }
    }
  }
  clip_to_tile(found, tile);
  return true;
}
