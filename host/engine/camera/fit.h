/* Fitting a camera to the framed objects, as closely as a full turn about the up axis allows. */
#ifndef ENGINE_CAMERA_FIT_H
#define ENGINE_CAMERA_FIT_H

#include "engine/world/world.h"

enum { SILHOUETTE_SLICES = 24 };

/* What the objects sweep out as they turn about the up axis through a target: a stack of cylinders. */
typedef struct {
  ph_vec3 up_axis;
  float lowest, highest;
  float radii[SILHOUETTE_SLICES];
} silhouette;

silhouette silhouette_of(const world *w, ph_vec3 target, ph_vec3 up_axis);

/* Adds the upper part of its image in a mirror that it stands on, and moves the target to the new
 * middle. */
silhouette silhouette_with_reflection(silhouette standing, ph_vec3 *target);

/* `view` turns, and may shear, offsets from the target. `slopes` are the tangents of half the
 * horizontal and vertical fields of view. Returns the distance from the target to the eye. */
float fit_perspective(const silhouette *outline, ph_mat4 view, ph_vec2 slopes);

/* Returns half the view's height. */
float fit_parallel(const silhouette *outline, ph_mat4 view, float aspect);

#endif
