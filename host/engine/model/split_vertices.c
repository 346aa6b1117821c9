#include "engine/model/split_vertices.h"

#include <common/extremes.h>
#include <common/large_block.h>
#include <float.h>
#include <math.h>
#include <pinhole/vector.h>

/* A file's normal that lies almost in its face, within about 3 degrees, is taken for a mistake. */
#define LEAST_COSINE_TO_FACE 0.05f

/* A corner looks this far back for a vertex to share, so that a huge fan takes linear time. */
enum { VERTICES_SEARCHED = 16 };

typedef struct {
  ph_vec3 normal;
  ph_vec2 texcoord, second_texcoord;
  ph_vec4 tangent;
  ph_rgba8 color;
} attributes;

static void measure_face(const vertex_source *source, uint32_t point, uint32_t corner,
                         fan_face *face) {
  const ph_triangle *triangles = source->model->triangles;
  uint32_t place = corner % 3;
  face->next = source->welded.points[index_at_corner(triangles, corner + 1 - 3u * (place == 2))];
  face->previous =
      source->welded.points[index_at_corner(triangles, corner - 1 + 3u * (place == 0))];

  const ph_vec3 *positions = source->model->positions;
  ph_vec3 u =
      ph_vec3_scale(ph_vec3_sub(positions[face->next], positions[point]), source->to_unit_size);
  ph_vec3 v =
      ph_vec3_scale(ph_vec3_sub(positions[face->previous], positions[point]), source->to_unit_size);
  face->reach = greater(ph_vec3_dot(u, u), ph_vec3_dot(v, v));
  face->angle = corner_angle(face_direction(u, v, &face->face_normal), ph_vec3_dot(u, v));
}

/* The file's normal, if it has a sound one, turned to the face's side. */
static bool file_normal(const ph_model *model, uint32_t corner, const fan_face *face, ph_vec3 *to) {
  if (!model->normals) return false;
  uint32_t index =
      index_at_corner(model->normal_indices ? model->normal_indices : model->triangles, corner);
  if (index == PH_NO_INDEX) return false;
  ph_vec3 normal = model->normals[index];
  float squared = ph_vec3_dot(normal, normal);
  if (!(squared >= FLT_MIN && squared <= FLT_MAX)) return false;
  normal = ph_vec3_scale(normal, 1 / sqrtf(squared));
  float cosine = ph_vec3_dot(normal, face->face_normal);
  if (face->angle > 0 && fabsf(cosine) < LEAST_COSINE_TO_FACE) return false;
  *to = ph_vec3_scale(normal, cosine < 0 ? -1.0f : 1.0f);
  return true;
}

static ph_vec2 file_texcoord(const ph_model *model, uint32_t corner) {
  uint32_t index =
      index_at_corner(model->texcoord_indices ? model->texcoord_indices : model->triangles, corner);
  return index == PH_NO_INDEX ? (ph_vec2){0, 0} : sound_texcoord(model->texcoords[index]);
}

static void add_extras(attributes *wanted, const vertex_source *source, uint32_t corner) {
  uint32_t index = index_at_corner(source->model->triangles, corner);
  if (source->extras.second_texcoords)
    wanted->second_texcoord = sound_texcoord(source->extras.second_texcoords[index]);
  if (source->extras.tangents) wanted->tangent = sound_tangent(source->extras.tangents[index]);
}

/* Leaves the array as it was, and clears *ok, if there is no memory. */
static void *resized(void *array, uint32_t count, size_t item_size, bool *ok) {
  void *moved = large_resize(array, count, item_size);
  if (!moved) *ok = false;
  return moved ? moved : array;
}

bool resize_vertices(mesh *made, const vertex_source *source, uint32_t count) {
  const ph_model *model = source->model;
  bool ok = true;
  made->positions = resized(made->positions, count, sizeof(ph_vec3), &ok);
  made->normals = resized(made->normals, count, sizeof(ph_vec3), &ok);
  if (model->texcoords) made->texcoords = resized(made->texcoords, count, sizeof(ph_vec2), &ok);
  if (model->colors) made->colors = resized(made->colors, count, sizeof(ph_rgba8), &ok);
  if (source->extras.second_texcoords)
    made->second_texcoords = resized(made->second_texcoords, count, sizeof(ph_vec2), &ok);
  if (source->extras.tangents)
    made->tangents = resized(made->tangents, count, sizeof(ph_vec4), &ok);
  return ok;
}

static bool same_texcoord(ph_vec2 a, ph_vec2 b) { return a.x == b.x && a.y == b.y; }

