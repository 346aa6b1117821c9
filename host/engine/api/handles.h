/* What lies behind the handles of pinhole/engine.h. */
#ifndef ENGINE_API_HANDLES_H
#define ENGINE_API_HANDLES_H

#include <pinhole/engine.h>

#include "engine/api/user_camera.h"
#include "engine/render/renderer.h"
#include "engine/world/instances.h"

enum { MAX_WAITING_WARNINGS = 16 };

struct ph_engine {
  services shared;
};

/* The file that an object's model came from, so that it is read once. No path for other objects. */
typedef struct {
  char *path;
  file_stamp stamp;
} model_file;

struct ph_scene {
  services lent; /* First, so that a callback finds the rest. */

  /* What the user has given. The two arrays have an item for each object of the description. */
  scene *description;
  object_override *overrides;
  model_file *files;
  uint32_t objects_of_scene_file;
  int chosen_camera; /* By the key "camera", or -1. */
  user_camera given_camera;

  /* What ph_scene_reset goes back to. */
  scene_settings first_settings;
  camera_settings first_cameras[MAX_CAMERAS];

  /* What is made of that, once a frame needs it. */
  bool world_is_current, cameras_are_current;
  scene_settings world_settings;
  world subject;
  rig cameras;
  backend hsr;
  renderer frames;

  atomic_uint warning_count;
  unsigned warnings_taken;
  char warnings[MAX_WAITING_WARNINGS][PH_MESSAGE_SIZE];
};

/* Hands a failure to the caller. Returns false. */
bool report(ph_error *error, ph_cause cause, const failure *why);

/* The same for a bad argument. */
PH_PRINTF_LIKE(2, 3) bool refuse(ph_error *error, const char *format, ...);

/* For a nullptr handle, which mostly comes of an earlier failure. Returns false. */
bool refuse_null(ph_error *error, const char *noun);

/* Takes the present settings as those that ph_scene_reset goes back to. */
void remember_settings(ph_scene *s);

/* Frees the world and what the backend has prepared of it. Call it before an object changes. */
void drop_world(ph_scene *s);

void free_object(ph_scene *s, uint32_t index);

#endif
