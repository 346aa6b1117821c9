/* From the scene's tree of nodes to a list of meshes, each with its place and its pose at rest. */
#ifndef IMPORT_GLTF_NODES_H
#define IMPORT_GLTF_NODES_H

#include "import/gltf/affine.h"
#include "import/gltf/meshes.h"

typedef struct {
  const affine *world_from_bind; /* For each joint. */
  uint32_t joint_count;
} skin_pose;

typedef struct {
  gltf_mesh *mesh;
  affine world_from_node;
  morph_weights weights;
  const skin_pose *skin; /* Or nullptr. */
  uint32_t instance_count;
  const accessor *translations, *rotations, *scales; /* Of the instances. Each may be nullptr. */
} placed_mesh;

/* Appends a placed_mesh for each node that shows one, depth first. False after a failure. */
bool place_meshes(document *doc, material_table *materials, array *placed);

affine instance_transform(const placed_mesh *placed, uint32_t instance);

#endif
