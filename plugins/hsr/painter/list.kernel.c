#include "list.h"

enum { DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS, LOOK_AHEAD = 4 * PACKET_SIZE };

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

bool KERNEL(list_sort)(depth_list *list, const extents *triangles, uint32_t count, window area,
                       arena *memory) {
  size_t padded = (size_t)count + CANVAS_PADDING;
  *list = (depth_list){count,
                       area,
                       arena_take(memory, padded * sizeof(float)),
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
    list->pieces[place] = nullptr;
  }
  memset(list->nearest + count, 0, CANVAS_PADDING * sizeof *list->nearest);
  memset(list->windows + count, 0, CANVAS_PADDING * sizeof *list->windows);
  memory->top = mark;
  return true;
}

/* Finds the next triangles that are not yet pieces, and whose windows have an open pixel. */
static uint32_t next_batch(depth_list *list, uint32_t place, const canvas *tile,
                           polygon batch[PACKET_SIZE], uint32_t places[PACKET_SIZE]) {
  uint32_t count = 0, end = list->count - place < LOOK_AHEAD ? list->count : place + LOOK_AHEAD;
  for (; place < end && count < PACKET_SIZE; place++) {
    if (!list->windows[place] || list->pieces[place]) continue;
    window area = unpack_window(list->windows[place]);
    list->windows[place] = 0;
    if (!window_is_open(tile, &area)) continue;
    places[count] = place;
    batch[count++] = polygon_of_triangle(list->triangles[place]->triangle);
  }
  return count;
}

bool KERNEL(list_scan)(depth_list *list, uint32_t place, const canvas *tile, arena *memory) {
  polygon batch[PACKET_SIZE];
  uint32_t places[PACKET_SIZE], count = next_batch(list, place, tile, batch, places);
  if (count == 0) return true;
  arena_mark mark = memory->top;
  const packet *group = packet_new(tile->lens->geometry, batch, count, memory);
  if (!group) return false;
  scanned seen;
  uint32_t covering = KERNEL(scan_spans)(tile, group, &list->area, &seen);
  memory->top = mark;

  for (; covering; covering &= covering - 1) {
    int lane = __builtin_ctz(covering);
    uint32_t at = places[lane];
    piece *made = list->pieces[at] = piece_new(list->triangles[at], tile, &seen, lane, memory);
    if (!made) return false;
    made->place = at;
    made->next_later = at + 1;
    made->next_earlier = 0;
    list->windows[at] = pack_window(made->area);
  }
  return true;
}
