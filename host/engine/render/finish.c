#include "engine/render/finish.h"

#include "engine/core/color.h"
#include "engine/render/outline.h"

shader pass_shader(const pass *p, shader_output output) {
  const view_setup *setup = p->setup;
  const bounding_sphere framed = setup->context.subject->framed;
  const float middle = -ph_mat4_apply_point(p->view_from_world, framed.centre).z;
  return (shader){.subject = setup->context.subject,
                  .lit_by = &setup->lit_by,
                  .view = &p->view,
                  .rays = rays_of(&p->view),
                  .output = output,
                  .background = linear_color(setup->settings->background),
                  .clear_ground = setup->clear_ground,
                  .has_sky = output == SHOW_COLOR && setup->is_shaded &&
                             setup->settings->clear == CLEAR_SKYBOX,
                  .draws_mesh = output == SHOW_COLOR && setup->settings->edges == EDGES_MESH,
                  .shown_from_world = p->view_from_world,
                  .view_from_clip = p->view_from_clip,
                  .white_from = middle - framed.radius,
                  .black_from = middle + framed.radius};
}

void hide_wired_parts(const pass *p) {
  const world *w = p->setup->context.subject;
  for (uint32_t i = 0; i < w->part_count; i++)
    p->hidden.parts[i] |= !is_planar(&w->objects[w->parts[i].object]);
}

/* The parts that are not laid over the tiles, or nullptr if none are. */
static const bool *parts_not_overlaid(const pass *p) {
  const render_context *context = &p->setup->context;
  const world *w = context->subject;
  if (!draws_wires(p->setup))
    return p->setup->blends ? parts_other_than(context, p->hidden, PART_BLENDED) : nullptr;
  bool *left_out = part_flags(context);
  for (uint32_t i = 0; i < w->part_count; i++) {
    uint32_t object = w->parts[i].object;
    left_out[i] = p->hidden.objects[object] || is_planar(&w->objects[object]);
  }
  return left_out;
}

bool finish_needs_store(const pass *p, const pass_outputs *outputs) {
  return outputs->tested || draws_outline(p->setup) || parts_not_overlaid(p);
}

typedef struct {
  const render_context *context;
  shader shading;
  const hit_target *tested;
  const sample_store *store;
} testing;

static void test_tile(const void *context, const sample_tile *tile, uint32_t worker) {
  (void)worker;
  const testing *work = context;
  KERNEL_FOR(work->context, HITS)->test(&work->shading, work->tested, work->store, tile->rect);
}

void hide_behind_earlier(const pass *p, const hit_target *tested, const sample_store *store) {
  const render_context *context = &p->setup->context;
  store_visit(store, &context->lent->host, store->region, test_tile,
              &(testing){context, pass_shader(p, SHOW_DEPTH), tested, store});
}

typedef struct {
  const render_context *context;
  const pass_outputs *outputs;
  const sample_store *store;
  resolver picture, normals;
  face_record *faces; /* For an outline. */
  scanner overlaid;
  bool has_overlay, has_wires;
  atomic_bool *is_out_of_memory;
} finishing;

static bool draw_overlay(const finishing *work, const sample_tile *tile, uint32_t worker,
                         tile_overlay *overlay) {
  const render_context *context = work->context;
  const scan_kernels *kernels = KERNEL_FOR(context, SCAN);
  overlay->colors =
      buffer_reserve(&context->memory->overlays[worker],
                     (size_t)work->picture.pattern.count * OVERLAY_STRIDE, sizeof(ph_vec4));
  if (!overlay->colors) return false;
  if (!work->has_wires)
    return kernels->blend(&work->overlaid, tile, &context->scratch[worker],
                          &context->memory->layers[worker], overlay);
  kernels->draw_wires(&work->overlaid, tile, overlay);
  return true;
}

static void finish_tile(const void *given, const sample_tile *tile, uint32_t worker) {
  const finishing *work = given;
  const render_context *context = work->context;
  const pass_outputs *outputs = work->outputs;
  tile_scratch *scratch = &context->scratch[worker];
  tile_resolver *resolve = KERNEL_FOR(context, resolve_tile);
  if (outputs->picture) {
    const bool is_inked = work->faces && tile->ids;
    tile_overlay overlay = {0, nullptr};
    if (is_inked)
      KERNEL_FOR(context, OUTLINE)
          ->ink(&work->picture.shading, work->faces, work->store, tile->rect, scratch->inked);
    if (work->has_overlay && !draw_overlay(work, tile, worker, &overlay))
      *work->is_out_of_memory = true;
    resolve(&work->picture, tile, is_inked ? scratch->inked : nullptr, &overlay, scratch);
  }
  if (outputs->normals) resolve(&work->normals, tile, nullptr, nullptr, scratch);
  if (outputs->hits) KERNEL_FOR(context, HITS)->write(&work->picture.shading, outputs->hits, tile);
}

