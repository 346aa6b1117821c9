/* A flat object's shadows and reflection are drawn only where it can show. With one such object,
 * that is judged from its box. With several, most may be hidden, and mirrors in mirrors would
 * multiply: so the pass's own samples are stored first, and say where each one shows. A shadow with
 * several samples to a pixel needs them too. */
#include "engine/render/draw.h"

#include "engine/render/ambient_occlusion.h"
#include "engine/render/culling.h"
#include "engine/render/footprint.h"
#include "engine/render/mirrors.h"
#include "engine/render/planar_shadows.h"

/* A vector may overhang each array. */
enum { PLANE_ALIGNMENT = 64 };

typedef struct {
  const pass *p;
  const sample_store *store; /* Or nullptr. */
  ph_pixel_rect rect;
  row_span *spans;
  char *room; /* For the next mask or picture. */
} planar_work;

static bool takes_shadows(const pass *p, uint32_t object, uint32_t light_index) {
  return p->setup->context.subject->objects[object].described.receives_shadows &&
         p->setup->lit_by.lights[light_index].casts_shadows;
}

static uint32_t shadow_count(const pass *p, uint32_t object) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < p->setup->lit_by.light_count; i++) count += takes_shadows(p, object, i);
  return count;
}

/* Whether its shadows need the pass's samples. The floor that a setting adds meets no wall, so it is
 * spared the store, which takes a third more time. */
static bool counts_own_samples(const pass *p, uint32_t object) {
  return p->setup->pattern.count > 1 && shadow_count(p, object) > 0 &&
         object < p->setup->context.subject->description->object_count;
}

static bool shows_beyond(const pass *p, uint32_t object) {
  const world *w = p->setup->context.subject;
  return is_mirror_or_portal(&w->objects[object]) && p->level < w->description->whole.mirror_depth;
}

static bool has_layers(const pass *p, uint32_t object) {
  return p->setup->is_shaded && !p->hidden.objects[object] &&
         (shows_beyond(p, object) || shadow_count(p, object) > 0);
}

/* Also sets the work's spans, for the rows of what it returns. */
static ph_pixel_rect pixels_showing(const planar_work *work, uint32_t index) {
  const pass *p = work->p;
  const render_context *context = &p->setup->context;
  const world_object *object = &context->subject->objects[index];
  ph_pixel_rect rect =
      rect_overlap(footprint_of_box(&p->view, object->low, object->high).rect, work->rect);
  for (uint32_t y = rect.y; y < rect.y + rect.height; y++) {
    row_span outer = p->spans ? p->spans[y] : (row_span){0, UINT16_MAX};
    work->spans[y] = (row_span){(uint16_t)greater(rect.x, outer.left),
                                (uint16_t)lesser(rect.x + rect.width, outer.right)};
  }
  if (work->store)
    KERNEL_FOR(context, SAMPLES)
        ->narrow_spans(work->store, object->first_triangle, object->triangle_count, rect,
                       work->spans);
  ph_pixel_rect shown = {0, 0, 0, 0};
  for (uint32_t y = rect.y; y < rect.y + rect.height; y++) {
    row_span span = work->spans[y];
    if (span.left < span.right)
      shown =
          rect_around(shown, (ph_pixel_rect){span.left, y, (uint32_t)(span.right - span.left), 1});
  }
  return shown;
}

static size_t padded(size_t bytes) { return (bytes / PLANE_ALIGNMENT + 2) * PLANE_ALIGNMENT; }

static void *take_room(planar_work *work, size_t bytes) {
  work->room += padded(bytes);
  return work->room - padded(bytes);
}

static size_t room_for(const pass *p, uint32_t object, ph_pixel_rect shown) {
  return shadow_count(p, object) * padded(rect_area(shadow_room(p, shown))) +
         (shows_beyond(p, object) ? 2 * padded(rect_area(shown) * sizeof(int32_t)) : 0);
}

static bool draw_chosen(pass *p, const pass_outputs *outputs);

static bool draw_beyond(planar_work *work, planar_layers *layers, ph_pixel_rect shown) {
  const pass *p = work->p;
  pass inner;
  if (!aim_through(p, layers->object, shown, &inner)) return true;
  if (!choose_parts(&inner)) return false;
  if (p->setup->settings->clear != CLEAR_SKYBOX)
    inner.view.region = footprint_of_objects(&inner.view, p->setup->context.subject, inner.hidden);
  const ph_pixel_rect rect = inner.view.region;
  half_picture *picture = &layers->beyond;
  picture->rect = rect;
  picture->red_green = take_room(work, rect_area(rect) * sizeof(int32_t));
  picture->blue_alpha = take_room(work, rect_area(rect) * sizeof(int32_t));
  if (rect_is_empty(rect)) return true;

  pixels_showing(work, layers->object);
  inner.spans = work->spans;
  /* Under a tone curve, a bright sample must not outweigh the others of its pixel. */
  const camera_settings *settings = p->setup->settings;
  const bool is_compressed = settings->tone_map != TONE_NONE && p->setup->pattern.count > 1;
  const color_target target = {.layout = {-((ptrdiff_t)rect.y * rect.width + rect.x), rect.width},
                               .red_green = picture->red_green,
                               .blue_alpha = picture->blue_alpha,
                               .gain = is_compressed ? exp2f((float)settings->exposure) : 1,
                               .tone = is_compressed ? TONE_REINHARD : TONE_NONE};
  return draw_chosen(&inner, &(pass_outputs){.picture = &target, .shown = SHOW_COLOR});
}

