#include "engine/render/compose.h"

#include "engine/render/bands.h"

typedef struct {
  ph_frame from;
  ph_pixel_rect to;
  uint32_t stride;
  ph_rgba8 *pixels;
  float *linear, *distances;
} paste_work;

static void paste_band(const void *context, ph_pixel_rect band, uint32_t worker) {
  (void)worker;
  const paste_work work = *(const paste_work *)context;
  uint64_t step = ((uint64_t)work.from.width << 32) / work.to.width;
  for (uint32_t y = band.y; y < band.y + band.height; y++) {
    size_t row = (size_t)((2 * y + 1) * work.from.height / (2 * work.to.height)) * work.from.width;
    for (uint32_t i = 0; i < band.width; i++) {
      size_t from = row + (size_t)((i * step + step / 2) >> 32),
             to = (size_t)y * work.stride + band.x + i;
      work.pixels[to] = work.from.pixels[from];
      if (work.distances) work.distances[to] = work.from.distances[from];
      if (work.linear) memcpy(&work.linear[3 * to], &work.from.linear[3 * from], 3 * sizeof(float));
    }
  }
}

static ph_surface reduced(ph_surface surface, uint32_t width, float resolution) {
  ph_surface small = surface;
  small.width = (uint32_t)ceilf((float)width * resolution);
  small.height = (uint32_t)ceilf((float)surface.height * resolution);
  small.pixel_aspect *=
      (float)width / (float)small.width * ((float)small.height / (float)surface.height);
  return small;
}

/* Keeps the first half's pixels, and counts those of the second that are not the same. */
static bool compare_half(composer *c, const ph_frame *half, bool is_first) {
  size_t count = (size_t)half->width * half->height;
  ph_rgba8 *first = buffer_reserve(&c->first_half, count, sizeof *first);
  if (!first) return false;
  if (is_first) memcpy(first, half->pixels, count * sizeof *first);
  c->compared_pixels = count;
  c->differing_pixels = 0;
  for (size_t i = 0; !is_first && i < count; i++)
    c->differing_pixels += memcmp(&first[i], &half->pixels[i], sizeof *first) != 0;
  return true;
}

bool compose_frame(composer *c, services *lent, frame_request request, const backend *other,
                   float resolution, ph_frame *frame, failure *why) {
  const ph_surface surface = request.surface;
  uint32_t parts = other && request.hsr && surface.width > 1 ? 2 : 1, width = surface.width / parts;
  if (parts == 1 && resolution >= 1) return render_frame(&c->parts, lent, &request, frame, why);

  size_t count = (size_t)surface.width * surface.height;
  paste_work work = {.stride = surface.width,
                     .pixels = buffer_reserve(&c->pixels, count, sizeof(ph_rgba8))};
  if (surface.wants_linear) work.linear = buffer_reserve(&c->linear, 3 * count, sizeof(float));
  if (surface.wants_distances) work.distances = buffer_reserve(&c->distances, count, sizeof(float));
  if (!work.pixels || (surface.wants_linear && !work.linear) ||
      (surface.wants_distances && !work.distances))
    return fail_out_of_memory(why);

  request.surface = reduced(surface, width, fminf(resolution, 1));
  for (uint32_t part = 0; part < parts; part++, request.hsr = other) {
    if (!render_frame(&c->parts, lent, &request, &work.from, why)) return false;
    if (parts == 2 && !compare_half(c, &work.from, part == 0)) return fail_out_of_memory(why);
    work.to = (ph_pixel_rect){
        part * width, 0, part + 1 < parts ? width : surface.width - part * width, surface.height};
    for_bands(&lent->host, work.to, paste_band, &work);
  }
  *frame = (ph_frame){surface.width,  surface.height, work.pixels, work.linear,
                      work.distances, nullptr,        nullptr};
  return true;
}

void composer_free(composer *c) {
  renderer_free(&c->parts);
  buffer_free(&c->pixels);
  buffer_free(&c->linear);
  buffer_free(&c->distances);
  buffer_free(&c->first_half);
}
