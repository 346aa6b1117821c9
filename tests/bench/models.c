#include "bench/models.h"

#include <pinhole/pinhole.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench/figures.h"
#include "engine/model/load.h"

static void write_vertex(FILE *obj, ph_vec3 at) {
  fprintf(obj, "v %.7f %.7f %.7f\n", at.x, at.y, at.z);
}

static void write_face(FILE *obj, uint32_t a, uint32_t b, uint32_t c) {
  fprintf(obj, "f %u %u %u\n", a + 1, b + 1, c + 1);
}

static void write_copy(FILE *obj, const mesh *model, float scale, uint32_t first_vertex) {
  for (uint32_t i = 0; i < model->vertex_count; i++)
    write_vertex(obj, ph_vec3_scale(model->positions[i], scale));
  for (uint32_t i = 0; i < model->triangle_count; i++) {
    ph_triangle face = model->triangles[i];
    write_face(obj, first_vertex + face.a, first_vertex + face.b, first_vertex + face.c);
  }
}

static void write_nested_bunnies(FILE *obj, const mesh *bunny) {
  for (uint32_t copy = 0; copy < 16; copy++)
    write_copy(obj, bunny, 0.25F + 0.05F * (float)copy, copy * bunny->vertex_count);
}

/* New points are shared between neighbours, so that a peer's vertex cache works as it should. */
typedef struct {
  uint32_t other_end, first_point, next;
} edge_record;

enum { MAX_CUTS = 13 };

typedef struct {
  mesh fine;
  uint32_t cuts;         /* The pieces of each edge. */
  uint32_t *first_edges; /* By an edge's lower vertex: a list in `edges`, which 0 ends. */
  edge_record *edges;
  uint32_t edge_count;
} subdivision;

/* The point i steps towards b and j steps towards c. */
static uint32_t add_point(subdivision *work, ph_triangle face, uint32_t i, uint32_t j) {
  ph_vec3 *p = work->fine.positions;
  ph_vec3 to_b = ph_vec3_scale(ph_vec3_sub(p[face.b], p[face.a]), (float)i / (float)work->cuts);
  ph_vec3 to_c = ph_vec3_scale(ph_vec3_sub(p[face.c], p[face.a]), (float)j / (float)work->cuts);
  p[work->fine.vertex_count] = ph_vec3_add(p[face.a], ph_vec3_add(to_b, to_c));
  return work->fine.vertex_count++;
}

static uint32_t edge_point(subdivision *work, uint32_t a, uint32_t b, uint32_t step) {
  if (step == 0 || step == work->cuts) return step ? b : a;
  if (a > b) return edge_point(work, b, a, work->cuts - step);
  uint32_t at = work->first_edges[a];
  while (at && work->edges[at].other_end != b) at = work->edges[at].next;
  if (!at) {
    at = ++work->edge_count;
    work->edges[at] = (edge_record){b, work->fine.vertex_count, work->first_edges[a]};
    work->first_edges[a] = at;
    for (uint32_t i = 1; i < work->cuts; i++) add_point(work, (ph_triangle){a, b, b}, i, 0);
  }
  return work->edges[at].first_point + step - 1;
}

static uint32_t face_point(subdivision *work, ph_triangle face, uint32_t i, uint32_t j) {
  if (j == 0) return edge_point(work, face.a, face.b, i);
  if (i == 0) return edge_point(work, face.a, face.c, j);
  return i + j == work->cuts ? edge_point(work, face.b, face.c, j) : add_point(work, face, i, j);
}

static void cut_face(subdivision *work, ph_triangle face) {
  uint32_t grid[MAX_CUTS + 1][MAX_CUTS + 1] = {{0}}, cuts = work->cuts;
  for (uint32_t j = 0; j <= cuts; j++)
    for (uint32_t i = 0; i + j <= cuts; i++) grid[j][i] = face_point(work, face, i, j);
  mesh *fine = &work->fine;
  for (uint32_t j = 0; j < cuts; j++) {
    const uint32_t *row = grid[j], *next = grid[j + 1];
    for (uint32_t i = 0; i + j < cuts; i++) {
      fine->triangles[fine->triangle_count++] = (ph_triangle){row[i], row[i + 1], next[i]};
      if (i + j + 1 < cuts)
        fine->triangles[fine->triangle_count++] = (ph_triangle){row[i + 1], next[i + 1], next[i]};
    }
  }
}

