#include "support/terminal/replies.h"

#include <stdio.h>
#include <string.h>

static void note_sixel_limit(terminal_replies *replies, const int *parameters) {
  enum { COLORS = 1, GEOMETRY = 2, SUCCESS = 0 };
  if (parameters[1] != SUCCESS) return;
  if (parameters[0] == COLORS) replies->sixel_colors = (uint32_t)parameters[2];
  if (parameters[0] == GEOMETRY) {
    replies->sixel_width = (uint32_t)parameters[2];
    replies->sixel_height = (uint32_t)parameters[3];
  }
  replies->news_count++;
}

static void note_attributes(terminal_replies *replies, const int *parameters) {
  enum { SIXEL = 4 };
  replies->has_attributes = true;
  for (size_t i = 1; i < MAX_PARAMETERS; i++) replies->has_sixel |= parameters[i] == SIXEL;
  replies->news_count += replies->has_sixel;
}

void replies_note_sequence(terminal_replies *replies, bool is_private,
                           const int parameters[MAX_PARAMETERS], uint8_t final) {
  enum { STATUS_OK = 0, REPORT_CELL_SIZE = 6, PIXEL_MOUSE_MODE = 1016 };
  if (final == 'n' && !is_private && parameters[0] == STATUS_OK) replies->status_count++;
  if (final == 't' && parameters[0] == REPORT_CELL_SIZE) {
    replies->cell_height = (uint32_t)parameters[1];
    replies->cell_width = (uint32_t)parameters[2];
    replies->news_count++;
  }
  if (!is_private) return;
  if (final == 'c') note_attributes(replies, parameters);
  if (final == 'S') note_sixel_limit(replies, parameters);
  if (final == 'y' && parameters[0] == PIXEL_MOUSE_MODE && parameters[1] <= PIXEL_MOUSE_OFF)
    replies->pixel_mouse = (pixel_mouse_state)parameters[1];
}

void replies_note_string(terminal_replies *replies, const char *start) {
  if (strcmp(start, "_Gi=31;OK") == 0)
    replies->has_kitty_graphics = true;
  else if (strncmp(start, "P>|", 3) == 0)
    snprintf(replies->name, sizeof replies->name, "%s", start + 3);
  else
    return;
  replies->news_count++;
}
