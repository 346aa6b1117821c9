/* What the tests of cameras share. */
#ifndef TESTS_LIBRARY_CAMERAS_H
#define TESTS_LIBRARY_CAMERAS_H

#include "helpers.h"

static inline float ahead_z(ph_convention c) { return c.left_handed ? 1 : -1; }
static inline double picture_top(ph_convention c) { return c.y_down ? -1 : 1; }
static inline double lowest_depth(ph_convention c) { return c.zero_to_one ? 0 : -1; }
static inline double depth_of_near(ph_convention c) { return c.reversed_z ? 1 : lowest_depth(c); }
static inline double depth_of_far(ph_convention c) { return c.reversed_z ? lowest_depth(c) : 1; }

/* Where a point that is this far ahead lands, with y up in every convention. */
static inline point drawn(ph_mat4 m, double x, double y, double distance, ph_convention c) {
  point p = land(m, x, y, ahead_z(c) * distance);
  p.y *= picture_top(c);
  return p;
}

/* The point at (u, v) on a screen, whose edges are at -1 and 1. */
static inline point screen_point(ph_screen s, double u, double v) {
  double a = (u + 1) / 2;
  double b = (v + 1) / 2;
  return (point){(1 - a - b) * s.lower_left.x + a * s.lower_right.x + b * s.upper_left.x,
                 (1 - a - b) * s.lower_left.y + a * s.lower_right.y + b * s.upper_left.y,
                 (1 - a - b) * s.lower_left.z + a * s.lower_right.z + b * s.upper_left.z, 1};
}

static inline point moved_by(ph_mat4 m, point p) { return land(m, p.x, p.y, p.z); }

#endif
