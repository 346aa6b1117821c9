/* A scene, loaded and flattened into one geometry.
 *
 * World coordinates are the scene's, moved near the origin if they are far from it and scaled by a
 * power of two to about unit size. Floats then serve maps, molecules and galaxies alike. */
#ifndef ENGINE_WORLD_WORLD_H
#define ENGINE_WORLD_WORLD_H

#include <common/extremes.h>

#include "engine/environment/environment.h"
#include "engine/model/mesh.h"
#include "engine/scene/scene.h"
#include "engine/world/material.h"
#include "engine/world/scene_maps.h"

/* 16 bytes, so that the shader fetches a corner with one load. */
typedef struct {
  ph_vec3 position;
  uint32_t normal; /* x, y and z from the lowest bit up, each in NORMAL_BITS signed bits. */
} shading_vertex;

enum { NORMAL_BITS = 10 };

static inline uint32_t pack_normal(ph_vec3 normal) {
  enum { LARGEST = (1 << (NORMAL_BITS - 1)) - 1, MASK = (1 << NORMAL_BITS) - 1 };
  const float components[] = {normal.x, normal.y, normal.z};
  uint32_t packed = 0;
  for (int i = 0; i < 3; i++)
    packed |= ((uint32_t)lrintf(components[i] * LARGEST) & MASK) << (i * NORMAL_BITS);
  return packed;
}

/* Not of unit length. */
static inline ph_vec3 normal_of_packed(uint32_t packed) {
  float components[3];
  for (int i = 0; i < 3; i++)
    components[i] =
        (float)((int32_t)(packed << (32 - (i + 1) * NORMAL_BITS)) >> (32 - NORMAL_BITS));
  return (ph_vec3){components[0], components[1], components[2]};
}

enum { NO_OBJECT = UINT16_MAX };

/* The backend draws what is solid. The engine tests each sample of a cut-out, and blends what is
 * translucent. What is clear is cut out altogether. */
typedef enum { PART_SOLID, PART_CUT_OUT, PART_BLENDED, PART_CLEAR, PART_KINDS } part_kind;

/* Triangles of one object that are drawn in one way, and that a view can hide together. */
typedef struct {
  uint32_t object, first_triangle, triangle_count;
  part_kind kind;
  bool single_sided;
  bool has_box; /* Of its own, smaller than the object's. */
  ph_vec3 low, high;
} world_part;

typedef struct {
  scene_object described;
  uint32_t first_vertex, vertex_count;
  double metres_per_unit; /* Of the model's own coordinates, or 0 if that is not known. */
  uint32_t first_triangle, triangle_count, first_part, part_count;
  uint32_t model_material_count; /* 0 if the model has none of its own. */
  ph_vec3 low, high;
  ph_mat4 world_from_object; /* Without the scale. */
  ph_plane plane;            /* With a unit normal. Only where an effect needs the object flat. */
  uint32_t portal;           /* The object that it leads to, or NO_OBJECT. */

  texture picture; /* From the scene's `texture` key, or drawn by the camera that it shows. */
  texture_map picture_map;
  texture_set images; /* The model's own. */

  point_set points;
  uint32_t first_point_id;         /* The count of the earlier objects' points and segments. */
  float point_spacing;             /* A typical distance between neighbours. May be infinite. */
  ph_vec3 point_color, point_tint; /* Linear: for those with no colour, and to multiply the rest. */
} world_object;

typedef struct {
  ph_vec3 centre;
  float radius;
} bounding_sphere;

typedef struct {
  const scene *description;
  triple origin; /* A point of the scene is origin + scale * world point. */
  double scale;
  ph_vec3 up;
  bounding_sphere everything, framed; /* Cameras fit themselves to the framed objects. */

  uint32_t vertex_count;
  ph_vec3 *positions;
  shading_vertex *vertices;
  ph_vec2 *texcoords;        /* nullptr if nothing has a texture or a checker. */
  ph_rgba8 *colors;          /* nullptr if no vertex has a colour. */
  ph_vec2 *second_texcoords; /* nullptr if no map reads them. */
  ph_vec4 *tangents; /* nullptr unless a model with a normal map has them. Unit xyz, or all zero. */

  uint32_t triangle_count;
  ph_triangle *triangles;   /* With room for one more, since the shader loads 16 bytes. */
  uint32_t *triangle_parts; /* nullptr if all are in part 0. */
  uint32_t
      *triangle_sources; /* Each one's place in its model. nullptr if they are in that order. */
  uint32_t *triangle_materials; /* nullptr if there is one material. */

  uint32_t object_count, part_count, material_count, quadric_count;
  world_object *objects;
  world_part *parts;
  material *materials;
  ph_quadric *quadrics;
  scene_map *scene_maps;
  texture skybox;
  environment surroundings; /* Only if a material or the scene asks for it. */
  uint32_t point_id_count;  /* Of all points and segments. */
  float black_share;        /* Of its area, if its scene leaves the lighting open. Else 0. */
} world;

