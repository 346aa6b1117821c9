#include "engine/inspect/section_vertices.h"

#include <common/srgb.h>

#define FOR_ATTRIBUTES(apply)                                                                      \
  apply(positions) apply(vertices) apply(texcoords) apply(second_texcoords) apply(colors)          \
      apply(tangents)

static void *room_like(const void *items, size_t capacity, size_t item_size, bool *complete) {
  void *room = items ? large_resize(nullptr, capacity, item_size) : nullptr;
  *complete &= room || !items;
  return room;
}

bool allocate_vertices(world *cut, size_t capacity) {
  bool complete = true;
#define ALLOCATE(name) cut->name = room_like(cut->name, capacity, sizeof *cut->name, &complete);
  FOR_ATTRIBUTES(ALLOCATE)
  cut->vertex_count = 0;
  return complete;
}

void free_vertices(world *cut) {
#define FREE(name) free(cut->name);
  FOR_ATTRIBUTES(FREE)
}

void copy_vertices(world *cut, const world *whole, uint32_t first, uint32_t count) {
#define COPY(name)                                                                                 \
  if (cut->name && count)                                                                          \
    memcpy(&cut->name[cut->vertex_count], &whole->name[first], count * sizeof *cut->name);
  FOR_ATTRIBUTES(COPY)
  cut->vertex_count += count;
}

static float mix(float a, float b, float t) { return a + (b - a) * t; }

static ph_vec2 mix2(ph_vec2 a, ph_vec2 b, float t) {
  return (ph_vec2){mix(a.x, b.x, t), mix(a.y, b.y, t)};
}

static ph_vec3 mix_directions(ph_vec3 a, ph_vec3 b, float t) {
  return unit(along(a, ph_vec3_sub(b, a), t));
}

/* In linear light, as the shader does. */
static uint8_t mix_levels(uint8_t a, uint8_t b, float t) {
  float light = mix((float)linear_of_srgb(a / 255.0), (float)linear_of_srgb(b / 255.0), t);
  return (uint8_t)lrint(255 * srgb_of_linear(light));
}

static ph_rgba8 mix_colors(ph_rgba8 a, ph_rgba8 b, float t) {
  return (ph_rgba8){mix_levels(a.r, b.r, t), mix_levels(a.g, b.g, t), mix_levels(a.b, b.b, t),
                    (uint8_t)lrintf(mix(a.a, b.a, t))};
}

static uint32_t add_vertex(world *cut, ph_vec3 position, ph_vec3 normal) {
  uint32_t added = cut->vertex_count++;
  cut->positions[added] = position;
  cut->vertices[added] = (shading_vertex){position, pack_normal(normal)};
  return added;
}

uint32_t add_cut_vertex(world *cut, cutting_plane plane, uint32_t kept, uint32_t lost) {
  float t = (float)cut_fraction(plane, cut->positions[kept], cut->positions[lost]);
  uint32_t added = add_vertex(cut, cut_point(plane, cut->positions[kept], cut->positions[lost]),
                              mix_directions(normal_of_packed(cut->vertices[kept].normal),
                                             normal_of_packed(cut->vertices[lost].normal), t));
  ph_vec2 *sets[] = {cut->texcoords, cut->second_texcoords};
  for (int i = 0; i < 2; i++)
    if (sets[i]) sets[i][added] = mix2(sets[i][kept], sets[i][lost], t);
  if (cut->colors) cut->colors[added] = mix_colors(cut->colors[kept], cut->colors[lost], t);
  if (cut->tangents)
    cut->tangents[added] =
        with_w(mix_directions(xyz(cut->tangents[kept]), xyz(cut->tangents[lost]), t),
               cut->tangents[kept].w);
  return added;
}

void add_cap_vertex(world *cut, cutting_plane plane, ph_vec2 at) {
  uint32_t added = add_vertex(cut, vec3_from_axis(plane.axis, plane.position, at.x, at.y),
                              vec3_from_axis(plane.axis, plane.side, 0, 0));
  if (cut->texcoords) cut->texcoords[added] = (ph_vec2){0, 0};
  if (cut->second_texcoords) cut->second_texcoords[added] = (ph_vec2){0, 0};
  if (cut->colors) cut->colors[added] = (ph_rgba8){255, 255, 255, 255};
  if (cut->tangents) cut->tangents[added] = (ph_vec4){0, 0, 0, 0};
}

static bool is_beyond(cutting_plane plane, ph_vec3 point) {
  return height_over(plane, point) > plane.tolerance;
}

/* Adds that vertex, or the place where its line from the other one meets the plane. */
static void add_end(point_set *to, uint32_t at, const point_set *from, uint32_t own, uint32_t other,
                    cutting_plane plane) {
  const ph_vec3 *p = from->positions;
  bool is_cut = is_beyond(plane, p[own]);
  to->positions[at] = is_cut ? cut_point(plane, p[other], p[own]) : p[own];
  if (!to->colors) return;
  to->colors[at] = is_cut && from->colors[own].a && from->colors[other].a
                       ? mix_colors(from->colors[other], from->colors[own],
                                    fmaxf((float)cut_fraction(plane, p[other], p[own]), 0))
                       : from->colors[own];
}

bool cut_points_and_lines(point_set *set, cutting_plane plane) {
  const point_set whole = *set;
  uint32_t count = point_set_vertex_count(&whole);
  bool complete = true;
  *set = (point_set){.positions = room_like(whole.positions, count, sizeof(ph_vec3), &complete),
                     .colors = room_like(whole.colors, count, sizeof(ph_rgba8), &complete)};
  if (!complete || !set->positions) return complete;
  for (uint32_t i = 0; i < whole.point_count; i++)
    if (!is_beyond(plane, whole.positions[i]))
      add_end(set, set->point_count++, &whole, i, i, plane);
  for (uint32_t i = whole.point_count; i < count; i += 2) {
    if (is_beyond(plane, whole.positions[i]) && is_beyond(plane, whole.positions[i + 1])) continue;
    add_end(set, point_set_vertex_count(set), &whole, i, i + 1, plane);
    add_end(set, point_set_vertex_count(set) + 1, &whole, i + 1, i, plane);
    set->segment_count++;
  }
  return true;
}
