#include "support/polygon/arena.h"

#include <stdlib.h>

enum { BLOCK_SIZE = 1 << 20, ALIGNMENT = 8 };

struct arena_block {
  arena_block *next;
  size_t size;
  _Alignas(ALIGNMENT) char bytes[];
};

/* The block after the top one. One that is too small is replaced. */
static arena_block *next_block(arena *memory, size_t size) {
  arena_block **link = memory->top.block ? &memory->top.block->next : &memory->first;
  arena_block *old = *link;
  if (old && old->size >= size) return old;

  if (size < BLOCK_SIZE) size = BLOCK_SIZE;
  arena_block *block = malloc(sizeof *block + size);
  if (!block) return NULL;
  block->next = old ? old->next : NULL;
  block->size = size;
  free(old);
  *link = block;
  return block;
}

void *arena_take(arena *memory, size_t size) {
  size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  if (!memory->top.block || size > memory->top.block->size - memory->top.used) {
    arena_block *block = next_block(memory, size);
    if (!block) return NULL;
    memory->top = (arena_mark){block, 0};
  }
  void *taken = memory->top.block->bytes + memory->top.used;
  memory->top.used += size;
  return taken;
}

void arena_free(arena *memory) {
  for (arena_block *block = memory->first, *next; block; block = next) {
    next = block->next;
    free(block);
  }
  *memory = (arena){0};
}
