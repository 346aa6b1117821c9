#include "engine/render/ambient_occlusion.h"

#include "engine/render/bands.h"

/* How far it looks: a share of the framed objects' radius, but at most a share of the picture. */
static const float OF_RADIUS = 0.3F, OF_PICTURE = 0.12F, LEAST_PIXELS = 4;

enum { WIDEST_VECTOR = 16 };

/* Steps lengthen, since a fine crease is near and a broad hollow is far. */
static void lay_out_taps(horizon_search *search) {
  static const float SHUFFLED[HORIZON_TURNS] = {0, 0.5F, 0.25F, 0.75F};
  for (int turn = 0; turn < HORIZON_TURNS; turn++)
    for (int direction = 0; direction < HORIZON_DIRECTIONS; direction++) {
      float angle = 2 * (float)M_PI * ((float)direction + SHUFFLED[turn]) / HORIZON_DIRECTIONS;
      float start = fmodf(0.618034F * (float)(direction * HORIZON_TURNS + turn), 1);
      for (int step = 0; step < HORIZON_STEPS; step++) {
        float share = ((float)step + start) / HORIZON_STEPS;
        float length = 1.5F + (search->radius - 1.5F) * share * share;
        search->taps[turn][direction][step][0] = (int16_t)lrintf(length * cosf(angle));
        search->taps[turn][direction][step][1] = (int16_t)lrintf(length * sinf(angle));
      }
    }
}

typedef struct {
  horizon_search search;
  const horizon_kernels *kernels;
} occluding;

static void keep_tile(const void *context, const sample_tile *tile, uint32_t worker) {
  (void)worker;
  const occluding *work = context;
  work->kernels->keep_distances(&work->search, tile);
}

static void search_band(const void *context, ph_pixel_rect band, uint32_t worker) {
  (void)worker;
  const occluding *work = context;
  for (uint32_t y = band.y; y < band.y + band.height; y++)
    work->kernels->search_row(&work->search, y - work->search.view.region.y);
}

static void smooth_band(const void *context, ph_pixel_rect band, uint32_t worker) {
  (void)worker;
  const occluding *work = context;
  for (uint32_t y = band.y; y < band.y + band.height; y++)
    work->kernels->smooth_row(&work->search, y - work->search.view.region.y);
}

static bool reserve_planes(occluding *work, const render_context *context, float most_radius) {
  horizon_search *search = &work->search;
  const ph_pixel_rect region = search->view.region;
  const size_t margin = (size_t)most_radius + 1 + WIDEST_VECTOR;
  const size_t most = (search->view.width + margin) * search->view.height + margin;
  float *block = reserve(context, &context->memory->occlusion, most, sizeof(float) + 2);
  if (!block) return false;
  search->stride = region.width + margin;
  search->distances = block + margin;
  search->raw = (uint8_t *)(block + most) + margin;
  search->smooth = search->raw + most - margin;
  /* The margin after one row is the margin before the next. */
  for (size_t row = 0; row <= region.height; row++)
    for (size_t i = 0; i < margin; i++) block[row * search->stride + i] = NO_SURFACE;
  return true;
}

bool draw_ambient_occlusion(const pass *p, pixel_mask *mask) {
  const render_context *context = &p->setup->context;
  const bounding_sphere framed = context->subject->framed;
  const float most =
      greater(OF_PICTURE * (float)greater(p->view.width, p->view.height), LEAST_PIXELS);
  const float pixel = pixel_size_at(p, framed.centre);
  occluding work = {.search = {.view = p->view}, .kernels = KERNEL_FOR(context, HORIZONS)};
  horizon_search *search = &work.search;
  search->radius =
      pixel > 0 ? clamped(OF_RADIUS * framed.radius / pixel, LEAST_PIXELS, most) : most;
  search->view.clip_from_world = p->clip_from_view;
  search->view.world_from_clip = p->view_from_clip;
  search->view.region =
      rect_widened(p->view.region, (uint32_t)search->radius + 2, image_of(&p->view));
  search->rays = rays_of(&search->view);
  lay_out_taps(search);

  visibility_query query = pass_query(p);
  query.view.region = search->view.region;
  query.pattern = sample_pattern(1);
  query.depth_buffer = nullptr;
  query.skips_points = true;
  if (!reserve_planes(&work, context, most) ||
      !visibility_visit(context, &query, false, keep_tile, &work))
    return false;
  for_bands(&context->lent->host, search->view.region, search_band, &work);
  for_bands(&context->lent->host, search->view.region, smooth_band, &work);
  *mask = (pixel_mask){search->view.region, search->smooth};
  return true;
}
