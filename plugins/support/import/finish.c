/* The last step of a model_builder: from doubles and fans to floats and proper triangles. */
#include <common/extremes.h>
#include <float.h>
#include <math.h>
#include <string.h>

#include "support/import/placement.h"
#include "support/import/points.h"
#include "support/import/scanner.h"
#include "support/import/triangulate.h"

typedef struct {
  ph_model model; /* First, so that release finds the rest. */
  ph_points_and_lines points;
  model_builder arrays;
} built_model;

static void mark_used(const model_builder *builder, bool *used) {
  const ph_triangle *triangles = builder->triangles.items;
  for (size_t i = 0, count = builder->triangles.count; i < count; i++) {
    ph_triangle t = triangles[i];
    used[t.a] = used[t.b] = used[t.c] = true;
  }
  const ph_line_ends *segments = builder->segments.items;
  for (size_t i = 0; i < builder->segments.count; i++)
    used[segments[i].a] = used[segments[i].b] = true;
  const uint32_t *points = builder->points.items;
  for (size_t i = 0; i < builder->points.count; i++) used[points[i]] = true;
}

/* Only positions in use count: exporters leave strays. */
static bool find_bounds(const model_builder *builder, double *restrict low, double *restrict high) {
  const exact_point *positions = builder->positions.items;
  bool *used = nullptr;
  if (!builder_is_cloud(builder)) {
    used = large_zeroed(builder->positions.count, sizeof *used);
    if (!used) return false;
    mark_used(builder, used);
  }
  for (size_t i = 0; i < builder->positions.count; i++) {
    if (used && !used[i]) continue;
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = lesser(low[axis], positions[i].at[axis]);
      high[axis] = greater(high[axis], positions[i].at[axis]);
    }
  }
  free(used);
  return true;
}

static bool choose_placement(ph_model *model, const model_builder *builder) {
  double low[3] = {DBL_MAX, DBL_MAX, DBL_MAX}, high[3] = {-DBL_MAX, -DBL_MAX, -DBL_MAX};
  if (!find_bounds(builder, low, high)) return builder_out_of_memory(builder);
  place_for_floats(model, low, high);
  return true;
}

static void apply_placement(const ph_model *model, const model_builder *builder) {
  exact_point *positions = builder->positions.items;
  const double origin[3] = {model->origin[0], model->origin[1], model->origin[2]},
               scale = model->scale;
  if (scale == 1 && origin[0] == 0 && origin[1] == 0 && origin[2] == 0) return;
  for (size_t i = 0; i < builder->positions.count; i++)
    for (int axis = 0; axis < 3; axis++) {
      positions[i].at[axis] = (positions[i].at[axis] - origin[axis]) / scale;
    }
}

/* Only a stray overflows. */
static float narrowed(double x) { return fabs(x) <= FLT_MAX ? (float)x : 0; }

/* In place, so that there is never a second copy. */
static void narrow_positions(array *positions) {
  for (size_t i = 0; i < positions->count; i++) {
    exact_point exact;
    memcpy(&exact, (char *)positions->items + i * sizeof exact, sizeof exact);
    ph_vec3 narrow = {narrowed(exact.at[0]), narrowed(exact.at[1]), narrowed(exact.at[2])};
    memcpy((char *)positions->items + i * sizeof narrow, &narrow, sizeof narrow);
  }
  void *shrunk = large_resize(positions->items, positions->count, sizeof(ph_vec3));
  if (shrunk) positions->items = shrunk;
}

static uint32_t corner_of_fan(const ph_triangle *fan, uint32_t corner) {
  return corner == 0 ? fan->a : corner == 1 ? fan->b : fan[corner - 2].c;
}

/* Each has room for the largest polygon. */
typedef struct {
  outline_corner *corners;
  uint32_t *indices;
  ph_triangle *cuts;
} workspace;

static void replace_fan(const array *triangles, const held_polygon *polygon, workspace *work) {
  if (triangles->count == 0) return;
  ph_triangle *fan = (ph_triangle *)triangles->items + polygon->first_triangle;
  uint32_t *indices = work->indices;
  for (uint32_t i = 0; i < polygon->corner_count; i++) indices[i] = corner_of_fan(fan, i);
  for (uint32_t i = 0; i + 2 < polygon->corner_count; i++) {
    ph_triangle cut = work->cuts[i];
    fan[i] = (ph_triangle){indices[cut.a], indices[cut.b], indices[cut.c]};
  }
}

