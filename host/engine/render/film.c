#include "engine/render/film.h"

#include "engine/core/color.h"

static ph_pixel_rect whole(const film *frame) {
  return (ph_pixel_rect){0, 0, frame->width, frame->height};
}

typedef struct {
  const film *frame;
  ph_vec3 background;
} clear_work;

static void clear_band(const void *context, ph_pixel_rect band, uint32_t worker) {
  (void)worker;
  const clear_work *work = context;
  const film frame = *work->frame;
  ph_vec4 blank = frame.transparent ? (ph_vec4){0, 0, 0, 0} : with_w(work->background, 0);
  FOR_PIXELS(band, frame.width) {
    frame.colors[at] = blank;
    if (frame.distances) frame.distances[at] = frame.tested[at] = INFINITY;
  }
}

void film_clear(const film *frame, const ph_host *host, ph_vec3 background) {
  for_bands(host, whole(frame), clear_band, &(clear_work){frame, background});
}

static float tone_mapped(tone_curve curve, float x) {
  if (curve == TONE_REINHARD) return x / (1 + x);
  /* Narkowicz's fit to the ACES filmic curve. */
  x = fminf(x, 100);
  return fminf(x * (2.51F * x + 0.03F) / (x * (2.43F * x + 0.59F) + 0.14F), 1);
}

static ph_vec4 exposed(tone_curve curve, float gain, ph_vec4 color) {
  if (curve == TONE_NONE || color.w <= 0) return with_w(ph_vec3_scale(xyz(color), gain), color.w);
  ph_vec3 c = ph_vec3_scale(xyz(color), gain / color.w);
  c = (ph_vec3){tone_mapped(curve, c.x), tone_mapped(curve, c.y), tone_mapped(curve, c.z)};
  return with_w(ph_vec3_scale(c, color.w), color.w);
}

static ph_vec4 id_color(uint32_t id) {
  uint32_t hash = (id + 1) * 0x9e3779b1U;
  hash = (hash ^ hash >> 15) * 0x85ebca6bU;
  return (ph_vec4){0.05F + (float)(hash >> 24) / 270, 0.05F + (float)(hash >> 16 & 255) / 270,
                   0.05F + (float)(hash >> 8 & 255) / 270, 1};
}

/* White at the front of what the camera frames, and nearly black at the back. */
static ph_vec4 depth_color(const pass *p, float distance) {
  bounding_sphere framed = p->job->subject->framed;
  float farthest = framed.radius - ph_mat4_apply_point(p->view_from_world, framed.centre).z;
  float nearness = fminf(fmaxf((farthest - distance) / (2 * framed.radius), 0), 1);
  float grey = 0.02F + 0.98F * nearness * nearness;
  return (ph_vec4){grey, grey, grey, 1};
}

typedef struct {
  const film *frame;
  const pass *p;
  ph_mat4 view_from_clip;
  uint32_t sample, sample_count;
} expose_work;

static float distance_at(const expose_work *work, uint32_t x, uint32_t y, uint32_t at) {
  const pass *p = work->p;
  if (p->pixels.ids[at] == PH_NO_HIT) return INFINITY;
  ph_vec4 point =
      ph_mat4_apply(work->view_from_clip, clip_point(&p->view, x, y, p->pixels.depths[at]));
  return -point.z / point.w;
}

static void expose_band(const void *context, ph_pixel_rect band, uint32_t worker) {
  (void)worker;
  const expose_work *work = context;
  const pass *p = work->p;
  const film frame = *work->frame;
  const camera_settings *settings = p->job->settings;
  const ph_pixel_rect viewport = p->job->taken->viewport;
  const bool clears = settings->clear == CLEAR_COLOR || settings->clear == CLEAR_SKYBOX;
  const bool tests = settings->clear == CLEAR_NOTHING,
             is_last = work->sample + 1 == work->sample_count;
  const bool keeps_red = p->job->taken->is_cyan_eye;
  const float gain = exp2f((float)settings->exposure), weight = 1 / (float)work->sample_count;
  const ph_vec4 blank =
      frame.transparent ? (ph_vec4){0, 0, 0, 0} : with_w(linear_color(settings->background), 0);
  FOR_PIXELS(band, p->view.width) {
    size_t to = (size_t)(viewport.y + y) * frame.width + viewport.x + x;
    float in_world = frame.distances ? distance_at(work, x, y, at) : 0;
    float distance = (float)(in_world * p->job->subject->scale);
    bool is_behind =
        tests && frame.distances && distance >= frame.tested[to] && isfinite(frame.tested[to]);

    ph_vec4 color = {0, 0, 0, 0};
    if (is_behind)
      distance = INFINITY;
    else if (frame.channel == PH_CHANNEL_COLOR)
      color = exposed(settings->tone_map, gain, p->pixels.colors[at]);
    else if (p->pixels.ids[at] != PH_NO_HIT)
      color =
          frame.channel == PH_CHANNEL_ID ? id_color(p->pixels.ids[at]) : depth_color(p, in_world);

    color = ph_vec4_scale(color, weight);
    if (work->sample > 0) color = ph_vec4_add(color, frame.sums[to]);
    if (!is_last) {
      frame.sums[to] = color;
      continue;
    }
    ph_vec4 before = frame.colors[to];
    color = ph_vec4_add(color, ph_vec4_scale(clears ? blank : before, 1 - color.w));
    frame.colors[to] =
        keeps_red ? (ph_vec4){before.x, color.y, color.z, fmaxf(before.w, color.w)} : color;
    if (!frame.distances || keeps_red) continue;
    if (clears || isfinite(distance)) frame.distances[to] = distance;
    if (!tests || isfinite(distance)) frame.tested[to] = distance;
  }
}

void film_expose(const film *frame, const pass *p, uint32_t sample, uint32_t sample_count) {
  expose_work work = {frame, p, ph_mat4_inverse(p->job->taken->clip_from_view).value, sample,
                      sample_count};
  for_bands(&p->job->lent->host, p->view.region, expose_band, &work);
}

typedef struct {
  const film *frame;
  const shading_kernels *kernels;
  ph_rgba8 *pixels;
  float *linear;
} develop_work;

static void develop_band(const void *context, ph_pixel_rect band, uint32_t worker) {
  (void)worker;
  const develop_work *work = context;
  const film frame = *work->frame;
  size_t first = (size_t)band.y * frame.width, end = first + (size_t)band.height * frame.width;
  for (size_t at = first; frame.transparent && at < end; at++) {
    ph_vec4 color = frame.colors[at];
    if (color.w > 0) frame.colors[at] = with_w(ph_vec3_scale(xyz(color), 1 / color.w), color.w);
  }
  work->kernels->encode(frame.colors + first, work->pixels + first, end - first);
  for (size_t at = first; work->linear && at < end; at++)
    memcpy(&work->linear[3 * at], &frame.colors[at], 3 * sizeof(float));
}

void film_develop(const film *frame, const ph_host *host, ph_rgba8 *pixels, float *linear) {
  for_bands(host, whole(frame), develop_band,
            &(develop_work){frame, CHOOSE_KERNEL(SHADING, host->cpu_level), pixels, linear});
}
