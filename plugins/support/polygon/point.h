/* Points and boxes in double, where splitting a float triangle again and again loses nothing. */
#ifndef SUPPORT_POLYGON_POINT_H
#define SUPPORT_POLYGON_POINT_H

#include <common/extremes.h>
#include <math.h>
#include <pinhole/internal/planes.h>
#include <pinhole/plugin/hsr.h>

typedef ph_impl_vec3 point;

typedef struct {
  point low, high;
} bounds;

static inline point point_of(ph_vec3 v) { return ph_impl_widen(v); }
static inline ph_vec3 point_rounded(point a) {
  return (ph_vec3){(float)a.x, (float)a.y, (float)a.z};
}
static inline point point_sub(point a, point b) { return ph_impl_sub(a, b); }
static inline point point_scale(point a, double k) { return ph_impl_scale(a, k); }
static inline point point_cross(point a, point b) { return ph_impl_cross(a, b); }
static inline double point_dot(point a, point b) { return ph_impl_dot(a, b); }
static inline point point_add(point a, point b) { return ph_impl_add(a, b); }
static inline point point_abs(point a) { return ph_impl_abs3(a); }

static inline double point_along(point a, int axis) {
  return axis == 0 ? a.x : axis == 1 ? a.y : a.z;
}

static inline double plane_distance(ph_plane plane, point a) { return ph_impl_height(plane, a, 1); }

static inline bounds bounds_empty(void) {
  return (bounds){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
}

static inline void bounds_include(bounds *box, point a) {
  box->low = (point){lesser(box->low.x, a.x), lesser(box->low.y, a.y), lesser(box->low.z, a.z)};
  box->high =
      (point){greater(box->high.x, a.x), greater(box->high.y, a.y), greater(box->high.z, a.z)};
}

#endif
