/* Where an object's mesh stands in the scene. */
#ifndef HOST_WORLD_PLACEMENT_H
#define HOST_WORLD_PLACEMENT_H

#include "world/world.h"

/* In doubles, since the scene's coordinates may be too large for floats to hold their detail. */
typedef struct {
  triple x, y, z, origin; /* The images of the mesh's axes and of its origin. */
  ph_mat4 for_normals;
  bool mirrors;
} placement;

placement placement_of(const scene_object *object, const mesh *model);

static inline triple placed(const placement *place, ph_vec3 p) {
  return (triple){place->x.x * p.x + place->y.x * p.y + place->z.x * p.z + place->origin.x,
                  place->x.y * p.x + place->y.y * p.y + place->z.y * p.z + place->origin.y,
                  place->x.z * p.x + place->y.z * p.y + place->z.z * p.z + place->origin.z};
}

/* Sets the world's origin and scale to suit these objects. */
bool choose_world_frame(world *w, const scene_object *objects, const mesh *meshes, uint32_t count,
                        failure *why);

#endif
