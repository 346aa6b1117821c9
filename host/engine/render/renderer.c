#include "engine/render/renderer.h"

#include "engine/core/color.h"
#include "engine/render/effects.h"
#include "engine/render/film.h"

/* A picture in the making: the frame itself, or a texture. */
typedef struct {
  renderer *r;
  services *lent;
  const frame_request *request;
  const camera *const *cameras; /* In the order of drawing. */
  uint32_t camera_count;
  ph_rgba8 *pixels;
  float *linear;
  failure *why;
} picture;

static drawing drawing_for(const picture *pic, const camera *c, const camera_view *taken) {
  const frame_request *request = pic->request;
  const world *w = request->hsr->subject;
  /* Walls that share an eye must share their lights too, or the seams would show. */
  orientation viewer = c->settings.projection == PROJECTION_OFF_AXIS
                           ? rig_first_wall(request->cameras)->screen_facing
                           : taken->facing;
  return (drawing){
      .lent = pic->lent,
      .hsr = request->hsr,
      .subject = w,
      .taken = taken,
      .settings = &c->settings,
      .kernels = CHOOSE_KERNEL(SHADING, pic->lent->host.cpu_level),
      .lit_by = lighting_of(w, viewer.back, viewer.up),
      .blends = w->has_translucency && c->settings.path == PATH_FORWARD &&
                request->channel == PH_CHANNEL_COLOR,
      .is_counted = request->counts_objects,
      .memory = &pic->r->passes,
      .counts = &pic->r->counts,
      .why = pic->why,
  };
}

static bool aim_first_pass(pass *p, const drawing *job) {
  const camera_view *taken = job->taken;
  *p = (pass){.job = job};
  return pass_aim(p, taken->view_from_world, taken->clip_from_view,
                  (ph_pixel_rect){0, 0, taken->viewport.width, taken->viewport.height}) ||
         fail(job->why, "the camera is unusable: %s", ph_status_message(PH_ERROR_SINGULAR));
}

/* Hammersley's points: no two samples share a row or a column of the pixel. */
static ph_vec2 sample_offset(uint32_t sample, uint32_t power) {
  uint32_t reversed = 0;
  for (uint32_t bit = 0; bit < power; bit++) reversed = reversed << 1 | (sample >> bit & 1);
  float count = (float)(1U << power);
  return (ph_vec2){((float)sample + 0.5F) / count - 0.5F, ((float)reversed + 0.5F) / count - 0.5F};
}

static bool expose_shot(const film *frame, drawing job) {
  bool in_color = frame->channel == PH_CHANNEL_COLOR;
  uint32_t power = in_color ? job.settings->sample_power : 0;
  for (uint32_t sample = 0; sample < 1U << power; sample++) {
    job.jitter = sample_offset(sample, power);
    job.is_counted &= sample == 0;
    pass p;
    if (!aim_first_pass(&p, &job) || !(in_color ? pass_draw(&p) : pass_find_surfaces(&p)))
      return false;
    film_expose(frame, &p, sample, 1U << power);
  }
  return true;
}

static bool load_film(const picture *pic, film *frame) {
  const frame_request *request = pic->request;
  bool measures = request->surface.wants_distances || request->channel == PH_CHANNEL_DEPTH,
       sums = false;
  for (uint32_t i = 0; i < pic->camera_count; i++) {
    measures |= pic->cameras[i]->settings.clear == CLEAR_NOTHING;
    sums |= pic->cameras[i]->settings.sample_power > 0;
  }
  *frame = (film){.width = request->surface.width,
                  .height = request->surface.height,
                  .channel = request->channel,
                  .transparent = request->transparent};
  size_t count = (size_t)frame->width * frame->height;
  frame->colors = buffer_reserve(&pic->r->colors, count, sizeof *frame->colors);
  if (sums) frame->sums = buffer_reserve(&pic->r->sums, count, sizeof *frame->sums);
  if (measures) frame->distances = buffer_reserve(&pic->r->distances, 2 * count, sizeof(float));
  if (frame->distances) frame->tested = frame->distances + count;
  return (frame->colors && (frame->sums || !sums) && (frame->distances || !measures)) ||
         fail_out_of_memory(pic->why);
}

/* Through linear light, with every effect. */
static bool draw_on_film(const picture *pic, const float **distances) {
  const frame_request *request = pic->request;
  film frame;
  if (!load_film(pic, &frame)) return false;
  film_clear(&frame, &pic->lent->host,
             linear_color(pic->camera_count ? pic->cameras[0]->settings.background
                                            : camera_defaults().background));
  for (uint32_t i = 0; request->hsr && i < pic->camera_count; i++) {
    camera_view_list taken;
    if (!camera_views(pic->cameras[i], request->hsr->subject, request->surface, &taken, pic->why))
      return false;
    for (uint32_t j = 0; j < taken.count; j++)
      if (!expose_shot(&frame, drawing_for(pic, pic->cameras[i], &taken.views[j]))) return false;
  }
  film_develop(&frame, &pic->lent->host, pic->pixels, pic->linear);
  *distances = frame.distances;
  return true;
}

