#include "support/polygon/packet.h"

uint32_t packet_cut_count(const polygon *pieces, uint32_t count) {
  uint32_t most = 0;
  for (const polygon *piece = pieces; piece < pieces + count; piece++) {
    uint32_t cuts = 0;
    for (uint32_t i = 0; piece->corners && i < piece->corner_count; i++)
      cuts += corner_is_cut(&piece->corners[i]);
    most = cuts > most ? cuts : most;
  }
  return most;
}

static void store_vector(float *to, size_t stride, ph_vec3 v) {
  to[0] = v.x;
  to[stride] = v.y;
  to[2 * stride] = v.z;
}

static void store_cut(packet *made, uint32_t lane, uint32_t index, ph_plane cut) {
  size_t stride = made->count;
  float *to = made->rows + (ROW_CUTS + 4 * index) * stride + lane;
  store_vector(to, stride, cut.normal);
  to[3 * stride] = cut.d;
}

void packet_fill(packet *made, const ph_geometry *geometry, const polygon *pieces, uint32_t count) {
  const ph_plane cuts_nothing = {{0, 0, 0}, 1};
  *made = (packet){count, packet_cut_count(pieces, count)};
  for (uint32_t lane = 0; lane < count; lane++) {
    polygon piece = pieces[lane];
    ph_triangle triangle = geometry->triangles[piece.triangle];
    float *column = made->rows + lane;
    store_vector(column + (ROW_CORNERS + 0) * count, count, geometry->positions[triangle.a]);
    store_vector(column + (ROW_CORNERS + 3) * count, count, geometry->positions[triangle.b]);
    store_vector(column + (ROW_CORNERS + 6) * count, count, geometry->positions[triangle.c]);
    memcpy(column + ROW_TRIANGLES * count, &piece.triangle, sizeof piece.triangle);

    uint32_t cuts = 0;
    for (uint32_t i = 0; piece.corners && i < piece.corner_count; i++)
      if (corner_is_cut(&piece.corners[i])) store_cut(made, lane, cuts++, piece.corners[i].cut);
    while (cuts < made->cut_count) store_cut(made, lane, cuts++, cuts_nothing);
  }
}

packet *packet_new(const ph_geometry *geometry, const polygon *pieces, uint32_t count,
                   arena *memory) {
  packet *made = arena_take(memory, packet_size(count, packet_cut_count(pieces, count)));
  if (made) packet_fill(made, geometry, pieces, count);
  return made;
}
