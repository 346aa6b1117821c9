#include "engine/model/smooth_normals.h"

#include <common/large_block.h>

#include "engine/model/progress.h"

enum { FACES_PER_JOB = 1 << 12, JOBS_PER_WAVE = 6, FACES_PER_WAVE = JOBS_PER_WAVE * FACES_PER_JOB };
enum { CORNERS_PER_JOB = 1 << 17, LOOK_AHEAD = 16 };

typedef enum { UNSEEN, SMOOTH, NEEDS_FAN } point_kind;

typedef struct {
  ph_vec3 normal;
  float angles[3];
  uint32_t points[3];
} measured_face;

typedef struct {
  measured_face *faces;
  uint32_t first_triangle, count;
} wave;

typedef struct {
  const vertex_source *source;
  uint8_t *kinds;                /* A point_kind for each point. */
  ph_vec3 *first_normals, *sums; /* For each point. They borrow the mesh's arrays. */
  uint32_t *vertices;            /* For each position. */
  wave measuring, summing;
} normal_sums;

static void measure_faces(const normal_sums *s, uint32_t first, uint32_t end) {
  const ph_triangle *triangles = s->source->model->triangles + s->measuring.first_triangle;
  const ph_vec3 *positions = s->source->model->positions;
  const uint32_t *points = s->source->welded.points;
  float scale = s->source->to_unit_size;
  for (uint32_t i = first; i < end; i++) {
    for (uint32_t k = 0; k < 3 && i + LOOK_AHEAD < end; k++) {
      uint32_t coming = index_at_corner(triangles + i + LOOK_AHEAD, k);
      __builtin_prefetch(&points[coming]);
      __builtin_prefetch(&positions[coming]);
    }
    ph_triangle t = triangles[i];
    ph_vec3 ab = ph_vec3_scale(ph_vec3_sub(positions[t.b], positions[t.a]), scale);
    ph_vec3 ac = ph_vec3_scale(ph_vec3_sub(positions[t.c], positions[t.a]), scale);
    ph_vec3 bc = ph_vec3_sub(ac, ab), normal;
    float sine = face_direction(ab, ac, &normal);
    s->measuring.faces[i] = (measured_face){normal,
                                            {corner_angle(sine, ph_vec3_dot(ab, ac)),
                                             corner_angle(sine, -ph_vec3_dot(ab, bc)),
                                             corner_angle(sine, ph_vec3_dot(ac, bc))},
                                            {points[t.a], points[t.b], points[t.c]}};
  }
}

static inline void add_corner(const normal_sums *s, uint32_t point, ph_vec3 normal, float angle) {
  if (s->kinds[point] == UNSEEN) {
    s->kinds[point] = SMOOTH;
    s->first_normals[point] = normal;
    s->sums[point] = (ph_vec3){0, 0, 0};
  }
  s->sums[point] = ph_vec3_add(s->sums[point], ph_vec3_scale(normal, angle));
  if (ph_vec3_dot(normal, s->first_normals[point]) < HALF_CREASE) s->kinds[point] = NEEDS_FAN;
}

static void sum_faces(normal_sums s) {
  const measured_face *faces = s.summing.faces;
  for (uint32_t i = 0; i < s.summing.count; i++)
    for (int k = 0; k < 3; k++) {
      uint32_t coming = faces[i + LOOK_AHEAD < s.summing.count ? i + LOOK_AHEAD : i].points[k];
      __builtin_prefetch(&s.first_normals[coming]);
      __builtin_prefetch(&s.sums[coming]);
      add_corner(&s, faces[i].points[k], faces[i].normal, faces[i].angles[k]);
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
    wave next = {s->summing.faces, done, left < FACES_PER_WAVE ? left : FACES_PER_WAVE};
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
  size_t room = model->triangle_count < FACES_PER_WAVE ? model->triangle_count : FACES_PER_WAVE;
  measured_face *faces = large_resize(NULL, 2 * room, sizeof *faces);
  normal_sums s = {.source = source,
                   .kinds = calloc(model->position_count, sizeof *s.kinds),
                   .first_normals = made->positions,
                   .sums = made->normals,
                   .vertices = large_resize(NULL, model->position_count, sizeof *s.vertices),
                   .measuring.faces = faces,
                   .summing.faces = faces ? faces + room : NULL};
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
