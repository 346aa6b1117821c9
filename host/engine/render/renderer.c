#include "engine/render/renderer.h"

#include "engine/render/composite.h"

/* A picture in the making: the frame itself, or a screen's texture. */
static bool draw_cameras(renderer *r, const render_context *context, const frame_request *request,
                         const camera *const *cameras, uint32_t count, ph_pixel_rect region,
                         frame_planes planes) {
  composite frame = {context, request, region, planes, .background = camera_defaults().background};
  bool tests = false;
  for (uint32_t i = 0; i < count; i++) tests |= cameras[i]->settings.clear == CLEAR_NOTHING;
  if (tests && !(frame.tested = reserve(context, &r->tested, rect_area(region), sizeof(float))))
    return false;
  if (count > 0)
    frame.background = request->hsr
                           ? settled(&cameras[0]->settings, context->subject, false).background
                           : cameras[0]->settings.background;
  for (uint32_t i = 0; request->hsr && i < count; i++) {
    camera_view_list list;
    if (!camera_views(cameras[i], context->subject, request->surface, &list, context->why))
      return false;
    for (uint32_t j = 0; j < list.count; j++)
      if (!composite_add(&frame, cameras[i], &list.views[j])) return false;
  }
  composite_clear_once(&frame);
  return true;
}

static bool draw_screen(renderer *r, const render_context *context, const frame_request *whole,
                        const camera *c) {
  const world *w = context->subject;
  const ph_pixel_rect all = {0, 0, c->settings.texture_size[0], c->settings.texture_size[1]};
  const frame_request request = {
      .hsr = whole->hsr,
      .cameras = whole->cameras,
      .surface = {.width = all.width, .height = all.height, .pixel_aspect = 1}};
  frame_planes planes = {.pixels = reserve(context, &r->screen, rect_area(all), sizeof(ph_rgba8))};
  if (!planes.pixels || !draw_cameras(r, context, &request, &c, 1, all, planes)) return false;
  for (const world_object *object = w->objects; object < w->objects + w->object_count; object++) {
    if (!object->described.shows || !same_word(object->described.shows, c->settings.name)) continue;
    memcpy(object->picture.texels, planes.pixels, rect_area(all) * sizeof(ph_rgba8));
  }
  return true;
}

/* Every screen starts the frame black, so that one that sees itself shows no earlier frame. */
static bool draw_screens(renderer *r, const render_context *context, const frame_request *request) {
  const rig *cameras = request->cameras;
  const world *w = context->subject;
  for (uint32_t i = 0; i < w->object_count; i++) {
    const texture *screen = &w->objects[i].picture;
    if (w->objects[i].described.shows)
      memset(screen->texels, 0, texel_count(screen) * sizeof(ph_rgba8));
  }
  for (uint32_t i = 0; i < cameras->count; i++)
    if (cameras->cameras[i].settings.feeds_texture &&
        !draw_screen(r, context, request, &cameras->cameras[i]))
      return false;
  return true;
}

bool render_planes(renderer *r, services *lent, const frame_request *request, ph_pixel_rect region,
                   frame_planes planes, failure *why) {
  r->counts = (draw_counts){0};
  render_context context = {
      lent,       request->hsr, request->hsr ? request->hsr->subject : nullptr, &r->memory, nullptr,
      &r->counts, why};
  context.scratch =
      reserve(&context, &r->memory.scratch, lent->host.thread_count, sizeof(tile_scratch));
  bool is_shaded =
      request->hsr && request->channel == PH_CHANNEL_COLOR && (planes.pixels || planes.linear);
  if (!context.scratch || (is_shaded && !draw_screens(r, &context, request))) return false;

  const camera *shown[MAX_CAMERAS];
  uint32_t count = 0;
  for (const camera *c = request->cameras->cameras;
       c < request->cameras->cameras + request->cameras->count; c++)
    if (is_on_display(&c->settings, request->display)) shown[count++] = c;
  return draw_cameras(r, &context, request, shown, count, region, planes);
}

bool render_frame(renderer *r, services *lent, const frame_request *request, ph_frame *frame,
                  failure *why) {
  const ph_surface surface = request->surface;
  const ph_pixel_rect all = {0, 0, surface.width, surface.height};
  const size_t count = rect_area(all);
  frame_planes planes = {.pixels = buffer_reserve(&r->pixels, count, sizeof(ph_rgba8)),
                         .history = &r->history};
  if (surface.wants_linear) planes.linear = buffer_reserve(&r->linear, count, sizeof(ph_vec3));
  if (surface.wants_distances)
    planes.distances = buffer_reserve(&r->distances, count, sizeof(float));
  if (!planes.pixels || (surface.wants_linear && !planes.linear) ||
      (surface.wants_distances && !planes.distances))
    return fail_out_of_memory(why);
  *frame = (ph_frame){surface.width,    surface.height, planes.pixels, (const float *)planes.linear,
                      planes.distances, nullptr,        nullptr};
  return render_planes(r, lent, request, all, planes, why);
}

void renderer_free(renderer *r) {
  buffer *own[] = {&r->pixels, &r->linear, &r->distances,
                   &r->tested, &r->screen, &r->history.cells};
  for (size_t i = 0; i < sizeof own / sizeof(buffer *); i++) buffer_free(own[i]);
  buffer *kept = (void *)&r->memory;
  for (size_t i = 0; i < sizeof r->memory / sizeof(buffer); i++) buffer_free(&kept[i]);
}
