/* Finding the triangles that may cover a tile. Each is filed once, so memory does not depend on how
 * large they look: in the finest of several grids whose cells are as large as its box, under the
 * cell that holds the box's top left corner. */
#ifndef PAINTER_BINS_H
#define PAINTER_BINS_H

#include "extents.h"
#include "support/polygon/arena.h"
#include "support/polygon/canvas.h"

enum { GRID_COUNT = 6 };

typedef struct {
  uint32_t columns, rows;
  size_t first_cell;
} grid;

typedef struct {
  const camera *lens;
  struct screen_vertex *vertices;
  /* Triangles are filed in slices, in parallel. Each slice has its own part of these arrays. */
  extents *boxes;
  uint32_t *order;  /* Indices of boxes, cell by cell. */
  uint32_t *starts; /* Where each cell begins in `order`, and where the last one ends. */
  size_t slice_count, cell_count, start_capacity;
  grid grids[GRID_COUNT];
} bins;

/* Each of these is false if out of memory. Follow bins_open with bins_close in any case. */
bool bins_open(bins *all, const ph_geometry *geometry);
bool bins_fill(bins *all, const ph_host *host, const camera *lens);
void bins_close(bins *all);

typedef struct {
  extents *items;
  size_t count, capacity;
} extents_list;

/* Lists the triangles whose boxes hold a pixel of the tile's region, in the tile's coordinates. The
 * list's memory is kept for the next call, and is the caller's to free. */
bool bins_gather(const bins *all, const canvas *tile, extents_list *found);

#endif
