#include "engine/inspect/section.h"

#include <common/extremes.h>

#include "engine/inspect/cap.h"
#include "engine/inspect/section_vertices.h"
#include "engine/inspect/topology.h"
#include "engine/world/parts.h"

/* In linear light. The second is for where solids overlap, or lie within each other. */
static const ph_vec3 CAP_COLORS[] = {{0.72F, 0.17F, 0.1F}, {0.42F, 0.07F, 0.05F}};
static const float CAP_GLOW = 0.2F; /* So that a cap stands out whichever way it faces. */

typedef struct {
  cutting_plane plane;
  bool is_cut;
  polygon_fill cap;
} object_cut;

typedef struct {
  const world *whole;
  const inspection *solids;
  world *cut;
  bool *kept; /* For each of the whole world's vertices. */
  object_cut *objects;
  size_t most_vertices, most_triangles;
} cutter;

double section_position(section_plane plane, const world *whole) {
  ph_box box = described_box(whole);
  triple middle = scene_point(whole, ph_vec3_scale(ph_vec3_add(box.min, box.max), 0.5F));
  return or_else(plane.position, triple_along(middle, plane.axis));
}

static cutting_plane plane_in_world(section_plane plane, const world *w) {
  double position = (section_position(plane, w) - triple_along(w->origin, plane.axis)) / w->scale;
  return (cutting_plane){plane.axis, (float)plane.side, (float)clamped(position, -1e30, 1e30), 0};
}

/* Finds what is kept of an object, and its cap, and counts the room that they need. */
static bool plan_object(cutter *c, uint32_t index, cutting_plane plane, services *lent,
                        failure *why) {
  const world *w = c->whole;
  const world_object *object = &w->objects[index];
  object_cut *own = &c->objects[index];
  plane.tolerance = weld_tolerance(object);
  own->plane = plane;
  uint32_t end = object->first_vertex + object->vertex_count;
  for (uint32_t i = object->first_vertex; i < end; i++) {
    c->kept[i] = is_kept(plane, w->positions[i]);
    own->is_cut |= height_over(plane, w->positions[i]) > plane.tolerance;
  }
  own->is_cut &= index < w->description->object_count;
  if (!own->is_cut) memset(c->kept + object->first_vertex, true, object->vertex_count);
  size_t crossing = 0;
  for (uint32_t i = 0; i < object->triangle_count; i++) {
    ph_triangle t = w->triangles[object->first_triangle + i];
    crossing += (c->kept[t.a] != c->kept[t.b]) | (c->kept[t.b] != c->kept[t.c]);
  }
  if (own->is_cut && !cap_create(&own->cap, w, index, c->solids, plane, c->kept, lent, why))
    return false;
  c->most_vertices += object->vertex_count + 2 * crossing + own->cap.vertices.count;
  c->most_triangles += object->triangle_count + crossing + own->cap.triangles.count;
  return true;
}

static void add_triangle(world *cut, ph_triangle corners, uint32_t paint) {
  uint32_t index = cut->triangle_count++;
  cut->triangles[index] = corners;
  cut->triangle_materials[index] = paint;
}

/* A sheet that lies in the plane is not beyond it, and no cap takes its place. */
static bool is_sheet_in_plane(const cutter *c, cutting_plane plane, uint32_t triangle) {
  const ph_vec3 *at = c->whole->positions;
  ph_triangle t = c->whole->triangles[triangle];
  return !c->solids->outward[triangle] && height_over(plane, at[t.a]) <= plane.tolerance &&
         height_over(plane, at[t.b]) <= plane.tolerance &&
         height_over(plane, at[t.c]) <= plane.tolerance;
}

/* Sutherland and Hodgman's clipping, against the one plane. */
static void clip_triangles(cutter *c, uint32_t index, uint32_t first, uint32_t end) {
  const world *w = c->whole;
  cutting_plane plane = c->objects[index].plane;
  uint32_t shift = c->cut->objects[index].first_vertex - w->objects[index].first_vertex;
  for (uint32_t i = first; i < end; i++) {
    ph_triangle t = w->triangles[i];
    uint32_t paint = w->triangle_materials ? w->triangle_materials[i] : 0;
    int kept = c->kept[t.a] + c->kept[t.b] + c->kept[t.c];
    if (kept == 3 || (kept == 0 && is_sheet_in_plane(c, plane, i)))
      add_triangle(c->cut, (ph_triangle){t.a + shift, t.b + shift, t.c + shift}, paint);
    if (kept == 3 || kept == 0) continue;
    uint32_t corners[] = {t.a, t.b, t.c, t.a}, polygon[4], count = 0;
    for (int side = 0; side < 3; side++) {
      uint32_t from = corners[side], to = corners[side + 1];
      if (c->kept[from]) polygon[count++] = from + shift;
      if (c->kept[from] != c->kept[to])
        polygon[count++] = add_cut_vertex(c->cut, plane, (c->kept[from] ? from : to) + shift,
                                          (c->kept[from] ? to : from) + shift);
    }
    for (uint32_t j = 2; j < count; j++)
      add_triangle(c->cut, (ph_triangle){polygon[0], polygon[j - 1], polygon[j]}, paint);
  }
}

