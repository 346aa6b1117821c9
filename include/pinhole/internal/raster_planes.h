/* Not API. The plane through three vertices, in fixed point. */
#ifndef PINHOLE_INTERNAL_RASTER_PLANES_H
#define PINHOLE_INTERNAL_RASTER_PLANES_H

#include "raster_edges.h"

/*@ assigns \nothing;
    ensures exactly: \result <==> is_in_guard_band(p); */
static inline bool ph_impl_is_in_guard_band(ph_raster_point p) {
  return p.x >= -PH_RASTER_GUARD && p.x <= PH_RASTER_GUARD && p.y >= -PH_RASTER_GUARD &&
         p.y <= PH_RASTER_GUARD;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_in_guard_band(t.a, t.b, t.c); */
static inline bool ph_impl_takes_corners(ph_raster_triangle t) {
  return ph_impl_is_in_guard_band(t.a) && ph_impl_is_in_guard_band(t.b) &&
         ph_impl_is_in_guard_band(t.c);
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_pixel(x) && is_pixel(y); */
static inline bool ph_impl_is_pixel(int32_t x, int32_t y) {
  return x >= 0 && x < PH_RASTER_MAX_SIDE && y >= 0 && y < PH_RASTER_MAX_SIDE;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_drawable(v); */
static inline bool ph_impl_takes_vertex(ph_raster_vertex v) {
  return ph_impl_is_in_guard_band(v.at) && v.z >= 0 && v.z <= PH_RASTER_FAR;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_drawable(p); */
static inline bool ph_impl_takes_plane(ph_raster_plane p) {
  return p.at_origin >= -PH_IMPL_RASTER_HIGHEST && p.at_origin <= PH_IMPL_RASTER_HIGHEST &&
         p.per_x >= -PH_IMPL_RASTER_STEEPEST && p.per_x <= PH_IMPL_RASTER_STEEPEST &&
         p.per_y >= -PH_IMPL_RASTER_STEEPEST && p.per_y <= PH_IMPL_RASTER_STEEPEST;
}

/*@ requires small: is_up_to(slope, PH_IMPL_RASTER_STEEPEST) && is_up_to(by, PH_RASTER_MAX_SIDE);
    assigns \nothing;
    ensures value: \result == slope * by && is_up_to(\result, 1 << 60); */
static inline int64_t ph_impl_rise(int64_t slope, int32_t by) { return slope * by; }

/*@ requires small: is_drawable(p) && 0 <= x <= PH_RASTER_MAX_SIDE && is_pixel(y);
    assigns \nothing;
    ensures value: \result == plane_at(p, x, y) && is_up_to(\result, 3 << 61); */
static inline int64_t ph_impl_plane_at(ph_raster_plane p, int32_t x, int32_t y) {
  return p.at_origin + ph_impl_rise(p.per_x, x) + ph_impl_rise(p.per_y, y);
}

/*@ assigns \nothing;
    ensures value: \result == stored(fine); */
static inline uint32_t ph_impl_stored(int64_t fine) {
  const int64_t farthest = (int64_t)PH_RASTER_FAR * PH_IMPL_RASTER_FINE;
  return (uint32_t)((uint64_t)ph_impl_min64(ph_impl_max64(fine, 0), farthest) /
                    PH_IMPL_RASTER_FINE);
}

/*@ requires small: is_up_to(rise, 1 << 59);
    assigns \nothing;
    ensures exactly: \result <==> is_steep(rise, run); */
static inline bool ph_impl_is_steep(int64_t rise, int64_t run) {
  return (rise < 0 ? -1 - rise : rise) / 0x800000 >= run;
}

/* Long division gives the 22 bits after the point, since the rise times 2^22 may not fit. */
/*@ requires small:  is_up_to(rise, 1 << 59) && 0 < run <= 1 << 57;
    requires gentle: !is_steep(rise, run);
    assigns \nothing;
    ensures value: is_slope(\result, rise, run);
    ensures small: is_up_to(\result, PH_IMPL_RASTER_STEEPEST); */
static inline int64_t ph_impl_slope(int64_t rise, int64_t run) {
  ph_impl_fraction slope = ph_impl_floor_divide(rise, run);
  //@ ghost int64_t scale = 1;
  /*@ loop invariant 0 <= bits <= 22 && 0 <= slope.remainder < run;
      loop invariant small: -0x800000 * scale <= slope.quotient < 0x800000 * scale;
      loop invariant value: slope.quotient * run + slope.remainder == scale * rise;
      loop invariant scale == 1 << bits;
      loop assigns bits, scale, slope;
      loop variant 22 - bits; */
  for (int32_t bits = 0; bits < 22; bits++) {
    int64_t carry = 2 * slope.remainder >= run;
    slope.quotient = 2 * slope.quotient + carry;
    slope.remainder = 2 * slope.remainder - carry * run;
    //@ ghost scale *= 2;
  }
  //@ assert scale == 1 << 22;
  return slope.quotient;
}

/*@ requires small: is_drawable(v) && is_up_to(per_x, PH_IMPL_RASTER_STEEPEST) &&
                    is_up_to(per_y, PH_IMPL_RASTER_STEEPEST);
    assigns \nothing;
    ensures value: passes_through(\result, v) && \result.per_x == per_x && \result.per_y == per_y;
    ensures drawable: is_drawable(\result); */
static inline ph_raster_plane ph_impl_plane_from(ph_raster_vertex v, int64_t per_x, int64_t per_y) {
  int32_t x = PH_RASTER_SUBPIXELS / 2 - v.at.x, y = PH_RASTER_SUBPIXELS / 2 - v.at.y;
  int64_t whole =
      ph_impl_rise(per_x, x / PH_RASTER_SUBPIXELS) + ph_impl_rise(per_y, y / PH_RASTER_SUBPIXELS);
  int64_t part =
      ph_impl_rise(per_x, x % PH_RASTER_SUBPIXELS) + ph_impl_rise(per_y, y % PH_RASTER_SUBPIXELS);
  ph_raster_plane plane = {(int64_t)v.z * PH_IMPL_RASTER_FINE + whole + part / PH_RASTER_SUBPIXELS,
                           per_x, per_y};
  return plane;
}

/*@ requires small: is_drawable(a) && is_drawable(b) && is_drawable(c);
    assigns \nothing;
    ensures value: \result == rise_across(a, b, c) && is_up_to(\result, 1 << 59); */
static inline int64_t ph_impl_rise_across(ph_raster_vertex a, ph_raster_vertex b,
                                          ph_raster_vertex c) {
  return ph_impl_raster_product(b.z - a.z, c.at.y - a.at.y) -
         ph_impl_raster_product(c.z - a.z, b.at.y - a.at.y);
}

/*@ requires small: is_drawable(a) && is_drawable(b) && is_drawable(c);
    assigns \nothing;
    ensures value: \result == rise_down(a, b, c) && is_up_to(\result, 1 << 59); */
static inline int64_t ph_impl_rise_down(ph_raster_vertex a, ph_raster_vertex b,
                                        ph_raster_vertex c) {
  return ph_impl_raster_product(c.z - a.z, b.at.x - a.at.x) -
         ph_impl_raster_product(b.z - a.z, c.at.x - a.at.x);
}

/*@ requires small: is_drawable(a) && is_drawable(b) && is_drawable(c);
    assigns \nothing;
    ensures value: is_plane_of(\result, a, b, c);
    ensures drawable: is_drawable(\result); */
static inline ph_raster_plane ph_impl_clockwise_plane(ph_raster_vertex a, ph_raster_vertex b,
                                                      ph_raster_vertex c) {
  int64_t run = ph_impl_twice_area(a.at, b.at, c.at);
  int64_t across = ph_impl_rise_across(a, b, c), down = ph_impl_rise_down(a, b, c);
  ph_raster_plane level = {(int64_t)a.z * PH_IMPL_RASTER_FINE, 0, 0};
  if (ph_impl_is_steep(across, run) || ph_impl_is_steep(down, run)) return level;
  return ph_impl_plane_from(a, ph_impl_slope(across, run), ph_impl_slope(down, run));
}

#endif
