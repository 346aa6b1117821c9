/* The status line. It names the HSR plugins in use, and no other. */
#ifndef VIEWER_STATUS_H
#define VIEWER_STATUS_H

#include "viewer/notice.h"
#include "viewer/preparer.h"

void write_status(char *line, size_t size, const session *s, const preparer *prep, float resolution,
                  const notice *news);

#endif
