#include "import/gltf/accessors.h"

#include "import/gltf/buffers.h"

size_t component_size(component_type type) {
  return type <= COMPONENT_UINT8 ? 1 : type <= COMPONENT_UINT16 ? 2 : 4;
}

bool holds_indices(const accessor *from) {
  return from->components == 1 && from->type != COMPONENT_FLOAT;
}

/* Signed values have one more step below zero than above, and it counts as -1 too. */
#define READ_VECTORS_OF(type, largest)                                                             \
  for (uint32_t i = 0; i < which.count; i++) {                                                     \
    size_t element = which.list ? which.list[which.first + i] : which.first + i;                   \
    for (uint32_t k = 0; k < components; k++) {                                                    \
      type value;                                                                                  \
      memcpy(&value, data + element * stride + k * sizeof value, sizeof value);                    \
      rows[i][k] = (float)value;                                                                   \
      if (normalized) rows[i][k] = rows[i][k] < -(largest) ? -1 : rows[i][k] / (largest);          \
    }                                                                                              \
  }

static inline void copy_floats(const accessor *from, selection which, float (*rows)[4],
                               size_t components) {
  for (uint32_t i = 0; i < which.count; i++) {
    size_t element = which.list ? which.list[which.first + i] : which.first + i;
    memcpy(rows[i], from->data + element * from->stride, components * sizeof(float));
  }
}

// NOLINTNEXTLINE(readability-function-cognitive-complexity): one loop, for each type
void read_vectors(const accessor *from, selection which, float (*rows)[4]) {
  const uint8_t *data = from->data;
  const uint32_t stride = from->stride, components = from->components;
  const bool normalized = from->normalized;
  switch (from->type) {
  case COMPONENT_INT8: READ_VECTORS_OF(int8_t, 127.0F) break;
  case COMPONENT_UINT8: READ_VECTORS_OF(uint8_t, 255.0F) break;
  case COMPONENT_INT16: READ_VECTORS_OF(int16_t, 32767.0F) break;
  case COMPONENT_UINT16: READ_VECTORS_OF(uint16_t, 65535.0F) break;
  case COMPONENT_INT32: READ_VECTORS_OF(int32_t, 0x1p31F) break;
  case COMPONENT_UINT32: READ_VECTORS_OF(uint32_t, 0x1p32F) break;
  default: /* With a constant size, each copy is a load and a store. */
    if (components == 3)
      copy_floats(from, which, rows, 3);
    else if (components == 2)
      copy_floats(from, which, rows, 2);
    else
      copy_floats(from, which, rows, components);
  }
}

#define READ_INDICES_OF(type)                                                                      \
  for (size_t i = 0; i < count; i++) {                                                             \
    type value;                                                                                    \
    memcpy(&value, data + i * stride, sizeof value);                                               \
    indices[i] = value;                                                                            \
  }

void read_indices(const accessor *from, uint32_t first, uint32_t count, uint32_t *indices) {
  const size_t stride = from->stride, size = component_size(from->type);
  const uint8_t *data = from->data + first * stride;
  if (size == 4 && stride == 4)
    memcpy(indices, data, count * size);
  else if (size == 4)
    READ_INDICES_OF(uint32_t)
  else if (size == 2)
    READ_INDICES_OF(uint16_t)
  else
    READ_INDICES_OF(uint8_t)
}

static size_t element_size(const accessor *of) { return of->components * component_size(of->type); }

static bool read_component_type(object from, accessor *made) {
  uint64_t type = get_size(from, "componentType", 0);
  if (type < COMPONENT_INT8 || type > COMPONENT_FLOAT)
    return fault(from, "the component type %llu is unknown", (unsigned long long)type);
  made->type = (component_type)type;
  return true;
}

/* Nothing that is drawn can be a MAT2 or a MAT3. */
static bool read_shape(object from, accessor *made) {
  static const char *const names[] = {"SCALAR", "VEC2", "VEC3", "VEC4", "MAT4"};
  const char *name = get_text(from, "type", "");
  for (uint32_t i = 0; i < COUNT(names); i++)
    if (strcmp(name, names[i]) == 0) made->components = i < 4 ? i + 1 : 16;
  if (made->components == 0) return fault(from, "the type '%.20s' is of no use here", name);
  uint64_t count = get_size(from, "count", 0);
  if (count > UINT32_MAX) return fault(from, "its count is too large");
  made->count = (uint32_t)count;
  made->normalized = get_flag(from, "normalized", false);
  return read_component_type(from, made);
}

/* Points an accessor that has its shape at the view and offset that `place` gives. */
static bool locate(object place, accessor *made) {
  ph_bytes bytes;
  if (!read_buffer_view(place, &bytes, &made->stride)) return false;
  size_t size = element_size(made);
  if (made->stride == 0) made->stride = (uint32_t)size;
  if (made->stride < size) return fault(place, "its elements are longer than its view's stride");
  uint64_t offset = get_size(place, "byteOffset", 0);
  uint64_t end = offset + (made->count ? (uint64_t)(made->count - 1) * made->stride + size : 0);
  if (end > bytes.size)
    return fault(place, "it ends at byte %llu, but its buffer view has %zu",
                 (unsigned long long)end, bytes.size);
  made->data = bytes.data + offset;
  return true;
}

static bool apply_sparse(object sparse, accessor *made) {
  uint64_t count = get_size(sparse, "count", 0);
  if (count > made->count) return fault(sparse, "it has more sparse values than elements");
  accessor indices = {.count = (uint32_t)count, .components = 1}, values = *made;
  values.count = indices.count;
  if (!read_component_type(get_object(sparse, "indices"), &indices) ||
      !locate(get_object(sparse, "indices"), &indices) ||
      !locate(get_object(sparse, "values"), &values))
    return false;

  size_t size = element_size(made);
  uint8_t *dense = document_allocate(sparse.doc, made->count, size);
  if (!dense) return false;
  for (size_t i = 0; made->stride > 0 && i < made->count; i++)
    memcpy(dense + i * size, made->data + i * made->stride, size);
  for (uint32_t i = 0; i < indices.count; i++) {
    uint32_t index;
    read_indices(&indices, i, 1, &index);
    if (index >= made->count)
      return fault(sparse, "the sparse index %u is out of range: it has %u elements", index,
                   made->count);
    memcpy(dense + index * size, values.data + (size_t)i * values.stride, size);
  }
  made->data = dense;
  made->stride = (uint32_t)size;
  return true;
}

static const accessor *resolve(object item) {
  static const uint8_t zeros[16 * sizeof(float)];
  if (*resolved_slot(item)) return *resolved_slot(item);
  accessor *made = document_allocate(item.doc, 1, sizeof *made);
  if (!made || !read_shape(item, made)) return nullptr;
  made->data = zeros; /* With a stride of 0. */
  if (get_item(item, "bufferView", BUFFER_VIEWS).json && !locate(item, made)) return nullptr;
  object sparse = get_object(item, "sparse");
  if (sparse.json && !apply_sparse(sparse, made)) return nullptr;
  return *resolved_slot(item) = made;
}

const accessor *get_accessor(object owner, const char *key, uint32_t fewest, uint32_t most) {
  object item = get_item(owner, key, ACCESSORS);
  const accessor *found = item.json ? resolve(item) : nullptr;
  if (!found || (found->components >= fewest && found->components <= most)) return found;
  fault(owner, "'%s' cannot be accessors[%u], whose elements have %u components", key, item.index,
        found->components);
  return nullptr;
}
