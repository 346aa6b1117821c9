/* The prepared geometry: neighbouring triangles in packets, and neighbouring packets in clusters.
 * Each array runs across its members, so that a vector lane takes one triangle or one packet. */
#ifndef ZBUFFER_CLUSTERS_H
#define ZBUFFER_CLUSTERS_H

#include <pinhole/plugin.h>

#include "sizes.h"

/* A triangle's corners are sorted by their coordinates, so that every copy of a face covers the
 * same pixels at the same depths. A label is the triangle's index, plus this if sorting turned it
 * over. */
enum { LABEL_TURNED = 1 << 30 };

typedef struct {
  float corners[3][3][PACKET_TRIANGLES]; /* By corner, axis and triangle. */
  int32_t labels[PACKET_TRIANGLES];
} packet;

#define SEVERAL_PARTS UINT32_MAX

/* The last cluster is filled up with copies of its last triangle. */
typedef struct {
  alignas(64) packet packets[CLUSTER_PACKETS];
  float low[3][CLUSTER_PACKETS], high[3][CLUSTER_PACKETS]; /* Each packet's box, by axis. */
  uint32_t parts[CLUSTER_PACKETS];                         /* Its one part, or SEVERAL_PARTS. */
} cluster;

typedef struct {
  ph_geometry geometry;
  void *block; /* Holds the clusters, from its first aligned address. */
  cluster *clusters;
  uint32_t cluster_count;
  float low[3], high[3];
} clustered_mesh;

bool clusters_build(const ph_host *host, const ph_geometry *geometry, clustered_mesh *mesh);
void clusters_free(clustered_mesh *mesh);

#endif
