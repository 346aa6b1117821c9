#include "bins.h"

#include <internal/large_block.h>

#include "project.h"

enum {
  VERTICES_PER_JOB = 8192,
  SMALLEST_SLICE = 8192,
  MAX_SLICES = 16,
  FINEST_CELL_BITS = 4, /* Each grid's cells are four times as wide as the last one's. */
};

#define END_OF_LIST UINT32_MAX

typedef struct filed_triangle {
  extents box;
  uint32_t next;
} filed_triangle;

static int cell_bits(int level) { return FINEST_CELL_BITS + 2 * level; }

_Static_assert(1 << (FINEST_CELL_BITS + 2 * (GRID_COUNT - 1)) >= PH_MAX_IMAGE_SIDE,
               "a cell of the coarsest grid holds any box");

bool bins_open(bins *all, const ph_geometry *geometry) {
  size_t slices = geometry->triangle_count / SMALLEST_SLICE + 1;
  *all = (bins){
      .vertices = large_resize(NULL, geometry->position_count, sizeof(screen_vertex)),
      .filed = large_resize(NULL, geometry->triangle_count, sizeof(filed_triangle)),
      .slice_count = slices < MAX_SLICES ? slices : MAX_SLICES,
  };
  return all->vertices && all->filed;
}

void bins_close(bins *all) {
  free(all->vertices);
  free(all->filed);
  free(all->lists);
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

static size_t cell_of(const bins *all, const extents *box) {
  int width = box->right - box->left, height = box->bottom - box->top;
  int level = 0;
  while ((width > height ? width : height) > 1 << cell_bits(level)) level++;
  const grid *cells = &all->grids[level];
  uint32_t column = box->left >> cell_bits(level), row = box->top >> cell_bits(level);
  return cells->first_cell + row * cells->columns + column;
}

static void file_slice(void *context, size_t slice, uint32_t worker) {
  (void)worker;
  const bins *all = context;
  const camera *lens = all->lens;
  uint32_t *lists = all->lists + slice * all->cell_count;
  memset(lists, 0xff, all->cell_count * sizeof *lists);

  uint64_t count = lens->geometry->triangle_count;
  uint32_t first = (uint32_t)(count * slice / all->slice_count);
  uint32_t end = (uint32_t)(count * (slice + 1) / all->slice_count), used = first;
  /* Backwards, so that each list is in the file's order. */
  for (uint32_t triangle = end; triangle-- > first;) {
    filed_triangle *entry = &all->filed[used];
    if (ph_view_hides(lens->view, lens->geometry, triangle) ||
        !find_extents(lens, all->vertices, triangle, &entry->box))
      continue;
    uint32_t *list = &lists[cell_of(all, &entry->box)];
    entry->next = *list;
    *list = used++;
  }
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
  size_t list_count = all->cell_count * all->slice_count;
  if (list_count > all->list_capacity) {
    uint32_t *lists = large_resize(all->lists, list_count, sizeof *lists);
    if (!lists) return false;
    all->lists = lists;
    all->list_capacity = list_count;
  }
  size_t vertex_count = lens->geometry->position_count;
  host->parallel_for(host, (vertex_count + VERTICES_PER_JOB - 1) / VERTICES_PER_JOB,
                     project_vertices, all);
  host->parallel_for(host, all->slice_count, file_slice, all);
  return true;
}

static bool make_room(extents_list *list) {
  if (list->count < list->capacity) return true;
  size_t capacity = 2 * list->capacity + CANVAS_SIDE * CANVAS_SIDE;
  extents *items = large_resize(list->items, capacity, sizeof *items);
  if (items) *list = (extents_list){items, list->count, capacity};
  return items != NULL;
}

static bool gather_list(const bins *all, uint32_t at, const canvas *tile, extents_list *found) {
  int32_t left = (int32_t)tile->left, top = (int32_t)tile->top;
  for (; at != END_OF_LIST; at = all->filed[at].next) {
    const extents *box = &all->filed[at].box;
    window area = {box->left - left, box->top - top, box->right - left, box->bottom - top};
    area = window_meet(area, tile->region);
    if (!make_room(found)) return false;
    found->items[found->count] = *box;
    extents_set_window(&found->items[found->count], area);
    found->count += !window_is_empty(area);
  }
  return true;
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
      const uint32_t *lists = all->lists + slice * all->cell_count + cells->first_cell;
      for (int32_t row = near.top; row < near.bottom; row++)
        for (int32_t column = near.left; column < near.right; column++)
          if (!gather_list(all, lists[row * (int32_t)cells->columns + column], tile, found))
            return false;
    }
  }
  return true;
}
