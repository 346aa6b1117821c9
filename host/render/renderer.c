#include "render/renderer.h"

#include <stdlib.h>
#include <string.h>

#include "camera/shot.h"
#include "render/shade.h"

static const ph_vec4 BACKGROUND = {0.008F, 0.009F, 0.013F, 0};

typedef struct {
  ph_tile_sink sink;
  renderer *buffers;
  const frame_request *request;
  const shading_kernels *kernels;
  ph_view view;
  ph_mat4 view_from_clip;
  lighting lit_by;
  shader shading;
  ph_rgba8 background;
  float nearest, farthest; /* Of the world, from the eye. */
} frame_pass;

/* A key light over the viewer's left shoulder, and a cool fill from the right. */
static lighting lights_around(const camera *c) {
  ph_vec3 right = camera_right(c);
  ph_vec3 key = unit(along(along(c->back, c->up, 0.9F), right, -0.7F));
  ph_vec3 fill = unit(along(along(right, c->back, 0.5F), c->up, -0.1F));
  return (lighting){{{with_w(key, 0), {1, 0.97F, 0.92F}}, {with_w(fill, 0), {0.12F, 0.14F, 0.18F}}},
                    2,
                    {0.09F, 0.09F, 0.1F},
                    c->up};
}

static ph_vec4 id_color(uint32_t id) {
  uint32_t hash = (id + 1) * 0x9e3779b1U;
  hash = (hash ^ hash >> 15) * 0x85ebca6bU;
  return (ph_vec4){0.05F + (float)(hash >> 24) / 270, 0.05F + (float)(hash >> 16 & 255) / 270,
                   0.05F + (float)(hash >> 8 & 255) / 270, 1};
}

static void put_pixel(const frame_pass *pass, uint32_t x, uint32_t y, uint32_t id, float depth) {
  size_t at = (size_t)y * pass->view.width + x;
  const world *w = pass->shading.subject;
  ph_vec4 *color = &pass->buffers->colors[at];
  *color = BACKGROUND;
  pass->buffers->distances[at] = INFINITY;
  if (id == PH_NO_HIT) return;
  ph_vec4 point = ph_mat4_apply(pass->view_from_clip, clip_point(&pass->view, x, y, depth));
  float distance = -point.z / point.w;
  pass->buffers->distances[at] = (float)(distance * w->scale);
  float nearness = (pass->farthest - distance) / (pass->farthest - pass->nearest);
  float grey = 0.02F + 0.98F * nearness * nearness;
  *color = pass->request->channel == PH_CHANNEL_ID ? id_color(id) : (ph_vec4){grey, grey, grey, 1};
}

static void put_in_full(const ph_tile_sink *sink, const ph_tile *tile) {
  const frame_pass *pass = (const frame_pass *)sink;
  renderer *r = pass->buffers;
  ph_pixel_rect rect = tile->rect;
  for (uint32_t j = 0; j < rect.height; j++)
    for (uint32_t i = 0; i < rect.width; i++)
      put_pixel(pass, rect.x + i, rect.y + j,
                tile->ids ? tile->ids[j * tile->stride + i] : PH_NO_HIT,
                tile->ids ? tile->depths[j * tile->stride + i] : 0);
  if (pass->request->channel == PH_CHANNEL_COLOR)
    pass->kernels->to_colors(&pass->shading, tile, r->colors, pass->view.width);
  for (uint32_t y = rect.y; y < rect.y + rect.height; y++) {
    size_t start = (size_t)y * pass->view.width + rect.x;
    pass->kernels->encode(r->colors + start, r->pixels + start, rect.width);
    for (size_t at = start; at < start + rect.width; at++) {
      r->linear[3 * at] = r->colors[at].x;
      r->linear[3 * at + 1] = r->colors[at].y;
      r->linear[3 * at + 2] = r->colors[at].z;
    }
  }
}

static void put_as_pixels(const ph_tile_sink *sink, const ph_tile *tile) {
  const frame_pass *pass = (const frame_pass *)sink;
  pass->kernels->to_pixels(&pass->shading, tile, pass->background, pass->buffers->pixels,
                           pass->view.width);
}

static bool reserve(renderer *r, size_t pixels, failure *why) {
  if (pixels <= r->capacity) return true;
  renderer_free(r);
  r->capacity = pixels;
  r->pixels = aligned_alloc(64, (pixels + 15) / 16 * 64);
  r->colors = malloc(pixels * sizeof *r->colors);
  r->linear = malloc(3 * pixels * sizeof *r->linear);
  r->distances = malloc(pixels * sizeof *r->distances);
  if (r->pixels && r->colors && r->linear && r->distances) return true;
  renderer_free(r);
  return fail_out_of_memory(why);
}

static bool aim(frame_pass *pass, const world *w, failure *why) {
  ph_surface surface = pass->request->surface;
  shot taken;
  float aspect = (float)surface.width * surface.pixel_aspect / (float)surface.height;
  if (!camera_shoot(pass->request->seen_by, w, aspect, &taken, why)) return false;
  pass->view.clip_from_world = ph_mat4_mul(taken.clip_from_view, taken.view_from_world);
  ph_mat4_result view_from_clip = ph_mat4_inverse(taken.clip_from_view);
  if (view_from_clip.status != PH_OK)
    return fail(why, "the camera is unusable: %s", ph_status_message(view_from_clip.status));
  pass->view_from_clip = view_from_clip.value;
  pass->view.world_from_clip =
      ph_mat4_mul(ph_mat4_inverse(taken.view_from_world).value, view_from_clip.value);
  float middle = -moved(taken.view_from_world, w->centre).z;
  pass->nearest = middle - w->radius;
  pass->farthest = middle + w->radius;
  pass->lit_by = lights_around(pass->request->seen_by);
  pass->shading = (shader){w, &pass->lit_by, rays_of(&pass->view)};
  return true;
}

bool render_frame(renderer *r, services *lent, const frame_request *request, ph_frame *frame,
                  failure *why) {
  ph_surface surface = request->surface;
  if (!reserve(r, (size_t)surface.width * surface.height, why)) return false;
  *frame = (ph_frame){surface.width,
                      surface.height,
                      r->pixels,
                      surface.wants_linear ? r->linear : NULL,
                      surface.wants_distances ? r->distances : NULL,
                      NULL,
                      NULL};
  bool only_pixels = request->channel == PH_CHANNEL_COLOR && !frame->linear && !frame->distances;
  frame_pass pass = {
      .sink = {only_pixels ? put_as_pixels : put_in_full},
      .buffers = r,
      .request = request,
      .kernels = CHOOSE_KERNEL(SHADING, lent->host.cpu_level),
      .view = {.width = surface.width,
               .height = surface.height,
               .region = {0, 0, surface.width, surface.height}},
  };
  pass.kernels->encode(&BACKGROUND, &pass.background, 1);
  if (!request->hsr) {
    pass.sink.put(&pass.sink, &(ph_tile){.rect = pass.view.region});
    return true;
  }
  return aim(&pass, request->hsr->subject, why) &&
         backend_render(request->hsr, lent, &pass.view, &pass.sink, why);
}

void renderer_free(renderer *r) {
  free(r->pixels);
  free(r->colors);
  free(r->linear);
  free(r->distances);
  memset(r, 0, sizeof *r);
}
