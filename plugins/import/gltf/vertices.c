#include "import/gltf/vertices.h"

#include <common/extremes.h>
#include <float.h>

/* Few enough that a block's rows and matrices stay in the first cache. */
enum { BLOCK = 128 };

typedef float row[4];

/* One matrix for all of a block, or one for each vertex. */
typedef struct {
  const affine *matrices;
  size_t step;
} block_transform;

static bool is_skinned(const vertex_job *job) {
  return job->placed->skin && job->part->joint_set_count > 0;
}

static selection block_of(const vertex_job *job, uint32_t first, uint32_t count) {
  selection all = job->part->shape.vertices;
  return (selection){all.list, all.first + first, count};
}

/* What the file does not give is 0, or 1 in a colour or the last component. */
static void read_morphed(const vertex_job *job, attribute kind, selection which, row *rows) {
  const primitive *part = job->part;
  const accessor *base = part->attributes[kind];
  float fill = kind == COLOR ? 1 : 0;
  for (uint32_t i = 0; (!base || kind == COLOR || kind == TANGENT) && i < which.count; i++)
    memcpy(rows[i], (row){fill, fill, fill, 1}, sizeof(row));
  if (!base) return;
  read_vectors(base, which, rows);

  morph_weights weights = job->placed->weights;
  for (uint32_t t = 0; t < lesser(part->target_count, weights.count); t++) {
    const accessor *offsets = part->targets[t].offsets[kind];
    if (!offsets || weights.values[t] == 0) continue;
    row moves[BLOCK];
    read_vectors(offsets, which, moves);
    float weight = (float)clamped(weights.values[t], -FLT_MAX, FLT_MAX);
    for (uint32_t i = 0; i < which.count; i++)
      for (uint32_t k = 0; k < lesser(offsets->components, base->components); k++)
        rows[i][k] += weight * moves[i][k];
  }
}

static void add_weighted(affine *sum, const affine *term, double weight) {
  for (int k = 0; k < 12; k++) sum->at[k / 4][k % 4] += weight * term->at[k / 4][k % 4];
}

/* Weights are made to sum to 1, as quantized ones seldom do. A vertex with none follows its node.
 * False if a joint is not in the skin. */
static bool blend_joints(const vertex_job *job, selection which, affine *blended) {
  const primitive *part = job->part;
  const skin_pose *skin = job->placed->skin;
  double totals[BLOCK] = {0};
  bool sound = true;
  memset(blended, 0, which.count * sizeof *blended);
  for (uint32_t set = 0; set < part->joint_set_count; set++) {
    row joints[BLOCK], weights[BLOCK];
    read_vectors(part->joints[set], which, joints);
    read_vectors(part->weights[set], which, weights);
    uint32_t count = lesser(part->joints[set]->components, part->weights[set]->components);
    for (uint32_t i = 0; i < which.count; i++)
      for (uint32_t k = 0; k < count; k++) {
        if (!(weights[i][k] > 0)) continue;
        bool is_joint = joints[i][k] >= 0 && (double)joints[i][k] < skin->joint_count;
        sound &= is_joint;
        if (!is_joint) continue;
        add_weighted(&blended[i], &skin->world_from_bind[(uint32_t)joints[i][k]], weights[i][k]);
        totals[i] += weights[i][k];
      }
  }
  for (uint32_t i = 0; i < which.count; i++) {
    affine sum = totals[i] > 0 ? blended[i] : job->world_from_mesh;
    blended[i] = (affine){{{0}}};
    add_weighted(&blended[i], &sum, totals[i] > 0 ? 1 / totals[i] : 1);
  }
  return sound;
}

bool is_mirrored(const vertex_job *job) {
  affine first = job->world_from_mesh;
  if (is_skinned(job)) blend_joints(job, block_of(job, 0, 1), &first);
  return affine_determinant(&first) < 0;
}

static inline double turned(const double *matrix_row, const float *v) {
  return matrix_row[0] * v[0] + matrix_row[1] * v[1] + matrix_row[2] * v[2];
}

static void write_positions(const vertex_job *job, block_transform by, row *rows, uint32_t count,
                            ph_vec3 *to, vertex_findings *found) {
  const double per_unit = 1 / job->frame->scale;
  for (int axis = 0; axis < 3; axis++) {
    double low = found->low[axis], high = found->high[axis], origin = job->frame->origin[axis];
    double zero_if_finite = 0;
    for (uint32_t i = 0; i < count; i++) {
      const double *m = by.matrices[i * by.step].at[axis];
      double value = turned(m, rows[i]) + m[3];
      zero_if_finite += value * 0;
      low = lesser(value, low), high = greater(value, high);
      ((float *)to)[3 * i + (uint32_t)axis] =
          (float)clamped((value - origin) * per_unit, -FLT_MAX, FLT_MAX);
    }
    found->low[axis] = low, found->high[axis] = high;
    found->is_not_finite |= zero_if_finite != 0;
  }
}

