/* A camera that a program gives as matrices, in the scene's coordinates. */
#ifndef ENGINE_API_USER_CAMERA_H
#define ENGINE_API_USER_CAMERA_H

#include "engine/camera/camera.h"

/* Matrices are row after row. The view is rigid and looks along -z. */
typedef struct {
  enum { USER_CAMERA_NONE, USER_CAMERA_MATRICES, USER_CAMERA_INTRINSICS } kind;
  double view_from_scene[3][4];
  /* In ph_hsr_convention. For intrinsics, x and y are in pixels from the corner, and z is unused. */
  double clip_from_view[4][4];
  bool is_parallel;
  double z_near, z_far; /* UNSET for intrinsics, and where a plane is slanted. */
} user_camera;

bool user_camera_of_matrices(user_camera *made, ph_camera matrices, ph_convention convention,
                             failure *why);
bool user_camera_of_intrinsics(user_camera *made, const double intrinsics[9],
                               const double camera_from_world[16], failure *why);

/* Makes a placed camera show that view, in an image of this size. */
bool user_camera_apply(const user_camera *given, camera *c, const world *w, uint32_t width,
                       uint32_t height, failure *why);

void rows_of_matrix(double rows[16], ph_mat4 m);

/* Fails unless it is finite, affine and invertible. The message starts with `name`. */
bool check_affine(const double rows[16], const char *name, failure *why);

#endif
