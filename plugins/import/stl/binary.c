/* An 80-byte header and a count. Each facet is then a normal, three vertices and two spare bytes. */
#include "import/stl/stl.h"
#include "support/import/colors.h"
#include "support/import/numbers.h"

enum {
  COUNT_OFFSET = 80,
  HEADER_SIZE = 84,
  VECTOR_SIZE = 12,
  FACET_SIZE = 50,
  SPARE_SIZE = 2,
  FACETS_PER_REPORT = 1 << 15
};

/* The last facet may lack its spare bytes. */
static size_t facets_present(ph_bytes bytes) {
  return (bytes.size - HEADER_SIZE + SPARE_SIZE) / FACET_SIZE;
}

bool has_binary_stl_size(ph_bytes bytes) {
  if (bytes.size < HEADER_SIZE) return false;
  size_t stated = little_endian_32(bytes.data + COUNT_OFFSET), present = facets_present(bytes);
  return stated > 0 && stated <= present && present - stated <= 2;
}

static bool read_facet(model_builder *model, ph_bytes bytes, size_t offset) {
  face_corner corners[3];
  for (size_t i = 0; i < 3; i++) {
    size_t vertex = offset + (i + 1) * VECTOR_SIZE;
    exact_point point;
    for (size_t axis = 0; axis < 3; axis++) {
      uint32_t bits = little_endian_32(bytes.data + vertex + 4 * axis);
      float coordinate;
      memcpy(&coordinate, &bits, sizeof coordinate);
      if (!isfinite(coordinate))
        return builder_fail(model, vertex + 4 * axis, "a coordinate of triangle %zu is not finite",
                            model->triangles.count + 1);
      point.at[axis] = coordinate;
    }
    corners[i] = (face_corner){0, PH_NO_INDEX, PH_NO_INDEX};
    if (!builder_share_position(model, point, vertex, &corners[i].position)) return false;
  }
  return builder_add_face(model, corners, 3, offset);
}

/* The spare bytes may hold five bits each of red, green and blue. Materialise Magics, whose header
 * has "COLOR=" and a default, puts red lowest and clears the top bit to mark a facet's own colour.
 * VisCAM and SolidView put blue lowest and set it. */
static bool facet_color(const uint8_t *spare, const uint8_t *default_color, ph_vec3 *color) {
  unsigned bits = spare[0] | (unsigned)spare[1] << 8;
  float low = (float)(bits & 31) / 31, middle = (float)(bits >> 5 & 31) / 31,
        high = (float)(bits >> 10 & 31) / 31;
  bool top_bit = bits >> 15;
  if (!default_color)
    *color = (ph_vec3){high, middle, low};
  else if (top_bit || bits == 0) /* Zero is what a writer with no colours leaves. */
    *color = (ph_vec3){(float)default_color[0] / 255, (float)default_color[1] / 255,
                       (float)default_color[2] / 255};
  else
    *color = (ph_vec3){low, middle, high};
  return default_color || top_bit;
}

static bool read_facets(model_builder *model, ph_bytes bytes, size_t count,
                        written_colors *colors) {
  const uint8_t *tag = memmem(bytes.data, COUNT_OFFSET - 4, "COLOR=", 6);
  for (size_t i = 0; i < count; i++) {
    if (i % FACETS_PER_REPORT == 0 &&
        !model->host->progress(model->host, PROGRESS_OF_READING * (float)i / (float)count))
      return false;
    size_t offset = HEADER_SIZE + i * FACET_SIZE;
    if (!read_facet(model, bytes, offset)) return false;
    ph_vec3 color;
    if (offset + FACET_SIZE <= bytes.size &&
        facet_color(bytes.data + offset + FACET_SIZE - SPARE_SIZE, tag ? tag + 6 : nullptr,
                    &color) &&
        !colors_set(colors, model, i, i + 1, color, offset))
      return false;
  }
  return colors_give_to_triangles(colors, model);
}

bool read_binary_stl(model_builder *model, ph_bytes bytes) {
  if (bytes.size < HEADER_SIZE)
    return builder_fail(model, bytes.size, "the file is truncated inside its %d-byte header",
                        HEADER_SIZE);
  size_t stated = little_endian_32(bytes.data + COUNT_OFFSET), present = facets_present(bytes);
  if (stated > present)
    return builder_fail(model, bytes.size,
                        "the file is truncated: it has %zu triangles, but its header counts %zu",
                        present, stated);
  /* A writer that streams may never go back to fill in the count. */
  bool uncounted = stated == 0 && (bytes.size - HEADER_SIZE) % FACET_SIZE == 0;
  size_t count = uncounted ? present : stated;
  if (count > PH_MAX_TRIANGLES)
    return builder_fail(model, COUNT_OFFSET, "there are %zu triangles, and the limit is %d", count,
                        PH_MAX_TRIANGLES);

  written_colors colors = {0};
  bool ok = read_facets(model, bytes, count, &colors);
  free(colors.given.items);
  if (!ok) return false;
  if (count > 0 && present > count)
    ph_warn(model->host,
            "%s: byte %zu: skipped what follows the %zu triangles that the header counts",
            model->name, HEADER_SIZE + count * FACET_SIZE, count);
  return true;
}
