/* Between the world and a view's pixels, in doubles, and with no inverse of a matrix. */
#ifndef ENGINE_CAMERA_PROJECTOR_H
#define ENGINE_CAMERA_PROJECTOR_H

#include "engine/camera/views.h"

/* A linear function of a point: one row of a matrix. */
typedef struct {
  triple normal;
  double offset;
} linear_form;

static inline double form_at(linear_form f, triple point) {
  return triple_dot(f.normal, point) + f.offset;
}

/* a + factor * b */
static inline linear_form form_sum(linear_form a, double factor, linear_form b) {
  return (linear_form){triple_add(a.normal, triple_scale(b.normal, factor)),
                       a.offset + factor * b.offset};
}

typedef struct {
  linear_form x, y, z, w; /* x / w and y / w are the surface's pixels. z is that of clip space. */
  linear_form distance;   /* Along the view direction. */
  ph_pixel_rect viewport;
} projector;

projector projector_of(const camera_view *view);

/* Infinite for a point behind the eye. */
ph_vec2 projector_pixel(const projector *p, triple point);

/* The point that shows at a pixel, and is as far along the view direction as `other`. */
triple projector_point_beside(const projector *p, ph_vec2 pixel, triple other);

#endif
