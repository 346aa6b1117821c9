/* Questions for a terminal, and what it has answered. */
#ifndef SUPPORT_TERMINAL_REPLIES_H
#define SUPPORT_TERMINAL_REPLIES_H

#include <stddef.h>
#include <stdint.h>

/* Every terminal answers this one, and in order, so its answer says that no other will come. */
#define ASK_ATTRIBUTES "\033[c"
#define ASK_CELL_SIZE "\033[16t"
#define ASK_NAME "\033[>0q" /* XTVERSION */
/* XTSMGRAPHICS. A terminal that does not know it may scroll. */
#define ASK_SIXEL_LIMITS "\033[?1;1;0S\033[?2;1;0S"
/* A terminal that does not know one of these two may print a part of it. */
#define ASK_KITTY_GRAPHICS "\033_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\033\\"
#define ASK_PIXEL_MOUSE "\033[?1016$p"

enum { MAX_PARAMETERS = 32 };

typedef enum { PIXEL_MOUSE_LACKING, PIXEL_MOUSE_ON, PIXEL_MOUSE_OFF } pixel_mouse_state;

/* Zero until it has said. */
typedef struct {
  uint32_t status_count; /* Answers to DEVICE_ASK_STATUS. */
  uint32_t cell_width, cell_height;
  uint32_t sixel_width, sixel_height, sixel_colors; /* The most in one image. */
  char name[32];
  pixel_mouse_state pixel_mouse;
  bool has_attributes, has_sixel, has_kitty_graphics;
  uint32_t news_count; /* Answers that may change the picture. */
} terminal_replies;

/* ESC [ parameters final, where `is_private` is a '?' before them. */
void replies_note_sequence(terminal_replies *replies, bool is_private,
                           const int parameters[MAX_PARAMETERS], uint8_t final);

/* The start of a DCS, APC or other string, from the byte after its ESC. */
void replies_note_string(terminal_replies *replies, const char *start);

#endif
