/* Loading each object's model and texture. What is named twice is read and kept once. */
#ifndef ENGINE_WORLD_INSTANCES_H
#define ENGINE_WORLD_INSTANCES_H

#include "engine/world/placement.h"

/* What a program gives an object directly, in place of its keys. Each part may be left zeroed. */
typedef struct {
  mesh model;
  texture picture;
  bool has_transform;
  double transform[3][4]; /* The rows of an invertible scene_from_model. */
} object_override;

/* Fills one zeroed instance for each object. `overrides` may be nullptr, and are only borrowed from.
 * The caller frees the instances, also after a failure. */
bool instances_load(instance *instances, const scene *description, const object_override *overrides,
                    services *lent, failure *why);

#endif
