/* A primitive's points, lines or triangles as a plain list, and the vertices that it needs. */
#ifndef IMPORT_GLTF_TOPOLOGY_H
#define IMPORT_GLTF_TOPOLOGY_H

#include "import/gltf/accessors.h"

/* Progress is reported after about this many. */
enum { CORNERS_PER_REPORT = 1 << 20 };

typedef enum {
  MODE_POINTS,
  MODE_LINES,
  MODE_LINE_LOOP,
  MODE_LINE_STRIP,
  MODE_TRIANGLES,
  MODE_TRIANGLE_STRIP,
  MODE_TRIANGLE_FAN
} primitive_mode;

typedef struct {
  uint32_t arity; /* Corners of each element: 1, 2 or 3. */
  uint32_t corner_count;
  accessor indices;   /* With no data, each corner has a vertex of its own. */
  selection vertices; /* An index less vertices.first counts among these. */
} topology;

/* `indices` may be nullptr. False after a fault. */
bool resolve_topology(topology *made, object primitive, primitive_mode mode,
                      const accessor *indices, uint32_t vertex_count);

/* Each corner's place among the topology's vertices, plus `base`. */
void read_corners(const topology *from, uint32_t first, uint32_t count, uint32_t base,
                  uint32_t *corners);

#endif
