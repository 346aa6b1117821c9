/* Saving the view as a picture, whatever the output is that shows it. */
#ifndef VIEWER_SCREENSHOT_H
#define VIEWER_SCREENSHOT_H

#include "viewer/session.h"

/* A PNG in the working directory, under a name that is new. It has the surface's shape, at least
 * 1,920 pixels along its longer side, and the most samples. */
bool take_screenshot(session *s, ph_surface surface, char name[PATH_MAX], failure *why);

#endif
