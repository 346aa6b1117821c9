/* Where each object's mesh stands in the scene. */
#ifndef ENGINE_WORLD_PLACEMENT_H
#define ENGINE_WORLD_PLACEMENT_H

#include "engine/world/world.h"

/* In doubles, since the scene's coordinates may be too large for floats to hold their detail. */
typedef struct {
  triple x, y, z, origin; /* The images of the mesh's axes and of its origin. */
  ph_mat4 rotation, for_normals;
  bool mirrors;
} placement;

/* An object on its way into the world. */
typedef struct {
  scene_object described;
  mesh model;
  texture picture;
  const texture_map *maps[MAP_COUNT]; /* The others that the scene gives it. */
  placement place;
  bool lends_model; /* A later instance has borrowed it. */
} instance;

/* Scaled, turned, then moved. */
placement placement_by(ph_mat4 rotation, triple scale, triple position, const mesh *model);
/* By the rows of any invertible affine matrix. */
placement placement_by_rows(const double rows[3][4], const mesh *model);
placement placement_of(const scene_object *object, const mesh *model);

static inline triple placed(const placement *place, ph_vec3 p) {
  return triple_add(triple_add(triple_scale(place->x, p.x), triple_scale(place->y, p.y)),
                    triple_add(triple_scale(place->z, p.z), place->origin));
}

/* Sets the world's origin and scale to suit these instances. */
bool choose_world_frame(world *w, const instance *instances, uint32_t count, failure *why);

#endif
