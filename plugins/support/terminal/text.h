/* Bytes on their way to a terminal or a text file. */
#ifndef SUPPORT_TERMINAL_TEXT_H
#define SUPPORT_TERMINAL_TEXT_H

#include <pinhole/plugin/host.h>

/* Ends a DCS, APC or OSC string. */
#define STRING_END "\033\\"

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
/* Moves the cursor to a cell, counted from 0. */
void text_append_move(text_buffer *text, uint32_t column, uint32_t row);
void text_append_and_free(text_buffer *text, text_buffer *part);
void text_free(text_buffer *text);

#endif
