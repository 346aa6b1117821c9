#include "model/weld.h"

#include <internal/large_block.h>
#include <internal/point_hash.h>

static bool coincide(ph_vec3 a, ph_vec3 b) { return a.x == b.x && a.y == b.y && a.z == b.z; }

/* Open addressing. A slot holds a position's index plus one, or zero. */
static bool find_points(uint32_t *points, const ph_vec3 *positions, uint32_t count) {
  enum { LOOK_AHEAD = 16 };
  uint32_t slot_count = 2 * count + 1;
  uint32_t *slots = large_zeroed(slot_count, sizeof *slots);
  if (!slots) return false;
  for (uint32_t i = 0; i < count; i++)
    points[i] = point_slot(positions[i].x, positions[i].y, positions[i].z, slot_count);
  for (uint32_t i = 0; i < count; i++) {
    if (i + LOOK_AHEAD < count) __builtin_prefetch(&slots[points[i + LOOK_AHEAD]]);
    uint32_t slot = points[i];
    while (slots[slot] && !coincide(positions[slots[slot] - 1], positions[i]))
      slot = slot + 1 < slot_count ? slot + 1 : 0;
    if (!slots[slot]) slots[slot] = i + 1;
    points[i] = slots[slot] - 1;
  }
  free(slots);
  return true;
}

/* A counting sort. It fills each point's run from the end, which leaves `starts` at the start. */
static void sort_corners(const welding *welded, const ph_model *model) {
  const uint32_t *points = welded->points;
  uint32_t *starts = welded->starts;
  for (uint32_t i = 0; i < model->triangle_count; i++) {
    starts[points[model->triangles[i].a]]++;
    starts[points[model->triangles[i].b]]++;
    starts[points[model->triangles[i].c]]++;
  }
  for (uint32_t point = 0; point < model->position_count; point++)
    starts[point + 1] += starts[point];
  for (uint32_t i = model->triangle_count; i-- > 0;) {
    welded->corners[--starts[points[model->triangles[i].c]]] = 3 * i + 2;
    welded->corners[--starts[points[model->triangles[i].b]]] = 3 * i + 1;
    welded->corners[--starts[points[model->triangles[i].a]]] = 3 * i;
  }
}

bool weld(welding *welded, const ph_model *model) {
  *welded = (welding){.points = large_resize(NULL, model->position_count, sizeof(uint32_t))};
  if (!welded->points || !find_points(welded->points, model->positions, model->position_count))
    return false;
  welded->starts = large_zeroed(model->position_count + 1, sizeof(uint32_t));
  welded->corners = large_resize(NULL, model->triangle_count, 3 * sizeof(uint32_t));
  if (!welded->starts || !welded->corners) return false;
  sort_corners(welded, model);
  return true;
}

void weld_free(welding *welded) {
  free(welded->points);
  free(welded->starts);
  free(welded->corners);
  *welded = (welding){0};
}
