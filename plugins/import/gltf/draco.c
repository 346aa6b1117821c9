#include "import/gltf/draco.h"

#define EXTENSION "KHR_draco_mesh_compression"

#ifdef HAS_DRACO
#include <common/extremes.h>

#include "import/gltf/buffers.h"
#include "import/gltf/draco_decoder.h"

static const accessor *copy_triangles(document *doc, const draco_result *decoded) {
  accessor *made = document_allocate(doc, 1, sizeof *made);
  uint32_t *indices = document_allocate(doc, decoded->face_count, 3 * sizeof *indices);
  if (!made || !indices) return nullptr;
  draco_copy_indices(decoded->geometry, indices);
  *made = (accessor){(const uint8_t *)indices, 3 * decoded->face_count,
                     sizeof *indices,          1,
                     COMPONENT_UINT32,         false};
  return made;
}

/* Encoders split and merge vertices without telling the accessors, so the data's own count and type
 * are used. Only the accessor knows whether integers are normalized. */
static bool copy_attribute(object primitive, const draco_result *decoded,
                           const wanted_attribute *wanted) {
  object ids = get_object(get_extension(primitive, EXTENSION), "attributes");
  object described = get_item(get_object(primitive, "attributes"), wanted->name, ACCESSORS);
  uint64_t id = get_size(ids, wanted->name, UINT32_MAX);
  if (id >= UINT32_MAX || !described.json) return true;
  draco_layout layout = draco_attribute_layout(decoded->geometry, (uint32_t)id);
  if (layout.components < wanted->fewest || layout.components > wanted->most)
    return fault(primitive, "its Draco data has no %s", wanted->name);

  size_t size = layout.components * component_size(layout.type);
  accessor *made = document_allocate(primitive.doc, 1, sizeof *made);
  uint8_t *values = document_allocate(primitive.doc, decoded->point_count, size);
  if (!made || !values) return false;
  if (!draco_copy_attribute(decoded->geometry, (uint32_t)id, values, size))
    return fault(primitive, "its Draco data lacks part of its %s", wanted->name);
  *made = (accessor){values,         decoded->point_count,
                     (uint32_t)size, layout.components,
                     layout.type,    get_flag(described, "normalized", false)};
  *wanted->found = made;
  return true;
}

/* Generous, for the same reason. */
static uint64_t most_elements(object primitive) {
  object positions = get_item(get_object(primitive, "attributes"), "POSITION", ACCESSORS);
  uint64_t counted = get_size(positions, "count", 0) +
                     get_size(get_item(primitive, "indices", ACCESSORS), "count", 0);
  return lesser(4 * counted + 1024,
                lesser(expansion_limit(primitive.doc), (uint64_t)PH_MAX_TRIANGLES));
}

bool decompress_draco(object primitive, const wanted_attribute *wanted, size_t count,
                      const accessor **triangles) {
  object extension = get_extension(primitive, EXTENSION);
  ph_bytes bytes;
  if (!extension.json) return true;
  if (!read_stable_view(extension, &bytes)) return false;
  draco_result decoded = draco_decode(bytes.data, bytes.size, most_elements(primitive));
  if (!decoded.geometry) return fault(primitive, "its Draco data is broken: %s", decoded.cause);
  bool ok = decoded.face_count == 0 || (*triangles = copy_triangles(primitive.doc, &decoded));
  for (size_t i = 0; ok && i < count; i++) ok = copy_attribute(primitive, &decoded, &wanted[i]);
  draco_free(decoded.geometry);
  return ok;
}

#else

/* The primitive may have uncompressed data to fall back on. */
bool decompress_draco(object primitive, const wanted_attribute *wanted, size_t count,
                      const accessor **triangles) {
  (void)wanted, (void)count, (void)triangles;
  object positions = get_item(get_object(primitive, "attributes"), "POSITION", ACCESSORS);
  return !get_extension(primitive, EXTENSION).json ||
         get_item(positions, "bufferView", BUFFER_VIEWS).json ||
         fault(primitive, "it needs " EXTENSION ", and this build has no libdraco");
}

#endif
