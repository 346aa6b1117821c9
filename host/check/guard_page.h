/* Memory that ends at a page which cannot be touched, so that going past the end is a crash. */
#ifndef CHECK_GUARD_PAGE_H
#define CHECK_GUARD_PAGE_H

#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

static inline size_t whole_pages(size_t size) {
  size_t page = (size_t)getpagesize();
  return (size + page - 1) / page * page;
}

/* Zeroed. It is aligned only as far as the size is. */
static inline void *guarded_alloc(size_t size) {
  size_t usable = whole_pages(size);
  char *start =
      mmap(nullptr, whole_pages(usable + 1), PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (start == MAP_FAILED || mprotect(start, usable, PROT_READ | PROT_WRITE) != 0) abort();
  return start + usable - size;
}

static inline void guarded_free(const void *block, size_t size) {
  size_t usable = whole_pages(size);
  munmap((char *)block + size - usable, whole_pages(usable + 1));
}

#endif
