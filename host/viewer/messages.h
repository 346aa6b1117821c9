/* Messages on stderr. Whatever a file or plugin says stays text. */
#ifndef VIEWER_MESSAGES_H
#define VIEWER_MESSAGES_H

#include <pinhole/plugin/host.h>

/* Copies text, writing control characters and invalid UTF-8 as \xNN. Cuts it to fit. */
void make_printable(char *to, size_t size, const char *text);

/* Prints "pinhole: ..." as one line. Any thread. */
PH_PRINTF_LIKE(1, 2) void message(const char *format, ...);

/* A line such as "loading 40%" that rewrites itself. Only for a terminal. */
void show_progress(const char *label, float fraction);
void hide_progress(void);

/* While an output owns the screen, messages are held; releasing prints them. */
void messages_hold(void);
void messages_release(void);

/* Copies the newest held message, if it has not been taken before, for the status line. */
bool messages_take_newest(char *to, size_t size);

#endif
