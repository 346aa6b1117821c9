/* What holds when functions are put together. Each theorem calls the real functions, and is proven
   from their contracts alone. No header includes this one. */
#ifndef PINHOLE_LOGIC_THEOREMS_H
#define PINHOLE_LOGIC_THEOREMS_H

#include "../affine.h"
#include "../coverage.h"
#include "../culling.h"
#include "../depth.h"
#include "../project.h"
#include "../projection.h"
#include "../quaternion.h"
#include "../ray_cast.h"
#include "../view.h"

/** Whatever ph_project accepts, ph_unproject takes back to the same point, for any invertible
    matrix. */
/*@ requires invertible: determinant(m) != 0;
    assigns \nothing;
    ensures comes_back: \result; */
static inline bool theorem_unproject_undoes_project(ph_mat4 m, ph_vec3 p, ph_rect area,
                                                    ph_origin origin, ph_convention c) {
  ph_vec3_result device = ph_project(m, p, area, origin, c);
  if (device.status != PH_OK) return true;
  ph_vec3_result back = ph_unproject(m, device.value, area, origin, c);
  return back.status == PH_OK && back.value.x == p.x && back.value.y == p.y && back.value.z == p.z;
}

/** The rigid inverse of any view takes two points of view space back to where they came from. */
/*@ requires a_view: is_finite(view) && is_isometry(view) && is_finite(eye);
    requires eye_to_origin: moved(view, eye) == vec3(0, 0, 0);
    requires p_to_seen:     is_zero(difference(moved(view, p), seen));
    assigns \nothing;
    ensures never_refused: ok(\result);
    ensures origin_to_eye: ok(\result) ==> moved(\result.value, vec3(0, 0, 0)) == eye;
    ensures seen_to_p:     ok(\result) ==> moved(\result.value, seen) == p; */
static inline ph_mat4_result theorem_rigid_inverse_goes_back(ph_mat4 view, ph_vec3 eye, ph_vec3 p,
                                                             ph_vec3 seen) {
  /*@ ghost ph_vec3 origin = {0, 0, 0};
            lemma_rigid_inverse_goes_back(view, eye, origin);
            lemma_rigid_inverse_goes_back(view, p, seen); */
  (void)eye, (void)p, (void)seen;
  return ph_mat4_inverse_rigid(view);
}

/** ph_mat4_inverse_rigid accepts whatever ph_look_at gives. The inverse takes the origin to the
    eye, and the view axis to the target. Here PH_ERROR_DOMAIN means that there is no view. */
/*@ requires on_the_axis:
      is_zero(difference(ahead, vec3(0, 0, forward_z(c) * length(view_z(eye, target, c)))));
    assigns \nothing;
    ensures never_refused:  \result.status == PH_OK || \result.status == PH_ERROR_DOMAIN;
    ensures origin_to_eye:  ok(\result) ==> moved(\result.value, vec3(0, 0, 0)) == eye;
    ensures axis_to_target: ok(\result) ==> moved(\result.value, ahead) == target; */
static inline ph_mat4_result theorem_rigid_inverse_undoes_look_at(ph_vec3 eye, ph_vec3 target,
                                                                  ph_vec3 up, ph_vec3 ahead,
                                                                  ph_convention c) {
  ph_mat4_result view = ph_look_at(eye, target, up, c);
  if (view.status != PH_OK) return ph_impl_mat4_failure(PH_ERROR_DOMAIN);
  return theorem_rigid_inverse_goes_back(view.value, eye, target, ahead);
}

/** For any projection P and affine view V, a point is inside the planes of P * V exactly when P does
    not clip it where V puts it. The result is -1 if a function refuses its input. */
/*@ requires in_view_space: is_affine(view) && is_zero(difference(seen, moved(view, p)));
    assigns \nothing;
    ensures sees_exactly_what_is_not_clipped: \result != -1 ==>
      (\result == 1 <==> in_clip_volume(clip(projection, seen), c)); */
static inline int theorem_planes_bound_the_clip_volume(ph_mat4 projection, ph_mat4 view, ph_vec3 p,
                                                       ph_vec3 seen, ph_convention c) {
  ph_frustum_planes_result planes = ph_frustum_planes_from_mat4(ph_mat4_mul(projection, view), c);
  if (planes.status != PH_OK) return -1;
  (void)seen;
  return ph_frustum_sees_point(planes.value, p) ? 1 : 0;
}

