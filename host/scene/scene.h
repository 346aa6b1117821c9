/* What to show, as the user describes it. Nothing is loaded yet. */
#ifndef HOST_SCENE_SCENE_H
#define HOST_SCENE_SCENE_H

#include "scene/camera_settings.h"

enum { MAX_OBJECTS = 8 };

typedef struct {
  const char *model; /* A file, or NULL for a generated shape. */
  uint32_t shape, segments;
  triple position, rotation, scale; /* Scaled, turned about x, y and z in degrees, then moved. */
  triple color;                     /* Linear. If UNSET, the model's own. */
  double shine;
} scene_object;

typedef struct {
  scene_object objects[MAX_OBJECTS];
  size_t object_count;
} scene;

scene scene_of_model(const char *path);
scene scene_built_in(void);

#endif
