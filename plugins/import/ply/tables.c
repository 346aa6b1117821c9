#include "import/ply/tables.h"

#include <common/extremes.h>

#include "support/import/numbers.h"
#include "support/import/points.h"

/* A colour in whole numbers has a known range. One in floats may run to 1 or to 255. */
static ph_vec3 row_color(const ply_rows *rows, written_colors *colors) {
  ply_type type = rows->element->types[PLY_RED];
  if (type.number != PLY_FLOAT) colors->brightest = 255;
  double to_byte = type.size == 2 && type.number == PLY_UNSIGNED ? 1 / 257.0 : 1;
  float rgb[3];
  for (int i = 0; i < 3; i++) {
    double level = rows->values[PLY_RED + i];
    rgb[i] = float_or_nan(type.size == 1 && level < 0 ? level + 256 : level * to_byte);
  }
  return (ph_vec3){rgb[0], rgb[1], rgb[2]};
}

static ph_vec3 splat_color(const double *values) {
  const double harmonic = 0.28209479177387814; /* Of degree 0: 1 / (2 sqrt pi). */
  float rgb[3];
  for (int i = 0; i < 3; i++)
    rgb[i] = (float)clamped(0.5 + harmonic * values[PLY_SPLAT_RED + i], 0.0, 1.0);
  return (ph_vec3){rgb[0], rgb[1], rgb[2]};
}

/* Scanners write a point that is not finite where a ray met nothing. */
static bool skip_unplaced(ply_reader *ply) {
  if (!ply->header.is_cloud)
    return builder_fail(&ply->model, ply->rows.place, "a coordinate of vertex %zu is not finite",
                        ply->model.positions.count);
  if (ply->unplaced_count++ == 0) ply->unplaced_place = ply->rows.place;
  return true;
}

static bool add_texcoord(ply_reader *ply, double u, double v) {
  ph_vec2 *added = builder_add(&ply->model, &ply->model.texcoords, sizeof *added, ply->rows.place);
  if (added) *added = (ph_vec2){float_or_nan(u), float_or_nan(v)};
  return added != nullptr;
}

static bool add_vertex(ply_reader *ply) {
  model_builder *model = &ply->model;
  const ply_rows *rows = &ply->rows;
  const double *values = rows->values;
  if (!isfinite(values[PLY_X]) || !isfinite(values[PLY_Y]) || !isfinite(values[PLY_Z]))
    return skip_unplaced(ply);
  exact_point *point = builder_add(model, &model->positions, sizeof *point, rows->place);
  if (!point) return false;
  *point = (exact_point){{values[PLY_X], values[PLY_Y], values[PLY_Z]}};

  if (ply->has_normals) {
    ph_vec3 *normal = builder_add(model, &model->normals, sizeof *normal, rows->place);
    if (!normal) return false;
    *normal = (ph_vec3){float_or_nan(values[PLY_NX]), float_or_nan(values[PLY_NY]),
                        float_or_nan(values[PLY_NZ])};
  }
  if (ply->has_vertex_texcoords && !add_texcoord(ply, values[PLY_U], values[PLY_V])) return false;
  size_t count = model->positions.count;
  if (!ply->has_splats && !ply_has(rows->element, PLY_RED, 3)) return true;
  ph_vec3 color = ply->has_splats ? splat_color(values) : row_color(rows, &ply->vertex_colors);
  return colors_set(&ply->vertex_colors, model, count - 1, count, color, rows->place);
}

static bool make_corner(const ply_reader *ply, double index, face_corner *corner) {
  if (!(index >= 0 && index < ply->header.vertex_count) || (uint32_t)index != index) {
    builder_fail(&ply->model, ply->rows.place,
                 "vertex index %.15g is out of range: the file has %u, counted from 0", index,
                 ply->header.vertex_count);
    return false;
  }
  uint32_t vertex = (uint32_t)index;
  *corner = (face_corner){vertex, ply->has_vertex_texcoords ? vertex : PH_NO_INDEX,
                          ply->has_normals ? vertex : PH_NO_INDEX};
  return true;
}

static bool add_polygon(ply_reader *ply) {
  const ply_rows *rows = &ply->rows;
  const double *indices = rows->indices.items, *texcoords = rows->texcoords.items;
  size_t count = rows->indices.count;
  if (count == 0) return true;
  ply->corners.count = 0;
  face_corner *corners =
      builder_extend(&ply->model, &ply->corners, count, sizeof *corners, rows->place);
  if (!corners) return false;
  for (size_t i = 0; i < count; i++) {
    if (!make_corner(ply, indices[i], &corners[i])) return false;
    if (rows->texcoords.count != 2 * count) continue;
    corners[i].texcoord = (uint32_t)ply->model.texcoords.count;
    if (!add_texcoord(ply, texcoords[2 * i], texcoords[2 * i + 1])) return false;
  }
  return builder_add_primitive(&ply->model, corners, count, rows->place);
}

