/* The status line. It names the HSR plugins in use, and no other. */
#ifndef HOST_APP_STATUS_H
#define HOST_APP_STATUS_H

#include "app/swapper.h"

/* `notice`, unless it is NULL, stands in place of the facts about the view. */
void write_status(char *line, size_t size, const session *s, const swapper *swap, float resolution,
                  const char *notice);

#endif
