/* Signals, turned into things that the main loop asks about. Whatever ends the process, the
 * output gets the chance to give its device back first. */
#ifndef VIEWER_SIGNALS_H
#define VIEWER_SIGNALS_H

#include "engine/core/failure.h"

bool signals_install(failure *why);

/* What to call for an open output if the process must die at once. The function may be nullptr. */
void signals_add_rescue(void (*rescue)(void *), void *output);
void signals_remove_rescue(const void *output);

/* While deferring, the first request to end or stop is only noted. A second one, or one that goes
 * unanswered for a few seconds, ends the process through the rescue. */
void signals_defer(bool deferring);

/* Readable when a signal has come. */
int signals_fd(void);

/* Empties signals_fd, and tells whether any signal had come. */
bool signals_take(void);

bool signals_want_exit(void);

/* After Ctrl-Z: give the device back, then stop. That returns when the process is continued. */
bool signals_want_stop(void);
void signals_stop_now(void);

/* If a signal asked the process to end, dies of it, so that the parent sees the cause. */
void signals_exit_if_asked(void);

#endif