/* An index of -1 starts another strip. A repeated one only turns a corner. */
static bool add_strips(ply_reader *ply) {
  const double *indices = ply->rows.indices.items;
  face_corner recent[3];
  for (size_t i = 0, length = 0; i < ply->rows.indices.count; i++) {
    if (indices[i] == -1) {
      length = 0;
      continue;
    }
    if (!make_corner(ply, indices[i], &recent[length++ % 3])) return false;
    if (length < 3) continue;
    face_corner a = recent[length % 3], b = recent[(length + 1) % 3], c = recent[(length + 2) % 3];
    if (a.position == b.position || b.position == c.position || c.position == a.position) continue;
    face_corner wound[3] = {length % 2 ? a : b, length % 2 ? b : a, c};
    if (!builder_add_face(&ply->model, wound, 3, ply->rows.place)) return false;
  }
  return true;
}

static bool color_from_here(ply_reader *ply) {
  ph_rgba8 color = {0};
  if (ply_has(ply->rows.element, PLY_RED, 3))
    color = colors_read_now(&ply->face_colors, row_color(&ply->rows, &ply->face_colors));
  return builder_color_from(&ply->model, builder_marker(&ply->model), color);
}

/* Its two ends, or a list of the vertices along it. */
static bool add_edge(ply_reader *ply) {
  const ply_rows *rows = &ply->rows;
  bool has_ends = ply_has(rows->element, PLY_FIRST_END, 2);
  const double *indices = has_ends ? &rows->values[PLY_FIRST_END] : rows->indices.items;
  bool ok = color_from_here(ply);
  for (size_t i = 1; ok && i < (has_ends ? 2 : rows->indices.count); i++) {
    face_corner ends[2];
    ok = make_corner(ply, indices[i - 1], &ends[0]) && make_corner(ply, indices[i], &ends[1]) &&
         builder_add_primitive(&ply->model, ends, 2, rows->place);
  }
  return ok;
}

static bool number_textures(ply_reader *ply) {
  double given = ply->rows.values[PLY_TEXTURE_NUMBER];
  bool known = given >= 0 && given < (double)ply->header.textures.count;
  while (ply->texture_numbers.count < ply->model.triangles.count) {
    uint32_t *added =
        builder_add(&ply->model, &ply->texture_numbers, sizeof *added, ply->rows.place);
    if (!added) return false;
    *added = known ? (uint32_t)given : PH_NO_INDEX;
  }
  return true;
}

static bool add_face(ply_reader *ply) {
  const ply_rows *rows = &ply->rows;
  if (rows->element->table == PLY_EDGES) return add_edge(ply);
  size_t first = ply->model.triangles.count;
  if (rows->indices.count < 3 && !color_from_here(ply)) return false;
  if (rows->element->table == PLY_STRIPS ? !add_strips(ply) : !add_polygon(ply)) return false;
  if (ply->header.textures.count > 1 && !number_textures(ply)) return false;
  return !ply_has(rows->element, PLY_RED, 3) ||
         colors_set(&ply->face_colors, &ply->model, first, ply->model.triangles.count,
                    row_color(rows, &ply->face_colors), rows->place);
}

/* Faces may come before the vertices, and must know what those will have. */
static void find_attributes(ply_reader *ply) {
  const ply_element *elements = ply->header.elements.items;
  for (size_t i = 0; i < ply->header.elements.count; i++) {
    if (elements[i].count == 0) continue;
    if (elements[i].table == PLY_VERTICES) {
      ply->has_normals = !ply->header.is_cloud && ply_has(&elements[i], PLY_NX, 3);
      ply->has_vertex_texcoords = !ply->header.is_cloud && ply_has(&elements[i], PLY_U, 2);
      ply->has_splats = ply_has(&elements[i], PLY_SPLAT_RED, 3);
    }
    if (elements[i].table == PLY_FACES)
      ply->has_corner_texcoords |= ply_has(&elements[i], PLY_CORNER_TEXCOORDS, 1);
  }
  if (ply->has_corner_texcoords) ply->has_vertex_texcoords = false;
}

bool ply_read_tables(ply_reader *ply) {
  find_attributes(ply);
  const ply_element *elements = ply->header.elements.items;
  for (size_t i = 0; i < ply->header.elements.count; i++) {
    const ply_element *element = &elements[i];
    memset(ply->rows.values, 0, sizeof ply->rows.values);
    for (uint64_t row = 0; row < element->count && element->properties.count > 0; row++) {
      if (!ply_read_row(&ply->rows, element, row)) return false;
      if (element->table == PLY_OTHER) continue;
      if (element->table == PLY_VERTICES ? !add_vertex(ply) : !add_face(ply)) return false;
    }
  }
  return true;
}
