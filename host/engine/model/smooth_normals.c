#include "engine/model/smooth_normals.h"

#include <common/extremes.h>
#include <common/lanes.h>
#include <common/large_block.h>

#include "engine/model/progress.h"

enum { FACES_PER_JOB = 1 << 12, JOBS_PER_WAVE = 6, FACES_PER_WAVE = JOBS_PER_WAVE * FACES_PER_JOB };
enum { CORNERS_PER_JOB = 1 << 17, LOOK_AHEAD = 16 };

typedef enum { UNSEEN, SMOOTH, NEEDS_FAN } point_kind;

/* LANES faces. A job has whole groups. */
typedef struct {
  float normal[3][LANES], angles[3][LANES];
  uint32_t points[3][LANES];
} face_group;

typedef struct {
  face_group *groups;
  uint32_t first_triangle, count;
} wave;

typedef struct {
  const vertex_source *source;
  uint8_t *kinds;                /* A point_kind for each point. */
  ph_vec3 *first_normals, *sums; /* For each point. They borrow the mesh's arrays. */
  uint32_t *vertices;            /* For each position. */
  wave measuring, summing;
} normal_sums;

typedef struct {
  floats x, y, z;
} vectors;

static_assert(LANES == 4, "gather takes four");

static inline vectors gather(const ph_vec3 *positions, const uint32_t indices[LANES]) {
  const ph_vec3 *a = &positions[indices[0]], *b = &positions[indices[1]];
  const ph_vec3 *c = &positions[indices[2]], *d = &positions[indices[3]];
  return (vectors){{a->x, b->x, c->x, d->x}, {a->y, b->y, c->y, d->y}, {a->z, b->z, c->z, d->z}};
}

static inline vectors difference(vectors a, vectors b, float scale) {
  return (vectors){(a.x - b.x) * scale, (a.y - b.y) * scale, (a.z - b.z) * scale};
}

