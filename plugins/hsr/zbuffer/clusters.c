#include "clusters.h"

#include <common/lanes.h>
#include <common/large_block.h>
#include <math.h>
#include <stdlib.h>

#include "order.h"

enum { CLUSTERS_PER_REPORT = 1024 };

typedef struct {
  clustered_mesh *mesh;
  const uint32_t *order;
  size_t first_cluster; /* Of the batch that is running. */
} filling;

/* One corner of several triangles, by axis. */
typedef struct {
  floats at[3];
} corners;

/* Returns the lanes where it swapped them. */
static inline ints sort_pair(corners *first, corners *second) {
  floats *a = first->at, *b = second->at;
  ints swaps =
      (b[0] < a[0]) | ((b[0] == a[0]) & ((b[1] < a[1]) | ((b[1] == a[1]) & (b[2] < a[2]))));
#pragma GCC unroll 3
  for (int axis = 0; axis < 3; axis++) {
    ints change = ((ints)a[axis] ^ (ints)b[axis]) & swaps;
    a[axis] = (floats)((ints)a[axis] ^ change);
    b[axis] = (floats)((ints)b[axis] ^ change);
  }
  return swaps;
}

static_assert(LANES == 4, "gather takes four");

static inline corners gather(const ph_vec3 *positions, uint32_t i, uint32_t j, uint32_t k,
                             uint32_t l) {
  const ph_vec3 *a = &positions[i], *b = &positions[j], *c = &positions[k], *d = &positions[l];
  return (corners){{{a->x, b->x, c->x, d->x}, {a->y, b->y, c->y, d->y}, {a->z, b->z, c->z, d->z}}};
}

static void fill_packet(cluster *group, int p, const ph_vec3 *positions,
                        const ph_triangle triangles[PACKET_TRIANGLES], const uint32_t *ids) {
  packet *to = &group->packets[p];
  corners low = {{floats_of(INFINITY), floats_of(INFINITY), floats_of(INFINITY)}};
  corners high = {{-low.at[0], -low.at[1], -low.at[2]}};
  for (int first = 0; first < PACKET_TRIANGLES; first += LANES) {
    const ph_triangle *t = &triangles[first];
    corners c[3] = {gather(positions, t[0].a, t[1].a, t[2].a, t[3].a),
                    gather(positions, t[0].b, t[1].b, t[2].b, t[3].b),
                    gather(positions, t[0].c, t[1].c, t[2].c, t[3].c)};
    ints turned = sort_pair(&c[0], &c[1]);
    turned ^= sort_pair(&c[1], &c[2]);
    turned ^= sort_pair(&c[0], &c[1]);
    ints_store(&to->labels[first], ints_load(&ids[first]) | (turned & LABEL_TURNED));
#pragma GCC unroll 9
    for (int i = 0; i < 9; i++) {
      int corner = i / 3, axis = i % 3;
      floats_store(&to->corners[corner][axis][first], c[corner].at[axis]);
      low.at[axis] = floats_min(low.at[axis], c[corner].at[axis]);
      high.at[axis] = floats_max(high.at[axis], c[corner].at[axis]);
    }
  }
#pragma GCC unroll 3
  for (int axis = 0; axis < 3; axis++) {
    group->low[axis][p] = floats_least(low.at[axis]);
    group->high[axis][p] = -floats_least(-high.at[axis]);
  }
}

static uint32_t common_part(const uint32_t *triangle_parts, const uint32_t ids[PACKET_TRIANGLES]) {
  if (!triangle_parts) return 0;
  uint32_t part = triangle_parts[ids[0]];
  for (int slot = 1; slot < PACKET_TRIANGLES; slot++)
    if (triangle_parts[ids[slot]] != part) return SEVERAL_PARTS;
  return part;
}

static void fill_cluster(void *context, size_t index, uint32_t worker) {
  (void)worker;
  const filling *work = context;
  const ph_geometry *geometry = &work->mesh->geometry;
  cluster *group = &work->mesh->clusters[work->first_cluster + index];
  const uint32_t *ids = &work->order[(work->first_cluster + index) * CLUSTER_TRIANGLES];

  /* In a loop of its own, many misses of the cache are under way at once. */
  ph_triangle triangles[CLUSTER_TRIANGLES];
  for (int i = 0; i < CLUSTER_TRIANGLES; i++) {
    triangles[i] = geometry->triangles[ids[i]];
    __builtin_prefetch(&geometry->positions[triangles[i].a]);
  }
  for (int p = 0; p < CLUSTER_PACKETS; p++) {
    int first = p * PACKET_TRIANGLES;
    fill_packet(group, p, geometry->positions, &triangles[first], &ids[first]);
    group->parts[p] =
        geometry->part_count > 1 ? common_part(geometry->triangle_parts, &ids[first]) : 0;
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
    floats low = floats_of(INFINITY), high = -low;
    for (uint32_t i = 0; i < mesh->cluster_count; i++) {
      for (int first = 0; first < CLUSTER_PACKETS; first += LANES) {
        low = floats_min(low, floats_load(&mesh->clusters[i].low[axis][first]));
        high = floats_max(high, floats_load(&mesh->clusters[i].high[axis][first]));
      }
    }
    mesh->low[axis] = floats_least(low);
    mesh->high[axis] = -floats_least(-high);
  }
}

/* The clusters' own memory is the sort's scratch, since fresh pages cost more than sorting does. */
static bool order_and_fill(const ph_host *host, clustered_mesh *mesh, uint32_t *order) {
  static_assert(sizeof(cluster) / CLUSTER_TRIANGLES >= ORDER_SCRATCH, "there is room");
  if (!spatial_order(host, &mesh->geometry, mesh->clusters, order)) return false;
  for (size_t i = mesh->geometry.triangle_count; i % CLUSTER_TRIANGLES; i++)
    order[i] = order[i - 1];
  return fill_clusters(host, mesh, order);
}

bool clusters_build(const ph_host *host, const ph_geometry *geometry, clustered_mesh *mesh) {
  *mesh = (clustered_mesh){.geometry = *geometry};
  if (geometry->triangle_count == 0) return true;
  mesh->cluster_count = (geometry->triangle_count + CLUSTER_TRIANGLES - 1) / CLUSTER_TRIANGLES;
  char *block = mesh->block = large_resize(nullptr, mesh->cluster_count + 1, sizeof(cluster));
  if (block) mesh->clusters = (void *)(block + (-(uintptr_t)block & (alignof(cluster) - 1)));
  uint32_t *order = large_resize(nullptr, mesh->cluster_count, CLUSTER_TRIANGLES * sizeof *order);
  if (!block || !order) ph_fail(host, "out of memory for %u triangles", geometry->triangle_count);
  bool ok = block && order && order_and_fill(host, mesh, order);
  free(order);
  if (ok) find_box(mesh);
  return ok;
}

void clusters_free(clustered_mesh *mesh) { free(mesh->block); }
