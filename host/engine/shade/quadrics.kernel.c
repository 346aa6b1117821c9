/* The surface of an exact sphere or cylinder, with the texture coordinates of its triangles. */
#include "engine/shade/batch.h"

/* Points are in the shape's own space. */
LANE_FUNCTION floats radius_of(lanes3 p) { return floats_sqrt(p.x * p.x + p.z * p.z); }

LANE_FUNCTION floats turns_around(lanes3 p) { return turns_of(p.x, p.z); }

LANE_FUNCTION floats turns_up(const ph_quadric *shape, lanes3 p, ints on_cap) {
  if (shape->kind == PH_QUADRIC_SPHERE) return 2 * turns_of(radius_of(p), -p.y);
  return floats_select(on_cap, floats_select(p.y > 0, 1 - radius_of(p), radius_of(p)),
                       (p.y + 1) / 2);
}

/* Where the ray of another pixel meets the plane that touches the surface. */
LANE_FUNCTION lanes3 neighbour(const pixel_rays *rays, const ph_quadric *shape,
                               const fragment_group *g, float across, float down) {
  lanes3 origin = field_lanes(&rays->origin, g->x + across, g->y + down);
  lanes3 ray = field_lanes(&rays->direction, g->x + across, g->y + down);
  floats steps = dot(minus(g->position, origin), g->normal) / dot(ray, g->normal);
  return transformed(&shape->shape_from_world, plus_scaled(origin, ray, steps)).xyz;
}

LANE_FUNCTION floats shortest_way(floats turns) { return turns - floats_floor(turns + 0.5F); }

void KERNEL(interpolate_quadric)(batch *b) {
  const ph_quadric *shape = b->shape;
  const surface_needs needs = b->needs;
  const shader *s = b->shading;
  const ph_mat4 for_normals = ph_mat4_transpose(shape->shape_from_world);
  const floats zero = floats_of(0);
  EACH_GROUP(g, b) {
    g->position = points_seen(&s->view->world_from_clip, s->view, g->x, g->y, g->depth);
    lanes3 p = transformed(&shape->shape_from_world, g->position).xyz, normal = p;
    ints on_cap = floats_abs(p.y) > radius_of(p);
    if (shape->kind == PH_QUADRIC_CYLINDER)
      normal = select3(on_cap, (lanes3){zero, p.y, zero}, (lanes3){p.x, zero, p.z});
    normal = unit_lanes(turned(&for_normals, normal));
    g->normal = flipped3(normal, -dot(normal, field_lanes(&s->rays.direction, g->x, g->y)));
    if (!needs.texcoords[0] && !needs.texcoords[1]) continue;

    floats u = turns_around(p), v = turns_up(shape, p, on_cap);
    lanes3 right = neighbour(&s->rays, shape, g, 1, 0), below = neighbour(&s->rays, shape, g, 0, 1);
    g->texcoords[0] = g->texcoords[1] = (coordinate_lanes){u - floats_floor(u),
                                                           v,
                                                           shortest_way(turns_around(right) - u),
                                                           turns_up(shape, right, on_cap) - v,
                                                           shortest_way(turns_around(below) - u),
                                                           turns_up(shape, below, on_cap) - v};
  }
}
