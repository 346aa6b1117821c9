/* Running code that may crash, hang, exit or print, in a process of its own. */
#ifndef CHECK_ISOLATION_H
#define CHECK_ISOLATION_H

#include "engine/core/failure.h"

typedef enum { ENDED_WELL, ENDED_IN_FAILURE, ENDED_IN_CRASH, ENDED_BY_TIMEOUT } ending;

typedef struct {
  ending how;
  failure why;       /* As the work left it, or else what became of the process. */
  char printed[512]; /* The start of what it wrote to standard error. */
} outcome;

/* The process has no terminal, and its standard input and output are /dev/null. No other thread
 * may be at work when this is called. */
outcome run_isolated(bool (*work)(void *context, failure *why), void *context, int patience_ms);

#endif
