#include "engine/world/flatten.h"

#include <common/large_block.h>

#include "engine/world/materials.h"

enum { VERTICES_A_JOB = 1 << 14 };

static bool add_materials(world *flat, const instance *instances, uint32_t count) {
  size_t total = 0;
  for (uint32_t i = 0; i < count; i++) total += instance_material_count(&instances[i]);
  flat->objects = calloc(count + 1, sizeof *flat->objects);
  flat->materials = calloc(total + 1, sizeof *flat->materials);
  if (!flat->objects || !flat->materials) return false;
  for (uint32_t i = 0; i < count; i++) {
    instance_materials(flat->description, &instances[i], &flat->objects[i].picture_map,
                       flat->materials + flat->material_count);
    flat->material_count += instance_material_count(&instances[i]);
  }
  return true;
}

static bool needs_texcoords(const world *flat, int set) {
  for (const material *m = flat->materials; m < flat->materials + flat->material_count; m++) {
    if (set == 0 && m->checker > 0) return true;
    /* The shader may fetch the first set for any map. */
    for (int slot = 0; slot < MAP_COUNT; slot++)
      if (m->maps[slot] && m->maps[slot]->texcoord_set >= set) return true;
  }
  return false;
}

static bool needs_tangents(const instance *each) {
  const mesh *model = &each->model;
  for (uint32_t i = 0; model->tangents && i < model->material_count; i++)
    if (model->materials[i].maps[MAP_NORMAL] || each->maps[MAP_NORMAL]) return true;
  return false;
}

/* Notes a failure in *complete, so that a row of these needs one check. */
static void *zeroed_if(bool wanted, size_t count, size_t size, bool *complete) {
  void *block = wanted ? large_zeroed(count, size) : nullptr;
  *complete &= block || !wanted;
  return block;
}

static bool allocate(world *flat, instance *instances, uint32_t count, failure *why) {
  size_t vertices = 0, triangles = 0;
  bool colored = false, has_tangents = false, complete = true;
  for (uint32_t i = 0; i < count; i++) {
    vertices += instances[i].model.vertex_count;
    triangles += instances[i].model.triangle_count;
    colored |= instances[i].model.colors != nullptr;
    has_tangents |= needs_tangents(&instances[i]);
  }
  if (triangles > PH_MAX_TRIANGLES)
    return fail(why, "the scene has %zu triangles; the limit is %d", triangles, PH_MAX_TRIANGLES);

  /* The first mesh's arrays grow into the world's, so that one large model is never copied. */
  mesh *first = &instances[0].model;
  bool takes = !first->is_borrowed && !instances[0].lends_model;
  flat->positions =
      large_resize(takes ? first->positions : nullptr, vertices, sizeof *flat->positions);
  if (takes && flat->positions) first->positions = nullptr;
  flat->triangles =
      large_resize(takes ? first->triangles : nullptr, triangles + 1, sizeof *flat->triangles);
  if (takes && flat->triangles) first->triangles = nullptr;

  flat->vertices = large_resize(nullptr, vertices, sizeof *flat->vertices);
  flat->texcoords = zeroed_if(needs_texcoords(flat, 0), vertices, sizeof(ph_vec2), &complete);
  flat->second_texcoords =
      zeroed_if(needs_texcoords(flat, 1), vertices, sizeof(ph_vec2), &complete);
  flat->tangents = zeroed_if(has_tangents, vertices, sizeof(ph_vec4), &complete);
  flat->colors = zeroed_if(colored, vertices, sizeof(ph_rgba8), &complete);
  flat->triangle_materials =
      zeroed_if(flat->material_count > 1, triangles, sizeof(uint32_t), &complete);
  return (complete && flat->positions && flat->triangles && flat->vertices) ||
         fail_out_of_memory(why);
}

/* `unit` is slow, and only a very uneven scale needs its care. */
static inline ph_vec3 placed_normal(const placement *place, ph_vec3 normal) {
  ph_vec3 turned = ph_mat4_apply_direction(place->for_normals, normal);
  float squared = ph_vec3_dot(turned, turned);
  return squared > 1e-30F ? ph_vec3_scale(turned, 1 / sqrtf(squared)) : unit(turned);
}

