/* Definitions for multiview.h and axonometric.h. */
#ifndef PINHOLE_LOGIC_MULTIVIEW_H
#define PINHOLE_LOGIC_MULTIVIEW_H

#include "../camera_types.h"
#include "geometry.h"

/*@ predicate is_side(integer side) = PH_SIDE_FRONT <= side <= PH_SIDE_BOTTOM;

    // Towards the camera in view space, which is also where a model's front faces.
    logic ph_vec3 backward(ph_convention c) = vec3(0, 0, -forward_z(c));

    logic ph_vec3 outward(integer side, ph_convention c) =
      side == PH_SIDE_FRONT ? backward(c)    : side == PH_SIDE_BACK  ? scaled(backward(c), -1) :
      side == PH_SIDE_LEFT  ? vec3(-1, 0, 0) : side == PH_SIDE_RIGHT ? vec3(1, 0, 0) :
      side == PH_SIDE_TOP   ? vec3(0, 1, 0)  : vec3(0, -1, 0);

    // The side that is at the top of the picture.
    logic integer side_above(integer side) =
      side == PH_SIDE_TOP ? PH_SIDE_BACK : side == PH_SIDE_BOTTOM ? PH_SIDE_FRONT : PH_SIDE_TOP;

    // The vector is one of the world's axes, or its opposite.
    predicate is_axis(ph_vec3 v) = ((v.x == 1 || v.x == -1) && v.y == 0 && v.z == 0) ||
                                   ((v.y == 1 || v.y == -1) && v.z == 0 && v.x == 0) ||
                                   ((v.z == 1 || v.z == -1) && v.x == 0 && v.y == 0);

    // The square of the length at which a vector of view space is drawn.
    logic real drawn_squared(ph_vec3 v) = v.x * v.x + v.y * v.y;

    // The same for the world's three unit axes.
    logic ph_vec3 foreshortening(ph_mat4 m) =
      vec3(drawn_squared(xyz(m.x)), drawn_squared(xyz(m.y)), drawn_squared(xyz(m.z)));

    // The world's y axis is drawn straight up.
    predicate is_upright(ph_mat4 m) = m.y.x == 0 && m.y.y > 0;

    // The side whose outward direction is v is turned towards the camera.
    predicate shows(ph_mat4 m, ph_vec3 v, ph_convention c) = ahead(turned(m, v), c) < 0;
    predicate shows_front_right_and_top(ph_mat4 m, ph_convention c) =
      shows(m, backward(c), c) && shows(m, vec3(1, 0, 0), c) && shows(m, vec3(0, 1, 0), c);

    logic ph_vec3 squares(ph_vec3 v) = vec3(v.x * v.x, v.y * v.y, v.z * v.z);
    predicate is_triangle(ph_vec3 v) = v.x < v.y + v.z && v.y < v.z + v.x && v.z < v.x + v.y;

    logic ph_mat4 turntable_matrix(real cos_azimuth, real sin_azimuth, real cos_elevation,
                                   real sin_elevation, ph_convention c) =
      \let front = -forward_z(c);
      mat4(vec4(cos_azimuth, -sin_azimuth * sin_elevation, front * sin_azimuth * cos_elevation, 0),
           vec4(0, cos_elevation, front * sin_elevation, 0),
           vec4(-front * sin_azimuth, -front * cos_azimuth * sin_elevation,
                cos_azimuth * cos_elevation, 0),
           identity.w);
*/

#endif