/** So if P is from ph_frustum, the planes of P * V bound exactly that frustum, placed by V. */
/*@ requires in_view_space: is_affine(view) && is_zero(difference(seen, moved(view, p)));
    assigns \nothing;
    ensures sees_exactly_the_frustum: \result != -1 ==>
      (\result == 1 <==> in_frustum(seen, l, r, b, t, z_near, z_far, c)); */
static inline int theorem_planes_bound_the_frustum(float l, float r, float b, float t, float z_near,
                                                   float z_far, ph_mat4 view, ph_vec3 p,
                                                   ph_vec3 seen, ph_convention c) {
  ph_mat4_result projection = ph_frustum(l, r, b, t, z_near, z_far, c);
  if (projection.status != PH_OK) return -1;
  return theorem_planes_bound_the_clip_volume(projection.value, view, p, seen, c);
}

/** ph_depth_to_distance undoes ph_depth_from_distance. */
/*@ assigns \nothing;
    ensures comes_back: \result; */
static inline bool theorem_depth_round_trip(float distance, float z_near, float z_far,
                                            ph_convention c) {
  ph_float_result depth = ph_depth_from_distance(distance, z_near, z_far, c);
  if (depth.status != PH_OK) return true;
  /*@ ghost lemma_nearness_decreases(z_near, z_far); lemma_nearness_undone(distance); */
  //@ assert at_depth(depth.value, nearness(z_near), nearness(z_far), c) == nearness(distance);
  ph_float_result back = ph_depth_to_distance(depth.value, z_near, z_far, c);
  return back.status == PH_OK && back.value == distance;
}

/** Of two distances, the greater has the greater depth, or the lesser if depth is reversed. That
    is strict over the reals only: in floats the two may share a depth. */
/*@ requires in_order: nearer < farther && z_near < z_far;
    assigns \nothing;
    ensures keeps_order: \result; */
static inline bool theorem_depth_is_monotone(float nearer, float farther, float z_near, float z_far,
                                             ph_convention c) {
  ph_float_result a = ph_depth_from_distance(nearer, z_near, z_far, c);
  ph_float_result b = ph_depth_from_distance(farther, z_near, z_far, c);
  if (a.status != PH_OK || b.status != PH_OK) return true;
  /*@ ghost lemma_nearness_decreases(z_near, z_far); lemma_nearness_decreases(nearer, farther); */
  return c.reversed_z ? a.value > b.value : a.value < b.value;
}

/** ph_log_depth_to_distance undoes ph_log_depth_from_distance. */
/*@ assigns \nothing;
    ensures comes_back: \result; */
static inline bool theorem_log_depth_round_trip(float distance, float z_near, float z_far,
                                                ph_convention c) {
  ph_float_result depth = ph_log_depth_from_distance(distance, z_near, z_far, c);
  if (depth.status != PH_OK) return true;
  //@ ghost trusted_log_increases(z_near, z_far);
  //@ assert at_depth(depth.value, \log(z_near), \log(z_far), c) == \log(distance);
  double same = ph_impl_exp(ph_impl_log((double)distance));
  //@ ghost trusted_log_increases(same, distance);
  ph_float_result back = ph_log_depth_to_distance(depth.value, z_near, z_far, c);
  return back.status == PH_OK && (double)back.value == same && back.value == distance;
}

/** Logarithmic depth keeps the order of distances too, strictly so over the reals. */
/*@ requires in_order: nearer < farther && z_near < z_far;
    assigns \nothing;
    ensures keeps_order: \result; */
static inline bool theorem_log_depth_is_monotone(float nearer, float farther, float z_near,
                                                 float z_far, ph_convention c) {
  ph_float_result a = ph_log_depth_from_distance(nearer, z_near, z_far, c);
  ph_float_result b = ph_log_depth_from_distance(farther, z_near, z_far, c);
  if (a.status != PH_OK || b.status != PH_OK) return true;
  /*@ ghost trusted_log_increases(z_near, z_far); trusted_log_increases(nearer, farther); */
  return c.reversed_z ? a.value > b.value : a.value < b.value;
}

