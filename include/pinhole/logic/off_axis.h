/* Definitions and lemmas for off_axis.h. */
#ifndef PINHOLE_LOGIC_OFF_AXIS_H
#define PINHOLE_LOGIC_OFF_AXIS_H

#include "../camera_types.h"
#include "perspective.h"
#include "view.h"

/* A screen and an eye, in the world. */
/*@ logic ph_vec3 lower_edge(ph_screen s) = difference(s.lower_right, s.lower_left);
    logic ph_vec3 left_edge(ph_screen s) = difference(s.upper_left, s.lower_left);
    logic ph_vec3 normal(ph_screen s) = cross(lower_edge(s), left_edge(s));

    // The point at (u, v) on the screen, whose edges are at -1 and 1.
    logic ph_vec3 on_screen(ph_screen s, real u, real v) =
      sum(s.lower_left, sum(scaled(lower_edge(s), (u + 1) / 2), scaled(left_edge(s), (v + 1) / 2)));

    // How far the screen's plane is from the eye along the normal, times the normal's length.
    logic real clearance(ph_screen s, ph_vec3 eye) = dot(normal(s), difference(s.lower_left, eye));
    logic real distance(ph_screen s, ph_vec3 eye) =
      magnitude(clearance(s, eye)) * (1 / length(normal(s)));

    // 1 if the eye sees the screen's front, and -1 if it sees its back.
    logic real facing(ph_screen s, ph_vec3 eye, ph_convention c) =
      clearance(s, eye) > 0 ? forward_z(c) : -forward_z(c);

    predicate is_sign(real facing) = facing > 0 ? facing == 1 : facing == -1;

    predicate screen_status(integer status, ph_screen s, ph_vec3 eye) =
      !(is_finite(s.lower_left) && is_finite(s.lower_right) && is_finite(s.upper_left) &&
        is_finite(eye))      ? status == PH_ERROR_NOT_FINITE :
      is_zero(normal(s))     ? status == PH_ERROR_COLLINEAR :
      clearance(s, eye) == 0 ? status == PH_ERROR_EYE_ON_PLANE : status == PH_OK;
    predicate is_usable(ph_screen s, ph_vec3 eye) = screen_status(PH_OK, s, eye);
    predicate refuses(ph_mat4_result r, ph_screen s, ph_vec3 eye) =
      screen_status(r.status, s, eye) && fails(r, r.status);
    predicate refuses(ph_float_result r, ph_screen s, ph_vec3 eye) =
      screen_status(r.status, s, eye) && fails(r, r.status);

    logic ph_mat4 square_on_view(ph_vec3 across, ph_vec3 up, real facing, ph_vec3 eye) =
      \let x = scaled(unit(across), facing); \let z = scaled(unit(cross(across, up)), facing);
      view_matrix(x, cross(z, x), z, eye);
    logic ph_mat4 off_axis_view(ph_screen s, ph_vec3 eye, ph_convention c) =
      square_on_view(lower_edge(s), left_edge(s), facing(s, eye, c), eye);

    // The view has both edges square on, the lower one level, and the other one pointing upwards.
    predicate is_level(ph_vec3 across, ph_vec3 up, real facing) =
      across.z == 0 && up.z == 0 && across.y == 0 && facing * across.x > 0 && up.y > 0;
    predicate is_level(ph_mat4 view, ph_vec3 lower_edge, ph_vec3 left_edge, real facing) =
      is_level(turned(view, lower_edge), turned(view, left_edge), facing);
*/

/* The screen in view space: a window with a centre, and edges that run across and up. */
/*@ logic ph_vec3 window_centre(ph_mat4 view, ph_screen s) = moved(view, on_screen(s, 0, 0));
    logic ph_vec3 on_window(ph_vec3 centre, ph_vec3 across, ph_vec3 up, ph_vec2 at) =
      sum(centre, sum(scaled(across, at.x / 2), scaled(up, at.y / 2)));

    // The perspective through the window once it is sheared upright, times that shear.
    logic ph_mat4 leaning_frustum(ph_vec3 centre, real width, ph_vec3 up, real z_near, real z_far,
                                  ph_convention c) =
      \let per_width = 2 * (1 / width); \let per_height = 2 * (1 / up.y);
      \let lean = up.x * (1 / up.y); \let zoom_x = ahead(centre, c) * per_width;
      \let depth = frustum_matrix(-1, 1, -1, 1, z_near, z_far, c);
      mat4(vec4(zoom_x, 0, 0, 0),
           vec4(-lean * zoom_x, top_y(c) * (ahead(centre, c) * per_height), 0, 0),
           vec4(-forward_z(c) * ((centre.x - lean * centre.y) * per_width),
                -forward_z(c) * top_y(c) * (centre.y * per_height), depth.z.z, depth.z.w),
           depth.w);

    predicate window_status(integer status, ph_mat4 m, real z_near, real z_far) =
      z_near <= 0 || z_far <= 0 || z_near == z_far        ? status == PH_ERROR_DEPTH_RANGE :
      vanishes(m.x.x) || vanishes(m.y.y) || !is_finite(m) ? status == PH_ERROR_OUT_OF_RANGE :
                                                            status == PH_OK;

    logic ph_mat4 screen_matrix(ph_mat4 view, ph_screen s, real facing, real z_near, real z_far,
                                ph_convention c) =
      leaning_frustum(window_centre(view, s), facing * turned(view, lower_edge(s)).x,
                      turned(view, left_edge(s)), z_near, z_far, c);

    predicate off_axis_status(integer status, ph_screen s, ph_vec3 eye, real z_near, real z_far,
                              ph_convention c) =
      \let m = screen_matrix(off_axis_view(s, eye, c), s, facing(s, eye, c), z_near, z_far, c);
      !(is_finite(z_near) && is_far_distance(z_far)) ? status == PH_ERROR_NOT_FINITE :
      !is_usable(s, eye)                             ? screen_status(status, s, eye) :
                                                       window_status(status, m, z_near, z_far);

    predicate is_well_formed(ph_mat4_result r) = ok(r) ? is_finite(r.value) : r.value == identity;

    // Field by field, so that p stays a variable at which the prover can use a contract.
    predicate is_same(ph_vec3 p, ph_vec3 q) = p.x == q.x && p.y == q.y && p.z == q.z;

    // The point of clip space is this far ahead, and at (u, v) in the picture, with v up.
    predicate is_drawn_at(ph_vec4 q, real u, real v, real distance, ph_convention c) =
      q.w == distance && q.x == u * distance && q.y == top_y(c) * v * distance;

    // Every point of the screen is drawn at its own place, so its corners go to the picture's.
    predicate screen_fills_picture(ph_mat4 projection, ph_mat4 view, ph_screen s, real facing,
                                   ph_convention c) =
      \forall ph_vec2 at, ph_vec3 p; is_same(p, moved(view, on_screen(s, at.x, at.y))) ==>
        is_drawn_at(clip(projection, p), facing * at.x, at.y, ahead(window_centre(view, s), c), c);
*/

