#include "clusters.h"

#include <internal/large_block.h>
#include <math.h>
#include <stdlib.h>

#include "order.h"

enum { CLUSTERS_PER_REPORT = 1024 };

typedef struct {
  clustered_mesh *mesh;
  const uint32_t *order;
  size_t first_cluster; /* Of the batch that is running. */
} filling;

static bool comes_before(ph_vec3 a, ph_vec3 b) {
  if (a.x != b.x) return a.x < b.x;
  return a.y != b.y ? a.y < b.y : a.z < b.z;
}

/* Returns whether it swapped them. */
static bool sort_pair(ph_vec3 *first, ph_vec3 *second) {
  if (!comes_before(*second, *first)) return false;
  ph_vec3 held = *first;
  *first = *second;
  *second = held;
  return true;
}

static void store_triangle(packet *to, int slot, const ph_geometry *geometry, uint32_t index) {
  ph_triangle triangle = geometry->triangles[index];
  const ph_vec3 *positions = geometry->positions;
  ph_vec3 corners[3] = {positions[triangle.a], positions[triangle.b], positions[triangle.c]};
  bool turned = sort_pair(&corners[0], &corners[1]);
  turned ^= sort_pair(&corners[1], &corners[2]);
  turned ^= sort_pair(&corners[0], &corners[1]);
  for (int corner = 0; corner < 3; corner++) {
    to->corners[corner][0][slot] = corners[corner].x;
    to->corners[corner][1][slot] = corners[corner].y;
    to->corners[corner][2][slot] = corners[corner].z;
  }
  to->labels[slot] = (int32_t)index | (turned ? LABEL_TURNED : 0);
}

static void widen(float *low, float *high, const float *values, int count) {
  float least = *low, greatest = *high;
  for (int i = 0; i < count; i++) {
    least = values[i] < least ? values[i] : least;
    greatest = values[i] > greatest ? values[i] : greatest;
  }
  *low = least;
  *high = greatest;
}

static void fill_cluster(void *context, size_t index, uint32_t worker) {
  (void)worker;
  const filling *work = context;
  const ph_geometry *geometry = &work->mesh->geometry;
  cluster *group = &work->mesh->clusters[work->first_cluster + index];
  size_t next = (work->first_cluster + index) * CLUSTER_TRIANGLES;

  for (int p = 0; p < CLUSTER_PACKETS; p++) {
    for (int slot = 0; slot < PACKET_TRIANGLES; slot++) {
      uint32_t triangle = work->order[next];
      if (next + 1 < geometry->triangle_count) next++;
      store_triangle(&group->packets[p], slot, geometry, triangle);
      uint32_t part = geometry->triangle_parts ? geometry->triangle_parts[triangle] : 0;
      group->parts[p] = slot == 0 || group->parts[p] == part ? part : SEVERAL_PARTS;
    }
    for (int axis = 0; axis < 3; axis++) {
      float *low = &group->low[axis][p], *high = &group->high[axis][p];
      *low = INFINITY;
      *high = -INFINITY;
      for (int corner = 0; corner < 3; corner++)
        widen(low, high, group->packets[p].corners[corner][axis], PACKET_TRIANGLES);
    }
  }
}

static bool fill_clusters(const ph_host *host, clustered_mesh *mesh, const uint32_t *order) {
  for (size_t first = 0; first < mesh->cluster_count; first += CLUSTERS_PER_REPORT) {
    float done = (float)first / (float)mesh->cluster_count;
    if (!host->progress(host, ORDER_PROGRESS + (1 - ORDER_PROGRESS) * done)) return false;
    size_t left = mesh->cluster_count - first;
    filling work = {mesh, order, first};
    host->parallel_for(host, left < CLUSTERS_PER_REPORT ? left : CLUSTERS_PER_REPORT, fill_cluster,
                       &work);
  }
  return true;
}

static void find_box(clustered_mesh *mesh) {
  for (int axis = 0; axis < 3; axis++) {
    mesh->low[axis] = INFINITY;
    mesh->high[axis] = -INFINITY;
    for (uint32_t i = 0; i < mesh->cluster_count; i++) {
      widen(&mesh->low[axis], &mesh->high[axis], mesh->clusters[i].low[axis], CLUSTER_PACKETS);
      widen(&mesh->low[axis], &mesh->high[axis], mesh->clusters[i].high[axis], CLUSTER_PACKETS);
    }
  }
}

bool clusters_build(const ph_host *host, const ph_geometry *geometry, clustered_mesh *mesh) {
  *mesh = (clustered_mesh){.geometry = *geometry};
  if (geometry->triangle_count == 0) return true;
  uint32_t *order = spatial_order(host, geometry);
  if (!order) return false;

  mesh->cluster_count = (geometry->triangle_count + CLUSTER_TRIANGLES - 1) / CLUSTER_TRIANGLES;
  char *block = mesh->block = large_resize(NULL, mesh->cluster_count + 1, sizeof(cluster));
  if (block) mesh->clusters = (void *)(block + (-(uintptr_t)block & (_Alignof(cluster) - 1)));
  if (!mesh->clusters) ph_fail(host, "out of memory for %u triangles", geometry->triangle_count);
  bool ok = mesh->clusters && fill_clusters(host, mesh, order);
  free(order);
  if (ok) find_box(mesh);
  return ok;
}

void clusters_free(clustered_mesh *mesh) { free(mesh->block); }
