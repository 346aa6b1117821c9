#include "engine/render/points.h"

#include "engine/render/bands.h"
#include "engine/render/footprint.h"
#include "engine/render/splatting.h"

/* More points than this are drawn once for all the samples of a pixel, and too small to show it. */
enum { MOST_ANTIALIASED = 1 << 19 };

/* In pixels: what lies so little behind a surface is taken to lie on it, and shows. */
static const float SURFACE_SLACK = 3;

static bool is_shown(const world *w, hidden_set hidden, uint32_t object) {
  return !hidden.objects[object] && w->objects[object].points.positions;
}

bool shows_points(const world *w, hidden_set hidden) {
  for (uint32_t i = 0; w->point_id_count > 0 && i < w->object_count; i++)
    if (is_shown(w, hidden, i)) return true;
  return false;
}

static void clear_band(const void *context, ph_pixel_rect band, uint32_t worker) {
  (void)worker;
  const splat_plane *plane = context;
  memset((void *)(plane->pixels + (size_t)(band.y - plane->rect.y) * plane->rect.width), 0,
         rect_area(band) * sizeof(splat));
}

typedef struct {
  const sample_store *store;
  pixel_projection projection;
  uint32_t first_sample, sample_count;
} merging;

static float slack_at(const pixel_projection *m, float depth) {
  return SURFACE_SLACK * ph_vec3_length(along(xyz(m->depth), xyz(m->w), -depth)) /
         m->pixels_per_unit;
}

static void merge_tile(const void *context, const sample_tile *tile, uint32_t worker) {
  (void)worker;
  const merging *work = context;
  const ph_pixel_rect rect = tile->rect;
  cell_samples cell = {nullptr, nullptr};
  for (uint32_t y = rect.y; y < rect.y + rect.height; y++)
    for (uint32_t x = rect.x; x < rect.x + rect.width; x++) {
      const splat nearest = splat_at(&work->store->splats, x, y);
      if (!nearest) continue;
      if (!cell.ids) cell = store_write(work->store, x, y);
      const float depth = splat_depth(nearest);
      size_t at = (size_t)work->first_sample * PLANE_STRIDE + place_in_cell(x, y);
      for (uint32_t i = 0; i < work->sample_count; i++, at += PLANE_STRIDE) {
        if (depth < cell.depths[at] && depth + slack_at(&work->projection, depth) < cell.depths[at])
          continue;
        cell.ids[at] = splat_id(nearest);
        cell.depths[at] = depth;
      }
    }
}

/* The pixels that the points can reach, among those that the region's shading can look at. */
static splat_plane plan_plane(const world *w, const ph_view *view, hidden_set hidden) {
  const pixel_projection projection = pixel_projection_of(view, (ph_vec2){0, 0});
  const uint32_t margin = (uint32_t)largest_splat_radius(&projection) + 1;
  splat_plane plane = {.reach = 1};
  ph_view whole = *view;
  whole.region = image_of(view);
  for (uint32_t i = 0; i < w->object_count; i++) {
    const world_object *object = &w->objects[i];
    if (!is_shown(w, hidden, i)) continue;
    ph_pixel_rect print = footprint_of_box(&whole, object->low, object->high).rect;
    if (!rect_is_empty(print))
      plane.rect = rect_around(plane.rect, rect_widened(print, margin, whole.region));
    ph_vec4 middle = with_w(ph_vec3_scale(ph_vec3_add(object->low, object->high), 0.5F), 1);
    float radius =
        point_radius(&projection, object, greater(ph_vec4_dot(projection.w, middle), 1e-9F));
    plane.reach = greater(plane.reach, (uint32_t)(radius + 1));
  }
  plane.rect = rect_overlap(plane.rect, rect_widened(view->region, plane.reach, whole.region));
  return plane;
}

bool store_points(const render_context *context, const ph_view *view, hidden_set hidden,
                  const ph_sample_pattern *pattern, level_memory *memory, sample_store *store) {
  const world *w = context->subject;
  const ph_host *host = &context->lent->host;
  splat_plane *plane = &store->splats;
  *plane = plan_plane(w, view, hidden);
  const ph_pixel_rect merged = rect_overlap(plane->rect, view->region);
  if (rect_is_empty(merged)) {
    plane->rect = merged;
    return true;
  }
  /* Room for any band, so that a moving camera needs no more. */
  size_t rows = lesser(store_band_rows(view, pattern->count) + 4 * CELL_SIDE, view->height);
  plane->pixels = reserve(context, &memory->splats,
                          greater(rows * view->width, rect_area(plane->rect)), sizeof(splat));
  if (!plane->pixels) return false;

  const bool is_shared = w->point_id_count > MOST_ANTIALIASED;
  merging work = {.store = store, .sample_count = is_shared ? pattern->count : 1};
  for (; work.first_sample < pattern->count; work.first_sample += work.sample_count) {
    ph_vec2 offset = {(float)pattern->x[work.first_sample] / PH_SAMPLE_GRID,
                      (float)pattern->y[work.first_sample] / PH_SAMPLE_GRID};
    work.projection = pixel_projection_of(view, is_shared ? (ph_vec2){0, 0} : offset);
    for_bands(host, plane->rect, clear_band, plane);
    for (uint32_t i = 0; i < w->object_count; i++)
      if (is_shown(w, hidden, i)) splat_object(plane, &work.projection, w, &w->objects[i], host);
    store_visit(store, host, merged, merge_tile, &work);
  }
  return true;
}