static ph_vec4 placed_tangent(const placement *place, ph_vec4 t) {
  triple along = triple_add(triple_add(triple_scale(place->x, t.x), triple_scale(place->y, t.y)),
                            triple_scale(place->z, t.z));
  if (!(largest_of(along) > 0)) return (ph_vec4){0, 0, 0, 0};
  return with_w(direction_of(along), (t.w < 0) != place->mirrors ? -1 : 1);
}

typedef struct {
  world *flat;
  const instance *from;
} vertex_work;

static void add_vertices(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const vertex_work *work = context;
  world *flat = work->flat;
  const mesh *model = &work->from->model;
  const placement place = work->from->place;
  const triple origin = flat->origin;
  const double to_world = 1 / flat->scale; /* As world_point: a power of two is exact. */
  const ph_vec3 *positions = model->positions ? model->positions : flat->positions;
  for (size_t i = job * VERTICES_A_JOB; i < (job + 1) * VERTICES_A_JOB && i < model->vertex_count;
       i++) {
    size_t vertex = flat->vertex_count + i;
    ph_vec3 position =
        narrowed(triple_scale(triple_sub(placed(&place, positions[i]), origin), to_world));
    flat->positions[vertex] = position;
    flat->vertices[vertex] =
        (shading_vertex){position, pack_normal(placed_normal(&place, model->normals[i]))};
    if (flat->texcoords && model->texcoords) flat->texcoords[vertex] = model->texcoords[i];
    if (flat->second_texcoords && model->second_texcoords)
      flat->second_texcoords[vertex] = model->second_texcoords[i];
    if (flat->tangents && model->tangents)
      flat->tangents[vertex] = placed_tangent(&place, model->tangents[i]);
    if (flat->colors)
      flat->colors[vertex] = model->colors ? model->colors[i] : (ph_rgba8){255, 255, 255, 255};
  }
}

static void add_triangles(world *flat, const instance *from, uint32_t first_material) {
  const mesh *model = &from->model;
  const ph_triangle *triangles = model->triangles ? model->triangles : flat->triangles;
  const uint32_t first = flat->vertex_count, start = flat->triangle_count;
  const bool mirrors = from->place.mirrors, are_in_place = triangles == flat->triangles && !mirrors;
  for (uint32_t i = 0; i < model->triangle_count && !are_in_place; i++) {
    ph_triangle t = triangles[i];
    flat->triangles[start + i] =
        (ph_triangle){first + t.a, first + (mirrors ? t.c : t.b), first + (mirrors ? t.b : t.c)};
  }
  for (uint32_t i = 0; i < model->triangle_count && flat->triangle_materials; i++)
    flat->triangle_materials[start + i] =
        first_material + (model->triangle_materials ? model->triangle_materials[i] : 0);
  flat->triangle_count += model->triangle_count;
}

static void add_object(world *flat, instance *from, uint32_t first_material, const ph_host *host) {
  mesh *model = &from->model;
  uint32_t index = flat->object_count++;
  world_object *object = &flat->objects[index];
  *object = (world_object){
      .described = from->described,
      .first_vertex = flat->vertex_count,
      .vertex_count = model->vertex_count,
      .first_triangle = flat->triangle_count,
      .triangle_count = model->triangle_count,
      .metres_per_unit = model->metres_per_unit,
      .model_material_count = model->file_material_count,
      .picture = from->picture,
      .picture_map =
          plain_map(&object->picture, from->described.shows ? PH_WRAP_CLAMP : PH_WRAP_REPEAT),
      .images = model->images,
  };
  from->picture = (texture){0};
  model->images = (texture_set){0};

  add_triangles(flat, from, first_material);
  host->parallel_for(host, model->vertex_count / VERTICES_A_JOB + 1, add_vertices,
                     &(vertex_work){flat, from});
  flat->vertex_count += model->vertex_count;
}

bool world_flatten(world *flat, instance *instances, uint32_t count, const ph_host *host,
                   failure *why) {
  if (!add_materials(flat, instances, count)) return fail_out_of_memory(why);
  if (!allocate(flat, instances, count, why)) return false;
  for (uint32_t i = 0, first_material = 0; i < count; i++) {
    add_object(flat, &instances[i], first_material, host);
    first_material += instance_material_count(&instances[i]);
  }
  flat->triangles[flat->triangle_count] = (ph_triangle){0, 0, 0};
  return true;
}