static inline floats dot(vectors a, vectors b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

/* As corner_angle. */
static inline floats corner_angles(floats sine, floats cosine) {
  floats acute = sine / (sine + floats_abs(cosine));
  return floats_select(sine == 0, floats_of(0), floats_select(cosine >= 0, acute, 2 - acute));
}

static inline void measure_group(face_group *to, const ph_vec3 *positions,
                                 uint32_t corners[3][LANES], float scale) {
  vectors a = gather(positions, corners[0]),
          ab = difference(gather(positions, corners[1]), a, scale);
  vectors ac = difference(gather(positions, corners[2]), a, scale), bc = difference(ac, ab, 1);
  vectors cross = {ab.y * ac.z - ab.z * ac.y, ab.z * ac.x - ab.x * ac.z, ab.x * ac.y - ab.y * ac.x};
  floats squared = dot(cross, cross);
  ints has_area = squared >= FLT_MIN;
  floats sine = floats_select(has_area, floats_sqrt(squared), floats_of(0));
  floats to_unit = floats_select(has_area, 1 / sine, floats_of(0));
  floats_store(to->normal[0], cross.x * to_unit);
  floats_store(to->normal[1], cross.y * to_unit);
  floats_store(to->normal[2], cross.z * to_unit);
  floats_store(to->angles[0], corner_angles(sine, dot(ab, ac)));
  floats_store(to->angles[1], corner_angles(sine, -dot(ab, bc)));
  floats_store(to->angles[2], corner_angles(sine, dot(ac, bc)));
}

/* Lanes past the end repeat the last face. */
static void measure_faces(const normal_sums *s, uint32_t first, uint32_t end) {
  const ph_triangle *triangles = s->source->model->triangles + s->measuring.first_triangle;
  const ph_vec3 *positions = s->source->model->positions;
  const uint32_t *points = s->source->welded.points;
  for (uint32_t i = first; i < end; i += LANES) {
    face_group *group = &s->measuring.groups[i / LANES];
    uint32_t corners[3][LANES];
#pragma GCC unroll 4
    for (uint32_t lane = 0; lane < LANES; lane++) {
      const ph_triangle *own = &triangles[lesser(i + lane, end - 1)];
      const ph_triangle *coming = &triangles[lesser(i + lane + LOOK_AHEAD, end - 1)];
#pragma GCC unroll 3
      for (uint32_t k = 0; k < 3; k++) {
        __builtin_prefetch(&positions[index_at_corner(coming, k)]);
        corners[k][lane] = index_at_corner(own, k);
        group->points[k][lane] = points[corners[k][lane]];
      }
    }
    measure_group(group, positions, corners, s->source->to_unit_size);
  }
}

static inline void add_corner(const normal_sums *s, uint32_t point, ph_vec3 normal, float angle) {
  ph_vec3 sum = ph_vec3_scale(normal, angle), first = normal;
  if (s->kinds[point] == UNSEEN) {
    s->kinds[point] = SMOOTH;
    s->first_normals[point] = normal;
  } else {
    sum = ph_vec3_add(s->sums[point], sum);
    first = s->first_normals[point];
  }
  s->sums[point] = sum;
  if (ph_vec3_dot(normal, first) < HALF_CREASE) s->kinds[point] = NEEDS_FAN;
}

static void sum_faces(normal_sums s) {
  for (uint32_t i = 0; i < s.summing.count; i += LANES) {
    const face_group *group = &s.summing.groups[i / LANES];
    const face_group *coming =
        i + LOOK_AHEAD < s.summing.count ? group + LOOK_AHEAD / LANES : group;
    for (uint32_t lane = 0; lane < LANES && i + lane < s.summing.count; lane++) {
      ph_vec3 normal = {group->normal[0][lane], group->normal[1][lane], group->normal[2][lane]};
#pragma GCC unroll 3
      for (int k = 0; k < 3; k++) {
        __builtin_prefetch(&s.first_normals[coming->points[k][lane]]);
        __builtin_prefetch(&s.sums[coming->points[k][lane]]);
        add_corner(&s, group->points[k][lane], normal, group->angles[k][lane]);
      }
    }
  }
}

/* One job sums a wave, in the file's order, while the others measure the next. */
static void advance(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const normal_sums *s = context;
  uint32_t end = (uint32_t)job * FACES_PER_JOB;
  if (job == 0)
    sum_faces(*s);
  else
    measure_faces(s, end - FACES_PER_JOB, end < s->measuring.count ? end : s->measuring.count);
}

static bool accumulate_normals(normal_sums *s, const ph_host *host) {
  uint32_t total = s->source->model->triangle_count;
  do {
    uint32_t done = s->measuring.first_triangle + s->measuring.count, left = total - done;
    float share = (PROGRESS_AFTER_SMOOTH - PROGRESS_BEFORE_VERTICES) * (float)done / (float)total;
    if (host && !host->progress(host, PROGRESS_BEFORE_VERTICES + share)) return false;
    wave next = {s->summing.groups, done, left < FACES_PER_WAVE ? left : FACES_PER_WAVE};
    s->summing = s->measuring;
    s->measuring = next;
    run_jobs(host, 1 + (next.count + FACES_PER_JOB - 1) / FACES_PER_JOB, advance, s);
  } while (s->measuring.count > 0);
  return true;
}

static bool differ(const void *values, size_t size, uint32_t a, uint32_t b) {
  return values &&
         memcmp((const char *)values + a * size, (const char *)values + b * size, size) != 0;
}

/* Whether two positions at one point need a vertex each. */
static bool is_seam(const vertex_source *source, uint32_t a, uint32_t b) {
  return differ(source->model->colors, sizeof(ph_rgba8), a, b) ||
         differ(source->model->texcoords, sizeof(ph_vec2), a, b) ||
         differ(source->extras.second_texcoords, sizeof(ph_vec2), a, b) ||
         differ(source->extras.tangents, sizeof(ph_vec4), a, b);
}

/* In place: a vertex never has a higher index than its point. */
static void add_vertices(mesh *made, const normal_sums *s) {
  const ph_model *model = s->source->model;
  const uint32_t *points = s->source->welded.points;
  for (uint32_t i = 0; i < model->position_count; i++)
    if (points[i] != i && is_seam(s->source, i, points[i])) s->kinds[points[i]] = NEEDS_FAN;
  for (uint32_t i = 0; i < model->position_count; i++) {
    if (s->kinds[i] != SMOOTH) {
      s->vertices[i] = points[i] == i ? PH_NO_INDEX : s->vertices[points[i]];
      continue;
    }
    uint32_t vertex = s->vertices[i] = made->vertex_count++;
    made->normals[vertex] = unit_or(s->sums[i], s->first_normals[i]);
    copy_attributes(made, vertex, s->source, i);
  }
}

static void number_corners(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const normal_sums *s = context;
  const ph_model *model = s->source->model;
  size_t end = (job + 1) * CORNERS_PER_JOB, count = 3 * (size_t)model->triangle_count;
  for (size_t corner = job * CORNERS_PER_JOB; corner < end && corner < count; corner++)
    s->source->corner_vertices[corner] =
        s->vertices[index_at_corner(model->triangles, (uint32_t)corner)];
}

bool make_smooth_vertices(mesh *made, const vertex_source *source, const ph_host *host,
                          failure *why) {
  const ph_model *model = source->model;
  size_t room = lesser(model->triangle_count, (uint32_t)FACES_PER_WAVE) / LANES + 1;
  face_group *faces = large_resize(nullptr, 2 * room, sizeof *faces);
  normal_sums s = {.source = source,
                   .kinds = calloc(model->position_count, sizeof *s.kinds),
                   .first_normals = made->positions,
                   .sums = made->normals,
                   .vertices = large_resize(nullptr, model->position_count, sizeof *s.vertices),
                   .measuring.groups = faces,
                   .summing.groups = faces ? faces + room : nullptr};
  bool ok = faces && s.kinds && s.vertices;
  if (!ok) fail_out_of_memory(why);
  ok = ok && (accumulate_normals(&s, host) || fail(why, "cancelled"));
  if (ok) {
    add_vertices(made, &s);
    run_jobs(host, 3 * (size_t)model->triangle_count / CORNERS_PER_JOB + 1, number_corners, &s);
  }
  free(faces);
  free(s.kinds);
  free(s.vertices);
  return ok;
}
