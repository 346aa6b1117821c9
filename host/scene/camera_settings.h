/* A camera as the user describes it. Lengths are in the file's units, and angles in degrees. */
#ifndef HOST_SCENE_CAMERA_SETTINGS_H
#define HOST_SCENE_CAMERA_SETTINGS_H

#include "core/space.h"
#include "scene/settings.h"

typedef enum { PROJECTION_PERSPECTIVE, PROJECTION_ORTHO, PROJECTION_COUNT } projection_kind;
extern const char *const PROJECTION_NAMES[];

/* Numbers and triples may be UNSET. */
typedef struct {
  triple eye, target, up;
  uint32_t projection;
  double fov, z_near, z_far;
} camera_settings;

extern const setting CAMERA_KEYS[];

camera_settings camera_defaults(void);

/* Finds settings that contradict each other. */
bool camera_settings_check(const camera_settings *settings, failure *why);

#endif
