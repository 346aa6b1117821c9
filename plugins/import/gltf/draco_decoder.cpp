#include "import/gltf/draco_decoder.h"

#include <cstdio>
#include <cstring>
#include <draco/compression/decode.h>
#include <draco/core/varint_decoding.h>
#include <draco/metadata/metadata_decoder.h>

struct draco_geometry {
  std::unique_ptr<draco::PointCloud> points;
  const draco::Mesh *mesh; // The same object, or null for a point cloud.
};

namespace {

// The decoder sizes its arrays by the counts that open the data, and fills them before it finds
// that the data is too short. So those counts are read here first.
bool counts_are_within(draco::DecoderBuffer in, uint64_t most) {
  char magic[5];
  uint8_t major, minor, kind, method, traversal;
  uint16_t flags;
  if (!in.Decode(magic, sizeof magic) || !in.Decode(&major) || !in.Decode(&minor) ||
      !in.Decode(&kind) || !in.Decode(&method) || !in.Decode(&flags))
    return true;
  in.set_bitstream_version(
      static_cast<uint16_t>(static_cast<uint16_t>(DRACO_BITSTREAM_VERSION(major, minor))));
  draco::GeometryMetadata metadata;
  if (major >= 2 && (flags & METADATA_FLAG_MASK) &&
      !draco::MetadataDecoder().DecodeGeometryMetadata(&in, &metadata))
    return true;

  bool is_mesh = kind == draco::TRIANGULAR_MESH;
  bool is_edgebreaker = is_mesh && method == draco::MESH_EDGEBREAKER_ENCODING;
  bool is_current = in.bitstream_version() >= DRACO_BITSTREAM_VERSION(2, 2);
  bool has_varints = is_edgebreaker ? major >= 2 : is_mesh && is_current;
  if (is_edgebreaker && !in.Decode(&traversal)) return true;
  for (int i = 0; i < 1 + is_mesh + (is_edgebreaker && !is_current); i++) {
    uint32_t count;
    if (!(has_varints ? draco::DecodeVarint(&count, &in) : in.Decode(&count))) return true;
    if (count > most) return false;
  }
  return true;
}

void decode(draco_result *result, const uint8_t *data, size_t size, uint64_t most) {
  draco::DecoderBuffer in;
  in.Init(reinterpret_cast<const char *>(data), size);
  if (!counts_are_within(in, most)) {
    std::snprintf(result->cause, sizeof result->cause, "it counts far more than its accessors do");
    return;
  }
  auto kind = draco::Decoder::GetEncodedGeometryType(&in);
  auto decoded = draco::Decoder().DecodePointCloudFromBuffer(&in);
  if (!kind.ok() || !decoded.ok()) {
    std::snprintf(result->cause, sizeof result->cause, "%s", decoded.status().error_msg());
    return;
  }
  std::unique_ptr<draco::PointCloud> points = std::move(decoded).value();
  const draco::Mesh *mesh =
      kind.value() == draco::TRIANGULAR_MESH ? static_cast<draco::Mesh *>(points.get()) : nullptr;
  result->point_count = points->num_points();
  result->face_count = mesh ? mesh->num_faces() : 0;
  result->geometry = new draco_geometry{std::move(points), mesh};
}

} // namespace

draco_result draco_decode(const uint8_t *data, size_t size, uint64_t most) {
  draco_result result = {};
  try {
    decode(&result, data, size, most);
  } catch (const std::exception &) {
    std::snprintf(result.cause, sizeof result.cause, "it needs more memory than there is");
  }
  return result;
}

void draco_free(draco_geometry *geometry) { delete geometry; }

void draco_copy_indices(const draco_geometry *geometry, uint32_t *indices) {
  for (draco::FaceIndex i(0); geometry->mesh && i < geometry->mesh->num_faces(); ++i)
    for (const draco::PointIndex &corner : geometry->mesh->face(i)) *indices++ = corner.value();
}

draco_layout draco_attribute_layout(const draco_geometry *geometry, uint32_t id) {
  enum { GL_BYTE = 5120, GL_FLOAT = 5126 };
  const draco::PointAttribute *attribute = geometry->points->GetAttributeByUniqueId(id);
  if (!attribute) return {0, 0};
  uint32_t components = attribute->num_components();
  draco::DataType type = attribute->data_type();
  if (type == draco::DT_FLOAT32) return {components, GL_FLOAT};
  // The six integer types are in one order in both.
  if (type < draco::DT_INT8 || type > draco::DT_UINT32) return {0, 0};
  return {components, static_cast<uint32_t>(GL_BYTE + (type - draco::DT_INT8))};
}

int draco_copy_attribute(const draco_geometry *geometry, uint32_t id, uint8_t *values,
                         size_t size) {
  const draco::PointAttribute *attribute = geometry->points->GetAttributeByUniqueId(id);
  uint32_t count = geometry->points->num_points();
  if (!attribute->buffer() || attribute->byte_stride() != static_cast<int64_t>(size) ||
      (!attribute->is_mapping_identity() && attribute->indices_map_size() < count))
    return 0;
  size_t stored = attribute->buffer()->data_size() / size;
  for (uint32_t i = 0; i < count; i++) {
    size_t index = attribute->mapped_index(draco::PointIndex(i)).value();
    if (index >= stored) return 0;
    std::memcpy(values + i * size, attribute->buffer()->data() + index * size, size);
  }
  return 1;
}
