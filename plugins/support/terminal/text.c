#include "support/terminal/text.h"

#include <stdlib.h>
#include <string.h>

void text_append(text_buffer *text, const char *bytes, size_t size) {
  if (size == 0) return;
  if (size > text->capacity - text->size) {
    size_t capacity = 2 * (text->size + size);
    char *grown = realloc(text->bytes, capacity);
    if (!grown) {
      text->out_of_memory = true;
      return;
    }
    text->bytes = grown;
    text->capacity = capacity;
  }
  memcpy(text->bytes + text->size, bytes, size);
  text->size += size;
}

void text_append_string(text_buffer *text, const char *string) {
  text_append(text, string, strlen(string));
}

void text_append_number(text_buffer *text, uint32_t number) {
  if (number >= 10) text_append_number(text, number / 10);
  text_append_character(text, '0' + number % 10);
}

void text_append_character(text_buffer *text, uint32_t code) {
  static const uint8_t lead_of_length[] = {0, 0, 0xC0, 0xE0, 0xF0};
  if (code < ' ' || (code >= 0x7F && code < 0xA0) || code > 0x10FFFF) code = '?';
  size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  char bytes[4];
  for (size_t i = length - 1; i > 0; i--, code >>= 6) bytes[i] = (char)(0x80 | (code & 0x3F));
  bytes[0] = (char)(lead_of_length[length] | code);
  text_append(text, bytes, length);
}

void text_free(text_buffer *text) {
  free(text->bytes);
  *text = (text_buffer){0};
}
