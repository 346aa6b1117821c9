/* The status line, and the text that lies over the picture. */
#ifndef VIEWER_STATUS_H
#define VIEWER_STATUS_H

#include "viewer/controls.h"
#include "viewer/notice.h"
#include "viewer/preloader.h"

/* It names the HSR plugins in use, and no other. */
void write_status(char *line, size_t size, const controls *input, const preloader *files,
                  float resolution, const notice *news);

/* Stays empty if there is none. */
void write_overlay(draft *lines, const controls *input);

#endif
