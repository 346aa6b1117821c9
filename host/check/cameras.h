/* Each kind of matrix that a backend must accept. */
#ifndef CHECK_CAMERAS_H
#define CHECK_CAMERAS_H

#include <pinhole/plugin.h>

/* Each looks at the origin from about (0, 0, 3), unless it says otherwise. */
typedef enum {
  CAMERA_PERSPECTIVE,
  CAMERA_INSIDE, /* Close to the origin, with a wide angle. */
  CAMERA_CUT,    /* Near and far both pass close to the origin. */
  CAMERA_PARALLEL,
  CAMERA_PARALLEL_CUT,
  CAMERA_OBLIQUE,
  CAMERA_OFF_AXIS,
  CAMERA_MIRRORED,
  CAMERA_INFINITE_FAR,
  CAMERA_SLANTED_NEAR,
  CAMERA_KINDS
} camera_kind;

typedef struct {
  const char *name;
  ph_view view;
  ph_mat4 view_from_world; /* The distance along the view is minus z. */
} test_camera;

test_camera test_camera_of(camera_kind kind, uint32_t width, uint32_t height);

/* A view of the whole image that culls and hides nothing. */
ph_view whole_view(ph_mat4 clip_from_world, uint32_t width, uint32_t height);

#endif
