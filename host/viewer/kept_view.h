/* Carrying what the user has done to the cameras over to content that has been loaded anew. */
#ifndef VIEWER_KEPT_VIEW_H
#define VIEWER_KEPT_VIEW_H

#include "viewer/content.h"

/* Cameras are matched by name. Where the file has changed a camera's setting, the file wins, and a
 * camera that fitted the old model fits the new one. From one bare model to another, only the
 * projection and the edges are kept. */
void keep_view(content *fresh, const content *old);

#endif
