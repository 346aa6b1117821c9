/* The ways that a user moves a camera. Angles are in radians, and lengths in the world's units. */
#ifndef ENGINE_CAMERA_MOTION_H
#define ENGINE_CAMERA_MOTION_H

#include "engine/camera/views.h"

/* Moves the eye around the target: to its right about the up axis, then up. */
void camera_orbit(camera *moving, float right, float up);

/* The same, but the horizon is made level, and the eye stops straight above or below. */
void camera_turn_table(camera *moving, float right, float up);

/* Turns the world as a drag on a ball of radius 1 does, with x right and y up. */
void camera_roll_ball(camera *moving, ph_vec2 from, ph_vec2 to);

/* Slides it so that the picture follows the pointer. In pixels, right and down. */
void camera_pan(camera *moving, const world *w, ph_surface surface, ph_vec2 pixels);

/* A factor below 1 moves closer. The point keeps its place in the picture, and an eye that comes
 * very near goes on through it. */
void camera_zoom_to(camera *moving, const world *w, ph_surface surface, ph_vec3 point,
                    float factor);

/* Slides it until the point is in the middle, at the size that it had, and makes that the target. */
void camera_set_pivot(camera *moving, const world *w, ph_surface surface, ph_vec3 point);

/* Makes it a wide, level perspective. An eye that was only fitted comes down to the target's height. */
void camera_start_walking(camera *moving, const world *w, ph_surface surface);

/* Each keeps the horizon level. The step is to the right, up and forwards. */
void camera_look(camera *walking, float right, float up);
void camera_walk(camera *walking, ph_vec3 step);

void camera_set_projection(camera *changing, projection_kind projection);
void camera_step_projection(camera *changing, bool backwards);

#endif
