/* The vocabulary of the contracts: points of the picture, rays, spheres and boxes. */
#ifndef PINHOLE_LOGIC_SHAPES_H
#define PINHOLE_LOGIC_SHAPES_H

#include "geometry.h"

/*@ // A point of the picture, as one of the plane z = 0.
    logic ph_vec3 flat(ph_vec2 p) = vec3(p.x, p.y, 0);
    logic ph_vec4 numbers(ph_rect r) = vec4(r.x, r.y, r.width, r.height);

    // The share t of the way from a to b.
    logic ph_vec3 mix(ph_vec3 a, ph_vec3 b, real t) = sum(a, scaled(difference(b, a), t));
    logic ph_vec3 at_t(ph_ray ray, real t) = sum(ray.origin, scaled(ray.direction, t));
    logic ph_vec3 on_triangle(ph_vec3 a, ph_vec3 b, ph_vec3 c, real u, real v) =
      sum(a, sum(scaled(difference(b, a), u), scaled(difference(c, a), v)));

    logic real distance_squared(ph_vec3 a, ph_vec3 b) = dot(difference(a, b), difference(a, b));
    predicate on_sphere(ph_vec3 p, ph_sphere s) = distance_squared(p, s.center) == square(s.radius);
    predicate in_box(ph_vec3 p, ph_box box) =
      box.min.x <= p.x <= box.max.x && box.min.y <= p.y <= box.max.y &&
      box.min.z <= p.z <= box.max.z;

    predicate is_finite(ph_box box) = is_finite(box.min) && is_finite(box.max);
    predicate is_empty(ph_box box) =
      box.min.x > box.max.x || box.min.y > box.max.y || box.min.z > box.max.z;
    logic ph_vec3 least(ph_vec3 a, ph_vec3 b) =
      vec3(lesser(a.x, b.x), lesser(a.y, b.y), lesser(a.z, b.z));
    logic ph_vec3 greatest(ph_vec3 a, ph_vec3 b) =
      vec3(greater(a.x, b.x), greater(a.y, b.y), greater(a.z, b.z));
    logic ph_vec3 centre(ph_box box) = scaled(sum(box.min, box.max), 0.5);
    // The greatest dot product of n with a point of the box, which a corner has.
    logic real greatest_dot(ph_box box, ph_vec3 n) =
      greater(n.x * box.min.x, n.x * box.max.x) + greater(n.y * box.min.y, n.y * box.max.y) +
      greater(n.z * box.min.z, n.z * box.max.z);
    logic ph_vec3 reach_along(ph_box box, ph_mat4 rows, real way) =
      vec3(greatest_dot(box, scaled(xyz(rows.x), way)), greatest_dot(box, scaled(xyz(rows.y), way)),
           greatest_dot(box, scaled(xyz(rows.z), way)));

    predicate is_finite(ph_rect r) = is_finite(numbers(r));
    predicate is_finite(ph_ray ray) = is_finite(ray.origin) && is_finite(ray.direction);
    predicate has_no_area(ph_rect r) = r.width == 0 || r.height == 0;
*/

#endif
