/* KHR_draco_mesh_compression, through libdraco if the build has it. */
#ifndef IMPORT_GLTF_DRACO_H
#define IMPORT_GLTF_DRACO_H

#include "import/gltf/accessors.h"

/* One of the attributes that a primitive may have, and where its accessor goes. */
typedef struct {
  char name[24];
  uint32_t fewest, most; /* Components. */
  const accessor **found;
} wanted_attribute;

/* Does nothing to a primitive that is not compressed. Otherwise it finds those attributes that are,
 * and the indices of its triangles if it has any. False after a fault. */
bool decompress_draco(object primitive, const wanted_attribute *wanted, size_t count,
                      const accessor **triangles);

#endif
