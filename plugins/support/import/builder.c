#include "support/import/builder.h"

#include <common/point_hash.h>

static void tell(const model_builder *builder, void (*report)(const ph_host *, const char *),
                 size_t place, const char *cause) {
  char where[32] = "", text[PH_MESSAGE_SIZE];
  if (builder->binary || place > 0)
    (void)snprintf(where, sizeof where, "%s%zu:", builder->binary ? " byte " : "", place);
  if (snprintf(text, sizeof text, "%s:%s %s", builder->name, where, cause) > 0)
    report(builder->host, text);
}

bool builder_fail(const model_builder *builder, size_t place, const char *format, ...) {
  char cause[PH_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  tell(builder, builder->host->fail, place, cause);
  return false;
}

bool builder_out_of_memory(const model_builder *builder) {
  return ph_fail(builder->host, "%s: out of memory", builder->name);
}

void builder_warn(const model_builder *builder, size_t place, const char *cause) {
  tell(builder, builder->host->warn, place, cause);
}

void *builder_extend(const model_builder *builder, array *list, size_t count, size_t item_size,
                     size_t place) {
  if (count > MAX_VERTICES - list->count) {
    builder_fail(builder, place, "there are more vertices than the limit of %d", MAX_VERTICES);
    return nullptr;
  }
  void *item = array_extend(list, count, item_size);
  if (!item) builder_fail(builder, place, "out of memory");
  return item;
}

/* Open addressing. A slot holds a position's index plus one, or zero. */
static uint32_t *slot_of(const model_builder *builder, const double *p) {
  const exact_point *positions = builder->positions.items;
  uint32_t slot = point_slot(p[0], p[1], p[2], builder->slot_count);
  for (; builder->slots[slot]; slot = slot + 1 < builder->slot_count ? slot + 1 : 0) {
    const double *q = positions[builder->slots[slot] - 1].at;
    if (p[0] == q[0] && p[1] == q[1] && p[2] == q[2]) break;
  }
  return &builder->slots[slot];
}

static bool grow_slots(model_builder *builder) {
  const exact_point *positions = builder->positions.items;
  uint32_t count = (uint32_t)builder->positions.count;
  free(builder->slots);
  builder->slot_count = 4 * count + 1024;
  builder->slots = large_zeroed(builder->slot_count, sizeof *builder->slots);
  if (!builder->slots) return false;
  for (uint32_t i = 0; i < count; i++) *slot_of(builder, positions[i].at) = i + 1;
  return true;
}

bool builder_share_position(model_builder *builder, exact_point point, size_t place,
                            uint32_t *index) {
  if (2 * builder->positions.count >= builder->slot_count && !grow_slots(builder))
    return builder_fail(builder, place, "out of memory");
  uint32_t *slot = slot_of(builder, point.at);
  if (!*slot) {
    exact_point *added = builder_add(builder, &builder->positions, sizeof *added, place);
    if (!added) return false;
    *added = point;
    *slot = (uint32_t)builder->positions.count;
  }
  *index = *slot - 1;
  return true;
}

static inline bool append(array *triangles, ph_triangle triangle) {
  ph_triangle *added = array_add(triangles, sizeof *added);
  if (added) *added = triangle;
  return added != nullptr;
}

static bool are_equal(ph_triangle s, ph_triangle t) {
  return s.a == t.a && s.b == t.b && s.c == t.c;
}

static const ph_triangle ABSENT = {PH_NO_INDEX, PH_NO_INDEX, PH_NO_INDEX};

/* Spells out the indices that took no memory, for all but the newest of `triangles`. */
static bool catch_up(array *indices, const array *triangles, bool were_present) {
  const ph_triangle *positions = triangles->items;
  for (size_t i = indices->count; i + 1 < triangles->count; i++)
    if (!append(indices, were_present ? positions[i] : ABSENT)) return false;
  return true;
}

/* Gives the newest of `triangles`, which has `positions`, its indices for one attribute. */
static inline bool add_indices(attribute_indices *indices, const array *triangles,
                               ph_triangle positions, ph_triangle own) {
  bool were_present = indices->some_present;
  if (!were_present && are_equal(own, ABSENT)) return true;
  if (indices->triangles.count == 0) {
    indices->some_present = true;
    if (are_equal(own, positions) && (were_present || triangles->count == 1)) return true;
    if (!catch_up(&indices->triangles, triangles, were_present)) return false;
  }
  return append(&indices->triangles, own);
}

static inline bool add_triangle(model_builder *builder, face_corner a, face_corner b,
                                face_corner c) {
  ph_triangle positions = {a.position, b.position, c.position};
  return append(&builder->triangles, positions) &&
         add_indices(&builder->normal_indices, &builder->triangles, positions,
                     (ph_triangle){a.normal, b.normal, c.normal}) &&
         add_indices(&builder->texcoord_indices, &builder->triangles, positions,
                     (ph_triangle){a.texcoord, b.texcoord, c.texcoord});
}

bool builder_add_face(model_builder *builder, const face_corner *corners, size_t count,
                      size_t place) {
  if (count < 3)
    return builder_fail(builder, place, "a face needs 3 vertices, but this one has %zu", count);
  if (count - 2 > PH_MAX_TRIANGLES - builder->triangles.count)
    return builder_fail(builder, place, "there are more triangles than the limit of %d",
                        PH_MAX_TRIANGLES);
  if (count > 3) {
    held_polygon *polygon = builder_add(builder, &builder->polygons, sizeof *polygon, place);
    if (!polygon) return false;
    *polygon = (held_polygon){(uint32_t)builder->triangles.count, (uint32_t)count, place};
  }
  for (size_t i = 2; i < count; i++)
    if (!add_triangle(builder, corners[0], corners[i - 1], corners[i]))
      return builder_fail(builder, place, "out of memory");
  return true;
}

bool builder_add_bare_triangles(model_builder *builder, const face_corner *corners, size_t count,
                                size_t place) {
  bool is_simple = !builder->normal_indices.some_present &&
                   !builder->texcoord_indices.some_present &&
                   count <= PH_MAX_TRIANGLES - builder->triangles.count;
  ph_triangle *added =
      is_simple ? array_extend(&builder->triangles, count, sizeof *added) : nullptr;
  for (size_t i = 0; i < count; i++, corners += 3)
    if (added)
      added[i] = (ph_triangle){corners[0].position, corners[1].position, corners[2].position};
    else if (!builder_add_face(builder, corners, 3, place + i))
      return false;
  return true;
}

bool builder_add_full_material(model_builder *builder, ph_material material,
                               const ph_full_material *full) {
  ph_full_material **kept = array_add(&builder->full_materials, sizeof(ph_full_material *));
  if (!kept) return false;
  *kept = full ? malloc(sizeof *full) : nullptr;
  if (full && !*kept) return false;
  if (full) {
    **kept = *full;
    for (ph_map *map = (*kept)->maps; map < (*kept)->maps + PH_MAP_COUNT; map++)
      if (map->name) map->name = strdup(map->name);
  }
  ph_material *added = array_add(&builder->materials, sizeof material);
  if (added) *added = material;
  return added != nullptr;
}

bool builder_add_material(model_builder *builder, ph_material material, ph_texture_use use) {
  if (material.texture.size == 0) return builder_add_full_material(builder, material, nullptr);
  ph_full_material full = ph_full_material_of_texture(material.texture, use);
  return builder_add_full_material(builder, material, &full);
}

void builder_unify_shading(const model_builder *builder) {
  ph_full_material **all = builder->full_materials.items;
  size_t count = builder->full_materials.count;
  bool is_physical = false;
  for (size_t i = 0; i < count; i++)
    is_physical |= all[i] && all[i]->shading == PH_SHADING_METALLIC_ROUGHNESS;
  for (size_t i = 0; is_physical && i < count; i++)
    if (all[i] && all[i]->shading == PH_SHADING_CLASSIC)
      all[i]->shading = PH_SHADING_METALLIC_ROUGHNESS;
}

void builder_free(model_builder *builder) {
  ph_full_material **materials = builder->full_materials.items;
  for (size_t i = 0; i < builder->full_materials.count; i++) {
    for (int kind = 0; materials[i] && kind < PH_MAP_COUNT; kind++)
      free((char *)materials[i]->maps[kind].name);
    free(materials[i]);
  }
  free(materials);
  free(builder->positions.items);
  free(builder->colors.items);
  free(builder->normals.items);
  free(builder->texcoords.items);
  free(builder->materials.items);
  free(builder->triangle_materials);
  free(builder->triangles.items);
  free(builder->polygons.items);
  free(builder->normal_indices.triangles.items);
  free(builder->texcoord_indices.triangles.items);
  free(builder->slots);
  free(builder->points.items);
  free(builder->segments.items);
  free(builder->color_runs.items);
  free(builder->point_positions);
  free(builder->point_colors);
  *builder = (model_builder){0};
}
