#include "lzw.h"

#include <string.h>

enum { INDEX_BITS = 8, CLEAR_CODE = 1 << INDEX_BITS, END_CODE, FIRST_FREE_CODE };
enum { MOST_CODE_BITS = 12, CODE_COUNT = 1 << MOST_CODE_BITS, HASH_BITS = MOST_CODE_BITS + 2 };
enum { LONGEST_BLOCK = 255 };

typedef struct {
  text_buffer *to;
  uint32_t bits, bit_count;
  uint8_t block[1 + LONGEST_BLOCK]; /* Its length comes first. */
} code_writer;

static void end_block(code_writer *out) {
  text_append(out->to, (const char *)out->block, 1u + out->block[0]);
  out->block[0] = 0;
}

static void put_code(code_writer *out, uint32_t code, uint32_t width) {
  out->bits |= code << out->bit_count;
  for (out->bit_count += width; out->bit_count >= 8; out->bit_count -= 8, out->bits >>= 8) {
    out->block[++out->block[0]] = (uint8_t)out->bits;
    if (out->block[0] == LONGEST_BLOCK) end_block(out);
  }
}

/* Wide enough for the last code that was defined. */
static uint32_t width_before(uint32_t next_code) {
  return 32 - (uint32_t)__builtin_clz(next_code - 1);
}

void append_lzw(text_buffer *to, const uint8_t *indices, size_t count) {
  /* Each entry is a string's prefix code and last index, above the string's own code. */
  uint32_t strings[1 << HASH_BITS] = {0}, next_code = FIRST_FREE_CODE, prefix = indices[0];
  code_writer out = {.to = to};
  text_append(to, &(char){INDEX_BITS}, 1);
  put_code(&out, CLEAR_CODE, width_before(next_code));
  for (size_t i = 1; i < count; i++) {
    uint32_t key = prefix << INDEX_BITS | indices[i], slot = key * 2654435761u >> (32 - HASH_BITS);
    while (strings[slot] && strings[slot] >> MOST_CODE_BITS != key)
      slot = (slot + 1) % (1 << HASH_BITS);
    if (strings[slot]) {
      prefix = strings[slot] % CODE_COUNT;
      continue;
    }
    put_code(&out, prefix, width_before(next_code));
    prefix = indices[i];
    strings[slot] = key << MOST_CODE_BITS | next_code++;
    if (next_code < CODE_COUNT) continue;
    put_code(&out, CLEAR_CODE, MOST_CODE_BITS);
    memset(strings, 0, sizeof strings);
    next_code = FIRST_FREE_CODE;
  }
  put_code(&out, prefix, width_before(next_code));
  put_code(&out, END_CODE, width_before(next_code + 1));
  put_code(&out, 0, 7); /* Fills the last byte. */
  if (out.block[0]) end_block(&out);
  end_block(&out);
}
