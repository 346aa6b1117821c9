/* The two ways to run an open session. Each closes its output. */
#ifndef VIEWER_RUN_H
#define VIEWER_RUN_H

#include "viewer/model_list.h"
#include "viewer/session.h"

/* Draws the frames that were asked for, as fast as it can. */
bool run_batch(session *s, failure *why);

/* Draws whenever something changes, until the user quits. */
bool run_interactive(session *s, const model_list *models, failure *why);

#endif
