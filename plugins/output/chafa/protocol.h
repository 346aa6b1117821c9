/* Which protocol for real pixels a terminal surely takes. A wrong guess shows nothing at all. */
#ifndef CHAFA_OUTPUT_PROTOCOL_H
#define CHAFA_OUTPUT_PROTOCOL_H

#include "support/terminal/replies.h"

typedef enum { AUTO, BLOCKS, BRAILLE, SIXEL, KITTY, ITERM } graphics_kind;

static inline bool is_pixel_protocol(graphics_kind kind) { return kind >= SIXEL; }

/* What to ask the terminal first, or nullptr if it can have no protocol. A live output asks more. */
const char *protocol_questions(bool is_live);

bool is_in_tmux(const terminal_replies *replies);

/* BLOCKS if there is none. It may run tmux, so it is not for every frame. */
graphics_kind surest_protocol(const terminal_replies *replies, bool knows_cell_size);

#endif
