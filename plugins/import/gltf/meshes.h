/* Meshes and their primitives, checked so that reading their vertices cannot fail. */
#ifndef IMPORT_GLTF_MESHES_H
#define IMPORT_GLTF_MESHES_H

#include "import/gltf/materials.h"
#include "import/gltf/topology.h"

/* Those that a morph target can move. */
typedef enum {
  POSITION,
  NORMAL,
  TANGENT,
  TEXCOORD,
  SECOND_TEXCOORD,
  COLOR,
  ATTRIBUTE_COUNT
} attribute;

enum { MAX_JOINT_SETS = 8 };

typedef struct {
  const cJSON *json;
  bool is_resolved;
  const accessor *offsets[ATTRIBUTE_COUNT];
} morph_target;

/* Accessors are nullptr where the file has none, or the material has no use for one. */
typedef struct {
  topology shape;
  const material_use *material; /* Or nullptr. */
  const accessor *attributes[ATTRIBUTE_COUNT];
  const accessor *joints[MAX_JOINT_SETS], *weights[MAX_JOINT_SETS];
  uint32_t joint_set_count, target_count;
  morph_target *targets;
} primitive;

typedef struct {
  const double *values;
  uint32_t count;
} morph_weights;

typedef struct {
  object item;
  primitive *primitives; /* Only those that draw something. */
  uint32_t primitive_count;
  morph_weights weights;
} gltf_mesh;

/* nullptr after a failure. */
gltf_mesh *resolve_mesh(object item, material_table *materials);

/* Of a mesh or a node. */
morph_weights read_weights(object owner);

/* Finds the accessors of each target that has a weight. False after a failure. */
bool resolve_targets(const gltf_mesh *owner, primitive *part, morph_weights weights);

#endif
