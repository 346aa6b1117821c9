#include "engine/render/samples.h"

#include <sched.h>

/* 1920x1080 with four samples fits. A larger frame is drawn in bands. */
enum { MOST_STORED_BYTES = 72 << 20 };

enum { CELL_EMPTY, CELL_BEING_CLEARED, CELL_READY };

/* Four samples are the rotated grid that GPUs use. The others are lattices. */
ph_sample_pattern sample_pattern(uint32_t count) {
  static const int ROTATED_GRID[4] = {2, 0, 3, 1};
  const int n = (int)count, step = PH_SAMPLE_GRID / n, turn = n == 16 ? 7 : 3;
  ph_sample_pattern pattern = {.count = count};
  for (int i = 0; i < n; i++) {
    int row = n == 4 ? ROTATED_GRID[i] : (turn * i + n / 4) % n;
    pattern.x[i] = (int8_t)(i * step + (step - PH_SAMPLE_GRID) / 2);
    pattern.y[i] = (int8_t)(row * step + (step - PH_SAMPLE_GRID) / 2);
  }
  return pattern;
}

static uint32_t cells_in(uint32_t pixels) { return (pixels + CELL_SIDE - 1) / CELL_SIDE; }

static uint32_t cells_touched(uint32_t first, uint32_t count) {
  return cells_in(first + count) - first / CELL_SIDE;
}

static size_t cell_words(uint32_t sample_count) { return (size_t)2 * sample_count * PLANE_STRIDE; }

uint32_t store_band_rows(const ph_view *view, uint32_t sample_count) {
  size_t row_of_cells = cells_in(view->width) * cell_words(sample_count) * sizeof(uint32_t);
  size_t rows = greater(MOST_STORED_BYTES / row_of_cells, (size_t)1);
  return CELL_SIDE * (uint32_t)lesser(rows, (size_t)cells_in(view->height));
}

bool store_open(sample_store *store, const render_context *context, level_memory *memory,
                const ph_view *view, uint32_t sample_count) {
  const ph_pixel_rect region = view->region;
  /* Room for any region, so that a moving camera needs no more. */
  size_t most = (size_t)cells_in(view->width) *
                lesser(store_band_rows(view, sample_count) / CELL_SIDE + 2, cells_in(view->height));
  *store = (sample_store){.region = region,
                          .sample_count = sample_count,
                          .first_column = region.x / CELL_SIDE,
                          .first_row = region.y / CELL_SIDE,
                          .columns = cells_touched(region.x, region.width),
                          .rows = cells_touched(region.y, region.height),
                          .states = reserve(context, &memory->cell_states, most, 1),
                          .words = reserve(context, &memory->samples,
                                           most * cell_words(sample_count), sizeof(uint32_t))};
  if (!store->states || !store->words) return false;
  for (size_t i = 0; i < (size_t)store->columns * store->rows; i++)
    atomic_init(&store->states[i], CELL_EMPTY);
  return true;
}

static size_t cell_at(const sample_store *store, uint32_t x, uint32_t y) {
  return (size_t)(y / CELL_SIDE - store->first_row) * store->columns + x / CELL_SIDE -
         store->first_column;
}

static cell_samples planes_of(const sample_store *store, size_t cell) {
  uint32_t *ids = store->words + cell * cell_words(store->sample_count);
  return (cell_samples){ids, (void *)(ids + (size_t)store->sample_count * PLANE_STRIDE)};
}

cell_samples store_read(const sample_store *store, uint32_t x, uint32_t y) {
  size_t cell = cell_at(store, x, y);
  return store->states[cell] == CELL_READY ? planes_of(store, cell)
                                           : (cell_samples){nullptr, nullptr};
}

cell_samples store_write(const sample_store *store, uint32_t x, uint32_t y) {
  size_t cell = cell_at(store, x, y), count = (size_t)store->sample_count * PLANE_STRIDE;
  cell_samples planes = planes_of(store, cell);
  uint8_t state = CELL_EMPTY;
  if (store->states[cell] == CELL_EMPTY &&
      atomic_compare_exchange_strong(&store->states[cell], &state, CELL_BEING_CLEARED)) {
    memset(planes.ids, 0xff, count * sizeof *planes.ids);
    for (size_t i = 0; i < count; i += 4) memcpy(planes.depths + i, (float[]){-1, -1, -1, -1}, 16);
    store->states[cell] = CELL_READY;
  }
  while (store->states[cell] != CELL_READY) sched_yield();
  return planes;
}

typedef struct {
  const sample_store *store; /* Or nullptr, for the tile's own arrays. */
  sample_tile whole;
  tile_job *job;
  const void *work;
} visit;

static void visit_cell(void *context, size_t index, uint32_t worker) {
  const visit *v = context;
  const ph_pixel_rect all = v->whole.rect;
  uint32_t columns = cells_touched(all.x, all.width);
  ph_pixel_rect cell = {(all.x / CELL_SIDE + (uint32_t)index % columns) * CELL_SIDE,
                        (all.y / CELL_SIDE + (uint32_t)index / columns) * CELL_SIDE, CELL_SIDE,
                        CELL_SIDE};
  sample_tile tile = v->whole;
  tile.rect = rect_overlap(cell, all);
  size_t first = (tile.rect.y - all.y) * tile.stride + (tile.rect.x - all.x);
  if (v->store) {
    cell_samples planes = store_read(v->store, cell.x, cell.y);
    tile.ids = planes.ids, tile.depths = planes.depths;
    first = place_in_cell(tile.rect.x, tile.rect.y);
  }
  if (tile.ids) tile.ids += first;
  if (tile.ids && tile.depths) tile.depths += first;
  v->job(v->work, &tile, worker);
}

static void visit_cells(visit v, const ph_host *host) {
  const ph_pixel_rect all = v.whole.rect;
  host->parallel_for(host,
                     (size_t)cells_touched(all.x, all.width) * cells_touched(all.y, all.height),
                     visit_cell, &v);
}

void store_visit(const sample_store *store, const ph_host *host, ph_pixel_rect rect, tile_job *job,
                 const void *work) {
  visit_cells((visit){store, {rect, CELL_SIDE, PLANE_STRIDE, nullptr, nullptr}, job, work}, host);
}

void tile_visit(const sample_tile *tile, const ph_host *host, tile_job *job, const void *work) {
  visit_cells((visit){nullptr, *tile, job, work}, host);
}