/* A matrix for directions, whose length does not matter, within the range of floats. */
typedef struct {
  float at[3][3];
  float handedness;
} direction_matrix;

static direction_matrix for_directions(const affine *m, bool of_normals) {
  direction_matrix made = {.handedness = affine_determinant(m) < 0 ? -1 : 1};
  double entries[9], largest = DBL_MIN;
  for (int i = 0; i < 9; i++) {
    entries[i] =
        of_normals ? made.handedness * affine_cofactor(m, i / 3, i % 3) : m->at[i / 3][i % 3];
    largest = greater(fabs(entries[i]), largest);
  }
  for (int i = 0; i < 9; i++) made.at[i / 3][i % 3] = (float)(entries[i] / largest);
  return made;
}

static inline ph_vec3 direction_by(const direction_matrix *m, const float *v) {
  return (ph_vec3){m->at[0][0] * v[0] + m->at[0][1] * v[1] + m->at[0][2] * v[2],
                   m->at[1][0] * v[0] + m->at[1][1] * v[1] + m->at[1][2] * v[2],
                   m->at[2][0] * v[0] + m->at[2][1] * v[1] + m->at[2][2] * v[2]};
}

static void write_normals(block_transform by, row *rows, uint32_t count, ph_vec3 *to) {
  direction_matrix m = for_directions(by.matrices, true);
  for (uint32_t i = 0; i < count; i++) {
    if (by.step) m = for_directions(&by.matrices[i], true);
    to[i] = direction_by(&m, rows[i]);
  }
}

static void write_tangents(block_transform by, row *rows, uint32_t count, ph_vec4 *to) {
  direction_matrix m = for_directions(by.matrices, false);
  for (uint32_t i = 0; i < count; i++) {
    if (by.step) m = for_directions(&by.matrices[i], false);
    ph_vec3 along = direction_by(&m, rows[i]);
    to[i] = (ph_vec4){along.x, along.y, along.z, rows[i][3] < 0 ? -m.handedness : m.handedness};
  }
}

static int step_of(float value, int steps) {
  return (int)(clamped(value, 0.0F, 1.0F) * (float)steps + 0.5F);
}

/* Points and lines have no materials, so the colour goes in here. Alpha 0 says that they have none. */
static void write_colors(const vertex_job *job, row *rows, uint32_t count, ph_rgba8 *to) {
  const primitive *part = job->part;
  bool is_surface = part->shape.arity == 3;
  ph_vec3 tint = !is_surface && part->material ? part->material->color : (ph_vec3){1, 1, 1};
  float alpha = part->material || part->attributes[COLOR] ? 1 : 0;
  for (uint32_t i = 0; i < count; i++)
    to[i] = (ph_rgba8){job->srgb_of[step_of(rows[i][0] * tint.x, SRGB_STEPS)],
                       job->srgb_of[step_of(rows[i][1] * tint.y, SRGB_STEPS)],
                       job->srgb_of[step_of(rows[i][2] * tint.z, SRGB_STEPS)],
                       (uint8_t)step_of(is_surface ? rows[i][3] : alpha, 255)};
}

static void write_block(const vertex_job *job, selection which, size_t at, vertex_findings *found) {
  const vertex_arrays *to = job->to;
  row rows[BLOCK];
  affine blended[BLOCK];
  block_transform by = {&job->world_from_mesh, 0};
  if (is_skinned(job)) {
    found->lacks_joint |= !blend_joints(job, which, blended);
    by = (block_transform){blended, 1};
  }
  read_morphed(job, POSITION, which, rows);
  write_positions(job, by, rows, which.count, to->positions + at, found);
  if (to->normals) {
    read_morphed(job, NORMAL, which, rows);
    write_normals(by, rows, which.count, to->normals + at);
  }
  if (to->tangents) {
    read_morphed(job, TANGENT, which, rows);
    write_tangents(by, rows, which.count, to->tangents + at);
  }
  for (int set = 0; set < 2; set++) {
    if (!to->texcoords[set]) continue;
    read_morphed(job, set ? SECOND_TEXCOORD : TEXCOORD, which, rows);
    for (uint32_t i = 0; i < which.count; i++)
      to->texcoords[set][at + i] = (ph_vec2){rows[i][0], 1 - rows[i][1]};
  }
  if (to->colors) {
    read_morphed(job, COLOR, which, rows);
    write_colors(job, rows, which.count, to->colors + at);
  }
}

void write_vertices(const vertex_job *job, uint32_t first, uint32_t count, vertex_findings *found) {
  for (uint32_t end = first + count; first < end; first += BLOCK)
    write_block(job, block_of(job, first, lesser(end - first, (uint32_t)BLOCK)),
                (size_t)job->base + first, found);
}
