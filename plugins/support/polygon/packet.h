/* Polygons in the form that is drawn. Each is a fragment: a whole triangle, and the planes that it
 * must be in front of. A few are stored side by side, so that a vector lane takes one. */
#ifndef SUPPORT_POLYGON_PACKET_H
#define SUPPORT_POLYGON_PACKET_H

#include <string.h>

#include "support/polygon/polygon.h"

enum { PACKET_SIZE = 16 };

/* The first row of each kind. A corner has rows for x, y and z, and a cut has one more for d. */
enum { ROW_CORNERS = 0, ROW_TRIANGLES = 9, ROW_CUTS = 10 };

/* A vector may overhang its end, as an arena allows. */
typedef struct {
  uint32_t count;
  uint32_t cut_count; /* Of the fragment with the most. The others are padded. */
  float rows[];       /* Each is `count` long. */
} packet;

static inline size_t packet_size(uint32_t count, uint32_t cut_count) {
  return sizeof(packet) + (ROW_CUTS + 4 * (size_t)cut_count) * count * sizeof(float);
}

/* Where packets are stored end to end. */
static inline const packet *packet_after(const packet *group) {
  return (const packet *)((const char *)group + packet_size(group->count, group->cut_count));
}

/* How many of `count` polygons the next packet takes. */
static inline uint32_t packet_share(size_t count) {
  return count < PACKET_SIZE ? (uint32_t)count : PACKET_SIZE;
}

static inline const float *packet_row(const packet *group, uint32_t row) {
  return group->rows + (size_t)row * group->count;
}

static inline uint32_t packet_triangle(const packet *group, int lane) {
  uint32_t triangle;
  memcpy(&triangle, packet_row(group, ROW_TRIANGLES) + lane, sizeof triangle);
  return triangle;
}

/* The most cuts that any of the polygons has. */
uint32_t packet_cut_count(const polygon *pieces, uint32_t count);

/* Takes 1 to PACKET_SIZE polygons. `made` needs room for packet_size. */
void packet_fill(packet *made, const ph_geometry *geometry, const polygon *pieces, uint32_t count);

/* The same, in new memory. nullptr if there is none. */
packet *packet_new(const ph_geometry *geometry, const polygon *pieces, uint32_t count,
                   arena *memory);

#endif
