#include "engine/render/ambient_occlusion.h"
#include "engine/core/color_lanes.h"
#include "engine/shade/ray_lanes.h"

/* The sine of a horizon that does not count, so that the facets of a round surface do not show. */
#define LOW_HORIZON 0.14F
/* Of the radius: pixels whose distances differ by more are not blurred together. */
#define SAME_SURFACE 0.12F

static void keep_distances(const horizon_search *search, const sample_tile *tile) {
  const ph_pixel_rect rect = tile->rect, region = search->view.region;
  for (uint32_t row = 0; row < rect.height; row++) {
    float *to =
        search->distances + (rect.y + row - region.y) * search->stride + (rect.x - region.x);
    for (uint32_t i = 0; i < rect.width; i += LANES) {
      size_t from = row * tile->stride + i, count = rect.width - i;
      floats distances = floats_of(NO_SURFACE);
      if (tile->ids) {
        floats x = columns_from((int32_t)(rect.x + i)), y = floats_of((float)(rect.y + row));
        lanes3 ray = field_lanes(&search->rays.direction, x, y);
        lanes3 point = points_seen(&search->view.world_from_clip, &search->view, x, y,
                                   (floats)ints_load_some(tile->depths + from, count, 0));
        floats along_ray =
            dot(minus(point, field_lanes(&search->rays.origin, x, y)), ray) / dot(ray, ray);
        distances = floats_select(ints_load_some(tile->ids + from, count, -1) != -1,
                                  floats_min(along_ray, distances), distances);
      }
      ints_store_some(to + i, (ints)distances, count);
    }
  }
}

typedef struct {
  const horizon_search *search;
  const float *at;
  uint32_t row;
  floats distance;
  lanes3 ray;
} centre;

static inline bool has_row(const horizon_search *search, uint32_t row, int down) {
  return row + (uint32_t)down < search->view.region.height;
}

LANE_FUNCTION ph_vec3 field_step(const pixel_field *field, int across, int down) {
  return (ph_vec3){field->per_column.x * (float)across + field->per_row.x * (float)down,
                   field->per_column.y * (float)across + field->per_row.y * (float)down,
                   field->per_column.z * (float)across + field->per_row.z * (float)down};
}

/* From the centre's surface to that of another pixel. */
LANE_FUNCTION lanes3 way_to(const centre *c, int across, int down) {
  const pixel_rays *rays = &c->search->rays;
  floats distance = has_row(c->search, c->row, down)
                        ? floats_load(c->at + down * (ptrdiff_t)c->search->stride + across)
                        : floats_of(NO_SURFACE);
  lanes3 aside = rays->parallel
                     ? spread(field_step(&rays->origin, across, down))
                     : scaled(spread(field_step(&rays->direction, across, down)), distance);
  return plus_scaled(aside, c->ray, distance - c->distance);
}

/* Of the two neighbours on an axis, the nearer is more likely to be on the same surface. */
LANE_FUNCTION lanes3 tangent(const centre *c, int across, int down) {
  lanes3 ahead = way_to(c, across, down), behind = way_to(c, -across, -down);
  return unit_lanes(select3(dot(ahead, ahead) < dot(behind, behind), scaled(ahead, floats_of(1e3F)),
                            scaled(behind, floats_of(-1e3F))));
}

LANE_FUNCTION floats radius_at(const horizon_search *search, floats distance) {
  const pixel_rays *rays = &search->rays;
  float pixel = fabsf(rays->parallel ? rays->origin.per_row.y : rays->direction.per_row.y);
  return (rays->parallel ? floats_of(1) : distance) * (pixel * search->radius);
}

static void search_row(const horizon_search *search, uint32_t row) {
  const ph_pixel_rect region = search->view.region;
  for (uint32_t i = 0; i < region.width; i += LANES) {
    centre c = {search, search->distances + row * search->stride + i, .row = row};
    c.distance = floats_load(c.at);
    floats sum = floats_of(0);
    if (mask_any(c.distance < NO_SURFACE)) {
      c.ray = field_lanes(&search->rays.direction, columns_from((int32_t)(region.x + i)),
                          floats_of((float)(region.y + row)));
      lanes3 normal = unit_lanes(cross(tangent(&c, 1, 0), tangent(&c, 0, 1)));
      normal = flipped3(normal, -dot(normal, c.ray));
      floats reach = 1.5F * radius_at(search, c.distance), fading = 1 / (reach * reach);
      for (int direction = 0; direction < HORIZON_DIRECTIONS; direction++) {
        const int16_t (*taps)[2] = search->taps[(region.y + row) % HORIZON_TURNS][direction];
        floats horizon = floats_of(0);
        for (int step = 0; step < HORIZON_STEPS; step++) {
          lanes3 way = way_to(&c, taps[step][0], taps[step][1]);
          floats squared = dot(way, way), sine = dot(way, normal) / floats_sqrt(squared);
          horizon = floats_max((sine - LOW_HORIZON) * saturated(1 - squared * fading), horizon);
        }
        sum += horizon;
      }
    }
    floats open = 1 - saturated(sum * (1.0F / HORIZON_DIRECTIONS));
    floats shut = kept_where(c.distance < NO_SURFACE, 1 - open * open);
    ints_store_bytes(search->raw + row * search->stride + i, byte_of(shut), region.width - i);
  }
}

static void smooth_row(const horizon_search *search, uint32_t row) {
  const uint32_t width = search->view.region.width;
  for (uint32_t i = 0; i < width; i += LANES) {
    const size_t at = row * search->stride + i;
    const floats own = floats_load(search->distances + at),
                 near = SAME_SURFACE * radius_at(search, own);
    ints sum = ints_of(0), count = ints_of(0);
    for (int down = -2; down <= 2 && mask_any(own < NO_SURFACE); down++) {
      for (int across = -1; across <= 1 && has_row(search, row, down); across++) {
        ptrdiff_t other = (ptrdiff_t)at + down * (ptrdiff_t)search->stride + across;
        floats distance = floats_load(search->distances + other);
        /* The rows two above and two below have the same directions. */
        ints weight = (floats_abs(distance - own) < near) & (distance < NO_SURFACE) &
                      (down == -2 || down == 2 ? 1 : 2);
        sum += weight * ints_load_bytes(search->raw + other);
        count += weight;
      }
    }
    floats mean = floats_from_ints(sum) / floats_from_ints(ints_max(count, ints_of(1)));
    ints_store_bytes(search->smooth + (size_t)row * width + i, ints_round(mean), width - i);
  }
}

const horizon_kernels KERNEL(HORIZONS) = {keep_distances, search_row, smooth_row};
