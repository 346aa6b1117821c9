#include "world/flatten.h"

#include <stdlib.h>
#include <string.h>

#include "world/placement.h"

static const ph_vec3 PLAIN_COLOR = {0.72F, 0.68F, 0.62F};
static const ph_vec3 WHITE = {1, 1, 1};

static uint32_t materials_in(const mesh *model) {
  return model->material_count ? model->material_count : 1;
}

/* Grows the first mesh's own array into the world's, so that one large model is never copied. */
#define TAKE_ARRAY(to, from, count)                                                                \
  do {                                                                                             \
    (to) = realloc(from, (count) * sizeof *(to));                                                  \
    if (to) (from) = NULL;                                                                         \
  } while (0)

static bool allocate(world *flat, mesh *meshes, uint32_t count, failure *why) {
  size_t vertices = 0, triangles = 0, materials = 0;
  bool textured = false, colored = false;
  for (uint32_t i = 0; i < count; i++) {
    vertices += meshes[i].vertex_count;
    triangles += meshes[i].triangle_count;
    materials += materials_in(&meshes[i]);
    textured |= meshes[i].texture_count > 0;
    colored |= meshes[i].colors != NULL;
  }
  if (triangles == 0 || vertices == 0) return fail(why, "there is nothing to draw");
  if (triangles > PH_MAX_TRIANGLES)
    return fail(why, "the scene has %zu triangles; the limit is %d", triangles, PH_MAX_TRIANGLES);

  TAKE_ARRAY(flat->positions, meshes[0].positions, vertices);
  TAKE_ARRAY(flat->triangles, meshes[0].triangles, triangles);
  flat->vertices = calloc(vertices, sizeof *flat->vertices);
  flat->parts = calloc(count, sizeof *flat->parts);
  flat->materials = calloc(materials, sizeof *flat->materials);
  if (textured) flat->texcoords = calloc(vertices, sizeof *flat->texcoords);
  if (colored) flat->colors = calloc(vertices, sizeof *flat->colors);
  if (count > 1) flat->triangle_parts = calloc(triangles, sizeof *flat->triangle_parts);
  if (materials > 1) flat->triangle_materials = calloc(triangles, sizeof *flat->triangle_materials);
  bool complete = flat->positions && flat->triangles && flat->vertices && flat->parts &&
                  flat->materials && (!textured || flat->texcoords) && (!colored || flat->colors) &&
                  (count == 1 || flat->triangle_parts) &&
                  (materials == 1 || flat->triangle_materials);
  return complete || fail_out_of_memory(why);
}

static uint32_t pack_component(float value, int index) {
  enum { LARGEST = (1 << (NORMAL_BITS - 1)) - 1, MASK = (1 << NORMAL_BITS) - 1 };
  return ((uint32_t)lrintf(value * LARGEST) & MASK) << (index * NORMAL_BITS);
}

static void add_vertices(world *flat, world_part *part, const mesh *model, const placement *place) {
  const ph_vec3 *positions = model->positions ? model->positions : flat->positions;
  part->low = (ph_vec3){INFINITY, INFINITY, INFINITY};
  part->high = ph_vec3_scale(part->low, -1);
  for (uint32_t i = 0; i < model->vertex_count; i++) {
    uint32_t vertex = flat->vertex_count++;
    ph_vec3 position = world_point(flat, placed(place, positions[i]));
    ph_vec3 n = unit(turned(place->for_normals, model->normals[i]));
    flat->positions[vertex] = position;
    flat->vertices[vertex] = (shading_vertex){
        position, pack_component(n.x, 0) | pack_component(n.y, 1) | pack_component(n.z, 2)};
    grow_box(&part->low, &part->high, position);
    if (flat->texcoords && model->texcoords) flat->texcoords[vertex] = model->texcoords[i];
    if (flat->colors)
      flat->colors[vertex] = model->colors ? model->colors[i] : (ph_rgba8){255, 255, 255, 255};
  }
}

static void add_triangles(world *flat, const world_part *part, const mesh *model, bool mirrors) {
  const ph_triangle *triangles = model->triangles ? model->triangles : flat->triangles;
  for (uint32_t i = 0; i < model->triangle_count; i++) {
    uint32_t triangle = flat->triangle_count++, first = part->first_vertex;
    ph_triangle t = triangles[i];
    flat->triangles[triangle] =
        (ph_triangle){first + t.a, first + (mirrors ? t.c : t.b), first + (mirrors ? t.b : t.c)};
    if (flat->triangle_parts) flat->triangle_parts[triangle] = (uint32_t)(part - flat->parts);
    if (flat->triangle_materials)
      flat->triangle_materials[triangle] =
          flat->material_count + (model->triangle_materials ? model->triangle_materials[i] : 0);
  }
}

static void add_materials(world *flat, const scene_object *object, const mesh *model) {
  mesh_material plain = {model->colors ? WHITE : PLAIN_COLOR, 1, NULL};
  for (uint32_t i = 0; i < materials_in(model); i++) {
    const mesh_material *own = model->material_count ? &model->materials[i] : &plain;
    flat->materials[flat->material_count++] = (material){
        .color = is_set(object->color.x) ? narrowed(object->color) : own->color,
        .shine = (float)object->shine,
        .texture = own->texture,
    };
  }
}

static void add_part(world *flat, const scene_object *object, mesh *model) {
  world_part *part = &flat->parts[flat->part_count++];
  *part = (world_part){
      .first_triangle = flat->triangle_count,
      .triangle_count = model->triangle_count,
      .first_vertex = flat->vertex_count,
      .vertex_count = model->vertex_count,
      .textures = model->textures,
      .texture_count = model->texture_count,
  };
  placement place = placement_of(object, model);
  add_vertices(flat, part, model, &place);
  add_triangles(flat, part, model, place.mirrors);
  add_materials(flat, object, model);
  model->textures = NULL;
  model->texture_count = 0;
}

static void measure(world *flat) {
  ph_vec3 low = flat->parts[0].low, high = flat->parts[0].high;
  for (uint32_t i = 1; i < flat->part_count; i++) {
    grow_box(&low, &high, flat->parts[i].low);
    grow_box(&low, &high, flat->parts[i].high);
  }
  flat->centre = ph_vec3_scale(ph_vec3_add(low, high), 0.5F);
  float farthest = 0;
  for (uint32_t i = 0; i < flat->vertex_count; i++) {
    ph_vec3 offset = ph_vec3_sub(flat->positions[i], flat->centre);
    float squared = ph_vec3_dot(offset, offset);
    if (squared > farthest) farthest = squared;
  }
  flat->radius = farthest > 0 ? sqrtf(farthest) : 1;
}

bool world_flatten(world *flat, const scene_object *objects, mesh *meshes, uint32_t count,
                   failure *why) {
  if (!choose_world_frame(flat, objects, meshes, count, why)) return false;
  if (!allocate(flat, meshes, count, why)) return false;
  for (uint32_t i = 0; i < count; i++) add_part(flat, &objects[i], &meshes[i]);
  measure(flat);
  return true;
}
