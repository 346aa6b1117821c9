#include "engine/render/splatting.h"

#include <common/extremes.h>

enum { POINTS_A_JOB = 1 << 14, SEGMENTS_A_JOB = 1 << 10, BATCH = 128 };

/* A disc of this radius has the area of a pixel. */
static const float ONE_PIXEL = 0.564F;

/* Of a row of the matrix, across the direction of the view. */
static float scale_of(ph_vec4 row, ph_vec4 w) {
  ph_vec3 forward = unit(xyz(w));
  return ph_vec3_length(along(xyz(row), forward, -ph_vec3_dot(xyz(row), forward)));
}

pixel_projection pixel_projection_of(const ph_view *view, ph_vec2 offset) {
  const ph_mat4 rows = ph_mat4_transpose(view->clip_from_world);
  const float width = (float)view->width, height = (float)view->height;
  pixel_projection made = {.x = ph_vec4_add(ph_vec4_scale(rows.x, width / 2),
                                            ph_vec4_scale(rows.w, (width - 1) / 2 - offset.x)),
                           .y = ph_vec4_add(ph_vec4_scale(rows.y, height / 2),
                                            ph_vec4_scale(rows.w, (height - 1) / 2 - offset.y)),
                           .depth = rows.z,
                           .w = rows.w,
                           .pixels_per_unit = scale_of(rows.y, rows.w) * height / 2,
                           .width = width,
                           .height = height};
  made.aspect = clamped(scale_of(rows.x, rows.w) * width / 2 / made.pixels_per_unit, 0.25F, 4.0F);
  return made;
}

static float largest_point_radius(const pixel_projection *projection) {
  return greater(lesser(projection->height, projection->width / projection->aspect) / 150, 1.2F);
}

static float half_line_width(const pixel_projection *projection) {
  return greater(lesser(projection->height, projection->width) / 1400, 0.5F);
}

float largest_splat_radius(const pixel_projection *projection) {
  return greater(largest_point_radius(projection) * greater(projection->aspect, 1.0F),
                 2 * half_line_width(projection));
}

/* As large as closes the gaps between neighbours, but never more than a dot. */
float point_radius(const pixel_projection *projection, const world_object *object, float w) {
  return lesser(object->point_spacing * projection->pixels_per_unit / w,
                largest_point_radius(projection));
}

typedef struct {
  splat_plane plane;
  pixel_projection projection;
  const world_object *object;
  uint32_t first_id;
} splatting;

static inline void keep_nearer(_Atomic splat *pixel, splat candidate) {
  splat held = atomic_load_explicit(pixel, memory_order_relaxed);
  while (candidate > held &&
         !atomic_compare_exchange_weak_explicit(pixel, &held, candidate, memory_order_relaxed,
                                                memory_order_relaxed))
    continue;
}

/* nullptr outside the plane. */
static inline _Atomic splat *pixel_at(const splat_plane *plane, int x, int y) {
  uint32_t column = (uint32_t)x - plane->rect.x, row = (uint32_t)y - plane->rect.y;
  if (column >= plane->rect.width || row >= plane->rect.height) return nullptr;
  return &plane->pixels[(size_t)row * plane->rect.width + column];
}

static inline void plot(const splat_plane *plane, int x, int y, splat candidate) {
  _Atomic splat *pixel = pixel_at(plane, x, y);
  if (pixel) keep_nearer(pixel, candidate);
}

/* For a coordinate that lies at most MARGIN outside the image. A call to floorf would cost more. */
enum { MARGIN = 512 };
static inline int rounded_down(float x) { return (int)(x + 2 * MARGIN) - 2 * MARGIN; }

static void draw_disc(const splatting *work, float x, float y, float radius, splat candidate) {
  const float aspect = work->projection.aspect;
  for (int row = rounded_down(y - radius) + 1; row <= rounded_down(y + radius); row++) {
    float rise = (float)row - y,
          half = aspect * sqrtf(greater(radius * radius - rise * rise, 0.0F));
    for (int column = rounded_down(x - half) + 1; column <= rounded_down(x + half); column++)
      plot(&work->plane, column, row, candidate);
  }
}

static inline float row_times(ph_vec4 row, ph_vec3 p) {
  return row.x * p.x + row.y * p.y + row.z * p.z + row.w;
}

typedef struct {
  _Atomic splat *pixel; /* The nearest, or nullptr. */
  splat candidate;
  float x, y, radius;
} projected_point;

/* A cloud in no order misses the cache at every point, so a batch's pixels are fetched ahead. */
static void draw_points(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const splatting work = *(const splatting *)context;
  const pixel_projection *m = &work.projection;
  const ph_vec3 *positions = work.object->points.positions;
  const float largest = largest_point_radius(m), reach = largest_splat_radius(m) + 1;
  const float size = work.object->point_spacing * m->pixels_per_unit;
  const ph_pixel_rect rect = work.plane.rect;
  const float left = (float)rect.x - reach, right = (float)(rect.x + rect.width) + reach;
  const float top = (float)rect.y - reach, bottom = (float)(rect.y + rect.height) + reach;
  uint32_t i = (uint32_t)job * POINTS_A_JOB,
           end = lesser(i + POINTS_A_JOB, work.object->points.point_count);
  while (i < end) {
    projected_point batch[BATCH], *past = batch;
    for (; i < end && past < batch + BATCH; i++) {
      const ph_vec3 p = positions[i];
      const float scale = 1 / row_times(m->w, p), depth = row_times(m->depth, p) * scale;
      const float x = row_times(m->x, p) * scale, y = row_times(m->y, p) * scale;
      if (!(scale > 0 && depth >= 0 && depth <= 1 && x > left && x < right && y > top &&
            y < bottom))
        continue;
      *past = (projected_point){
          pixel_at(&work.plane, rounded_down(x + 0.5F), rounded_down(y + 0.5F)),
          splat_of(depth, work.first_id + i), x, y, lesser(size * scale, largest)};
      __builtin_prefetch((const void *)past++->pixel);
    }
    for (const projected_point *p = batch; p < past; p++) {
      if (p->pixel) keep_nearer(p->pixel, p->candidate);
      if (p->radius > ONE_PIXEL) draw_disc(&work, p->x, p->y, p->radius, p->candidate);
    }
  }
}

