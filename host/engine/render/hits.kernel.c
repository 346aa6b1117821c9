#include "engine/render/hits.h"
#include "engine/shade/ray_lanes.h"

LANE_FUNCTION void write_where(void *array, size_t at, size_t count, ints values, ints hits,
                               bool clears) {
  if (!array) return;
  int32_t *to = (int32_t *)array + at;
  ints_store_some(to, clears ? values : ints_select(hits, values, ints_load_some(to, count, 0)),
                  count);
}

static void write_ids(const world *w, const hit_target *target, size_t at, size_t count, ints ids) {
  ints objects = ints_of(-1), triangles = ints_of(-1);
  for (uint32_t rest = mask_bits(ids >= 0); rest; rest &= rest - 1) {
    int lane = __builtin_ctz(rest);
    objects[lane] = (int32_t)object_of_id(w, (uint32_t)ids[lane]);
    triangles[lane] = (int32_t)source_triangle_of_id(w, (uint32_t)ids[lane]);
  }
  write_where(target->objects, at, count, objects, ids >= 0, target->clears);
  write_where(target->triangles, at, count, triangles, ids >= 0, target->clears);
}

static void write_hits(const shader *s, const hit_target *target, const sample_tile *tile) {
  const ph_pixel_rect rect = tile->rect;
  const uint32_t id_count = id_count_of(s->subject);
  const float scale = (float)s->subject->scale;
  for (uint32_t row = 0; row < rect.height; row++) {
    for (uint32_t column = 0; column < rect.width; column += LANES) {
      size_t from = row * tile->stride + column, count = rect.width - column;
      size_t at = place_of(target->layout, rect.x + column, rect.y + row);
      ints ids = tile->ids ? ints_load_some(tile->ids + from, count, -1) : ints_of(-1);
      ints hits = (uints)ids < id_count;
      floats distances = floats_of(INFINITY);
      if (mask_any(hits) && (target->distances || target->tested)) {
        lanes3 seen =
            points_seen(&s->view_from_clip, s->view, columns_from((int32_t)(rect.x + column)),
                        floats_of((float)(rect.y + row)),
                        (floats)ints_load_some(tile->depths + from, count, 0));
        distances = floats_select(hits, -seen.z * scale, distances);
      }
      write_where(target->distances, at, count, (ints)distances, hits, target->clears);
      write_where(target->tested, at, count, (ints)distances, hits, target->clears_tested);
      if (target->triangles || target->objects)
        write_ids(s->subject, target, at, count, ids | ~hits);
    }
  }
}

/* What is taken out leaves the earlier surface's depth, so that it hides translucent ones too. */
static void test_distances(const shader *s, const hit_target *target, const sample_store *store,
                           ph_pixel_rect tile) {
  const ph_mat4 *m = &s->view_from_clip;
  const float scale = (float)s->subject->scale;
  for (uint32_t y = tile.y; y < tile.y + tile.height; y++) {
    for (uint32_t x = tile.x; x < tile.x + tile.width; x += LANES) {
      size_t count = tile.x + tile.width - x;
      floats distances =
          (floats)ints_load_some(target->tested + place_of(target->layout, x, y), count, 0);
      ints is_set = (distances < INFINITY) & mask_of_bits(first_lanes(count));
      if (!mask_any(is_set)) continue;
      /* Solves z / w = -distance for the depth. */
      floats z = -distances / scale;
      records far = transformed(
          m, (lanes3){(2 * columns_from((int32_t)x) + 1) / (float)s->view->width - 1,
                      floats_of((float)(2 * y + 1) / (float)s->view->height - 1), floats_of(0)});
      floats depths = (far.xyz.z - z * far.w) / (z * m->z.w - m->z.z);
      if (!s->rays.parallel) depths = floats_select(z < 0, depths, floats_of(INFINITY));
      const cell_samples cell = store_write(store, x, y);
      for (size_t sample = 0; sample < store->sample_count; sample++) {
        size_t at = sample * PLANE_STRIDE + place_in_cell(x, y);
        floats own = floats_load(cell.depths + at);
        ints hides = is_set & (depths >= own);
        ints_store_some(cell.ids + at, ints_load(cell.ids + at) | hides, count);
        ints_store_some(cell.depths + at, (ints)floats_select(hides, depths, own), count);
      }
    }
  }
}

const hit_kernels KERNEL(HITS) = {write_hits, test_distances};