/* Comes with the pixels that show the object as the rectangle of its picture. */
static bool draw_layers(planar_work *work, planar_layers *layers) {
  const pass *p = work->p;
  const ph_pixel_rect shown = layers->beyond.rect;
  const sample_store *seen = counts_own_samples(p, layers->object) ? work->store : nullptr;
  for (uint32_t i = 0; i < p->setup->lit_by.light_count; i++) {
    if (!takes_shadows(p, layers->object, i)) continue;
    pixel_mask *mask = &layers->shadows[i];
    *mask = (pixel_mask){shadow_room(p, shown), (uint8_t *)work->room};
    if (!draw_planar_shadow(p, seen, layers->object, &p->setup->lit_by.lights[i], mask))
      return false;
    take_room(work, rect_area(mask->rect));
  }
  return !shows_beyond(p, layers->object) || draw_beyond(work, layers, shown);
}

static bool draw_all_layers(const pass *p, const sample_store *store, ph_pixel_rect rect,
                            shader *s) {
  const render_context *context = &p->setup->context;
  const world *w = context->subject;
  level_memory *memory = &context->memory->levels[p->level];
  planar_layers *planes = reserve(context, &memory->planes, w->object_count, sizeof *planes);
  planar_work work = {p, store, rect,
                      reserve(context, &memory->spans, p->view.height, sizeof(row_span)), nullptr};
  if (!planes || !work.spans) return false;

  /* There is always room for one that fills the picture, so that a moving camera needs no more. */
  size_t needed = 0, for_one = 0;
  s->planes = planes;
  s->plane_count = 0;
  for (uint32_t i = 0; i < w->object_count; i++) {
    if (!has_layers(p, i)) continue;
    ph_pixel_rect shown = pixels_showing(&work, i);
    for_one = greater(for_one, room_for(p, i, image_of(&p->view)));
    if (rect_is_empty(shown)) continue;
    planes[s->plane_count++] = (planar_layers){.object = i, .beyond = {.rect = shown}};
    needed += room_for(p, i, shown);
  }
  work.room = reserve(context, &memory->plane_pixels, needed > for_one ? 2 * needed : for_one, 1);
  for (uint32_t i = 0; work.room && i < s->plane_count; i++)
    if (!draw_layers(&work, &planes[i])) return false;
  return work.room != nullptr;
}

static bool draw_chosen(pass *p, const pass_outputs *outputs) {
  const view_setup *setup = p->setup;
  const render_context *context = &setup->context;
  const world *w = context->subject;
  if (draws_wires(setup)) hide_wired_parts(p);
  shader shading = pass_shader(p, outputs->shown);
  if (setup->is_shaded && p->level == 0 && w->description->whole.ambient_occlusion &&
      !draw_ambient_occlusion(p, &shading.occlusion))
    return false;

  uint32_t layered = 0;
  bool splits_shadows = false;
  for (uint32_t i = 0; i < w->object_count; i++) {
    if (!has_layers(p, i)) continue;
    layered++;
    splits_shadows |= counts_own_samples(p, i);
  }
  const ph_pixel_rect region = p->view.region;
  visibility_query query = pass_query(p);
  if (layered <= 1 && !splits_shadows && !visibility_needs_store(context, &query) &&
      !finish_needs_store(p, outputs))
    return (layered == 0 || draw_all_layers(p, nullptr, region, &shading)) &&
           finish_tiles(p, &shading, outputs, nullptr, region);

  for (ph_pixel_rect band = {0}; !rect_is_empty(band = next_band(&query, region, band));) {
    sample_store store;
    query.view.region = rect_widened(band, draws_outline(setup), region);
    if (!visibility_store(context, &query, &store)) return false;
    if (outputs->tested) hide_behind_earlier(p, outputs->tested, &store);
    if ((layered > 0 && !draw_all_layers(p, &store, band, &shading)) ||
        !finish_tiles(p, &shading, outputs, &store, band))
      return false;
  }
  return true;
}

bool draw_pass(pass *p, const pass_outputs *outputs) {
  return choose_parts(p) && draw_chosen(p, outputs);
}
