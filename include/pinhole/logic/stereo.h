/* Definitions for stereo.h. */
#ifndef PINHOLE_LOGIC_STEREO_H
#define PINHOLE_LOGIC_STEREO_H

#include "off_axis.h"

/*@ predicate is_identity(ph_camera k) =
      k.view_from_world == identity && k.clip_from_view == identity;

    // The status of ph_off_axis_projection for this eye, and then that of ph_off_axis_view.
    predicate eye_status(integer status, ph_screen s, ph_vec3 eye, real z_near, real z_far,
                         ph_convention c) =
      !off_axis_status(PH_OK, s, eye, z_near, z_far, c)
        ? off_axis_status(status, s, eye, z_near, z_far, c)
        : is_finite(off_axis_view(s, eye, c)) ? status == PH_OK : status == PH_ERROR_OUT_OF_RANGE;

    // A perspective from the eye, square on to the screen, with its near and far planes as asked.
    predicate looks_through(ph_camera k, ph_screen s, ph_vec3 eye, real z_near, real z_far,
                            ph_convention c) =
      \let view = k.view_from_world;
      is_rigid(view) && is_zero(moved(view, eye)) && ahead(window_centre(view, s), c) > 0 &&
      is_level(view, lower_edge(s), left_edge(s), facing(s, eye, c)) &&
      projects_from_eye(k.clip_from_view) && divides_by_distance(k.clip_from_view, c) &&
      frames_depth(k.clip_from_view, z_near, z_far, c);

    // The point (u, v) of the screen is drawn at (facing * u, v), wherever the eye is.
    predicate draws_screen_in_place(ph_camera k, ph_screen s, real facing, ph_convention c) =
      screen_fills_picture(k.clip_from_view, k.view_from_world, s, facing, c);
*/

#endif