/* Whether each pixel's colour follows from its own triangle alone. */
static bool is_plain(const picture *pic) {
  const frame_request *request = pic->request;
  if (!request->hsr || pic->camera_count != 1) return false;
  const world *w = request->hsr->subject;
  const camera_settings *s = &pic->cameras[0]->settings;
  return request->channel == PH_CHANNEL_COLOR && !pic->linear &&
         !request->surface.wants_distances && !w->has_planar_effects &&
         (!w->has_translucency || s->path == PATH_DEFERRED) && s->clear != CLEAR_SKYBOX &&
         s->sample_power == 0 && s->tone_map == TONE_NONE && s->exposure == 0 &&
         s->edges == EDGES_NONE && s->stereo == STEREO_NONE &&
         s->projection < PROJECTION_FOUR_VIEW && s->viewport[2] == 1 && s->viewport[3] == 1 &&
         s->viewport[0] == 0 && s->viewport[1] == 0;
}

typedef struct {
  ph_tile_sink sink;
  const shading_kernels *kernels;
  shader shading;
  ph_rgba8 background, *pixels;
} pixel_sink;

static void shade_tile(const ph_tile_sink *sink, const ph_tile *tile) {
  const pixel_sink *to = (const pixel_sink *)sink;
  to->kernels->shade_tile(&to->shading, tile, to->background, to->pixels, to->shading.view->width);
}

/* Each tile goes straight to sRGB while it is in cache. */
static bool draw_directly(const picture *pic) {
  const camera *c = pic->cameras[0];
  camera_view_list taken;
  if (!camera_views(c, pic->request->hsr->subject, pic->request->surface, &taken, pic->why))
    return false;
  drawing job = drawing_for(pic, c, &taken.views[0]);
  pass p;
  if (!aim_first_pass(&p, &job) || !choose_parts(&p)) return false;
  pixel_sink to = {{shade_tile}, job.kernels, pass_shader(&p), {0, 0, 0, 0}, pic->pixels};
  ph_vec4 background = with_w(linear_color(c->settings.background), 0);
  if (!pic->request->transparent) job.kernels->encode(&background, &to.background, 1);
  return pass_call_backend(&p, &p.view, &to.sink);
}

static bool draw_picture(picture *pic, ph_frame *frame) {
  ph_surface surface = pic->request->surface;
  size_t count = (size_t)surface.width * surface.height;
  pic->pixels = buffer_reserve(&pic->r->pixels, count, sizeof *pic->pixels);
  pic->linear =
      surface.wants_linear ? buffer_reserve(&pic->r->linear, 3 * count, sizeof(float)) : NULL;
  if (!pic->pixels || (surface.wants_linear && !pic->linear)) return fail_out_of_memory(pic->why);
  *frame = (ph_frame){surface.width, surface.height, pic->pixels, pic->linear, NULL, NULL, NULL};
  const float *distances = NULL;
  if (!(is_plain(pic) ? draw_directly(pic) : draw_on_film(pic, &distances))) return false;
  if (surface.wants_distances) frame->distances = distances;
  return true;
}

static bool shows_camera(const world *w, uint32_t object, const camera *c) {
  const char *shown = w->objects[object].described.shows;
  return shown && same_word(shown, c->settings.name);
}

static bool draw_texture(picture pic, const camera *c) {
  const world *w = pic.request->hsr->subject;
  const uint32_t *size = c->settings.texture_size;
  frame_request request = {.hsr = pic.request->hsr,
                           .cameras = pic.request->cameras,
                           .surface = {.width = size[0], .height = size[1], .pixel_aspect = 1}};
  pic.request = &request;
  pic.cameras = &c;
  pic.camera_count = 1;
  ph_frame frame;
  if (!draw_picture(&pic, &frame)) return false;
  for (uint32_t i = 0; i < w->object_count; i++)
    if (shows_camera(w, i, c))
      memcpy(w->objects[i].picture.texels, frame.pixels,
             (size_t)size[0] * size[1] * sizeof *frame.pixels);
  return true;
}

/* Every screen starts the frame black, so that one that sees itself shows no earlier frame. */
static bool draw_textures(const picture *pic) {
  const rig *cameras = pic->request->cameras;
  const world *w = pic->request->hsr->subject;
  for (uint32_t i = 0; i < w->object_count; i++) {
    const texture *screen = &w->objects[i].picture;
    if (w->objects[i].described.shows)
      memset(screen->texels, 0, (size_t)screen->width * screen->height * sizeof *screen->texels);
  }
  for (uint32_t i = 0; i < cameras->count; i++)
    if (cameras->cameras[i].settings.feeds_texture && !draw_texture(*pic, &cameras->cameras[i]))
      return false;
  return true;
}

bool render_frame(renderer *r, services *lent, const frame_request *request, ph_frame *frame,
                  failure *why) {
  r->counts = (draw_counts){0};
  picture pic = {.r = r, .lent = lent, .request = request, .why = why};
  if (request->hsr && request->channel == PH_CHANNEL_COLOR && !draw_textures(&pic)) return false;
  const camera *shown[MAX_CAMERAS];
  pic.cameras = shown;
  for (uint32_t i = 0; i < request->cameras->count; i++) {
    const camera *c = &request->cameras->cameras[i];
    if (is_on_display(&c->settings, request->display)) shown[pic.camera_count++] = c;
  }
  return draw_picture(&pic, frame);
}

void renderer_free(renderer *r) {
  buffer *all[] = {&r->pixels, &r->linear, &r->colors, &r->sums, &r->distances};
  for (size_t i = 0; i < sizeof all / sizeof(buffer *); i++) buffer_free(all[i]);
  pass_memory_free(&r->passes);
}
