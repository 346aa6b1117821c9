#include "engine/render/pass.h"

#include "engine/render/effects.h"
#include "engine/render/footprint.h"

bool pass_aim(pass *p, ph_mat4 view_from_world, ph_mat4 clip_from_view, ph_pixel_rect region) {
  const drawing *job = p->job;
  ph_pixel_rect viewport = job->taken->viewport;
  ph_vec3 shift = {-2 * job->jitter.x / (float)viewport.width,
                   -2 * job->jitter.y / (float)viewport.height, 0};
  clip_from_view = ph_mat4_mul(ph_mat4_translate(shift), clip_from_view);
  /* Inverted apart, a distant eye and a shallow depth range do not spoil each other. */
  ph_mat4_result world_from_view = ph_mat4_inverse_affine(view_from_world);
  ph_mat4_result view_from_clip = ph_mat4_inverse(clip_from_view);
  p->view_from_world = view_from_world;
  p->view = (ph_view){
      .clip_from_world = ph_mat4_mul(clip_from_view, view_from_world),
      .world_from_clip = ph_mat4_mul(world_from_view.value, view_from_clip.value),
      .width = viewport.width,
      .height = viewport.height,
      .region = region,
      .cull = job->settings->cull,
  };
  return world_from_view.status == PH_OK && view_from_clip.status == PH_OK;
}

bool pass_call_backend(const pass *p, const ph_view *view, const ph_tile_sink *sink) {
  const drawing *job = p->job;
  const bool *hidden = job->memory->hidden_parts;
  ph_view asked = *view;
  for (uint32_t i = 0; i < job->subject->object_count && !asked.hidden_parts; i++) {
    const world_object *object = &job->subject->objects[i];
    if ((hidden[opaque_part(i)] && object->opaque_count > 0) ||
        (hidden[translucent_part(i)] && object->opaque_count < object->triangle_count))
      asked.hidden_parts = hidden;
  }
  bool is_cameras_own = p->level == 0 && view == &p->view;
  job->counts->hsr_calls++;
  return backend_render(job->hsr, job->lent, &asked,
                        is_cameras_own ? &job->taken->depth_buffer : NULL, sink, job->why);
}

static bool reserve_canvas(pass *p) {
  canvas *c = &p->pixels;
  size_t count = (size_t)p->view.width * p->view.height;
  size_t size = sizeof *c->colors + sizeof *c->ids + sizeof *c->depths + sizeof *c->objects +
                sizeof *c->shadowed;
  c->colors = buffer_reserve(&p->job->memory->canvases[p->level], count, size);
  if (!c->colors) return fail_out_of_memory(p->job->why);
  c->ids = (uint32_t *)(c->colors + count);
  c->depths = (float *)(c->ids + count);
  c->objects = (uint16_t *)(c->depths + count);
  c->shadowed = (uint8_t *)(c->objects + count);
  return true;
}

typedef struct {
  ph_tile_sink sink;
  const pass *into;
} canvas_sink;

static void copy_tile(const ph_tile_sink *sink, const ph_tile *tile) {
  const pass *p = ((const canvas_sink *)sink)->into;
  const world *w = p->job->subject;
  const canvas c = p->pixels;
  const ph_pixel_rect rect = tile->rect;
  const uint16_t *outer_objects = p->outer ? p->outer->pixels.objects : NULL;
  FOR_PIXELS(rect, p->view.width) {
    size_t from = (y - rect.y) * tile->stride + (x - rect.x);
    uint32_t object = tile->ids ? object_of_id(w, tile->ids[from]) : NO_OBJECT;
    if (outer_objects && outer_objects[at] != p->window) object = OUTSIDE_WINDOW;
    bool hit = tile->ids && object < OUTSIDE_WINDOW;
    c.objects[at] = (uint16_t)object;
    c.ids[at] = hit ? tile->ids[from] : PH_NO_HIT;
    c.depths[at] = hit ? tile->depths[from] : -1;
    c.shadowed[at] = 0;
  }
}

bool pass_fill_canvas(pass *p) {
  return reserve_canvas(p) && pass_call_backend(p, &p->view, &(canvas_sink){{copy_tile}, p}.sink);
}

bool pass_find_surfaces(pass *p) { return choose_parts(p) && pass_fill_canvas(p); }

ph_pixel_rect pixels_showing(const pass *p, uint32_t object) {
  ph_pixel_rect rect = footprint_of_object(&p->view, &p->job->subject->objects[object]).rect;
  uint32_t left = UINT32_MAX, right = 0, top = UINT32_MAX, bottom = 0;
  for (uint32_t y = rect.y; y < rect.y + rect.height; y++) {
    const uint16_t *row = p->pixels.objects + (size_t)y * p->view.width;
    uint32_t first = rect.x, end = rect.x + rect.width;
    while (first < end && row[first] != object) first++;
    while (first < end && row[end - 1] != object) end--;
    if (first == end) continue;
    if (first < left) left = first;
    if (end > right) right = end;
    if (y < top) top = y;
    bottom = y + 1;
  }
  return bottom > 0 ? (ph_pixel_rect){left, top, right - left, bottom - top} : (ph_pixel_rect){0};
}

enum { SHADED_AT_ONCE = 512 };

static void shade_into_canvas(const pass *p, const shader *s, const fragment *fragments,
                              size_t count) {
  ph_vec4 colors[SHADED_AT_ONCE];
  p->job->kernels->shade_fragments(s, fragments, count, colors);
  for (size_t i = 0; i < count; i++)
    p->pixels.colors[fragment_y(&fragments[i]) * p->view.width + fragment_x(&fragments[i])] =
        with_w(xyz(colors[i]), 1);
}

static void shade_band(const void *context, ph_pixel_rect band, uint32_t worker) {
  (void)worker;
  const pass *p = context;
  const canvas c = p->pixels;
  shader s = pass_shader(p);
  fragment fragments[SHADED_AT_ONCE];
  size_t count = 0;
  FOR_PIXELS(band, p->view.width) {
    if (c.ids[at] == PH_NO_HIT) {
      c.colors[at] = (ph_vec4){0, 0, 0, 0};
      continue;
    }
    fragments[count++] = (fragment){fragment_pixel(x, y), c.ids[at], c.depths[at], c.shadowed[at]};
    if (count < SHADED_AT_ONCE) continue;
    shade_into_canvas(p, &s, fragments, count);
    count = 0;
  }
  shade_into_canvas(p, &s, fragments, count);
}

bool pass_draw(pass *p) {
  const drawing *job = p->job;
  if (!pass_find_surfaces(p) || !add_shadows(p)) return false;
  for_bands(&job->lent->host, p->view.region, shade_band, p);
  if (job->settings->clear == CLEAR_SKYBOX) add_sky(p);
  if (!add_windows(p)) return false;
  if (job->settings->edges != EDGES_NONE) add_edges(p);
  return !job->blends || add_translucency(p);
}

void pass_memory_free(pass_memory *memory) {
  for (size_t i = 0; i <= MAX_MIRROR_DEPTH; i++) buffer_free(&memory->canvases[i]);
  for (size_t i = 0; i < MAX_THREADS; i++) buffer_free(&memory->fragments[i]);
  buffer_free(&memory->outlines);
}
