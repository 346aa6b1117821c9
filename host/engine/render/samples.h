/* The answer to "which triangle is nearest" for each sample of a rectangle, and a place to keep it. */
#ifndef ENGINE_RENDER_SAMPLES_H
#define ENGINE_RENDER_SAMPLES_H

#include "engine/render/context.h"

/* 1, 2, 4, 8 or 16. No two samples share a row or a column, and their mean is the centre. */
ph_sample_pattern sample_pattern(uint32_t count);

/* As a ph_tile with several samples. `ids` is nullptr if it is empty. */
typedef struct {
  ph_pixel_rect rect;
  size_t stride, sample_stride;
  const uint32_t *ids;
  const float *depths;
} sample_tile;

typedef void tile_job(const void *work, const sample_tile *tile, uint32_t worker);

/* A vector may overhang a plane, and planes a power of two apart would fight over the cache. */
enum { PLANE_STRIDE = CELL_PIXELS + 80 };

/* Samples kept cell by cell. A cell in which nothing is hit takes no memory. Where nothing is hit in
 * the others, the depth is -1. */
typedef struct {
  ph_pixel_rect region;
  uint32_t sample_count;
  uint32_t first_column, first_row, columns, rows; /* The cells that the region touches. */
  _Atomic uint8_t *states;
  uint32_t *words;
  splat_plane splats; /* The points and lines among them. */
} sample_store;

/* One cell's planes, from the cell's own corner. */
typedef struct {
  uint32_t *ids;
  float *depths;
} cell_samples;

/* How many rows of a view a store should hold at once: whole cells, and all unless it is large. */
uint32_t store_band_rows(const ph_view *view, uint32_t sample_count);

/* An empty store for the view's region, which is at most a band with a row above and below. */
bool store_open(sample_store *store, const render_context *context, level_memory *memory,
                const ph_view *view, uint32_t sample_count);

/* The cell that holds a pixel of the region. The first gives NULLs if it is empty. Any thread. */
cell_samples store_read(const sample_store *store, uint32_t x, uint32_t y);
cell_samples store_write(const sample_store *store, uint32_t x, uint32_t y);

/* Runs the job for the part of each cell that is in the rectangle, in parallel. */
void store_visit(const sample_store *store, const ph_host *host, ph_pixel_rect rect, tile_job *job,
                 const void *work);

/* The same for a tile of any size, in blocks no larger than a cell. */
void tile_visit(const sample_tile *tile, const ph_host *host, tile_job *job, const void *work);

static inline size_t place_in_cell(uint32_t x, uint32_t y) {
  return y % CELL_SIDE * CELL_SIDE + x % CELL_SIDE;
}

/* The pixels of one row from `left` up to `right`. */
typedef struct {
  uint16_t left, right;
} row_span;

typedef struct {
  /* Adds a tile that lies in one cell to samples `first` and up. The nearer hit wins. */
  void (*merge)(const sample_store *store, const sample_tile *tile, uint32_t first, uint32_t count);
  /* Narrows each row's span to the pixels where some sample has one of these ids. */
  void (*narrow_spans)(const sample_store *store, uint32_t first_id, uint32_t id_count,
                       ph_pixel_rect rows, row_span *spans);
  /* Writes, for each pixel, how many of its samples hit something: 255 for all. */
  void (*cover)(const sample_tile *tile, uint32_t sample_count, uint8_t *shares, size_t stride);
  /* The least depth of each column of a tile from a store. */
  void (*farthest)(const sample_tile *tile, uint32_t sample_count, float *columns);
} sample_kernels;

DECLARE_KERNEL(const sample_kernels, SAMPLES);

#endif
