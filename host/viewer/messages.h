/* Messages on stderr. Whatever a file or plugin says stays text. */
#ifndef VIEWER_MESSAGES_H
#define VIEWER_MESSAGES_H

#include <pinhole/plugin/host.h>

#include "engine/core/printable.h"

/* Prints "pinhole: ..." as one line. Any thread. */
PH_PRINTF_LIKE(1, 2) void message(const char *format, ...);

/* A line such as "loading 40%" that rewrites itself. Only for a terminal. */
void show_progress(const char *label, float fraction);
/* Such a line for a run of files. It stands before the progress of the one at hand. */
void show_batch_progress(const char *text);
/* The first leaves the batch's line. */
void end_progress(void);
void hide_progress(void);

/* While an output owns the screen, messages are held; releasing prints them. */
void messages_hold(void);
void messages_release(void);

/* How many have come since the last call, held or not. */
size_t messages_take_count(void);

/* Copies one of the last few, from 0 for the newest. False if there is no such one. */
bool messages_recall(size_t age, char *to, size_t size);

#endif