/* The centred perspective round a screen that the view has square on. */
/*@ predicate is_on_screen(ph_vec2 at) = -1 <= at.x <= 1 && -1 <= at.y <= 1;
    logic real extent(real middle, real across, real up) =
      magnitude(middle) + (magnitude(across) + magnitude(up)) / 2;

    logic real enclosing_slope(real x, real y, real distance, real aspect) =
      (x * (1 / aspect) > y ? x * (1 / aspect) : y) * (1 / distance);
    logic real enclosing_slope(ph_mat4 view, ph_screen s, real aspect, ph_convention c) =
      \let centre = window_centre(view, s);
      \let across = turned(view, lower_edge(s)); \let up = turned(view, left_edge(s));
      enclosing_slope(extent(centre.x, across.x, up.x), extent(centre.y, across.y, up.y),
                      ahead(centre, c), aspect);

    // Every point of the screen is in the picture.
    predicate encloses(real fov_y, real aspect, ph_mat4 view, ph_screen s, ph_convention c) =
      \forall ph_vec2 at; is_on_screen(at) ==>
        \let t = half_height(fov_y, ahead(window_centre(view, s), c));
        \let p = moved(view, on_screen(s, at.x, at.y));
        -aspect * t <= p.x <= aspect * t && -t <= p.y <= t;

    // A corner of the screen is on the picture's border, so no smaller angle would do.
    predicate is_on_border(ph_vec3 p, real r, real t) =
      p.x == r || p.x == -r || p.y == t || p.y == -t;
    predicate touches(real fov_y, real aspect, ph_mat4 view, ph_screen s, ph_convention c) =
      \let t = half_height(fov_y, ahead(window_centre(view, s), c)); \let r = aspect * t;
      is_on_border(moved(view, on_screen(s, -1, -1)), r, t) ||
      is_on_border(moved(view, on_screen(s, 1, -1)), r, t) ||
      is_on_border(moved(view, on_screen(s, -1, 1)), r, t) ||
      is_on_border(moved(view, on_screen(s, 1, 1)), r, t);
*/

/*@ ghost
  /@ requires 1 / length(as_vec3(across)) > 0;
     requires dot(as_vec3(z), cross(as_vec3(across), as_vec3(up))) > 0;
     assigns \nothing;
     ensures dot(cross(as_vec3(z), unit(as_vec3(across))), as_vec3(up)) > 0; @/
  void lemma_screen_is_upright(ph_impl_vec3 across, ph_impl_vec3 up, ph_impl_vec3 z) {}

  /@ requires 1 / length(normal(screen)) > 0 && clearance(screen, eye) != 0;
     assigns \nothing;
     ensures distance(screen, eye) > 0; @/
  void lemma_screen_is_ahead(ph_screen screen, ph_vec3 eye) {}

  /@ assigns \nothing;
     ensures x: \forall ph_vec2 at; -1 <= at.x <= 1 ==>
       magnitude(at.x * edge) <= magnitude(edge);
     ensures y: \forall ph_vec2 at; -1 <= at.y <= 1 ==>
       magnitude(at.y * edge) <= magnitude(edge); @/
  void lemma_share_of_edge(double edge) {}

  /@ assigns \nothing;
     ensures \forall ph_vec2 at; \let m = as_mat4(view);
       is_same(moved(m, on_screen(s, at.x, at.y)),
               on_window(window_centre(m, s), turned(m, lower_edge(s)),
                         turned(m, left_edge(s)), at)); @/
  void lemma_screen_is_window(ph_impl_mat4 view, ph_screen s) {}
*/

#endif
