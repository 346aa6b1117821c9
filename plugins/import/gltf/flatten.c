#include "import/gltf/flatten.h"

#include <common/extremes.h>
#include <common/srgb.h>
#include <float.h>

#include "support/import/placement.h"

enum { MAX_INSTANCES = 1 << 24, READS_PER_VERTEX = 16 };
enum { VERTICES_PER_JOB = 1 << 13, CORNERS_PER_JOB = 6 << 12 };

/* Points and lines share one set of vertices, and triangles have another. */
typedef enum { LOOSE, SURFACE } vertex_set;

typedef struct {
  uint64_t vertices[2];
  uint64_t corners[4]; /* By arity. */
} tally;

typedef struct {
  document *doc;
  gltf_model *made;
  tally total, done;
  uint64_t instances, reads;
  bool has[2][ATTRIBUTE_COUNT], has_materials, lacks_material;

  vertex_arrays vertices[2];
  uint32_t *corners[4], *triangle_materials;
  vertex_findings *findings; /* For each worker. */
  uint8_t srgb_of[SRGB_STEPS + 1];

  vertex_job job;
  bool is_mirrored;
  uint32_t vertex_job_count;
} flattening;

static vertex_set set_of(const primitive *part) { return part->shape.arity == 3 ? SURFACE : LOOSE; }

static void add_to(tally *sum, const primitive *part, uint64_t times) {
  sum->vertices[set_of(part)] += times * part->shape.vertices.count;
  sum->corners[part->shape.arity] += times * part->shape.corner_count;
}

static bool within(document *doc, uint64_t count, uint64_t limit, const char *what) {
  return count <= limit ||
         document_fail(
             doc, "it has more %s than the limit of %llu%s", what, (unsigned long long)limit,
             limit == PH_MAX_TRIANGLES || limit == MAX_INSTANCES ? "" : " for a file of this size");
}

static bool count_primitive(flattening *work, const placed_mesh *placed, primitive *part) {
  document *doc = work->doc;
  uint64_t times = placed->instance_count, limit = expansion_limit(doc);
  uint64_t most = lesser(limit, (uint64_t)PH_MAX_TRIANGLES);
  work->instances += greater(times, (uint64_t)1);
  if (!within(doc, work->instances, MAX_INSTANCES, "instances")) return false;
  add_to(&work->total, part, times);
  const tally *total = &work->total;
  if (!within(doc, total->corners[3] / 3, most, "triangles") ||
      !within(doc, total->corners[1] + total->corners[2] / 2, most, "points and lines") ||
      !within(doc, total->vertices[LOOSE] + total->vertices[SURFACE], lesser(limit, 3 * most),
              "vertices"))
    return false;

  uint32_t targets = lesser(part->target_count, placed->weights.count), moving = 0;
  for (uint32_t i = 0; i < targets; i++) moving += placed->weights.values[i] != 0;
  work->reads += targets + times * (targets + (uint64_t)part->shape.vertices.count * moving);
  if (!within(doc, work->reads, READS_PER_VERTEX * limit, "morphed vertices")) return false;

  vertex_set set = set_of(part);
  for (int kind = 0; kind < ATTRIBUTE_COUNT; kind++)
    if (part->attributes[kind] && (set == SURFACE || kind == COLOR)) work->has[set][kind] = true;
  if (set == LOOSE && part->material) work->has[LOOSE][COLOR] = true;
  if (set == SURFACE) *(part->material ? &work->has_materials : &work->lacks_material) = true;
  return resolve_targets(placed->mesh, part, placed->weights);
}

/* Not cleared, since all of it is written. */
static void *array_if(flattening *work, bool wanted, uint64_t count, size_t item_size) {
  if (!wanted || count == 0 || work->doc->failed) return nullptr;
  void **kept = array_add(&work->made->blocks, sizeof *kept);
  if (kept) *kept = large_resize(nullptr, (size_t)count, item_size);
  if (kept && *kept) return *kept;
  document_fail(work->doc, "out of memory");
  return nullptr;
}

