/* The rays of a view.
 *
 * Ray space is clip space with x and y in pixels from a chosen point of the image. There the ray of
 * the pixel at (X, Y) is the half-line x = X w, y = Y w, w > 0, whatever the kind of camera. */
#ifndef RAYCAST_CAMERA_H
#define RAYCAST_CAMERA_H

#include <pinhole/plugin.h>

enum { RAY_X, RAY_Y, RAY_Z, RAY_W };

typedef struct {
  double ray_from_world[4][4]; /* Rows, with the centre of pixel (0, 0) as the chosen point. */
  /* Columns, times a positive number. They take a plane to ray space; column RAY_Z is the eye. */
  double world_from_ray[4][4];
  bool mirrored; /* The front of a triangle has negative area in (x, y, w). */
} ray_camera;

ray_camera ray_camera_of(const ph_view *view);

/* The same rays, from a point (x, y) pixels further on. */
ray_camera ray_camera_moved(const ray_camera *camera, double x, double y);

#endif
