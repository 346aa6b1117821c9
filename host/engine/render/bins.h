/* Which cells each triangle may touch, for the triangles that the engine scans itself: those that
 * hide only some of what is behind them, which is more than a backend can know.
 *
 * A range of cells is four bytes: the first column and row, and 255 less the last column and row.
 * So a cell is inside if no byte is above its own, and the least of each byte is a union. A cell
 * tests groups of triangles first, and the memory that it takes does not depend on the view. */
#ifndef ENGINE_RENDER_BINS_H
#define ENGINE_RENDER_BINS_H

#include "engine/render/context.h"

enum { BIN_GROUP = 64 };
static_assert(PH_MAX_IMAGE_SIDE <= 256 * CELL_SIDE, "a cell's column fits a byte");

#define NO_CELLS UINT32_MAX

typedef struct {
  const world *subject;
  const ph_view *view;
  float margin;         /* In pixels, around each triangle. */
  bool both_sides;      /* Of single-sided parts too. */
  const bool *left_out; /* For each part. */
  uint32_t group_count;
  uint32_t *groups, *triangles; /* The triangles of a group with NO_CELLS are not filled in. */
} triangle_bins;

/* Needs the fields above group_count. */
bool bins_fill(triangle_bins *bins, const render_context *context);

typedef void group_binner(const triangle_bins *bins, uint32_t group);
DECLARE_KERNEL(group_binner, bin_group);

/* Writes the ids of up to `room` triangles that may touch the cell of a pixel, from *next_group on,
 * and returns how many. The room is at least BIN_GROUP, and a vector more may be written over. */
typedef size_t bin_reader(const triangle_bins *bins, uint32_t x, uint32_t y, uint32_t *next_group,
                          int32_t *ids, size_t room);
DECLARE_KERNEL(bin_reader, read_bin);

#endif