void finish_blank(const render_context *context, const pass_outputs *outputs, ph_pixel_rect rect) {
  const world nothing = {0};
  finishing work = {.context = context, .outputs = outputs};
  work.picture = work.normals =
      (resolver){.shading = {.subject = &nothing}, .pattern = sample_pattern(1)};
  if (outputs->picture) work.picture.target = *outputs->picture;
  if (outputs->normals) work.normals.target = *outputs->normals;
  tile_visit(&(sample_tile){.rect = rect}, &context->lent->host, finish_tile, &work);
}

static void describe_faces(void *given, size_t job, uint32_t worker) {
  (void)worker;
  const finishing *work = given;
  KERNEL_FOR(work->context, OUTLINE)
      ->describe_faces(work->context->subject, job * FACES_A_JOB, work->faces);
}

static bool prepare_outline(finishing *work) {
  const render_context *context = work->context;
  const size_t count = face_record_count(context->subject);
  work->faces = reserve(context, &context->memory->faces, count, sizeof *work->faces);
  const ph_host *host = &context->lent->host;
  if (work->faces)
    host->parallel_for(host, (count + FACES_A_JOB - 1) / FACES_A_JOB, describe_faces, work);
  return work->faces != nullptr;
}

/* Light on a dark background, and dark on a light one. */
static ph_vec3 wire_color(const shader *s) {
  bool is_dark = s->background.x + s->background.y + s->background.z < 0.6F;
  return is_dark ? (ph_vec3){0.8F, 0.85F, 0.9F} : (ph_vec3){0, 0, 0.01F};
}

static bool prepare_overlay(finishing *work, const pass *p, const ph_view *view) {
  const bool *left_out = parts_not_overlaid(p);
  if (!left_out) return true;
  const shader *s = &work->picture.shading;
  ph_vec4 distance = ph_vec4_scale(ph_mat4_transpose(p->view_from_world).z, -1);
  distance.w -= s->white_from;
  work->has_overlay = true;
  work->has_wires = draws_wires(p->setup);
  work->overlaid =
      (scanner){.bins = {.subject = s->subject,
                         .view = view,
                         .margin = work->has_wires ? 1 : 0.5F,
                         .both_sides = work->has_wires,
                         .left_out = left_out},
                .pattern = p->setup->pattern,
                .shading = *s,
                .depth_slack = 1e-7F * (float)p->level,
                .wire_color = wire_color(s),
                .wire_fading = ph_vec4_scale(distance, 1 / (s->black_from - s->white_from))};
  work->overlaid.shading.blends = true;
  work->overlaid.shading.has_sky = false;
  work->overlaid.shading.occlusion.shares = nullptr;
  return bins_fill(&work->overlaid.bins, work->context);
}

bool finish_tiles(const pass *p, const shader *shading, const pass_outputs *outputs,
                  const sample_store *store, ph_pixel_rect rect) {
  const view_setup *setup = p->setup;
  const render_context *context = &setup->context;
  atomic_bool is_out_of_memory = false;
  finishing work = {.context = context,
                    .outputs = outputs,
                    .store = store,
                    .picture = {.shading = *shading, .pattern = setup->pattern},
                    .is_out_of_memory = &is_out_of_memory};
  if (store) work.picture.shading.splats = store->splats;
  if (outputs->picture) work.picture.target = *outputs->picture;
  if (outputs->normals) {
    work.normals = (resolver){pass_shader(p, SHOW_NORMAL), setup->pattern, *outputs->normals};
    work.normals.shading.shown_from_world = ph_mat4_identity();
  }
  visibility_query query = pass_query(p);
  query.view.region = rect;
  query.needs_depths = outputs->hits || shader_needs_depths(shading);
  if (!store) return visibility_stream(context, &query, finish_tile, &work);

  if ((draws_outline(setup) && !prepare_outline(&work)) || !prepare_overlay(&work, p, &query.view))
    return false;
  store_visit(store, &context->lent->host, rect, finish_tile, &work);
  return !is_out_of_memory || fail_out_of_memory(context->why);
}
