#include "support/terminal/text.h"

#include <common/utf8.h>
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
  if (code < ' ' || (code >= 0x7F && code < 0xA0) || code > UTF8_LAST_CODE) code = '?';
  char bytes[4];
  text_append(text, bytes, (size_t)(utf8_put(bytes, code) - bytes));
}

void text_append_move(text_buffer *text, uint32_t column, uint32_t row) {
  text_append_string(text, "\033[");
  text_append_number(text, row + 1);
  text_append_character(text, ';');
  text_append_number(text, column + 1);
  text_append_character(text, 'H');
}

void text_append_and_free(text_buffer *text, text_buffer *part) {
  text->out_of_memory |= part->out_of_memory;
  text_append(text, part->bytes, part->size);
  text_free(part);
}

void text_free(text_buffer *text) {
  free(text->bytes);
  *text = (text_buffer){0};
}
