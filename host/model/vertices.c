#include "model/vertices.h"

#include <float.h>
#include <math.h>
#include <pinhole/vector.h>
#include <stdlib.h>
#include <string.h>

#include "model/fan.h"
#include "model/weld.h"

/* A file's normal that lies almost in its face, within about 3 degrees, is taken for a mistake. */
#define LEAST_COSINE_TO_FACE 0.05f

/* A corner looks this far back for a vertex to share, so that a huge fan takes linear time. */
enum { VERTICES_SEARCHED = 16, POINTS_PER_REPORT = 1 << 15 };

typedef struct {
  const ph_model *model;
  mesh *made;
  welding welded;
  float to_unit_size; /* Keeps cross products within the range of a float. */
  uint32_t capacity;  /* Of the mesh's vertex arrays. */
  fan_face *faces;
  fan_spoke *spokes;
} maker;

typedef struct {
  ph_vec3 normal;
  ph_vec2 texcoord;
  ph_rgba8 color;
} attributes;

static float smaller(float a, float b) { return a < b ? a : b; }
static float larger(float a, float b) { return a > b ? a : b; }

/* Finds the bounds, and makes room for the largest fan. */
static bool survey(maker *m) {
  ph_vec3 low = {FLT_MAX, FLT_MAX, FLT_MAX}, high = {-FLT_MAX, -FLT_MAX, -FLT_MAX};
  uint32_t largest_fan = 1;
  for (uint32_t point = 0; point < m->model->position_count; point++) {
    uint32_t count = m->welded.starts[point + 1] - m->welded.starts[point];
    if (count == 0) continue;
    if (count > largest_fan) largest_fan = count;
    ph_vec3 p = m->model->positions[point];
    low = (ph_vec3){smaller(low.x, p.x), smaller(low.y, p.y), smaller(low.z, p.z)};
    high = (ph_vec3){larger(high.x, p.x), larger(high.y, p.y), larger(high.z, p.z)};
  }
  m->made->low = low;
  m->made->high = high;
  ph_vec3 size = ph_vec3_sub(high, low);
  m->to_unit_size = 1 / larger(larger(size.x, size.y), larger(size.z, FLT_MIN));
  m->faces = calloc(largest_fan, sizeof *m->faces);
  m->spokes = calloc(largest_fan, 2 * sizeof *m->spokes);
  return m->faces && m->spokes;
}

static void measure_face(const maker *m, uint32_t point, uint32_t corner, fan_face *face) {
  const ph_triangle *triangle = &m->model->triangles[corner / 3];
  const uint32_t around[4] = {triangle->b, triangle->c, triangle->a, triangle->b};
  face->next = m->welded.points[around[corner % 3]];
  face->previous = m->welded.points[around[corner % 3 + 1]];

  const ph_vec3 *positions = m->model->positions;
  ph_vec3 u = ph_vec3_scale(ph_vec3_sub(positions[face->next], positions[point]), m->to_unit_size);
  ph_vec3 v =
      ph_vec3_scale(ph_vec3_sub(positions[face->previous], positions[point]), m->to_unit_size);
  ph_vec3 normal = ph_vec3_cross(u, v);
  float squared = ph_vec3_dot(normal, normal);
  if (!(squared >= FLT_MIN)) {
    face->face_normal = (ph_vec3){0, 0, 0};
    face->angle = 0;
    return;
  }
  /* The "diamond angle", in right angles: cheap, within 5 degrees, and the two parts of a right
   * angle still add up to one. */
  float sine = sqrtf(squared), cosine = ph_vec3_dot(u, v);
  float acute = sine / (sine + fabsf(cosine));
  face->angle = cosine >= 0 ? acute : 2 - acute;
  face->face_normal = ph_vec3_scale(normal, 1 / sine);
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
  if (index == PH_NO_INDEX) return (ph_vec2){0, 0};
  ph_vec2 texcoord = model->texcoords[index];
  return isfinite(texcoord.x) && isfinite(texcoord.y) ? texcoord : (ph_vec2){0, 0};
}

