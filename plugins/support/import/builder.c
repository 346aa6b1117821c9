#include "support/import/builder.h"

#include <internal/point_hash.h>

bool builder_fail(const model_builder *builder, size_t place, const char *format, ...) {
  char cause[PH_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  return ph_fail(builder->host, "%s:%s%zu: %s", builder->name, builder->binary ? " byte " : "",
                 place, cause);
}

void *builder_add(const model_builder *builder, array *list, size_t item_size, size_t place) {
  if (list->count == MAX_VERTICES) {
    builder_fail(builder, place, "there are more vertices than the limit of %d", MAX_VERTICES);
    return NULL;
  }
  void *item = array_add(list, item_size);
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
  builder->slots = calloc(builder->slot_count, sizeof *builder->slots);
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

static bool append(array *triangles, ph_triangle triangle) {
  ph_triangle *added = array_add(triangles, sizeof *added);
  if (added) *added = triangle;
  return added != NULL;
}

static bool are_equal(ph_triangle s, ph_triangle t) {
  return s.a == t.a && s.b == t.b && s.c == t.c;
}

/* Gives the newest of `triangles` its indices for one attribute. */
static bool add_indices(attribute_indices *indices, const array *triangles, ph_triangle own) {
  static const ph_triangle absent = {PH_NO_INDEX, PH_NO_INDEX, PH_NO_INDEX};
  const ph_triangle *positions = triangles->items;
  size_t newest = triangles->count - 1;
  bool were_present = indices->some_present;
  indices->some_present |= !are_equal(own, absent);
  indices->some_differ |= !are_equal(own, positions[newest]);
  if (!indices->some_present || !indices->some_differ) return true;

  for (size_t i = indices->triangles.count; i < newest; i++)
    if (!append(&indices->triangles, were_present ? positions[i] : absent)) return false;
  return append(&indices->triangles, own);
}

static bool add_triangle(model_builder *builder, face_corner a, face_corner b, face_corner c) {
  return append(&builder->triangles, (ph_triangle){a.position, b.position, c.position}) &&
         add_indices(&builder->normal_indices, &builder->triangles,
                     (ph_triangle){a.normal, b.normal, c.normal}) &&
         add_indices(&builder->texcoord_indices, &builder->triangles,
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

void builder_free(model_builder *builder) {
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
  *builder = (model_builder){0};
}
