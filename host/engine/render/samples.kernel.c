/* Loops over the samples of a tile. */
#include <common/lanes_memory.h>

#include "engine/render/samples.h"

static void merge(const sample_store *store, const sample_tile *tile, uint32_t first,
                  uint32_t count) {
  const ph_pixel_rect rect = tile->rect;
  const cell_samples cell = store_write(store, rect.x, rect.y);
  for (size_t sample = 0; sample < count; sample++) {
    for (uint32_t row = 0; row < rect.height; row++) {
      size_t from = sample * tile->sample_stride + row * tile->stride;
      size_t to = (first + sample) * PLANE_STRIDE + place_in_cell(rect.x, rect.y + row);
      for (size_t i = 0; i < rect.width; i += LANES) {
        /* The samples beside the tile may be another thread's. */
        size_t left = rect.width - i;
        ints ids = ints_load_some(tile->ids + from + i, left, -1);
        if (!mask_any(ids != -1)) continue;
        floats depths = (floats)ints_load_some(tile->depths + from + i, left, 0);
        ints old_ids = ints_load_some(cell.ids + to + i, left, 0);
        floats old = (floats)ints_load_some(cell.depths + to + i, left, 0);
        ints wins =
            (ids != -1) & ((depths > old) | (old_ids == -1) | ((depths == old) & (ids < old_ids)));
        ints_store_some(cell.ids + to + i, ints_select(wins, ids, old_ids), left);
        ints_store_some(cell.depths + to + i, (ints)floats_select(wins, depths, old), left);
      }
    }
  }
}

static void narrow_spans(const sample_store *store, uint32_t first_id, uint32_t id_count,
                         ph_pixel_rect rows, row_span *spans) {
  for (uint32_t y = rows.y; y < rows.y + rows.height; y++) {
    const row_span old = spans[y];
    uint32_t left = UINT16_MAX, right = 0;
    for (uint32_t x = old.left / LANES * LANES; x < old.right; x += LANES) {
      const uint32_t *ids = store_read(store, x, y).ids;
      ints shows = ints_of(0);
      for (size_t sample = 0; ids && sample < store->sample_count; sample++)
        shows |= (uints)ints_load(ids + sample * PLANE_STRIDE + place_in_cell(x, y)) - first_id <
                 id_count;
      ints columns = lane_numbers() + (int32_t)x;
      uint32_t lanes = mask_bits(shows & (columns >= old.left) & (columns < old.right));
      if (!lanes) continue;
      left = lesser(left, x + (uint32_t)__builtin_ctz(lanes));
      right = x + 32 - (uint32_t)__builtin_clz(lanes);
    }
    spans[y] = (row_span){(uint16_t)lesser(left, right), (uint16_t)right};
  }
}

static void cover(const sample_tile *tile, uint32_t sample_count, uint8_t *shares, size_t stride) {
  const ph_pixel_rect rect = tile->rect;
  const int power = __builtin_ctz(sample_count);
  for (size_t row = 0; row < rect.height; row++, shares += stride) {
    if (!tile->ids) memset(shares, 0, rect.width);
    for (size_t i = 0; tile->ids && i < rect.width; i += LANES) {
      const uint32_t *ids = tile->ids + row * tile->stride + i;
      ints sum = ints_of((int32_t)sample_count / 2);
      for (size_t sample = 0; sample < sample_count; sample++)
        sum += (ints_load_some(ids + sample * tile->sample_stride, rect.width - i, -1) != -1) & 255;
      ints_store_bytes(shares + i, sum >> power, rect.width - i);
    }
  }
}

static void farthest(const sample_tile *tile, uint32_t sample_count, float *columns) {
  for (size_t i = 0; i < tile->rect.width; i += LANES) {
    floats least = floats_of(tile->ids ? 1 : -1);
    for (size_t sample = 0; tile->ids && sample < sample_count; sample++)
      for (size_t row = 0; row < tile->rect.height; row++)
        least = floats_min(
            floats_load(tile->depths + sample * tile->sample_stride + row * tile->stride + i),
            least);
    floats_store(columns + i, least);
  }
}

const sample_kernels KERNEL(SAMPLES) = {merge, narrow_spans, cover, farthest};