static void add_cap(cutter *c, uint32_t index) {
  const object_cut *own = &c->objects[index];
  const ph_vec2 *vertices = own->cap.vertices.items;
  const fill_triangle *triangles = own->cap.triangles.items;
  uint32_t first = c->cut->vertex_count, second = own->plane.side > 0 ? 1 : 2;
  for (size_t i = 0; i < own->cap.vertices.count; i++)
    add_cap_vertex(c->cut, own->plane, vertices[i]);
  for (size_t i = 0; i < own->cap.triangles.count; i++) {
    const uint32_t *at = triangles[i].corners;
    add_triangle(c->cut, (ph_triangle){first + at[0], first + at[second], first + at[3 - second]},
                 c->whole->material_count + triangles[i].is_overlap);
  }
}

static bool add_object(cutter *c, uint32_t index) {
  world *cut = c->cut;
  const world_object *from = &c->whole->objects[index];
  world_object *object = &cut->objects[index];
  *object = *from;
  object->first_vertex = cut->vertex_count;
  object->first_triangle = cut->triangle_count;
  copy_vertices(cut, c->whole, from->first_vertex, from->vertex_count);
  clip_triangles(c, index, from->first_triangle, from->first_triangle + from->triangle_count);
  add_cap(c, index);
  object->vertex_count = cut->vertex_count - object->first_vertex;
  object->triangle_count = cut->triangle_count - object->first_triangle;
  return cut_points_and_lines(&object->points, c->objects[index].plane);
}

static void add_materials(world *cut, const world *whole) {
  memcpy(cut->materials, whole->materials, whole->material_count * sizeof *cut->materials);
  for (int i = 0; i < 2; i++)
    cut->materials[cut->material_count++] = (material){.color = CAP_COLORS[i],
                                                       .glow = CAP_GLOW,
                                                       .opacity = 1,
                                                       .roughness = 1,
                                                       .alpha_mode = PH_ALPHA_OPAQUE};
}

/* A sphere or cylinder that is cut is drawn from its triangles. */
static void add_quadrics(const cutter *c) {
  for (uint32_t i = 0; i < c->whole->quadric_count; i++) {
    ph_quadric shape = c->whole->quadrics[i];
    uint32_t object = c->whole->parts[shape.part].object;
    shape.part = c->cut->objects[object].first_part;
    if (!c->objects[object].is_cut) c->cut->quadrics[c->cut->quadric_count++] = shape;
  }
}

/* Every array that section_destroy frees is replaced, even on failure. */
static bool allocate(const cutter *c) {
  world *cut = c->cut;
  *cut = *c->whole;
  cut->triangle_count = cut->quadric_count = 0;
  cut->triangles = large_resize(nullptr, c->most_triangles + 1, sizeof *cut->triangles);
  cut->parts = nullptr;
  cut->triangle_parts = cut->triangle_sources = nullptr;
  cut->triangle_materials = large_resize(nullptr, c->most_triangles, sizeof(uint32_t));
  cut->objects = calloc(cut->object_count + 1, sizeof *cut->objects);
  cut->materials = calloc(cut->material_count + 3, sizeof *cut->materials);
  cut->quadrics = calloc(cut->object_count, sizeof *cut->quadrics);
  return allocate_vertices(cut, c->most_vertices) && cut->triangles && cut->triangle_materials &&
         cut->objects && cut->materials && cut->quadrics;
}

static bool run(cutter *c, cutting_plane plane, services *lent, failure *why) {
  for (uint32_t i = 0; i < c->whole->object_count; i++)
    if (!plan_object(c, i, plane, lent, why)) return false;
  if (c->most_triangles > PH_MAX_TRIANGLES || c->most_vertices > UINT32_MAX)
    return fail(why, "the section has more triangles than the limit of %d", PH_MAX_TRIANGLES);
  if (!allocate(c)) return fail_out_of_memory(why);
  add_materials(c->cut, c->whole);
  for (uint32_t i = 0; i < c->whole->object_count; i++)
    if (!add_object(c, i)) return fail_out_of_memory(why);
  c->cut->triangles[c->cut->triangle_count] = (ph_triangle){0, 0, 0};
  if (!world_sort_parts(c->cut, &lent->host)) return fail_out_of_memory(why);
  add_quadrics(c);
  return true;
}

world *section_create(const world *whole, const inspection *solids, section_plane plane,
                      services *lent, failure *why) {
  cutter c = {whole, solids, .cut = calloc(1, sizeof(world)),
              .kept = large_resize(nullptr, whole->vertex_count, sizeof(bool)),
              .objects = calloc(whole->object_count, sizeof(object_cut))};
  bool ok = c.cut && c.kept && c.objects ? run(&c, plane_in_world(plane, whole), lent, why)
                                         : fail_out_of_memory(why);
  for (uint32_t i = 0; c.objects && i < whole->object_count; i++)
    polygon_fill_free(&c.objects[i].cap);
  free(c.objects);
  free(c.kept);
  if (ok) return c.cut;
  section_destroy(c.cut);
  return nullptr;
}

void section_destroy(world *cut) {
  if (!cut) return;
  for (uint32_t i = 0; cut->objects && i < cut->object_count; i++)
    point_set_free(&cut->objects[i].points);
  free_vertices(cut);
  free(cut->triangles);
  world_free_parts(cut);
  free(cut->triangle_materials);
  free(cut->objects);
  free(cut->materials);
  free(cut->quadrics);
  free(cut);
}
