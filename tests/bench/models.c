#include "bench/models.h"

#include <pinhole/pinhole.h>
#include <stdlib.h>

static void write_vertex(FILE *obj, ph_vec3 at) {
  fprintf(obj, "v %.9g %.9g %.9g\n", at.x, at.y, at.z);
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

void write_bunny(FILE *obj, const mesh *bunny) { write_copy(obj, bunny, 1, 0); }

void write_nested_bunnies(FILE *obj, const mesh *bunny) {
  for (uint32_t copy = 0; copy < 16; copy++)
    write_copy(obj, bunny, 0.25F + 0.05F * (float)copy, copy * bunny->vertex_count);
}

/* Midpoints are shared between neighbours, so that a peer's vertex cache works as it should. */
typedef struct {
  uint32_t other_end, midpoint, next;
} edge_record;

typedef struct {
  mesh fine;
  uint32_t *first_edges; /* By an edge's lower vertex: a list in `edges`, which 0 ends. */
  edge_record *edges;
  uint32_t edge_count;
} subdivision;

static uint32_t midpoint(subdivision *work, uint32_t a, uint32_t b) {
  if (a > b) return midpoint(work, b, a);
  for (uint32_t at = work->first_edges[a]; at; at = work->edges[at].next)
    if (work->edges[at].other_end == b) return work->edges[at].midpoint;

  ph_vec3 *positions = work->fine.positions;
  uint32_t added = work->fine.vertex_count++;
  positions[added] = ph_vec3_scale(ph_vec3_add(positions[a], positions[b]), 0.5F);
  work->edges[++work->edge_count] = (edge_record){b, added, work->first_edges[a]};
  work->first_edges[a] = work->edge_count;
  return added;
}

static mesh subdivide(const mesh *coarse) {
  size_t most_edges = 3 * (size_t)coarse->triangle_count;
  subdivision work = {
      .fine = {.vertex_count = coarse->vertex_count,
               .positions = allocate(coarse->vertex_count + most_edges, sizeof(ph_vec3)),
               .triangles = allocate(coarse->triangle_count, 4 * sizeof(ph_triangle))},
      .first_edges = allocate(coarse->vertex_count, sizeof(uint32_t)),
      .edges = allocate(most_edges + 1, sizeof(edge_record)),
  };
  for (uint32_t i = 0; i < coarse->vertex_count; i++) work.fine.positions[i] = coarse->positions[i];
  for (uint32_t i = 0; i < coarse->triangle_count; i++) {
    ph_triangle face = coarse->triangles[i];
    uint32_t ab = midpoint(&work, face.a, face.b), bc = midpoint(&work, face.b, face.c),
             ca = midpoint(&work, face.c, face.a);
    const ph_triangle quarters[4] = {
        {face.a, ab, ca}, {ab, face.b, bc}, {ca, bc, face.c}, {ab, bc, ca}};
    for (int k = 0; k < 4; k++) work.fine.triangles[work.fine.triangle_count++] = quarters[k];
  }
  free(work.first_edges);
  free(work.edges);
  return work.fine;
}

void write_fine_bunny(FILE *obj, const mesh *bunny) {
  mesh once = subdivide(bunny), twice = subdivide(&once);
  write_copy(obj, &twice, 1, 0);
  mesh_free(&once);
  mesh_free(&twice);
}

void write_huge_triangles(FILE *obj, const mesh *bunny) {
  (void)bunny;
  static const ph_vec3 corners[][3] = {{{-30, -1, -20}, {0, -1, 35}, {30, -1, -20}},
                                       {{-9, -2, -1}, {9, -2, -1}, {0, 12, 1}},
                                       {{-1, -2, -9}, {-1, -2, 9}, {1, 12, 0}},
                                       {{-6, -2, -7}, {7, -2, 6}, {0, 12, 0.5F}}};
  for (uint32_t i = 0; i < sizeof corners / sizeof *corners; i++) {
    for (int k = 0; k < 3; k++) write_vertex(obj, corners[i][k]);
    write_face(obj, 3 * i, 3 * i + 1, 3 * i + 2);
  }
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
