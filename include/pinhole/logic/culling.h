/* Definitions and lemmas for culling.h. */
#ifndef PINHOLE_LOGIC_CULLING_H
#define PINHOLE_LOGIC_CULLING_H

#include "plane.h"
#include "projection.h"

/* The sides of the clip volume, and of what a matrix takes into it. */
/*@ logic real depth_direction(ph_convention c) = c.reversed_z ? -1. : 1.;
    logic ph_plane left_side(ph_mat4 m) = preimage(m, plane_of(vec3(1, 0, 0), 1));
    logic ph_plane right_side(ph_mat4 m) = preimage(m, plane_of(vec3(-1, 0, 0), 1));
    logic ph_plane bottom_side(ph_mat4 m, ph_convention c) =
      preimage(m, plane_of(vec3(0, top_y(c), 0), 1));
    logic ph_plane top_side(ph_mat4 m, ph_convention c) =
      preimage(m, plane_of(vec3(0, -top_y(c), 0), 1));
    logic ph_plane near_side(ph_mat4 m, ph_convention c) =
      preimage(m, scaled(plane_of(vec3(0, 0, 1), -near_depth(c)), depth_direction(c)));
    logic ph_plane far_side(ph_mat4 m, ph_convention c) =
      preimage(m, scaled(plane_of(vec3(0, 0, -1), far_depth(c)), depth_direction(c)));
*/

#endif
