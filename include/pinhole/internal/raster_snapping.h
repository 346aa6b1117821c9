/* Not API. From doubles to the rasteriser's integers. Each number is held in range by comparisons
   that a NaN fails, so that no rounding can make a conversion overflow. */
#ifndef PINHOLE_INTERNAL_RASTER_SNAPPING_H
#define PINHOLE_INTERNAL_RASTER_SNAPPING_H

#include "../logic/raster_clip.h"
#include "libm.h"

/* 2^40, which is a plane's count for the whole range of depth. */
#define PH_IMPL_RASTER_RANGE 1099511627776.0

/*@ requires least < greatest;
    assigns \nothing;
    ensures value: \result == held(v, least, greatest); */
static inline double ph_impl_held(double v, double least, double greatest) {
  double above = v > least ? v : least;
  return above < greatest ? above : greatest;
}

/*@ requires small: magnitude(v) <= 0x1p61;
    assigns \nothing;
    ensures value: rounds_to(v, \result); */
static inline int64_t ph_impl_nearest(double v) { return (int64_t)(v + 0.5) - (v < -0.5); }

/*@ assigns \nothing;
    ensures value: \result == per_w(p); */
static inline double ph_impl_per_w(ph_raster_position p) { return p.w > 0 ? 1 / p.w : 0; }

/*@ assigns \nothing;
    ensures value: \result == clearance(side, p); */
static inline double ph_impl_position_dot(ph_raster_position side, ph_raster_position p) {
  return side.x * p.x + side.y * p.y + side.z * p.z + side.w * p.w;
}

/*@ assigns \nothing;
    ensures value: has_numbers(\result, x, y, z, w); */
static inline ph_raster_position ph_impl_matrix_row(float x, float y, float z, float w) {
  ph_raster_position row = {(double)x, (double)y, (double)z, (double)w};
  return row;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_bounded(p); */
static inline bool ph_impl_is_bounded(ph_raster_position p) {
  return ph_impl_abs(p.x) + ph_impl_abs(p.y) + ph_impl_abs(p.z) + ph_impl_abs(p.w) <=
         PH_IMPL_RASTER_HUGE;
}

/* By Cramer's rule. Taking a from the other corners first keeps a small triangle's digits. */
/*@ assigns \nothing;
    ensures solves: screen_volume(a, b, c) != 0 ==> \forall ph_raster_position slope;
      is_depth_slope(slope, a, b, c) ==> \result == slope;
    ensures or_fails: screen_volume(a, b, c) == 0 ==> !fits_a_plane(\result); */
static inline ph_raster_position ph_impl_depth_slope(ph_raster_position a, ph_raster_position b,
                                                     ph_raster_position c) {
  ph_raster_position u = {b.x - a.x, b.y - a.y, b.z - a.z, b.w - a.w};
  ph_raster_position v = {c.x - a.x, c.y - a.y, c.z - a.z, c.w - a.w};
  double xy = u.x * v.y - u.y * v.x, xz = u.x * v.z - u.z * v.x, xw = u.x * v.w - u.w * v.x;
  double yz = u.y * v.z - u.z * v.y, yw = u.y * v.w - u.w * v.y, zw = u.z * v.w - u.w * v.z;
  double determinant = a.x * yw - a.y * xw + a.w * xy;
  ph_raster_position edge_on = {1, 1, 1, 1};
  if (determinant == 0) return edge_on;
  double scale = 1 / determinant;
  //@ assert scale * screen_volume(a, b, c) == 1;
  ph_raster_position slope = {(a.z * yw - a.y * zw - a.w * yz) * scale,
                              (a.x * zw - a.z * xw + a.w * xz) * scale, -1,
                              (a.x * yz - a.y * xz + a.z * xy) * scale};
  return slope;
}

/* A slope that no plane can hold gives the depth of the point that is seen. */
/*@ assigns \nothing;
    ensures value: fits_a_plane(slope) ? rounds_to(slope, \result) : is_level_with(\result, seen);
    ensures drawable: is_drawable(\result); */
static inline ph_raster_plane ph_impl_snap_plane(ph_raster_position slope,
                                                 ph_raster_position seen) {
  const double per_pixel = PH_IMPL_RASTER_RANGE * PH_RASTER_SUBPIXELS;
  double at_origin = PH_IMPL_RASTER_RANGE * (slope.w + 2048 * (slope.x + slope.y));
  if (ph_impl_abs(slope.x) < 1.0 / 128 && ph_impl_abs(slope.y) < 1.0 / 128 &&
      ph_impl_abs(at_origin) < PH_IMPL_RASTER_RANGE * 2097152) {
    ph_raster_plane plane = {ph_impl_nearest(at_origin), ph_impl_nearest(per_pixel * slope.x),
                             ph_impl_nearest(per_pixel * slope.y)};
    return plane;
  }
  double depth = ph_impl_held(seen.z * ph_impl_per_w(seen), 0, 1);
  ph_raster_plane level = {ph_impl_nearest(PH_IMPL_RASTER_RANGE * depth), 0, 0};
  return level;
}

/*@ assigns \nothing;
    ensures value:    has_depths_of(\result, a, b, c);
    ensures or_level: screen_volume(a, b, c) == 0 ==> is_level_with(\result, seen);
    ensures drawable: is_drawable(\result); */
static inline ph_raster_plane ph_impl_clipped_plane(ph_raster_position a, ph_raster_position b,
                                                    ph_raster_position c, ph_raster_position seen) {
  return ph_impl_snap_plane(ph_impl_depth_slope(a, b, c), seen);
}

#endif