/* In doubles, since a line that passes the eye has ends far outside the picture. */
typedef struct {
  double x, y, depth, w;
} line_end;

static line_end project_end(const pixel_projection *m, ph_vec3 p) {
  const ph_vec4 rows[] = {m->x, m->y, m->depth, m->w};
  double at[4];
  for (int i = 0; i < 4; i++)
    at[i] = (double)rows[i].x * p.x + (double)rows[i].y * p.y + (double)rows[i].z * p.z + rows[i].w;
  return (line_end){at[0], at[1], at[2], at[3]};
}

static double inside_by(const pixel_projection *m, line_end p, int side) {
  const double spare = MARGIN / 2.0;
  const double sides[] = {p.depth,           p.w - p.depth,
                          p.x + spare * p.w, (m->width + spare) * p.w - p.x,
                          p.y + spare * p.w, (m->height + spare) * p.w - p.y};
  return sides[side];
}

/* Liang and Barsky's clipping, to the image and not the plane, so that every region agrees. */
static bool clip_segment(const pixel_projection *m, const ph_vec3 *ends, ph_vec3 shown[2]) {
  const line_end a = project_end(m, ends[0]), b = project_end(m, ends[1]);
  double range[2] = {0, 1};
  for (int side = 0; side < 6; side++) {
    double from = inside_by(m, a, side), to = inside_by(m, b, side);
    if (from < 0 && to < 0) return false;
    if (from < 0) range[0] = greater(range[0], from / (from - to));
    if (to < 0) range[1] = lesser(range[1], from / (from - to));
  }
  for (int i = 0; i < 2; i++) {
    double t = range[i], w = a.w + t * (b.w - a.w);
    shown[i] =
        narrowed((triple){clamped((a.x + t * (b.x - a.x)) / w, -MARGIN, (double)m->width + MARGIN),
                          clamped((a.y + t * (b.y - a.y)) / w, -MARGIN, (double)m->height + MARGIN),
                          (a.depth + t * (b.depth - a.depth)) / w});
  }
  return range[0] <= range[1];
}

/* Steps along the longer axis, which is x here. One that passes no sample takes the nearest. */
static void draw_segment(const splatting *work, ph_vec3 a, ph_vec3 b, bool is_steep, uint32_t id) {
  const ph_pixel_rect rect = work->plane.rect;
  const int least = (int)(is_steep ? rect.y : rect.x),
            count = (int)(is_steep ? rect.height : rect.width);
  const float length = greater(b.x - a.x, 1e-6F), slope = (b.y - a.y) / length;
  const float half = half_line_width(&work->projection) * sqrtf(1 + slope * slope);
  int first = (int)ceilf(a.x), last = rounded_down(b.x);
  if (first > last) first = last = rounded_down((a.x + b.x + 1) / 2);
  for (int x = greater(first, least); x <= last && x < least + count; x++) {
    float t = clamped(((float)x - a.x) / length, 0.0F, 1.0F), y = a.y + t * (b.y - a.y);
    splat candidate = splat_of(clamped(a.z + t * (b.z - a.z), 0.0F, 1.0F), id);
    for (int across = rounded_down(y - half) + 1; across <= rounded_down(y + half); across++)
      plot(&work->plane, is_steep ? across : x, is_steep ? x : across, candidate);
  }
}

static void draw_segments(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const splatting *work = context;
  const point_set *set = &work->object->points;
  uint32_t i = (uint32_t)job * SEGMENTS_A_JOB;
  for (uint32_t end = lesser(i + SEGMENTS_A_JOB, set->segment_count); i < end; i++) {
    ph_vec3 shown[2];
    if (!clip_segment(&work->projection, set->positions + set->point_count + (size_t)2 * i, shown))
      continue;
    bool is_steep = fabsf(shown[1].y - shown[0].y) > fabsf(shown[1].x - shown[0].x);
    for (int k = 0; k < 2 && is_steep; k++)
      shown[k] = (ph_vec3){shown[k].y, shown[k].x, shown[k].z};
    bool is_backwards = shown[1].x < shown[0].x;
    draw_segment(work, shown[is_backwards], shown[!is_backwards], is_steep,
                 work->first_id + set->point_count + i);
  }
}

void splat_object(const splat_plane *plane, const pixel_projection *projection, const world *w,
                  const world_object *object, const ph_host *host) {
  splatting work = {*plane, *projection, object, surface_id_count(w) + object->first_point_id};
  const point_set *set = &object->points;
  host->parallel_for(host, (set->point_count + POINTS_A_JOB - 1) / POINTS_A_JOB, draw_points,
                     &work);
  host->parallel_for(host, (set->segment_count + SEGMENTS_A_JOB - 1) / SEGMENTS_A_JOB,
                     draw_segments, &work);
}
