/* The status line. It names the HSR plugins in use, and no other. */
#ifndef HOST_APP_STATUS_H
#define HOST_APP_STATUS_H

#include "app/notice.h"
#include "app/swapper.h"

void write_status(char *line, size_t size, const session *s, const swapper *swap, float resolution,
                  const notice *news);

#endif
