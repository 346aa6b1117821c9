#include "list.h"

enum { DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS };

typedef struct {
  uint32_t key, index;
} sort_item;

/* A stable radix sort. Returns the array that the result is in. */
static sort_item *sort_by_key(sort_item *items, sort_item *spare, uint32_t count) {
  uint32_t least = UINT32_MAX, greatest = 0;
  for (uint32_t i = 0; i < count; i++) {
    least = items[i].key < least ? items[i].key : least;
    greatest = items[i].key > greatest ? items[i].key : greatest;
  }
  for (int shift = 0; shift < 32 && (greatest - least) >> shift; shift += DIGIT_BITS) {
    uint32_t starts[DIGITS + 1] = {0};
    for (uint32_t i = 0; i < count; i++) starts[((items[i].key - least) >> shift) % DIGITS + 1]++;
    for (int digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
    for (uint32_t i = 0; i < count; i++)
      spare[starts[((items[i].key - least) >> shift) % DIGITS]++] = items[i];
    sort_item *sorted = spare;
    spare = items;
    items = sorted;
  }
  return items;
}

bool list_sort(depth_list *list, const extents *triangles, uint32_t count, arena *memory) {
  size_t padded = (size_t)count + CANVAS_PADDING;
  *list = (depth_list){count, arena_take(memory, padded * sizeof(float)),
                       arena_take(memory, padded * sizeof(uint32_t)),
                       arena_take(memory, count * sizeof(extents *)),
                       arena_take(memory, count * sizeof(piece *))};
  arena_mark mark = memory->top;
  sort_item *items = arena_take(memory, 2 * (size_t)count * sizeof *items);
  if (!list->nearest || !list->windows || !list->triangles || !list->pieces || !items) return false;

  for (uint32_t i = 0; i < count; i++) {
    uint32_t bits; /* Those of positive floats are in the same order as their values. */
    memcpy(&bits, &triangles[i].nearest, sizeof bits);
    items[i] = (sort_item){~bits, i};
  }
  items = sort_by_key(items, items + count, count);
  for (uint32_t place = 0; place < count; place++) {
    const extents *box = &triangles[items[place].index];
    list->nearest[place] = box->nearest;
    list->windows[place] = pack_window(extents_window(box));
    list->triangles[place] = box;
    list->pieces[place] = NULL;
  }
  memset(list->nearest + count, 0, CANVAS_PADDING * sizeof *list->nearest);
  memset(list->windows + count, 0, CANVAS_PADDING * sizeof *list->windows);
  memory->top = mark;
  return true;
}