/* Leaves the array as it was, and clears *ok, if there is no memory. */
static void *resized(void *array, uint32_t count, size_t item_size, bool *ok) {
  void *moved = reallocarray(array, count, item_size);
  if (!moved) *ok = false;
  return moved ? moved : array;
}

static bool set_capacity(maker *m, uint32_t count) {
  mesh *made = m->made;
  bool ok = true;
  made->positions = resized(made->positions, count, sizeof(ph_vec3), &ok);
  made->normals = resized(made->normals, count, sizeof(ph_vec3), &ok);
  if (m->model->texcoords) made->texcoords = resized(made->texcoords, count, sizeof(ph_vec2), &ok);
  if (m->model->colors) made->colors = resized(made->colors, count, sizeof(ph_rgba8), &ok);
  m->capacity = count;
  return ok;
}

static bool vertex_has(const mesh *made, uint32_t vertex, const attributes *wanted) {
  ph_vec3 normal = made->normals[vertex];
  if (normal.x != wanted->normal.x || normal.y != wanted->normal.y || normal.z != wanted->normal.z)
    return false;
  if (made->colors && memcmp(&made->colors[vertex], &wanted->color, sizeof(ph_rgba8)) != 0)
    return false;
  return !made->texcoords || (made->texcoords[vertex].x == wanted->texcoord.x &&
                              made->texcoords[vertex].y == wanted->texcoord.y);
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
  return made->vertex_count++;
}

static void set_corner(ph_triangle *triangles, uint32_t corner, uint32_t vertex) {
  ph_triangle *triangle = &triangles[corner / 3];
  uint32_t *const indices[3] = {&triangle->a, &triangle->b, &triangle->c};
  *indices[corner % 3] = vertex;
}

static bool make_vertices_at(maker *m, uint32_t point) {
  const ph_model *model = m->model;
  const uint32_t *corners = m->welded.corners + m->welded.starts[point];
  uint32_t count = m->welded.starts[point + 1] - m->welded.starts[point];
  uint32_t first = m->made->vertex_count;
  if (first + count > m->capacity && !set_capacity(m, first + first / 2 + count)) return false;

  for (uint32_t i = 0; i < count; i++) measure_face(m, point, corners[i], &m->faces[i]);
  bool smoothed = false;
  for (uint32_t i = 0; i < count; i++) {
    attributes wanted = {0};
    if (!file_normal(model, corners[i], &m->faces[i], &wanted.normal)) {
      if (!smoothed) fan_smooth(m->faces, count, m->spokes);
      smoothed = true;
      wanted.normal = m->faces[i].normal;
    }
    if (model->texcoords) wanted.texcoord = file_texcoord(model, corners[i]);
    if (model->colors) wanted.color = model->colors[index_at_corner(model->triangles, corners[i])];
    set_corner(m->made->triangles, corners[i],
               find_or_add_vertex(m->made, first, model->positions[point], &wanted));
  }
  return true;
}

static bool make_all(maker *m, const ph_host *host, failure *why) {
  uint32_t count = m->model->position_count;
  m->made->triangle_count = m->model->triangle_count;
  m->made->triangles = calloc(m->model->triangle_count, sizeof(ph_triangle));
  if (!m->made->triangles || !weld(&m->welded, m->model) || !survey(m) || !set_capacity(m, count))
    return fail_out_of_memory(why);
  if (m->to_unit_size == 0) return fail(why, "the model is too large for floats: it needs a scale");

  for (uint32_t point = 0; point < count; point++) {
    if (host && point % POINTS_PER_REPORT == 0) {
      float done = (1 - PROGRESS_BEFORE_VERTICES) * (float)point / (float)count;
      if (!host->progress(host, PROGRESS_BEFORE_VERTICES + done)) return fail(why, "cancelled");
    }
    if (!make_vertices_at(m, point)) return fail_out_of_memory(why);
  }
  return set_capacity(m, m->made->vertex_count) || fail_out_of_memory(why);
}

bool make_vertices(mesh *made, const ph_model *model, const ph_host *host, failure *why) {
  maker m = {.model = model, .made = made};
  bool ok = make_all(&m, host, why);
  weld_free(&m.welded);
  free(m.faces);
  free(m.spokes);
  return ok;
}
