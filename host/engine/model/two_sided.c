/* A triangle has a back if, at each of its corners, a triangle that faces the other way lies over
 * the corner's bisector. A quick pass over coarse directions first rules out nearly all. */
#include "engine/model/two_sided.h"

#include <common/extremes.h>
#include <common/large_block.h>
#include <common/point_hash.h>

#include "engine/core/space.h"
#include "engine/model/weld.h"

/* Direction d is opposite to LAST_DIRECTION - d. */
enum { LAST_DIRECTION = 26, NO_DIRECTION = LAST_DIRECTION / 2, LARGEST_TESTED_FAN = 128 };

typedef struct {
  mesh *made;
  uint8_t *directions;      /* For each triangle. */
  uint32_t *around;         /* For each vertex, a bit for each direction that meets there. */
  uint32_t *corner_filter;  /* For weld_sort_corners. */
  uint8_t *covered_corners; /* For each triangle. */
} back_finder;

static ph_vec3 normal_of(const mesh *made, uint32_t triangle) {
  ph_triangle t = made->triangles[triangle];
  const ph_vec3 *p = made->positions;
  return ph_vec3_cross(ph_vec3_sub(p[t.b], p[t.a]), ph_vec3_sub(p[t.c], p[t.a]));
}

/* The threshold keeps the axes and the diagonals, which models favour, clear of any boundary. */
static uint8_t direction_class(ph_vec3 n) {
  float least = 0.37F * greater(fabsf(n.x), greater(fabsf(n.y), fabsf(n.z)));
  return (uint8_t)(NO_DIRECTION + 9 * ((n.x > least) - (n.x < -least)) +
                   3 * ((n.y > least) - (n.y < -least)) + (n.z > least) - (n.z < -least));
}

/* Vertices at one position share their bits, as may a few others. */
static bool gather_directions(back_finder *work) {
  const mesh *made = work->made;
  for (uint32_t i = 0; i < made->triangle_count; i++) {
    ph_triangle t = made->triangles[i];
    work->directions[i] = direction_class(normal_of(made, i));
    uint32_t bit = 1u << work->directions[i];
    work->around[t.a] |= bit;
    work->around[t.b] |= bit;
    work->around[t.c] |= bit;
  }
  uint32_t slot_count = 4 * made->vertex_count, *shared = large_zeroed(slot_count, sizeof *shared);
  if (!shared) return false;
  const ph_vec3 *p = made->positions;
  for (uint32_t i = 0; i < made->vertex_count; i++) {
    uint32_t slot = point_slot(p[i].x, p[i].y, p[i].z, slot_count);
    shared[slot] |= work->around[i];
    work->around[i] = slot;
  }
  for (uint32_t i = 0; i < made->vertex_count; i++) work->around[i] = shared[work->around[i]];
  free(shared);
  return true;
}

static bool may_have_back(const back_finder *work, uint32_t triangle) {
  ph_triangle t = work->made->triangles[triangle];
  int direction = work->directions[triangle];
  uint32_t everywhere = work->around[t.a] & work->around[t.b] & work->around[t.c];
  return direction != NO_DIRECTION && everywhere >> (LAST_DIRECTION - direction) & 1;
}

/* Its edges and its normal, each of unit length. */
typedef struct {
  ph_vec3 first, second, normal;
} wedge;

static wedge wedge_at(const mesh *made, uint32_t corner) {
  uint32_t base = corner - corner % 3;
  ph_vec3 p[3];
  for (uint32_t i = 0; i < 3; i++)
    p[i] = made->positions[index_at_corner(made->triangles, base + (corner + i) % 3)];
  ph_vec3 first = unit(ph_vec3_sub(p[1], p[0])), second = unit(ph_vec3_sub(p[2], p[0]));
  return (wedge){first, second, unit(ph_vec3_cross(first, second))};
}

static bool covers_from_behind(const wedge *back, const wedge *front) {
  const float slack = -1e-4F;
  if (ph_vec3_dot(back->normal, front->normal) > -0.9999F) return false;
  ph_vec3 bisector = ph_vec3_add(front->first, front->second);
  return ph_vec3_dot(ph_vec3_cross(back->first, bisector), back->normal) >= slack &&
         ph_vec3_dot(ph_vec3_cross(bisector, back->second), back->normal) >= slack &&
         ph_vec3_dot(ph_vec3_add(back->first, back->second), bisector) > 0;
}

