/* Typed arrays in a buffer, read where they lie. */
#ifndef IMPORT_GLTF_ACCESSORS_H
#define IMPORT_GLTF_ACCESSORS_H

#include "import/gltf/json.h"

/* As OpenGL numbers them. */
typedef enum {
  COMPONENT_INT8 = 5120,
  COMPONENT_UINT8,
  COMPONENT_INT16,
  COMPONENT_UINT16,
  COMPONENT_INT32,
  COMPONENT_UINT32,
  COMPONENT_FLOAT
} component_type;

/* All `count` elements lie within their buffer. They may not be aligned. */
typedef struct {
  const uint8_t *data;
  uint32_t count, stride;
  uint32_t components; /* Of each element: 1 to 4, or 16 for a matrix. */
  component_type type;
  bool normalized;
} accessor;

/* Which elements to read: `count` from `first` on, or the list's if there is one. */
typedef struct {
  const uint32_t *list;
  uint32_t first, count;
} selection;

/* The accessor that `owner` names at `key`, which must have from `fewest` to `most` components.
 * nullptr if it names none, or after a fault. */
const accessor *get_accessor(object owner, const char *key, uint32_t fewest, uint32_t most);

size_t component_size(component_type type);

/* Sets the first `components` floats of each row, of an accessor that has at most four. */
void read_vectors(const accessor *from, selection which, float (*rows)[4]);

/* Of an accessor with one unsigned component. */
void read_indices(const accessor *from, uint32_t first, uint32_t count, uint32_t *indices);
bool holds_indices(const accessor *from);

#endif
