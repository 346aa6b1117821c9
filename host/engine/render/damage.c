#include "engine/render/damage.h"

static uint32_t cells_up_to(uint32_t end) { return (end + CELL_SIDE - 1) / CELL_SIDE; }

bool damage_begin(damage *record, uint32_t width, uint32_t height, ph_vec4 blank) {
  const bool goes_on = record->is_current && record->width == width && record->height == height &&
                       coincide(xyz(record->blank), xyz(blank)) && record->blank.w == blank.w;
  const size_t count = (size_t)cells_up_to(width) * cells_up_to(height);
  record->is_current = false;
  uint8_t *before = buffer_reserve(&record->cells, count, 2);
  if (!before) return false;
  uint8_t *now = before + count;
  if (goes_on)
    memcpy(before, now, count);
  else
    memset(before, 1, count);
  memset(now, 0, count);
  *record =
      (damage){record->cells, width, height, cells_up_to(width), blank, false, before, (void *)now};
  return true;
}

void damage_mark(const damage *record, ph_pixel_rect drawn) {
  for (uint32_t row = drawn.y / CELL_SIDE; row < cells_up_to(drawn.y + drawn.height); row++)
    for (uint32_t i = drawn.x / CELL_SIDE; i < cells_up_to(drawn.x + drawn.width); i++)
      atomic_store_explicit(&record->is_drawn[row * record->columns + i], 1, memory_order_relaxed);
}

static bool was_drawn_in(const damage *record, uint32_t column, ph_pixel_rect rect) {
  for (uint32_t row = rect.y / CELL_SIDE; row < cells_up_to(rect.y + rect.height); row++)
    if (record->was_drawn[row * record->columns + column]) return true;
  return false;
}

ph_pixel_rect damage_next(const damage *record, ph_pixel_rect rect, ph_pixel_rect done) {
  const uint32_t last = cells_up_to(rect.x + rect.width);
  uint32_t first = greater(rect.x / CELL_SIDE, cells_up_to(done.x + done.width));
  while (first < last && !was_drawn_in(record, first, rect)) first++;
  uint32_t end = first;
  while (end < last && was_drawn_in(record, end, rect)) end++;
  return rect_overlap(
      rect, (ph_pixel_rect){first * CELL_SIDE, rect.y, (end - first) * CELL_SIDE, rect.height});
}
