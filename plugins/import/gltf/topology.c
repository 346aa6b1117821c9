#include "import/gltf/topology.h"

#include <common/extremes.h>

enum { INDICES_AT_ONCE = 1024 };

void read_corners(const topology *from, uint32_t first, uint32_t count, uint32_t base,
                  uint32_t *corners) {
  if (!from->indices.data) {
    for (uint32_t i = 0; i < count; i++) corners[i] = base + first + i;
    return;
  }
  read_indices(&from->indices, first, count, corners);
  uint32_t shift = base - from->vertices.first;
  for (uint32_t i = 0; shift != 0 && i < count; i++) corners[i] += shift;
}

static void use_list(topology *made, const uint32_t *list, uint32_t count) {
  made->corner_count = count;
  made->indices =
      (accessor){(const uint8_t *)list, count, sizeof *list, 1, COMPONENT_UINT32, false};
}

static uint32_t *copy_corners(const topology *from, document *doc) {
  uint32_t *copy = document_allocate(doc, from->corner_count, sizeof *copy);
  if (copy) read_corners(from, 0, from->corner_count, 0, copy);
  return copy;
}

/* Every other triangle of a strip is turned, so that all face one way. */
static bool unroll(topology *made, document *doc, primitive_mode mode) {
  uint32_t given = made->corner_count, arity = made->arity;
  uint32_t count = given < arity ? 0 : mode == MODE_LINE_LOOP ? given : given - arity + 1;
  const uint32_t *from = copy_corners(made, doc);
  uint32_t *list = document_allocate(doc, count, arity * sizeof *list), *to = list;
  if (!from || !list) return false;
  for (uint32_t i = 0; i < count; i++)
    if (mode == MODE_TRIANGLE_STRIP)
      *to++ = from[i], *to++ = from[i + 1 + i % 2], *to++ = from[i + 2 - i % 2];
    else if (mode == MODE_TRIANGLE_FAN)
      *to++ = from[i + 1], *to++ = from[i + 2], *to++ = from[0];
    else
      *to++ = from[i], *to++ = from[(i + 1) % given];
  use_list(made, list, count * arity);
  return true;
}

static bool find_range(topology *made, object primitive, uint32_t vertex_count) {
  uint32_t low = UINT32_MAX, high = 0, some[INDICES_AT_ONCE] = {0};
  for (uint32_t first = 0; first < made->corner_count; first += INDICES_AT_ONCE) {
    uint32_t count = lesser(made->corner_count - first, (uint32_t)INDICES_AT_ONCE);
    read_indices(&made->indices, first, count, some);
    for (uint32_t i = 0; i < count; i++) low = lesser(low, some[i]), high = greater(high, some[i]);
  }
  if (high >= vertex_count)
    return fault(primitive, "vertex index %u is out of range: the primitive has %u", high,
                 vertex_count);
  made->vertices = (selection){nullptr, low, high - low + 1};
  return true;
}

static int compare_indices(const void *first, const void *second) {
  uint32_t a = *(const uint32_t *)first, b = *(const uint32_t *)second;
  return (a > b) - (a < b);
}

/* Many primitives may each use a little of one large accessor. The range is checked again, since a
 * mapped file can change. */
static bool select_used(topology *made, document *doc) {
  uint32_t count = made->corner_count, kept = 0;
  uint32_t *corners = copy_corners(made, doc), *used = document_allocate(doc, count, sizeof *used);
  if (!corners || !used) return false;
  for (uint32_t i = 0; i < count; i++)
    used[i] = corners[i] = made->vertices.first + lesser(corners[i], made->vertices.count - 1);
  qsort(used, count, sizeof *used, compare_indices);
  for (uint32_t i = 0; i < count; i++)
    if (kept == 0 || used[i] != used[kept - 1]) used[kept++] = used[i];
  for (uint32_t i = 0; i < count; i++) {
    const uint32_t *found = bsearch(&corners[i], used, kept, sizeof *used, compare_indices);
    corners[i] = (uint32_t)(found - used);
  }
  use_list(made, corners, count);
  made->vertices = (selection){used, 0, kept};
  return true;
}

bool resolve_topology(topology *made, object primitive, primitive_mode mode,
                      const accessor *indices, uint32_t vertex_count) {
  *made = (topology){.arity = mode == MODE_POINTS     ? 1
                              : mode < MODE_TRIANGLES ? 2
                                                      : 3,
                     .corner_count = indices ? indices->count : vertex_count};
  if (indices && !holds_indices(indices)) return fault(primitive, "its indices are not integers");
  if (indices) made->indices = *indices;
  document *doc = primitive.doc;
  uint64_t most = 3 * lesser(expansion_limit(doc), (uint64_t)PH_MAX_TRIANGLES);
  uint64_t before = doc->corners_read;
  doc->corners_read += made->corner_count;
  if (doc->corners_read > most)
    return fault(primitive, "there are more indices than the limit of %llu for a file of this size",
                 (unsigned long long)most);
  if (before / CORNERS_PER_REPORT != doc->corners_read / CORNERS_PER_REPORT &&
      !document_goes_on(doc, 0))
    return false;

  bool is_list = mode == MODE_POINTS || mode == MODE_LINES || mode == MODE_TRIANGLES;
  if (!is_list && !unroll(made, primitive.doc, mode)) return false;
  if (made->corner_count % made->arity != 0)
    document_omit(primitive.doc, "vertices that make no whole triangle or line");
  made->corner_count -= made->corner_count % made->arity;
  if (!made->indices.data || made->corner_count == 0) {
    made->vertices.count = made->corner_count;
    return true;
  }
  return find_range(made, primitive, vertex_count) &&
         (made->vertices.count <= made->corner_count || select_used(made, primitive.doc));
}
