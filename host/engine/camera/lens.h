/* The matrices of one view, for each projection. */
#ifndef ENGINE_CAMERA_LENS_H
#define ENGINE_CAMERA_LENS_H

#include "engine/camera/camera.h"

/* A camera, worked out for one projection and one shape of picture. */
typedef struct {
  const camera *of;
  projection_kind projection; /* Never the four-view layout. */
  float aspect;
  ph_vec3 eye;
  orientation facing; /* Of the picture plane. */
  float reach;        /* From the eye to the picture plane through the target. */
  float half_height;  /* Of the view, in that plane. */
  ph_screen screen;   /* If the projection is off-axis. */
} lens;

lens lens_of(const camera *c, const world *w, projection_kind projection, float aspect);

/* For stereo: the eye moves aside, and the plane through the target keeps its place in the picture. */
lens lens_moved_aside(const lens *middle, ph_vec3 offset);

ph_mat4_result lens_view(const lens *l);
ph_mat4_result lens_projection(const lens *l, float z_near, float z_far);

#endif
