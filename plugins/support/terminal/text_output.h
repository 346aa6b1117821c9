/* What the outputs that draw in cells share: being live on a terminal, or else printing lines. */
#ifndef SUPPORT_TERMINAL_TEXT_OUTPUT_H
#define SUPPORT_TERMINAL_TEXT_OUTPUT_H

#include "support/file/frame_files.h"
#include "support/terminal/ink.h"
#include "support/terminal/terminal.h"

typedef struct {
  bool interactive;
  bool on_terminal;                 /* Live or not. */
  bool is_inverted;                 /* --set invert: for dark ink on a light screen. */
  color_depth colors;               /* --set colors, or what the terminal has. */
  terminal tty;                     /* If interactive. */
  frame_files files;                /* If not. */
  terminal_size size;               /* If interactive, the most that is wanted. */
  uint32_t cell_width, cell_height; /* The pixels that are rendered for a cell. */
  cell_grid grid;
  bool draws_pixels;      /* Not characters. */
  const ph_label *labels; /* For the next frame. */
  size_t label_count;
} text_output;

/* The choices of --set colors. */
extern const char *const COLOR_DEPTH_NAMES[];

/* Whether it would take the terminal over, and not print. */
bool text_output_would_be_live(const ph_output_options *options);

/* After a failure there is nothing to close. `questions` are as for terminal_open. */
bool text_output_open(const ph_host *host, text_output *text, const ph_output_options *options,
                      uint32_t cell_width, uint32_t cell_height, const char *questions);
bool text_output_close(const ph_host *host, text_output *text);

/* The cells that the picture may fill, and the surface for so many. */
terminal_size text_output_room(text_output *text);
ph_surface text_output_surface(const text_output *text, terminal_size room);

ink_style text_output_ink_style(const text_output *text);

/* Sizes the grid for a frame; then shows it, with that frame's status and overlay. */
bool text_output_fit_grid(const ph_host *host, text_output *text, const ph_frame *frame);
bool text_output_show_grid(const ph_host *host, text_output *text, const ph_frame *frame);

/* The same for a picture that is already bytes. */
bool text_output_show_raw(const ph_host *host, text_output *text, const text_buffer *picture,
                          const char *status);

/* For ph_output_functions, where the handle starts with a text_output. */
size_t text_output_watch(void *output, ph_watch *watches, size_t capacity);
bool text_output_next_event(void *output, ph_event *event);
void text_output_suspend(void *output);
void text_output_resume(void *output);
void text_output_rescue(void *output);
extern const ph_output_labels TEXT_OUTPUT_LABELS;

#endif