/* The hub of a large fan passes untested, and the triangle's other corners decide. */
static void test_fan(back_finder *work, const uint32_t *corners, uint32_t count) {
  wedge wedges[LARGEST_TESTED_FAN];
  bool is_tested = count <= LARGEST_TESTED_FAN;
  for (uint32_t i = 0; is_tested && i < count; i++) wedges[i] = wedge_at(work->made, corners[i]);
  for (uint32_t i = 0; i < count; i++) {
    bool is_covered = !is_tested;
    for (uint32_t j = 0; !is_covered && j < count; j++)
      is_covered = covers_from_behind(&wedges[j], &wedges[i]);
    work->covered_corners[corners[i] / 3] += is_covered;
  }
}

static bool test_candidates(back_finder *work) {
  const mesh *made = work->made;
  work->corner_filter = large_resize(nullptr, made->triangle_count, sizeof(ph_triangle));
  work->covered_corners = calloc(made->triangle_count, 1);
  if (!work->corner_filter || !work->covered_corners) return false;
  for (uint32_t i = 0; i < 3 * made->triangle_count; i++)
    work->corner_filter[i] = may_have_back(work, i / 3) ? PH_NO_INDEX : 0;
  ph_model shape = {.positions = made->positions,
                    .position_count = made->vertex_count,
                    .triangles = made->triangles,
                    .triangle_count = made->triangle_count};
  welding welded;
  bool ok = weld(&welded, &shape) && weld_sort_corners(&welded, &shape, work->corner_filter);
  for (uint32_t point = 0; ok && point < made->vertex_count; point++)
    test_fan(work, welded.corners + welded.starts[point],
             welded.starts[point + 1] - welded.starts[point]);
  weld_free(&welded);
  return ok;
}

/* A mesh with no materials has vertex colours, which white leaves as they are. */
static bool make_room_for_copies(mesh *made) {
  bool had_none = made->material_count == 0;
  mesh_material *grown =
      large_resize(made->materials, 2 * (size_t)made->material_count + 2, sizeof *grown);
  if (!grown) return false;
  made->materials = grown;
  if (had_none) grown[made->material_count++] = classic_material((ph_vec3){1, 1, 1}, 1);
  if (!made->triangle_materials)
    made->triangle_materials = calloc(made->triangle_count, sizeof *made->triangle_materials);
  return made->triangle_materials != nullptr;
}

static bool make_single_sided(mesh *made, const uint8_t *covered_corners) {
  if (!memchr(covered_corners, 3, made->triangle_count)) return true;
  uint32_t *copies =
      make_room_for_copies(made) ? calloc(made->material_count, sizeof *copies) : nullptr;
  if (!copies) return false;
  for (uint32_t i = 0; i < made->triangle_count; i++) {
    uint32_t own = made->triangle_materials[i];
    if (covered_corners[i] < 3 || made->materials[own].single_sided) continue;
    if (!copies[own]) {
      copies[own] = made->material_count++;
      made->materials[copies[own]] = made->materials[own];
      made->materials[copies[own]].single_sided = true;
    }
    made->triangle_materials[i] = copies[own];
  }
  free(copies);
  return true;
}

static bool sides_may_differ(const mesh *made) {
  bool all_single_sided = made->material_count > 0;
  for (uint32_t i = 0; i < made->material_count; i++)
    all_single_sided &= made->materials[i].single_sided;
  return !all_single_sided && (made->material_count > 1 || made->colors || made->images.count > 0);
}

bool separate_fronts_from_backs(mesh *made) {
  if (made->triangle_count < 2 || !sides_may_differ(made)) return true;
  back_finder work = {.made = made,
                      .directions = large_resize(nullptr, made->triangle_count, 1),
                      .around = large_zeroed(made->vertex_count, sizeof *work.around)};
  bool ok = work.directions && work.around && gather_directions(&work);
  uint32_t candidates = 0;
  for (uint32_t i = 0; ok && i < made->triangle_count && candidates < 2; i++)
    candidates += may_have_back(&work, i);
  if (candidates >= 2) ok = test_candidates(&work) && make_single_sided(made, work.covered_corners);
  free(work.directions);
  free(work.around);
  free(work.corner_filter);
  free(work.covered_corners);
  return ok;
}