void world_free(world *loaded);
void world_free_parts(world *w);

static inline ph_geometry world_geometry(const world *w) {
  return (ph_geometry){w->positions,    w->triangles,      w->triangle_parts,
                       w->vertex_count, w->triangle_count, greater(w->part_count, 1U)};
}

/* These count the vertices of an object's triangles, and then those of its points and lines. */
static inline uint32_t drawn_vertex_count(const world_object *object) {
  return object->vertex_count + point_set_vertex_count(&object->points);
}

static inline ph_vec3 drawn_vertex(const world *w, const world_object *object, uint32_t i) {
  return i < object->vertex_count ? w->positions[object->first_vertex + i]
                                  : object->points.positions[i - object->vertex_count];
}

static inline uint32_t part_of_triangle(const world *w, uint32_t triangle) {
  return w->triangle_parts ? w->triangle_parts[triangle] : 0;
}

/* The ids in a tile count the triangles, the quadrics, and then each object's points and segments. */
static inline uint32_t surface_id_count(const world *w) {
  return w->triangle_count + w->quadric_count;
}

static inline uint32_t id_count_of(const world *w) {
  return surface_id_count(w) + w->point_id_count;
}

/* `index` counts from the first of the points' ids. */
static inline uint32_t object_of_point(const world *w, uint32_t index) {
  uint32_t first = 0;
  for (uint32_t end = w->object_count; end - first > 1;) {
    uint32_t middle = (first + end) / 2;
    if (w->objects[middle].first_point_id <= index)
      first = middle;
    else
      end = middle;
  }
  return first;
}

/* NO_OBJECT for no hit, and for an id that no backend should give. */
static inline uint32_t object_of_id(const world *w, uint32_t id) {
  if (id < w->triangle_count) return w->parts[part_of_triangle(w, id)].object;
  if (id < surface_id_count(w)) return w->parts[w->quadrics[id - w->triangle_count].part].object;
  return id < id_count_of(w) ? object_of_point(w, id - surface_id_count(w)) : NO_OBJECT;
}

/* The triangle's place in its object's model. PH_NO_HIT for anything but a triangle. */
static inline uint32_t source_triangle_of_id(const world *w, uint32_t id) {
  if (id >= w->triangle_count) return PH_NO_HIT;
  return w->triangle_sources ? w->triangle_sources[id]
                             : id - w->objects[object_of_id(w, id)].first_triangle;
}

static inline const material *material_of(const world *w, uint32_t triangle) {
  return &w->materials[w->triangle_materials ? w->triangle_materials[triangle] : 0];
}

/* Not of unit length. */
static inline ph_vec3 face_normal(const world *w, uint32_t triangle) {
  ph_triangle t = w->triangles[triangle];
  return ph_vec3_cross(ph_vec3_sub(w->positions[t.b], w->positions[t.a]),
                       ph_vec3_sub(w->positions[t.c], w->positions[t.a]));
}

/* Leaves out the floor that a shadow or mirror setting adds. */
static inline uint32_t described_triangle_count(const world *w) {
  uint32_t described = w->description->object_count;
  return described < w->object_count ? w->objects[described].first_triangle : w->triangle_count;
}

static inline bool is_mirror_or_portal(const world_object *object) {
  return object->described.mirror > 0 || object->described.portal;
}

/* Whether other views are drawn for it. */
static inline bool is_planar(const world_object *object) {
  return object->described.receives_shadows || is_mirror_or_portal(object);
}

static inline ph_vec3 world_point(const world *w, triple point) {
  triple offset = triple_sub(point, w->origin);
  return narrowed((triple){offset.x / w->scale, offset.y / w->scale, offset.z / w->scale});
}

static inline triple scene_point(const world *w, ph_vec3 point) {
  return triple_add(w->origin, triple_scale(widened(point), w->scale));
}

static inline float world_length(const world *w, double length) {
  return (float)(length / w->scale);
}

#endif
