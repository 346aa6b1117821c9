/* Bytes on their way to a terminal or a text file. */
#ifndef SUPPORT_TERMINAL_TEXT_H
#define SUPPORT_TERMINAL_TEXT_H

#include <pinhole/plugin/host.h>

/* Zero is empty. Appending never fails aloud: check out_of_memory once, at the end. */
typedef struct {
  char *bytes;
  size_t size, capacity;
  bool out_of_memory;
} text_buffer;

void text_append(text_buffer *text, const char *bytes, size_t size);
void text_append_string(text_buffer *text, const char *string);
void text_append_number(text_buffer *text, uint32_t number);
/* As UTF-8. A control character becomes '?'. */
void text_append_character(text_buffer *text, uint32_t code);
void text_free(text_buffer *text);

#endif
