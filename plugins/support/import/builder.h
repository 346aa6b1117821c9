/* Growing a ph_model as a file is read. */
#ifndef SUPPORT_IMPORT_BUILDER_H
#define SUPPORT_IMPORT_BUILDER_H

#include <pinhole/plugin.h>

#include "support/import/array.h"

enum { MAX_VERTICES = 3 * PH_MAX_TRIANGLES, MAX_CONCAVE_CORNERS = 1 << 15 };

/* For a material that lacks a colour, or its texture. */
#define PLAIN_GREY ((ph_vec3){0.6f, 0.6f, 0.6f})

typedef struct {
  double at[3];
} exact_point;

/* The last two may be PH_NO_INDEX. */
typedef struct {
  uint32_t position, texcoord, normal;
} face_corner;

/* An attribute's indices take no memory while they are all absent, or all those of the positions. */
typedef struct {
  bool some_present;
  array triangles;
} attribute_indices;

/* A face of more than three corners. It is held as a fan until all positions are known. */
typedef struct {
  uint32_t first_triangle, corner_count;
  size_t place;
} held_polygon;

/* A count of points, and one of segments. */
typedef struct {
  uint32_t point, segment;
} point_marker;

/* Start with a zeroed one, and set the first three. Importers add to the public arrays. */
typedef struct {
  const ph_host *host;
  const char *name;
  bool binary; /* A place in the file is a byte offset, not a line. Line 0 is no place. */

  array positions;                 /* exact_point, finite */
  array colors;                    /* ph_rgba8, for none or all of the positions */
  array normals;                   /* ph_vec3 */
  array texcoords;                 /* ph_vec2 */
  array materials, full_materials; /* For builder_add_material. */
  uint32_t *triangle_materials;
  double metres_per_unit; /* Or 0. */

  array points, segments, color_runs; /* See points.h. */
  ph_vec3 *point_positions;
  ph_rgba8 *point_colors;

  array triangles, polygons;
  attribute_indices normal_indices, texcoord_indices;
  uint32_t *slots, slot_count; /* For builder_share_position. */
} model_builder;

/* Vertices with nothing to join them are a cloud of points. */
static inline bool builder_is_cloud(const model_builder *builder) {
  return builder->triangles.count + builder->points.count + builder->segments.count == 0;
}

/* Those that return false or nullptr have called ph_fail, unless the user cancelled. */

PH_PRINTF_LIKE(3, 4)
bool builder_fail(const model_builder *builder, size_t place, const char *format, ...);

bool builder_out_of_memory(const model_builder *builder);
void builder_warn(const model_builder *builder, size_t place, const char *cause);

/* As array_extend, within the limit on vertices. */
void *builder_extend(const model_builder *builder, array *list, size_t count, size_t item_size,
                     size_t place);

static inline void *builder_add(const model_builder *builder, array *list, size_t item_size,
                                size_t place) {
  return builder_extend(builder, list, 1, item_size, place);
}

/* Finds or adds a position, for formats that repeat it for every face. */
bool builder_share_position(model_builder *builder, exact_point point, size_t place,
                            uint32_t *index);

/* Adds count - 2 triangles. Indices need not be in range until builder_finish. */
bool builder_add_face(model_builder *builder, const face_corner *corners, size_t count,
                      size_t place);

/* As builder_add_face for `count` triangles, from consecutive lines, whose corners have only
 * positions. */
bool builder_add_bare_triangles(model_builder *builder, const face_corner *corners, size_t count,
                                size_t place);

/* Copies the texture's name. False if out of memory, with no message. */
bool builder_add_material(model_builder *builder, ph_material material, ph_texture_use use);

/* The same, with the rest of the material, which may be nullptr. */
bool builder_add_full_material(model_builder *builder, ph_material material,
                               const ph_full_material *full);

/* If any material is metallic-roughness, makes the classic ones that were given in full so too, so
 * that all of a model is lit alike. */
void builder_unify_shading(const model_builder *builder);

/* Cuts up concave polygons, chooses the origin and scale, and moves the arrays to a new model. */
const ph_model *builder_finish(model_builder *builder, ph_vec3 up);

/* Call it after builder_finish too. */
void builder_free(model_builder *builder);

/* An importer's `release` and `extension`. */
void built_model_release(const ph_model *model);
const void *built_model_extension(const char *name);

#endif
