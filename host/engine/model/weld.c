#include "engine/model/weld.h"

#include <common/extremes.h>
#include <common/large_block.h>
#include <common/point_hash.h>

#include "engine/core/space.h"

/* Open addressing. A slot holds a position's index plus one, or zero. Its spare bits hold part of a
 * second hash, so that a collision seldom costs a look at the other position. */
static bool find_points(uint32_t *points, const ph_vec3 *positions, uint32_t count) {
  enum { LOOK_AHEAD = 16 };
  uint32_t slot_count = 2 * count + 1, index_bits = UINT32_MAX >> __builtin_clz(count);
  uint32_t *slots = large_zeroed(slot_count, sizeof *slots);
  if (!slots) return false;
  for (uint32_t i = 0; i < count; i++)
    points[i] = point_slot(positions[i].x, positions[i].y, positions[i].z, slot_count);
  for (uint32_t i = 0; i < count; i++) {
    if (i + LOOK_AHEAD < count) __builtin_prefetch(&slots[points[i + LOOK_AHEAD]]);
    ph_vec3 p = positions[i];
    uint32_t slot = points[i], tag = point_slot(p.y, p.z, p.x, UINT32_MAX) & ~index_bits;
    while (slots[slot] && ((slots[slot] & ~index_bits) != tag ||
                           !coincide(positions[(slots[slot] & index_bits) - 1], p)))
      slot = slot + 1 < slot_count ? slot + 1 : 0;
    if (!slots[slot]) slots[slot] = tag | (i + 1);
    points[i] = (slots[slot] & index_bits) - 1;
  }
  free(slots);
  return true;
}

bool weld(welding *welded, const ph_model *model) {
  *welded = (welding){.points = large_resize(nullptr, model->position_count, sizeof(uint32_t))};
  return welded->points && find_points(welded->points, model->positions, model->position_count);
}

enum { STRIDE = 16 };

/* In a scan nearly every corner has its vertex, so the sort passes over many at a time. */
static inline bool is_stride_done(const uint32_t *vertices, uint32_t first, uint32_t count) {
  if (!vertices || count - first < STRIDE) return false;
  uint32_t missing = 0;
  for (size_t i = 0; i < STRIDE; i++) missing |= (vertices + first)[i] == PH_NO_INDEX;
  return !missing;
}

/* A counting sort. It fills each point's run from the end, which leaves `starts` at the start. */
bool weld_sort_corners(welding *welded, const ph_model *model, const uint32_t *vertices) {
  const uint32_t *points = welded->points, count = 3 * model->triangle_count;
  const ph_triangle *triangles = model->triangles;
  uint32_t *starts = welded->starts =
      large_zeroed((size_t)model->position_count + 1, sizeof *starts);
  if (!starts) return false;
  for (uint32_t first = 0; first < count; first += STRIDE) {
    if (is_stride_done(vertices, first, count)) continue;
    for (uint32_t i = first; i < lesser(first + STRIDE, count); i++)
      if (!vertices || vertices[i] == PH_NO_INDEX) starts[points[index_at_corner(triangles, i)]]++;
  }
  for (uint32_t point = 0; point < model->position_count; point++)
    starts[point + 1] += starts[point]; /* NOLINT(clang-analyzer-core.uninitialized.Assign) */
  uint32_t *corners = welded->corners =
      large_resize(nullptr, starts[model->position_count], sizeof *corners);
  for (uint32_t end = count; corners && end > 0; end -= lesser(end, (uint32_t)STRIDE)) {
    uint32_t first = end - lesser(end, (uint32_t)STRIDE);
    if (is_stride_done(vertices, first, end)) continue;
    for (uint32_t i = end; i-- > first;)
      if (!vertices || vertices[i] == PH_NO_INDEX)
        corners[--starts[points[index_at_corner(triangles, i)]]] = i;
  }
  return corners != nullptr;
}

void weld_free(welding *welded) {
  free(welded->points);
  free(welded->starts);
  free(welded->corners);
  *welded = (welding){0};
}