static bool same_tangent(ph_vec4 a, ph_vec4 b) {
  return a.x == b.x && a.y == b.y && a.z == b.z && a.w == b.w;
}

static bool vertex_has(const mesh *made, uint32_t vertex, const attributes *wanted) {
  ph_vec3 normal = made->normals[vertex];
  if (normal.x != wanted->normal.x || normal.y != wanted->normal.y || normal.z != wanted->normal.z)
    return false;
  if (made->colors && memcmp(&made->colors[vertex], &wanted->color, sizeof(ph_rgba8)) != 0)
    return false;
  if (made->tangents && !same_tangent(made->tangents[vertex], wanted->tangent)) return false;
  if (made->second_texcoords &&
      !same_texcoord(made->second_texcoords[vertex], wanted->second_texcoord))
    return false;
  return !made->texcoords || same_texcoord(made->texcoords[vertex], wanted->texcoord);
}

/* The vertices from `first` on are those at `position`. */
static uint32_t find_or_add_vertex(mesh *made, uint32_t first, ph_vec3 position,
                                   const attributes *wanted) {
  uint32_t count = made->vertex_count;
  if (count - first > VERTICES_SEARCHED) first = count - VERTICES_SEARCHED;
  for (uint32_t vertex = count; vertex-- > first;)
    if (vertex_has(made, vertex, wanted)) return vertex;
  made->positions[count] = position;
  made->normals[count] = wanted->normal;
  if (made->texcoords) made->texcoords[count] = wanted->texcoord;
  if (made->colors) made->colors[count] = wanted->color;
  if (made->second_texcoords) made->second_texcoords[count] = wanted->second_texcoord;
  if (made->tangents) made->tangents[count] = wanted->tangent;
  return made->vertex_count++;
}

static bool make_room(vertex_batch *batch, const vertex_source *source, uint32_t corner_count) {
  bool ok = true;
  if (corner_count > batch->fan_capacity) {
    batch->fan_capacity = corner_count;
    batch->faces = resized(batch->faces, corner_count, sizeof *batch->faces, &ok);
    batch->spokes = resized(batch->spokes, corner_count, 2 * sizeof *batch->spokes, &ok);
  }
  uint32_t most = batch->vertices.vertex_count + corner_count;
  if (most <= batch->vertex_capacity) return ok;
  batch->vertex_capacity = most + most / 2;
  return ok && resize_vertices(&batch->vertices, source, batch->vertex_capacity);
}

static bool make_vertices_at(vertex_batch *batch, const vertex_source *source, uint32_t point) {
  const ph_model *model = source->model;
  const uint32_t *corners = source->welded.corners + source->welded.starts[point];
  uint32_t count = source->welded.starts[point + 1] - source->welded.starts[point];
  if (count == 0) return true;
  if (!make_room(batch, source, count)) return false;

  fan_face *faces = batch->faces;
  for (uint32_t i = 0; i < count; i++) measure_face(source, point, corners[i], &faces[i]);
  uint32_t first = batch->vertices.vertex_count, vertex = first;
  bool smoothed = false, all_alike = false;
  for (uint32_t i = 0; i < count; i++) {
    if (!all_alike) {
      attributes wanted = {0};
      if (!file_normal(model, corners[i], &faces[i], &wanted.normal)) {
        if (!smoothed)
          all_alike = fan_smooth(faces, count, batch->spokes) && !model->normals &&
                      !has_surface_coordinates(source) && !model->colors;
        smoothed = true;
        wanted.normal = faces[i].normal;
      }
      if (model->texcoords) wanted.texcoord = file_texcoord(model, corners[i]);
      if (model->colors)
        wanted.color = model->colors[index_at_corner(model->triangles, corners[i])];
      add_extras(&wanted, source, corners[i]);
      vertex = find_or_add_vertex(&batch->vertices, first, model->positions[point], &wanted);
    }
    source->corner_vertices[corners[i]] = vertex;
  }
  return true;
}

void vertex_batch_make(vertex_batch *batch, const vertex_source *source) {
  vertex_batch own = *batch; /* Off the cache lines that other threads write. */
  own.vertices.vertex_count = 0;
  for (uint32_t point = own.first_point; point < own.end_point && !own.out_of_memory; point++)
    own.out_of_memory = !make_vertices_at(&own, source, point);
  *batch = own;
}

void vertex_batch_free(vertex_batch *batch) {
  mesh_free(&batch->vertices);
  free(batch->faces);
  free(batch->spokes);
}
