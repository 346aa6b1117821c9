/* Which way a camera faces. */
#ifndef ENGINE_CAMERA_ORIENTATION_H
#define ENGINE_CAMERA_ORIENTATION_H

#include "engine/core/space.h"

/* Unit and perpendicular: towards the eye, and up the screen. */
typedef struct {
  ph_vec3 back, up;
} orientation;

static inline orientation orientation_of_view(ph_mat4 view_from_world) {
  ph_mat4 axes = ph_mat4_transpose(view_from_world);
  return (orientation){xyz(axes.z), xyz(axes.y)};
}

/* The rotation alone. */
static inline ph_mat4 view_of_orientation(orientation a) {
  return ph_look_along((ph_vec3){0, 0, 0}, ph_vec3_negate(a.back), a.up, PH_OPENGL).value;
}

static inline ph_vec3 right_of(orientation a) { return ph_vec3_cross(a.up, a.back); }

/* Turns the up axis to y, and the side that a model with this up axis faces to z. */
static inline ph_mat4 upright_from_world(ph_vec3 up_axis) {
  /* Models face +z, or -y in the world of CAD, where z is up. */
  ph_vec3 front = fabsf(up_axis.z) > 0.9F ? (ph_vec3){0, -up_axis.z, 0} : (ph_vec3){0, 0, 1};
  return view_of_orientation(
      (orientation){along(front, up_axis, -ph_vec3_dot(front, up_axis)), up_axis});
}

#endif
