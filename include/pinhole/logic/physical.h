/* Definitions for physical.h. */
#ifndef PINHOLE_LOGIC_PHYSICAL_H
#define PINHOLE_LOGIC_PHYSICAL_H

#include "../camera_types.h"
#include "perspective.h"

/*@ predicate is_finite(ph_physical_camera k) = is_finite(k.focal_length) &&
      is_finite(vec4(k.sensor_size.x, k.sensor_size.y, k.lens_shift.x, k.lens_shift.y));
    predicate has_size(ph_physical_camera k) =
      k.focal_length > 0 && k.sensor_size.x > 0 && k.sensor_size.y > 0;
    predicate is_gate_fit(integer fit) = PH_GATE_FILL <= fit <= PH_GATE_NONE;

    // The size of the picture on the sensor's plane: x is its width, and y its height.
    logic ph_vec3 gate(ph_physical_camera k, real aspect) =
      \let width = k.sensor_size.x; \let height = k.sensor_size.y;
      \let full_width = vec3(width, width * (1 / aspect), 0);
      \let full_height = vec3(aspect * height, height, 0);
      k.gate_fit == PH_GATE_NONE       ? vec3(width, height, 0) :
      k.gate_fit == PH_GATE_HORIZONTAL ? full_width :
      k.gate_fit == PH_GATE_VERTICAL   ? full_height :
      k.gate_fit == PH_GATE_FILL       ? (width < aspect * height ? full_width : full_height) :
                                         (width < aspect * height ? full_height : full_width);

    predicate physical_status(ph_mat4_result result, ph_physical_camera k, ph_vec3 gate,
                              real z_near, real z_far, ph_convention c) =
      \let per_width = 2 * (1 / gate.x); \let per_height = 2 * (1 / gate.y);
      \let x = k.lens_shift.x * k.sensor_size.x; \let y = k.lens_shift.y * k.sensor_size.y;
      perspective_status(result, k.focal_length * per_width, k.focal_length * per_height,
                         x * per_width, y * per_height, z_near, z_far, c);

    // The point of view space at (u, v) on the sensor, whose edges are at -1 and 1.
    logic ph_vec3 on_sensor(ph_physical_camera k, real u, real v, ph_convention c) =
      vec3((k.lens_shift.x + u / 2) * k.sensor_size.x, (k.lens_shift.y + v / 2) * k.sensor_size.y,
           forward_z(c) * k.focal_length);

    // Where the sensor's top right corner lands, times w. The picture's own corner is at (w, w).
    logic ph_vec4 sensor_corner(ph_mat4 m, ph_physical_camera k, ph_convention c) =
      \let q = clip(m, on_sensor(k, 1, 1, c)); vec4(q.x, top_y(c) * q.y, q.z, q.w);

    // To fill, the sensor reaches one pair of the picture's edges and may pass the other. To
    // overscan, it reaches one pair and may fall short of the other.
    predicate fits_as_asked(ph_vec4 corner, integer fit) = \let w = corner.w;
      w > 0 && (
      fit == PH_GATE_NONE       ? corner.x == w && corner.y == w :
      fit == PH_GATE_HORIZONTAL ? corner.x == w :
      fit == PH_GATE_VERTICAL   ? corner.y == w :
      fit == PH_GATE_FILL ? corner.x >= w && corner.y >= w && (corner.x == w || corner.y == w) :
                            corner.x <= w && corner.y <= w && (corner.x == w || corner.y == w));
*/

#endif
