/* What the viewer shows: the file and options, made into a world with cameras. */
#ifndef VIEWER_CONTENT_H
#define VIEWER_CONTENT_H

#include "engine/camera/rig.h"
#include "engine/core/file_list.h"
#include "viewer/options.h"

/* Its parts point at each other, so it does not move in memory. */
typedef struct {
  const char *file; /* nullptr for the built-in scene. */
  size_t file_index;
  scene *description;
  world subject;
  rig cameras, first_cameras;
  double load_ms;

  inspection *inspected; /* nullptr until it is needed. */
  section_plane section;
  world *cut; /* nullptr if there is no section. */
} content;

/* The one that is drawn. */
static inline const world *content_world(const content *shown) {
  return shown->cut ? shown->cut : &shown->subject;
}

/* nullptr on failure. Either way, the files that it read or missed are added to `sources`. */
content *content_load(const options *asked, file_list *sources, services *lent, failure *why);
void content_free(content *shown);

/* Does nothing if that has been done. */
bool content_inspect(content *shown, services *lent, failure *why);

/* Places the active camera anew about that axis. A bare model's sky and light turn with it. */
bool content_turn_up(content *shown, ph_vec3 up, failure *why);

static inline bool is_bare_model(const scene *description) {
  return !description->file && description->objects[0].model;
}

/* False if one of the files is a pipe. */
bool can_be_read_again(const file_list *sources);

bool has_camera_on(const scene *description, uint32_t display);

/* Saves the scene, with the cameras as they are now, in a new file in the working directory. */
bool content_save(const content *shown, ph_surface surface, char *name, size_t name_size,
                  failure *why);

#endif