/** What ph_quat_from_mat4 normalises is, for a matrix whose entries are within e of those of a unit
    quaternion q, within 3 e of a multiple of q, and at least 1 long. So rounding in a matrix moves
    its quaternion by about as little. */
/*@ requires unit:   norm_squared(numbers(q)) == 1;
    requires nearby: is_within(m, sandwich_matrix(numbers(q)), e);
    assigns \nothing;
    ensures nearly_a_multiple: \let v = as_vec4(\result); \let n = numbers(q);
      v == quat_multiple(m) &&
      ((v.w >= 1 && is_within(v, scaled(n, 4 * q.w), 3 * e)) ||
       (v.x >= 1 && is_within(v, scaled(n, 4 * q.x), 3 * e)) ||
       (v.y >= 1 && is_within(v, scaled(n, 4 * q.y), 3 * e)) ||
       (v.z >= 1 && is_within(v, scaled(n, 4 * q.z), 3 * e))); */
static inline ph_impl_vec4 theorem_a_nearby_matrix_has_a_nearby_quaternion(ph_mat4 m, ph_quat q,
                                                                           float e) {
  (void)q, (void)e;
  return ph_impl_quat_multiple(m);
}

/*@ predicate means(ph_convention c, real forward, real top, real at_near, real at_far) =
      forward_z(c) == forward && top_y(c) == top &&
      near_depth(c) == at_near && far_depth(c) == at_far; */

/** The presets are what the five APIs ask for. Only PH_DIRECT3D looks along +z, only PH_VULKAN has
    the top of the picture at y = -1, and depth runs from near to far as -1..1 in PH_OPENGL and
    0..1 in the rest. */
/*@ assigns \nothing;
    ensures opengl:   api == 0 ==> means(\result, -1, 1, -1, 1);
    ensures vulkan:   api == 1 ==> means(\result, -1, -1, 0, 1);
    ensures direct3d: api == 2 ==> means(\result, 1, 1, 0, 1);
    ensures metal:    api == 3 ==> means(\result, -1, 1, 0, 1);
    ensures webgpu:   api == 4 ==> means(\result, -1, 1, 0, 1); */
static inline ph_convention theorem_presets(int api) {
  if (api == 0) return PH_OPENGL;
  if (api == 1) return PH_VULKAN;
  if (api == 2) return PH_DIRECT3D;
  if (api == 3) return PH_METAL;
  return PH_WEBGPU;
}

/** Pruning by boxes loses no hit: a ray that hits a triangle hits any box round its corners, and no
    later. */
/*@ requires a_hit:   is_a_ray(ray) && pierces(h, ray, t);
    requires a_bound: is_finite(box) && in_box(t.a, box) && in_box(t.b, box) && in_box(t.c, box);
    assigns \nothing;
    ensures not_pruned: ok(\result) && \result.value <= h.t; */
static inline ph_float_result theorem_pruning_loses_no_hit(ph_ray ray, ph_corners t, ph_hit h,
                                                           ph_box box) {
  /*@ ghost lemma_convex(t.a.x, t.b.x, t.c.x, h.u, h.v, box.min.x, box.max.x);
            lemma_convex(t.a.y, t.b.y, t.c.y, h.u, h.v, box.min.y, box.max.y);
            lemma_convex(t.a.z, t.b.z, t.c.z, h.u, h.v, box.min.z, box.max.z); */
  (void)t, (void)h;
  return ph_ray_hit_box(ray, box);
}

/** A sample on the edge that two triangles share, between its ends, belongs to exactly one. */
/*@ requires on_either_side: edge_function(a, b, left) > 0 && edge_function(b, a, right) > 0;
    requires on_the_edge:    0 < t < 1 && flat(p) == mix(flat(a), flat(b), t);
    assigns \nothing;
    ensures exactly_one: \result; */
static inline bool theorem_a_shared_edge_is_covered_once(ph_vec2 a, ph_vec2 b, ph_vec2 left,
                                                         ph_vec2 right, ph_vec2 p, float t) {
  /*@ ghost lemma_inside_the_other_edges(a, b, left, p, t);
            lemma_inside_the_other_edges(b, a, right, p, 1 - t); */
  (void)t;
  return ph_triangle_covers(a, b, left, p) != ph_triangle_covers(b, a, right, p);
}

#endif