static bool cut_polygon(const model_builder *builder, const held_polygon *polygon,
                        workspace *work) {
  const exact_point *positions = builder->positions.items;
  const ph_triangle *fan = (ph_triangle *)builder->triangles.items + polygon->first_triangle;
  uint32_t count = polygon->corner_count;
  for (uint32_t i = 0; i < count; i++)
    memcpy(work->corners[i].at, positions[corner_of_fan(fan, i)].at, sizeof(exact_point));
  if (outline_flatten(work->corners, count)) return true;

  if (count > MAX_CONCAVE_CORNERS)
    return builder_fail(builder, polygon->place,
                        "a concave polygon has %u vertices, and the limit is %d", count,
                        MAX_CONCAVE_CORNERS);
  if (!outline_clip_ears(work->corners, count, work->indices, work->cuts, builder->host,
                         PROGRESS_OF_READING))
    return false;
  replace_fan(&builder->triangles, polygon, work);
  replace_fan(&builder->normal_indices.triangles, polygon, work);
  replace_fan(&builder->texcoord_indices.triangles, polygon, work);
  return true;
}

static bool cut_polygons(const model_builder *builder) {
  const held_polygon *polygons = builder->polygons.items;
  uint32_t largest = 1;
  for (size_t i = 0; i < builder->polygons.count; i++)
    if (polygons[i].corner_count > largest) largest = polygons[i].corner_count;
  workspace work = {calloc(largest, sizeof *work.corners), calloc(largest, sizeof *work.indices),
                    calloc(largest, sizeof *work.cuts)};
  bool ok = work.corners && work.indices && work.cuts;
  if (!ok) builder_out_of_memory(builder);
  for (size_t i = 0; ok && i < builder->polygons.count; i++)
    ok = cut_polygon(builder, &polygons[i], &work) &&
         (i % 4096 != 0 || builder->host->progress(builder->host, PROGRESS_OF_READING));
  free(work.corners);
  free(work.indices);
  free(work.cuts);
  return ok;
}

static void point_at_arrays(ph_model *model, const model_builder *builder) {
  model->positions = builder->positions.items;
  model->position_count = (uint32_t)builder->positions.count;
  model->colors = builder->colors.items;
  model->triangles = builder->triangles.items;
  model->triangle_count = (uint32_t)builder->triangles.count;
  model->materials = builder->materials.items;
  model->material_count = (uint32_t)builder->materials.count;
  model->triangle_materials = builder->triangle_materials;
  if (builder->normal_indices.some_present) {
    model->normals = builder->normals.items;
    model->normal_count = (uint32_t)builder->normals.count;
    model->normal_indices = builder->normal_indices.triangles.items;
  }
  if (builder->texcoord_indices.some_present) {
    model->texcoords = builder->texcoords.items;
    model->texcoord_count = (uint32_t)builder->texcoords.count;
    model->texcoord_indices = builder->texcoord_indices.triangles.items;
  }
}

const ph_model *builder_finish(model_builder *builder, ph_vec3 up) {
  if (builder->positions.count == 0) {
    ph_fail(builder->host, "%s: there are no faces, lines or points to draw", builder->name);
    return nullptr;
  }
  ph_model model = {.up = up};
  if (!choose_placement(&model, builder)) return nullptr;
  apply_placement(&model, builder);
  if (!cut_polygons(builder)) return nullptr;
  narrow_positions(&builder->positions);
  point_at_arrays(&model, builder);
  ph_points_and_lines points;
  if (!builder_gather_points(builder, &points)) return nullptr;

  built_model *built = malloc(sizeof *built);
  if (!built) {
    builder_out_of_memory(builder);
    return nullptr;
  }
  *built = (built_model){model, points, *builder};
  /* What the model does not need stays with the builder, and goes before the host makes a mesh. */
  *builder = (model_builder){.host = builder->host,
                             .name = builder->name,
                             .binary = builder->binary,
                             .polygons = builder->polygons,
                             .slots = builder->slots};
  built->arrays.polygons = (array){0};
  built->arrays.slots = nullptr;
  return &built->model;
}

void built_model_release(const ph_model *model) {
  built_model *built = (built_model *)model;
  builder_free(&built->arrays);
  free(built);
}

static const ph_full_material *material_of(const ph_model *model, uint32_t material) {
  ph_full_material *const *all = ((const built_model *)model)->arrays.full_materials.items;
  return all[material];
}

static ph_points_and_lines points_of(const ph_model *model) {
  return ((const built_model *)model)->points;
}

static double unit_of(const ph_model *model) {
  return ((const built_model *)model)->arrays.metres_per_unit;
}

const void *built_model_extension(const char *name) {
  static const ph_import_points points = {points_of};
  static const ph_import_unit unit = {unit_of};
  if (strcmp(name, PH_IMPORT_POINTS) == 0) return &points;
  if (strcmp(name, PH_IMPORT_UNIT) == 0) return &unit;
  static const ph_import_materials materials = {material_of, nullptr};
  return strcmp(name, PH_IMPORT_MATERIALS) == 0 ? &materials : nullptr;
}
