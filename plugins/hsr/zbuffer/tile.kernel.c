/* Walking a tile's bin from front to back. Depth is tested from coarse to fine: the rest of the
 * bin, a cluster, a packet, a large triangle, a pixel. */
#include "raster.h"

enum { ALL_TRIANGLES = (1 << PACKET_TRIANGLES) - 1 };

/* All but the copies that fill up the last cluster. */
static uint32_t real_triangles(const clustered_mesh *mesh, const cluster *group, int p) {
  int32_t first = (int32_t)(group - mesh->clusters) * CLUSTER_TRIANGLES + p * PACKET_TRIANGLES;
  int32_t left = (int32_t)mesh->geometry.triangle_count - first;
  return (1u << greater(0, lesser(left, PACKET_TRIANGLES))) - 1;
}

static uint32_t shown_triangles(const frame *scene, const cluster *group, int p) {
  const bool *hidden_parts = scene->view->hidden_parts;
  if (!hidden_parts) return ALL_TRIANGLES;
  if (group->parts[p] != SEVERAL_PARTS) return hidden_parts[group->parts[p]] ? 0 : ALL_TRIANGLES;
  uint32_t shown = 0;
  for (int slot = 0; slot < PACKET_TRIANGLES; slot++) {
    uint32_t id = (uint32_t)(group->packets[p].labels[slot] & ~LABEL_TURNED);
    shown |= (uint32_t)!ph_view_hides(scene->view, &scene->mesh->geometry, id) << slot;
  }
  return shown;
}

static uint32_t packets_in_tile(const footprint *print, const tile *target) {
  uint32_t packets = 0;
  for (int first = 0; first < CLUSTER_PACKETS; first += LANES) {
    ints meets = (ints_load(&print->left[first]) < target->x + TILE_SIDE) &
                 (ints_load(&print->top[first]) < target->y + TILE_SIDE) &
                 (ints_load(&print->right[first]) >= target->x) &
                 (ints_load(&print->bottom[first]) >= target->y);
    packets |= mask_bits(meets) << first;
  }
  return packets;
}

static void prefetch(const packet *triangles) {
  for (size_t at = 0; at < sizeof *triangles; at += 64)
    __builtin_prefetch((const char *)triangles + at);
}

static void draw_cluster(const frame *scene, const cluster *group, const footprint *print,
                         tile *target) {
  /* All are tested before any is drawn, so that their memory is on its way meanwhile. */
  uint32_t visible = 0;
  for (uint32_t rest = packets_in_tile(print, target); rest; rest &= rest - 1) {
    int p = __builtin_ctz(rest);
    pixel_box box = {print->left[p], print->top[p], print->right[p], print->bottom[p]};
    if (is_hidden(target, within_tile(target, box), print->nearest[p])) continue;
    visible |= 1u << p;
    prefetch(&group->packets[p]);
  }
  for (; visible; visible &= visible - 1) {
    int p = __builtin_ctz(visible);
    uint32_t shown = real_triangles(scene->mesh, group, p) & shown_triangles(scene, group, p);
    if (shown) KERNEL(draw_packet)(&scene->camera, &group->packets[p], shown, target);
  }
}

static void draw_bin(const frame *scene, tile *target) {
  const tile_bins *bins = scene->bins;
  const uint64_t *row = &bins->rows[(size_t)(target->y / TILE_SIDE) * bins->word_count];
  const uint64_t *column = &bins->columns[(size_t)(target->x / TILE_SIDE) * bins->word_count];
  for (size_t word = 0; word < bins->word_count; word++) {
    for (uint64_t rest = row[word] & column[word]; rest; rest &= rest - 1) {
      uint32_t index = bins->by_depth[word * WORD_BITS + (size_t)__builtin_ctzll(rest)];
      const footprint *print = &bins->footprints[index];
      if (!is_hidden(target, within_tile(target, print->whole_box), print->whole_nearest)) {
        draw_cluster(scene, &scene->mesh->clusters[index], print, target);
      } else if (is_hidden(target, target->wanted, print->whole_nearest)) {
        return;
      }
    }
  }
}

static bool is_covered_anywhere(const tile *target) {
  for (int index = 0; index < target->end_of_planes; index += LANES)
    if (mask_any(ints_load(&target->owners[index]) >= 0)) return true;
  return false;
}

/* From strips to rows. */
static void write_rows(const tile *target, const void *strips, void *rows) {
  for (int32_t plane = 0; plane < target->end_of_planes; plane += PLANE_STRIDE) {
    const int32_t *from = (const int32_t *)strips + plane;
    int32_t *to = (int32_t *)rows + plane;
    for (int32_t y = target->wanted.top & -BLOCK_HEIGHT; y <= target->wanted.bottom;
         y += BLOCK_HEIGHT) {
#pragma GCC unroll 4
      for (int32_t x = 0; x < TILE_SIDE; x += LANES)
        blocks_to_rows(from + PIXEL_INDEX(x, y), to + y * TILE_SIDE + x);
    }
  }
}

static void write_formatted_depths(tile *target) {
  for (int32_t y = target->wanted.top; y <= target->wanted.bottom; y++)
    for (int32_t x = target->wanted.left; x <= target->wanted.right; x++)
      if (target->ids[y * TILE_SIDE + x] != PH_NO_HIT)
        target->depths[y * TILE_SIDE + x] = format_depth(
            target->format, target->keys[PIXEL_INDEX(x, y)], target->x + x, target->y + y);
}

bool KERNEL(draw_tile)(const frame *scene, tile *target) {
  target->is_touched = false;
  draw_bin(scene, target);
  if (!target->is_touched || !is_covered_anywhere(target)) return false;
  write_rows(target, target->owners, target->ids);
  if (scene->needs_depths) write_rows(target, target->keys, target->depths);
  if (target->format) write_formatted_depths(target);
  return true;
}
