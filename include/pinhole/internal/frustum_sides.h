/* Not API. The planes of a frustum, and what lies behind one. */
#ifndef PINHOLE_INTERNAL_FRUSTUM_SIDES_H
#define PINHOLE_INTERNAL_FRUSTUM_SIDES_H

#include "../logic/culling.h"
#include "axes.h"
#include "planes.h"
#include "rounding.h"

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_frustum_planes_result ph_impl_frustum_planes_failure(ph_status cause) {
  ph_plane none = {{0, 0, 0}, 0};
  ph_frustum_planes_result result = {{none, none, none, none, none, none}, cause};
  return result;
}

/* The same half of space, with heights that are distances. With no normal it is all of
   space or none, as the far side of an infinite perspective is. */
/*@ assigns \nothing;
    ensures status: \result.status == PH_OK <==>
      is_zero(as_vec3(side.normal)) || is_finite(unit(as_plane(side)));
    ensures bound:     ok(\result) ==> is_bound(\result.value);
    ensures same_half: ok(\result) ==> \forall ph_vec3 p;
      inside(\result.value, p) <==> inside(as_plane(side), p); */
static inline ph_plane_result ph_impl_bound(ph_impl_plane side) {
  if (ph_impl_length_squared(side.normal) == 0) {
    ph_plane_result at_infinity = {{{0, 0, 0}, side.d < 0 ? -1.0F : 1.0F}, PH_OK};
    return at_infinity;
  }
  return ph_impl_plane_narrow(ph_impl_unit_plane(side));
}

/* How great each coordinate of p can be, if its dot product with each of three vectors is no
   greater than a limit. It is zero if they are coplanar, and so set no bound. */
/*@ assigns \nothing;
    ensures value: as_vec3(\result) == coordinate_limits(as_mat4(vectors), as_vec3(limits)); */
static inline ph_impl_vec3 ph_impl_coordinate_limits(ph_impl_axes vectors, ph_impl_vec3 limits) {
  ph_impl_vec3 none = {0, 0, 0};
  if (ph_impl_volume(vectors.x, vectors.y, vectors.z) == 0) return none;
  ph_impl_axes dual = ph_impl_dual_axes(vectors);
  return ph_impl_weighted_sum(ph_impl_abs3(dual.x), limits.x, ph_impl_abs3(dual.y), limits.y,
                              ph_impl_abs3(dual.z), limits.z);
}

/* No point of a frustum has a coordinate greater than fixed + per_w times its clip w. */
typedef struct {
  ph_impl_vec3 fixed, per_w;
} ph_impl_spread;

/* The rows x, y and w tie a point down. For a parallel camera it takes x, y and z. */
/*@ assigns \nothing;
    ensures value: \let rows = transposed(m);
      \let third = m.x.w == 0 && m.y.w == 0 && m.z.w == 0 ? rows.z : rows.w;
      \let vectors = affine_matrix(xyz(rows.x), xyz(rows.y), xyz(third), vec3(0, 0, 0));
      as_vec3(\result.per_w) == coordinate_limits(vectors, vec3(1, 1, 1)) &&
      as_vec3(\result.fixed) == coordinate_limits(vectors, magnitudes(vec3(m.w.x, m.w.y, third.w))); */
static inline ph_impl_spread ph_impl_spread_of(ph_mat4 m) {
  ph_mat4 rows = ph_mat4_transpose(m);
  if (rows.w.x != 0 || rows.w.y != 0 || rows.w.z != 0) rows.z = rows.w;
  ph_impl_axes vectors = ph_impl_axes_of(rows);
  ph_impl_vec3 offsets = {(double)rows.x.w, (double)rows.y.w, (double)rows.z.w};
  ph_impl_vec3 ones = {1, 1, 1};
  ph_impl_spread spread = {ph_impl_coordinate_limits(vectors, ph_impl_abs3(offsets)),
                           ph_impl_coordinate_limits(vectors, ones)};
  return spread;
}

/* The plane that m takes to a side of clip space, moved out by shift + tilt times clip w. If the
   tilt outweighs the plane's own normal, nothing is known of it, and it keeps everything. */
/*@ assigns \nothing;
    ensures exact_if_unmoved: tilt == 0 && shift == 0 ==>
      as_plane(\result) == preimage(m, as_plane(side));
    ensures moved_or_lost: \forall ph_vec3 p;
      height(as_plane(\result), p) == 1 || height(as_plane(\result), p) ==
      height(as_plane(side), clip(m, p)) + tilt * clip(m, p).w + shift; */
static inline ph_impl_plane ph_impl_moved_out(ph_mat4 m, ph_impl_plane side, double tilt,
                                              double shift) {
  ph_impl_plane plane = ph_impl_preimage(m, side);
  ph_impl_vec3 turn = {tilt * (double)m.x.w, tilt * (double)m.y.w, tilt * (double)m.z.w};
  ph_impl_plane lost = {{0, 0, 0}, 1};
  if (ph_impl_length_squared(plane.normal) < ph_impl_length_squared(turn)) return lost;
  ph_impl_plane moved = {ph_impl_add(plane.normal, turn), plane.d + tilt * (double)m.w.w + shift};
  return moved;
}