static bool allocate(flattening *work) {
  for (vertex_set set = LOOSE; set <= SURFACE; set++) {
    const bool *has = work->has[set];
    uint64_t count = work->total.vertices[set];
    vertex_arrays *to = &work->vertices[set];
    to->positions = array_if(work, true, count, sizeof(ph_vec3));
    to->normals = array_if(work, has[NORMAL], count, sizeof(ph_vec3));
    to->tangents = array_if(work, has[TANGENT] && has[NORMAL], count, sizeof(ph_vec4));
    to->texcoords[0] = array_if(work, has[TEXCOORD], count, sizeof(ph_vec2));
    to->texcoords[1] = array_if(work, has[SECOND_TEXCOORD], count, sizeof(ph_vec2));
    to->colors = array_if(work, has[COLOR], count, sizeof(ph_rgba8));
  }
  for (int arity = 1; arity <= 3; arity++)
    work->corners[arity] = array_if(work, true, work->total.corners[arity], sizeof(uint32_t));

  material_table *materials = &work->made->materials;
  if (work->has_materials && work->lacks_material && use_default_material(materials) == PH_NO_INDEX)
    return document_fail(work->doc, "out of memory");
  work->triangle_materials = array_if(work, work->has_materials && materials->plain.count > 1,
                                      work->total.corners[3] / 3, sizeof(uint32_t));
  for (int i = 0; (work->has[LOOSE][COLOR] || work->has[SURFACE][COLOR]) && i <= SRGB_STEPS; i++)
    work->srgb_of[i] = (uint8_t)lrint(255 * srgb_of_linear((double)i / SRGB_STEPS));
  work->findings =
      document_allocate(work->doc, work->doc->host->thread_count, sizeof *work->findings);
  return !work->doc->failed;
}

static void write_corners(const flattening *work, uint32_t first, uint32_t count) {
  const primitive *part = work->job.part;
  uint32_t arity = part->shape.arity;
  size_t at = (size_t)work->done.corners[arity] + first;
  uint32_t *corners = work->corners[arity] + at;
  read_corners(&part->shape, first, count, work->job.base, corners);
  if (arity < 3) return;
  for (uint32_t i = 0; work->is_mirrored && i < count; i += 3) {
    uint32_t second = corners[i + 1];
    corners[i + 1] = corners[i + 2];
    corners[i + 2] = second;
  }
  uint32_t material =
      part->material ? part->material->index : work->made->materials.default_index - 1;
  for (uint32_t i = 0; work->triangle_materials && i < count / 3; i++)
    work->triangle_materials[at / 3 + i] = material;
}

static void run_job(void *context, size_t index, uint32_t worker) {
  const flattening *work = context;
  const topology *shape = &work->job.part->shape;
  if (index >= work->vertex_job_count) {
    uint32_t first = ((uint32_t)index - work->vertex_job_count) * CORNERS_PER_JOB;
    write_corners(work, first, lesser(shape->corner_count - first, (uint32_t)CORNERS_PER_JOB));
    return;
  }
  uint32_t first = (uint32_t)index * VERTICES_PER_JOB;
  vertex_findings found = work->findings[worker]; /* Off the lines that other threads write. */
  write_vertices(&work->job, first,
                 lesser(shape->vertices.count - first, (uint32_t)VERTICES_PER_JOB), &found);
  work->findings[worker] = found;
}

static uint64_t corners_in(const tally *sum) {
  return sum->corners[1] + sum->corners[2] + sum->corners[3];
}

static bool write_primitive(flattening *work, const primitive *part) {
  const ph_host *host = work->doc->host;
  work->job.part = part;
  work->job.to = &work->vertices[set_of(part)];
  work->job.base = (uint32_t)work->done.vertices[set_of(part)];
  work->is_mirrored = is_mirrored(&work->job);
  work->vertex_job_count = (part->shape.vertices.count - 1) / VERTICES_PER_JOB + 1;
  size_t jobs = work->vertex_job_count + (part->shape.corner_count - 1) / CORNERS_PER_JOB + 1;
  if (jobs > 2)
    host->parallel_for(host, jobs, run_job, work);
  else
    for (size_t i = 0; i < jobs; i++) run_job(work, i, 0);

  uint64_t before = corners_in(&work->done);
  add_to(&work->done, part, 1);
  uint64_t after = corners_in(&work->done);
  return before / CORNERS_PER_REPORT == after / CORNERS_PER_REPORT ||
         document_goes_on(work->doc, (float)after / (float)corners_in(&work->total));
}

