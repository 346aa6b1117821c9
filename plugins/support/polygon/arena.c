#include "support/polygon/arena.h"

#include <common/large_block.h>
#include <stdlib.h>

enum { FIRST_BLOCK = 1 << 18, LARGEST_BLOCK = 1 << 24, ALIGNMENT = 8, OVERHANG = 64 };

struct arena_block {
  arena_block *next;
  size_t size;
  alignas(ALIGNMENT) char bytes[];
};

/* The block after the top one. One that is too small is replaced. */
static arena_block *next_block(arena *memory, size_t size) {
  arena_block **link = memory->top.block ? &memory->top.block->next : &memory->first;
  arena_block *old = *link;
  if (old && old->size >= size) return old;

  size_t usual = memory->top.block ? 2 * memory->top.block->size : FIRST_BLOCK;
  if (usual > LARGEST_BLOCK) usual = LARGEST_BLOCK;
  if (size < usual) size = usual;
  arena_block *block = large_resize(nullptr, sizeof *block + size + OVERHANG, 1);
  if (!block) return nullptr;
  block->next = old ? old->next : nullptr;
  block->size = size;
  free(old);
  *link = block;
  return block;
}

void *arena_take(arena *memory, size_t size) {
  size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  if (!memory->top.block || size > memory->top.block->size - memory->top.used) {
    arena_block *block = next_block(memory, size);
    if (!block) return nullptr;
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