/* How great each number of that plane would be if none of its terms cancelled. */
/*@ assigns \nothing;
    ensures value: as_plane(\result) ==
      preimage(mat4(magnitudes(m.x), magnitudes(m.y), magnitudes(m.z), magnitudes(m.w)),
               plane_of(magnitudes(as_vec3(side.normal)), magnitude(side.d))); */
static inline ph_impl_plane ph_impl_preimage_size(ph_mat4 m, ph_impl_plane side) {
  ph_mat4 entries = {ph_impl_lanes_abs(m.x), ph_impl_lanes_abs(m.y), ph_impl_lanes_abs(m.z),
                     ph_impl_lanes_abs(m.w)};
  ph_impl_plane weights = {ph_impl_abs3(side.normal), ph_impl_abs(side.d)};
  return ph_impl_preimage(entries, weights);
}

/* The plane that m takes to x X + y Y + z Z + w W = 0 in clip space, moved out by all that
   rounding m's entries, and then its own numbers, can change the height of a point in view. */
/*@ assigns \nothing;
    ensures status:    \result.status == PH_OK <==> side_fits(m, x, y, z, w);
    ensures bound:     ok(\result) ==> is_bound(\result.value);
    ensures same_half: ok(\result) ==> \forall ph_vec3 p;
      inside(\result.value, p) <==> dot(vec4(x, y, z, w), clip(m, p)) >= 0; */
static inline ph_plane_result ph_impl_clip_side(ph_mat4 m, ph_impl_spread spread, double x,
                                                double y, double z, double w) {
  ph_impl_plane side = {{x, y, z}, w};
  ph_impl_plane size = ph_impl_preimage_size(m, side);
  double error = 3 * (double)ph_impl_rounding_unit();
  double tilt = error * ph_impl_dot(size.normal, spread.per_w);
  double shift = error * (ph_impl_dot(size.normal, spread.fixed) + size.d);
  return ph_impl_bound(ph_impl_moved_out(m, side, tilt, shift));
}

/* The radius, and all that a test in float can be out by. A NaN anywhere makes it NaN. */
/*@ assigns \nothing;
    ensures same_over_the_reals: \result == s.radius; */
static inline PH_IMPL_HOT float ph_impl_padded_radius(ph_sphere s) {
  float size = ph_impl_absf(s.center.x) + ph_impl_absf(s.center.y) + ph_impl_absf(s.center.z);
  return s.radius + 4 * ph_impl_rounding_unit() * (size + ph_impl_absf(s.radius));
}

/* The same for a box. A NaN in one bound reaches the opposite one. */
/*@ assigns \nothing;
    ensures same_over_the_reals: \result.min == box.min && \result.max == box.max; */
static inline PH_IMPL_HOT ph_box ph_impl_padded_box(ph_box box) {
  float error = 4 * ph_impl_rounding_unit();
  float x = error * (ph_impl_absf(box.min.x) + ph_impl_absf(box.max.x));
  float y = error * (ph_impl_absf(box.min.y) + ph_impl_absf(box.max.y));
  float z = error * (ph_impl_absf(box.min.z) + ph_impl_absf(box.max.z));
  ph_box padded = {{box.min.x - x, box.min.y - y, box.min.z - z},
                   {box.max.x + x, box.max.y + y, box.max.z + z}};
  return padded;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> !inside(plane, p); */
static inline bool ph_impl_is_outside(ph_plane plane, ph_vec3 p) {
  return ph_impl_exact_height(plane, p, 1) < 0;
}

/* Whether p is more than margin behind the plane. NaN is not. */
/*@ assigns \nothing;
    ensures exactly: \result <==> height(plane, p) < -margin;
    ensures so_are_its_neighbours: \forall ph_vec3 step;
      \result && is_bound(plane) && margin >= 0 && dot(step, step) <= square(margin) ==>
      !inside(plane, sum(p, step)); */
static inline PH_IMPL_HOT bool ph_impl_is_behind(ph_plane plane, ph_vec3 p, float margin) {
  //@ ghost lemma_steps_are_short(plane, margin);
  return plane.normal.x * p.x + plane.normal.y * p.y + plane.normal.z * p.z + plane.d < -margin;
}

/* The end of low..high that lies farthest along n. */
/*@ assigns \nothing;
    ensures value:    \result == (n < 0 ? low : high);
    ensures foremost: \forall ph_vec3 p;
      (low <= p.x <= high ==> n * p.x <= n * \result) &&
      (low <= p.y <= high ==> n * p.y <= n * \result) &&
      (low <= p.z <= high ==> n * p.z <= n * \result); */
static inline float ph_impl_foremost(float low, float high, float n) { return n < 0 ? low : high; }

/*@ assigns \nothing;
    ensures exactly:      \result <==> is_behind(plane, box);
    ensures all_of_it_is: \forall ph_vec3 p; \result && in_box(p, box) ==> !inside(plane, p); */
static inline bool ph_impl_box_is_behind(ph_plane plane, ph_box box) {
  ph_vec3 corner = {ph_impl_foremost(box.min.x, box.max.x, plane.normal.x),
                    ph_impl_foremost(box.min.y, box.max.y, plane.normal.y),
                    ph_impl_foremost(box.min.z, box.max.z, plane.normal.z)};
  return ph_impl_is_behind(plane, corner, 0);
}

#endif
