/* Memory that is handed out in order and taken back like a stack. It keeps its blocks, so the same
 * work done again allocates nothing. A zeroed arena is empty. */
#ifndef SUPPORT_POLYGON_ARENA_H
#define SUPPORT_POLYGON_ARENA_H

#include <stddef.h>

typedef struct arena_block arena_block;

typedef struct {
  arena_block *block;
  size_t used;
} arena_mark;

typedef struct {
  arena_block *first;
  arena_mark top; /* Save it, and put it back to release all that was taken since. */
} arena;

/* Aligned for pointers and doubles. A vector may be read across its end. nullptr if out of memory. */
void *arena_take(arena *memory, size_t size);
void arena_free(arena *memory);

#endif
