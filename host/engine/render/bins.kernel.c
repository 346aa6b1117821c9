#include "engine/render/bins.h"
#include "engine/shade/corner_lanes.h"

typedef uint8_t byte_lanes __attribute__((vector_size(4 * LANES)));

/* Which sides of a part are drawn: 1 for the front, 2 for the back. */
static int32_t sides_of(const triangle_bins *bins, uint32_t part) {
  if (bins->left_out[part]) return 0;
  if (bins->view->cull != PH_CULL_NONE) return bins->view->cull == PH_CULL_BACK ? 1 : 2;
  return bins->subject->parts[part].single_sided && !bins->both_sides ? 1 : 3;
}

static ints ranges_of(const triangle_bins *bins, ints triangles, ints sides) {
  const ph_view *view = bins->view;
  const corner_lanes c = corners_of(bins->subject, triangles);
  const ph_vec4 eye = eye_of(view);
  ints is_front = dot(face_of(&c), plus_scaled(spread(xyz(eye)), c.at[0], floats_of(-eye.w))) > 0;
  const screen_lanes s = on_screen(view, &c, 0, 0);
  ints before_near = ints_of(-1), past_far = ints_of(-1);
  for (int i = 0; i < 3; i++)
    before_near &= s.at[i].xyz.z > s.at[i].w, past_far &= s.at[i].xyz.z < 0;

  const ph_pixel_rect region = view->region;
  ints left =
      ints_max(-ints_truncate(floats_floor(bins->margin - s.left)), ints_of((int32_t)region.x));
  ints top =
      ints_max(-ints_truncate(floats_floor(bins->margin - s.top)), ints_of((int32_t)region.y));
  ints right = ints_min(ints_truncate(floats_floor(s.right + bins->margin)),
                        ints_of((int32_t)(region.x + region.width - 1)));
  ints bottom = ints_min(ints_truncate(floats_floor(s.bottom + bins->margin)),
                         ints_of((int32_t)(region.y + region.height - 1)));
  ints unseen =
      ((sides & (2 + is_front)) == 0) | before_near | past_far | (left > right) | (top > bottom);
  return (ints)((uints)left / CELL_SIDE | (uints)top / CELL_SIDE << 8 |
                (255 - (uints)right / CELL_SIDE) << 16 | (255 - (uints)bottom / CELL_SIDE) << 24) |
         unseen;
}

void KERNEL(bin_group)(const triangle_bins *bins, uint32_t group) {
  const world *w = bins->subject;
  const uint32_t first = group * BIN_GROUP, last = lesser(first + BIN_GROUP, w->triangle_count) - 1;
  const bool is_one_part = part_of_triangle(w, first) == part_of_triangle(w, last);
  bins->groups[group] = NO_CELLS;
  if (is_one_part && bins->left_out[part_of_triangle(w, first)]) return;

  byte_lanes least = (byte_lanes)ints_of(-1);
  for (uint32_t i = first; i < first + BIN_GROUP; i += LANES) {
    ints wanted = lane_numbers() + (int32_t)i, triangles = ints_min(wanted, ints_of((int32_t)last));
    ints sides = ints_of(sides_of(bins, part_of_triangle(w, first)));
    for (int lane = 0; !is_one_part && lane < LANES; lane++)
      sides[lane] = sides_of(bins, part_of_triangle(w, (uint32_t)triangles[lane]));
    ints ranges = ranges_of(bins, triangles, sides & (wanted == triangles));
    ints_store(bins->triangles + i, ranges);
    least ^= (least ^ (byte_lanes)ranges) & (byte_lanes)((byte_lanes)ranges < least);
  }
  uint8_t *whole = (uint8_t *)&bins->groups[group];
  for (int i = 0; i < 4 * LANES; i++) whole[i % 4] = (uint8_t)lesser(whole[i % 4], least[i]);
}

LANE_FUNCTION uint32_t ranges_around(const uint32_t *ranges, ints cell) {
  return mask_bits((ints)((byte_lanes)ints_load(ranges) > (byte_lanes)cell) == 0);
}

size_t KERNEL(read_bin)(const triangle_bins *bins, uint32_t x, uint32_t y, uint32_t *next_group,
                        int32_t *ids, size_t room) {
  const uint32_t column = x / CELL_SIDE, row = y / CELL_SIDE;
  const ints cell =
      ints_of((int32_t)(column | row << 8 | (255 - column) << 16 | (255 - row) << 24));
  size_t count = 0;
  uint32_t group = *next_group;
  while (group < bins->group_count && count + BIN_GROUP <= room) {
    uint32_t near = ranges_around(bins->groups + group, cell);
    group += near ? (uint32_t)__builtin_ctz(near) : LANES;
    if (!near) continue;
    for (uint32_t i = group * BIN_GROUP; i < (group + 1) * BIN_GROUP; i += LANES) {
      uint32_t lanes = ranges_around(bins->triangles + i, cell);
      ints_store_packed(ids + count, lane_numbers() + (int32_t)i, lanes);
      count += (size_t)__builtin_popcount(lanes);
    }
    group++;
  }
  *next_group = group;
  return count;
}