static mesh subdivide(const mesh *coarse, uint32_t cuts) {
  size_t faces = coarse->triangle_count, most_points = faces * (cuts + 1) * (cuts + 2) / 2;
  subdivision work = {
      .fine = {.vertex_count = coarse->vertex_count,
               .positions = allocate(coarse->vertex_count + most_points, sizeof(ph_vec3)),
               .triangles = allocate(faces * cuts * cuts, sizeof(ph_triangle))},
      .cuts = cuts,
      .first_edges = allocate(coarse->vertex_count, sizeof(uint32_t)),
      .edges = allocate(3 * faces + 1, sizeof(edge_record)),
  };
  for (uint32_t i = 0; i < coarse->vertex_count; i++) work.fine.positions[i] = coarse->positions[i];
  for (size_t i = 0; i < faces; i++) cut_face(&work, coarse->triangles[i]);
  free(work.first_edges);
  free(work.edges);
  return work.fine;
}

static void write_subdivided(FILE *obj, const mesh *model, uint32_t cuts, int times) {
  mesh fine = subdivide(model, cuts);
  if (times > 1) {
    write_subdivided(obj, &fine, cuts, times - 1);
  } else {
    write_copy(obj, &fine, 1, 0);
  }
  mesh_free(&fine);
}

static void write_huge_triangles(FILE *obj) {
  static const ph_vec3 corners[][3] = {{{-30, -1, -20}, {0, -1, 35}, {30, -1, -20}},
                                       {{-9, -2, -1}, {9, -2, -1}, {0, 12, 1}},
                                       {{-1, -2, -9}, {-1, -2, 9}, {1, 12, 0}},
                                       {{-6, -2, -7}, {7, -2, 6}, {0, 12, 0.5F}}};
  for (uint32_t i = 0; i < sizeof corners / sizeof *corners; i++) {
    for (int k = 0; k < 3; k++) write_vertex(obj, corners[i][k]);
    write_face(obj, 3 * i, 3 * i + 1, 3 * i + 2);
  }
}

static bool write_model(const char *path, model_kind kind) {
  FILE *obj = fopen(path, "w");
  if (!obj) return false;
  mesh bunny = load_model(BUNNY);
  switch (kind) {
  case MODEL_BUNNY: write_copy(obj, &bunny, 1, 0); break;
  case MODEL_FINE_BUNNY: write_subdivided(obj, &bunny, 2, 2); break;
  case MODEL_FINEST_BUNNY: write_subdivided(obj, &bunny, MAX_CUTS, 1); break;
  case MODEL_NESTED_BUNNIES: write_nested_bunnies(obj, &bunny); break;
  case MODEL_HUGE_TRIANGLES: write_huge_triangles(obj); break;
  }
  mesh_free(&bunny);
  bool ok = !ferror(obj);
  return fclose(obj) == 0 && ok;
}

/* Another process writes it, so that this one stays small. */
file_path model_file(model_kind kind) {
  file_path path = scratch_path(formatted("model-%d.obj", kind).text);
  if (access(path.text, R_OK) == 0) return path;
  pid_t child = fork();
  if (child == 0) _exit(write_model(path.text, kind) ? 0 : 1);
  int status;
  if (child < 0 || waitpid(child, &status, 0) != child || status != 0)
    give_up("cannot write %s", path.text);
  return path;
}

mesh load_model(const char *path) {
  services lent;
  failure why;
  mesh model;
  if (!services_open(&lent, 1, available_cpu_level(), &why) ||
      !mesh_load(&model, path, &lent, &why))
    give_up("%s", why.text);
  services_close(&lent);
  for (uint32_t i = 0; i < model.vertex_count; i++) {
    ph_vec3 at = model.positions[i];
    model.positions[i] = (ph_vec3){(float)(model.origin[0] + model.scale * at.x),
                                   (float)(model.origin[1] + model.scale * at.y),
                                   (float)(model.origin[2] + model.scale * at.z)};
  }
  return model;
}
