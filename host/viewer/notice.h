/* What the status line has to tell, for a while. */
#ifndef VIEWER_NOTICE_H
#define VIEWER_NOTICE_H

#include "engine/core/failure.h"

/* Zeroed, there is nothing. */
typedef struct {
  char message[PH_MESSAGE_SIZE]; /* Stands in place of the facts about the view. */
  size_t others;                 /* Messages that came with it. */
  char remark[64];               /* Stands beside them. */
  double until;
} notice;

/* Takes the newest message, and tells whether there was one. */
bool notice_take_message(notice *shown);

/* Does nothing while there is a message. */
void notice_remark(notice *shown, const char *text);

void notice_expire(notice *shown, double now);

#endif
