/* What the viewer shows: the file and options, made into a world with cameras. */
#ifndef VIEWER_CONTENT_H
#define VIEWER_CONTENT_H

#include "engine/camera/rig.h"
#include "engine/core/file_list.h"
#include "viewer/options.h"

/* Its parts point at each other, so it does not move in memory. */
typedef struct {
  scene *description;
  world subject;
  rig cameras, first_cameras;
  double load_ms;
} content;

/* NULL on failure. Either way, the files that it read or missed are added to `sources`. */
content *content_load(const options *asked, file_list *sources, services *lent, failure *why);
void content_free(content *shown);

/* Saves the scene, with the cameras as they are now, in a new file in the working directory. */
bool content_save(const content *shown, ph_surface surface, char *name, size_t name_size,
                  failure *why);

#endif
