#include "protocol.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "tmux.h"

static const char *variable(const char *name) {
  const char *value = getenv(name);
  return value ? value : "";
}

static bool starts_with(const char *text, const char *start) {
  return strncasecmp(text, start, strlen(start)) == 0;
}

static bool term_is_multiplexer(void) {
  return starts_with(variable("TERM"), "tmux") || starts_with(variable("TERM"), "screen");
}

const char *protocol_questions(bool is_live) {
  const char *term = variable("TERM");
  if (!*term || starts_with(term, "linux") || starts_with(term, "dumb")) return nullptr;
  /* To these, kitty's question is a new title for the window. */
  if (term_is_multiplexer() || *variable("TMUX") || *variable("STY"))
    return is_live ? ASK_NAME ASK_SIXEL_LIMITS : ASK_NAME ASK_CELL_SIZE;
  return is_live ? ASK_NAME ASK_KITTY_GRAPHICS ASK_SIXEL_LIMITS ASK_PIXEL_MOUSE
                 : ASK_NAME ASK_KITTY_GRAPHICS ASK_CELL_SIZE;
}

/* The environment is inherited by a terminal that is started from another, so it counts only where
 * the terminal has not given its name. */
static const char *terminal_name(const terminal_replies *replies) {
  if (replies->name[0]) return replies->name;
  if (term_is_multiplexer() || *variable("TMUX")) return "tmux";
  if (*variable("STY")) return "screen";
  if (*variable("ZELLIJ")) return "zellij";
  if (strstr(variable("TERM"), "kitty")) return "kitty";
  if (strstr(variable("TERM"), "ghostty")) return "ghostty";
  /* This one also comes through mosh, which passes no pictures, and claims no sixels. */
  if (replies->has_sixel && *variable("LC_TERMINAL")) return variable("LC_TERMINAL");
  return variable("TERM_PROGRAM");
}

bool is_in_tmux(const terminal_replies *replies) {
  return starts_with(terminal_name(replies), "tmux");
}

graphics_kind surest_protocol(const terminal_replies *replies, bool knows_cell_size) {
  const char *name = terminal_name(replies);
  /* Sixels are not scaled, so they fit only cells of a known size. */
  bool has_sixel = replies->has_sixel && knows_cell_size;
  /* A multiplexer claims sixels whether or not the terminal around it has them. */
  if (is_in_tmux(replies)) return has_sixel && tmux_client_has_sixel() ? SIXEL : BLOCKS;
  if (starts_with(name, "screen") || starts_with(name, "zellij")) return BLOCKS;
  if (starts_with(name, "iTerm") || starts_with(name, "WezTerm") || starts_with(name, "mintty"))
    return ITERM;
  if (replies->has_kitty_graphics || starts_with(name, "kitty") || starts_with(name, "ghostty"))
    return KITTY;
  return has_sixel ? SIXEL : BLOCKS;
}
