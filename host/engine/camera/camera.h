/* A camera in the world. motion.h has the ways that a user moves it. */
#ifndef ENGINE_CAMERA_CAMERA_H
#define ENGINE_CAMERA_CAMERA_H

#include "engine/camera/fit.h"
#include "engine/camera/orientation.h"

/* Matrices that a program has given. They take the place of all that aims or shapes the view. */
typedef struct {
  bool is_set;
  bool keeps_depth_row; /* A plane is slanted, so near and far cannot be fitted to the world. */
  ph_mat4 view_from_world, clip_from_view; /* Rigid; and with a w of 1, or of the distance. */
} fixed_matrices;

typedef struct {
  camera_settings settings; /* Its projection is the one in use. */
  projection_kind first_projection;
  ph_vec3 target;
  ph_vec3 up_axis; /* What orbiting goes around. */
  orientation facing;
  bool is_aimed;  /* By an eye or by turning. If not, an oblique view faces the model squarely. */
  float distance; /* From the target to the eye before zooming. NaN: fit the world. */
  float zoom;     /* Multiplies the distance, or the size of a parallel view. */

  /* The fit is for the first orientation, so that turning does not change the size. */
  silhouette outline;
  orientation fitted;

  ph_screen screen; /* Of an off-axis camera. */
  orientation screen_facing;

  fixed_matrices fixed;
} camera;

bool camera_place(camera *placed, const camera_settings *settings, const world *w, failure *why);

/* Does nothing if the eye is at the target. */
void camera_move_eye(camera *moving, ph_vec3 eye);

/* Turns it about its target. `up` need not be perpendicular to `back`. */
void camera_face(camera *c, ph_vec3 back, ph_vec3 up);

/* The orientation that a projection gives this camera. Some have one of their own. */
orientation camera_orientation(const camera *c, projection_kind projection);

#endif
