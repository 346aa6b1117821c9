/* The matrices of a camera, for a picture of a given shape. */
#ifndef HOST_CAMERA_SHOT_H
#define HOST_CAMERA_SHOT_H

#include "camera/camera.h"

typedef struct {
  ph_mat4 view_from_world, clip_from_view;
} shot;

/* `aspect` is the picture's width over its height. */
bool camera_shoot(const camera *c, const world *w, float aspect, shot *taken, failure *why);

#endif
