/* Memory for arrays that may be large. Page faults can cost more than filling the array does, above
 * all in a virtual machine, so a large block asks for huge pages. Free it with free. */
#ifndef PINHOLE_COMMON_LARGE_BLOCK_H
#define PINHOLE_COMMON_LARGE_BLOCK_H

#include <stdckdint.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* As reallocarray, though never to a size of zero. */
static inline void *large_resize(void *block, size_t count, size_t item_size) {
  enum { HUGE_PAGE = 2 << 20, ROOM_FOR_HEADER = 64 };
  size_t size;
  if (ckd_mul(&size, count, item_size) || size > SIZE_MAX / 2) return nullptr;
  if (size < HUGE_PAGE / 2) return realloc(block, size > 0 ? size : 1);

  /* The kernel aligns a mapping whose length, with malloc's header, is whole huge pages. */
  size = (size + ROOM_FOR_HEADER + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE - ROOM_FOR_HEADER;
  char *resized = realloc(block, size);
  if (!resized) return nullptr;
  size_t into_page = (uintptr_t)resized % (size_t)sysconf(_SC_PAGESIZE);
  (void)madvise(resized - into_page, size + into_page, MADV_HUGEPAGE);
  return resized;
}

static inline void *large_zeroed(size_t count, size_t item_size) {
  void *block = large_resize(nullptr, count, item_size);
  return block ? memset(block, 0, count * item_size) : nullptr;
}

/* Takes the page faults of items that hold nothing yet, so that a thread with time to spare can take
 * them for one that has none. */
static inline void large_touch(void *block, size_t first, size_t end, size_t item_size) {
  enum { SMALL_PAGE = 4096 };
  for (size_t at = first * item_size; at < end * item_size; at += SMALL_PAGE)
    ((char *)block)[at] = 0;
}

#endif