/* Leaves all that was found in the first worker's findings. */
static bool write_all(flattening *work, const placed_mesh *placed, size_t count) {
  uint32_t workers = work->doc->host->thread_count;
  for (uint32_t i = 0; i < workers; i++)
    work->findings[i] = (vertex_findings){.low = {DBL_MAX, DBL_MAX, DBL_MAX},
                                          .high = {-DBL_MAX, -DBL_MAX, -DBL_MAX}};
  work->done = (tally){0};
  work->job = (vertex_job){.frame = &work->made->model, .srgb_of = work->srgb_of};
  for (const placed_mesh *each = placed; each < placed + count; each++)
    for (uint32_t i = 0; each->mesh->primitive_count > 0 && i < each->instance_count; i++) {
      work->job.placed = each;
      work->job.world_from_mesh = instance_transform(each, i);
      for (uint32_t k = 0; k < each->mesh->primitive_count; k++)
        if (!write_primitive(work, &each->mesh->primitives[k])) return false;
    }

  vertex_findings *all = work->findings;
  for (const vertex_findings *each = all; each < all + workers; each++) {
    if (each->lacks_joint)
      return document_fail(work->doc, "a vertex follows a joint that its skin does not have");
    if (each->is_not_finite) return document_fail(work->doc, "a position is not finite");
    for (int axis = 0; axis < 3; axis++) {
      all->low[axis] = lesser(all->low[axis], each->low[axis]);
      all->high[axis] = greater(all->high[axis], each->high[axis]);
    }
  }
  return true;
}

static void point_at_arrays(const flattening *work) {
  gltf_model *made = work->made;
  ph_model *model = &made->model;
  const vertex_arrays *surface = &work->vertices[SURFACE], *loose = &work->vertices[LOOSE];
  model->positions = surface->positions;
  model->colors = surface->colors;
  model->normals = surface->normals;
  model->texcoords = surface->texcoords[0];
  model->position_count = (uint32_t)work->total.vertices[SURFACE];
  model->normal_count = model->normals ? model->position_count : 0;
  model->texcoord_count = model->texcoords ? model->position_count : 0;
  model->triangles = (const ph_triangle *)work->corners[3];
  model->triangle_count = (uint32_t)(work->total.corners[3] / 3);
  model->triangle_materials = work->triangle_materials;
  model->materials = made->materials.plain.items;
  model->material_count = work->has_materials ? (uint32_t)made->materials.plain.count : 0;
  made->extras = (ph_vertex_extras){surface->texcoords[1], surface->tangents};
  made->points = (ph_points_and_lines){.positions = loose->positions,
                                       .colors = loose->colors,
                                       .position_count = (uint32_t)work->total.vertices[LOOSE],
                                       .point_count = (uint32_t)work->total.corners[1],
                                       .segment_count = (uint32_t)(work->total.corners[2] / 2),
                                       .points = work->corners[1],
                                       .segments = (const ph_line_ends *)work->corners[2]};
}

bool flatten(gltf_model *made, document *doc, const placed_mesh *placed, size_t count) {
  flattening work = {.doc = doc, .made = made};
  for (size_t i = 0; i < count; i++)
    for (uint32_t k = 0; k < placed[i].mesh->primitive_count; k++)
      if (!count_primitive(&work, &placed[i], &placed[i].mesh->primitives[k])) return false;
  if (corners_in(&work.total) == 0)
    return document_fail(doc,
                         "there is nothing to draw: its scene has no triangles, lines or points");

  /* Nearly every model keeps its coordinates. One that floats cannot hold is written again. */
  ph_model *model = &made->model;
  model->scale = 1;
  if (!allocate(&work) || !write_all(&work, placed, count)) return false;
  place_for_floats(model, work.findings->low, work.findings->high);
  bool has_moved =
      model->scale != 1 || model->origin[0] != 0 || model->origin[1] != 0 || model->origin[2] != 0;
  if (has_moved && !write_all(&work, placed, count)) return false;
  point_at_arrays(&work);
  return true;
}
