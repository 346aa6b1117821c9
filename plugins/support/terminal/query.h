/* Asking a terminal that is not taken over, and waiting for its answers. */
#ifndef SUPPORT_TERMINAL_QUERY_H
#define SUPPORT_TERMINAL_QUERY_H

#include <pinhole/plugin/output_extensions.h>

#include "support/terminal/replies.h"

/* Adds the answers to `replies`, and keys that come before them to `typed`. It does not ask from
 * the background; nor, if `typed` is nullptr, while keys wait that the shell should get. */
void terminal_query(int fd, const char *questions, terminal_replies *replies, ph_typed_keys *typed);

#endif
