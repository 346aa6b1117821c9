/* A camera in the world, and the ways that a user moves it. */
#ifndef HOST_CAMERA_CAMERA_H
#define HOST_CAMERA_CAMERA_H

#include "world/world.h"

typedef struct {
  camera_settings settings;
  ph_vec3 target;
  ph_vec3 back, up; /* Unit and perpendicular: towards the eye, and up the screen. */
  ph_vec3 pole;     /* What orbiting goes around. */
  float distance;   /* From the target to the eye before zooming. NaN: fit the world. */
  float zoom;       /* Multiplies the distance. */
} camera;

bool camera_place(camera *placed, const camera_settings *settings, const world *w, failure *why);

/* Moves the eye around the target: to its right about the pole, then up. In radians. */
void camera_orbit(camera *moving, float right, float up);

/* Turns the world as a drag on a ball of radius 1 does, with x right and y up. */
void camera_roll_ball(camera *moving, ph_vec2 from, ph_vec2 to);

/* A factor below 1 moves closer. */
void camera_zoom(camera *moving, float factor);

static inline ph_vec3 camera_right(const camera *c) { return ph_vec3_cross(c->up, c->back); }

#endif
