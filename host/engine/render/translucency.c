/* The forward path. Translucent surfaces hide nothing, so they are not the backend's to remove. The
 * host finds every one in front of the opaque surface at each pixel, and blends them from far to
 * near. The order is each pixel's own, so it is right where surfaces cross or overlap in a cycle. */
#include <common/extremes.h>

#include "engine/render/effects.h"
#include "engine/render/footprint.h"

enum { FIRST_CAPACITY = 1 << 12 };

/* A function a x + b y + c of the pixel. */
typedef struct {
  double a, b, c;
} slope;

/* A triangle on the screen. Its edge functions are homogeneous, so it needs no clipping. */
typedef struct {
  uint32_t id;
  ph_pixel_rect rect;
  slope edges[3], depth;
} outline;

typedef struct {
  const pass *p;
  const outline *outlines;
  size_t count;
  atomic_bool *out_of_memory;
} blend_work;

static double value_at(slope s, uint32_t x, uint32_t y) { return s.a * x + s.b * y + s.c; }

/* Swapping the ends negates every number exactly, so two triangles agree on a shared edge. */
static slope edge_between(const ph_view *view, ph_vec4 p, ph_vec4 q) {
  double a = (double)p.y * q.w - (double)p.w * q.y, b = (double)p.w * q.x - (double)p.x * q.w;
  double c = (double)p.x * q.y - (double)p.y * q.x;
  double per_x = a / view->width, per_y = b / view->height;
  return (slope){2 * per_x, 2 * per_y, (per_x - a) + (per_y - b) + c};
}

static bool find_outline(const pass *p, uint32_t id, outline *found) {
  const world *w = p->job->subject;
  const ph_view *view = &p->view;
  ph_triangle t = w->triangles[id];
  if (pass_culls(p, id)) return false;
  ph_vec4 clip[3];
  const uint32_t corners[] = {t.a, t.b, t.c};
  for (int i = 0; i < 3; i++)
    clip[i] = ph_mat4_apply(view->clip_from_world, with_w(w->positions[corners[i]], 1));

  *found = (outline){.id = id, .rect = footprint_of(view, clip, 3).rect};
  if (rect_is_empty(found->rect)) return false;
  for (int i = 0; i < 3; i++)
    found->edges[i] = edge_between(view, clip[(i + 1) % 3], clip[(i + 2) % 3]);
  double determinant = 0;
  for (int i = 0; i < 3; i++) determinant += found->edges[i].c * clip[i].w;
  if (!isnormal(determinant)) return false;
  for (int i = 0; i < 3; i++) {
    slope *edge = &found->edges[i];
    double weight = clip[i].z / determinant;
    found->depth = (slope){found->depth.a + edge->a * weight, found->depth.b + edge->b * weight,
                           found->depth.c + edge->c * weight};
    if (determinant < 0) *edge = (slope){-edge->a, -edge->b, -edge->c};
  }
  return true;
}

/* A centre exactly on a shared edge belongs to one side only, or it would be blended twice. */
static bool is_inside(slope edge, uint32_t x, uint32_t y) {
  double value = value_at(edge, x, y);
  return value > 0 || (value == 0 && (edge.a > 0 || (edge.a == 0 && edge.b > 0)));
}

/* The fragments of one band. Each pixel's are linked from far to near, by index plus one. */
typedef struct {
  size_t capacity, count;
  ph_vec4 *colors;
  fragment *fragments;
  uint32_t *next, *first;
} layers;

static bool reserve_layers(layers *found, buffer *memory, size_t capacity, size_t pixels) {
  size_t each = sizeof *found->colors + sizeof *found->fragments + sizeof *found->next;
  ph_vec4 *start = capacity < UINT32_MAX
                       ? buffer_reserve(memory, capacity * each + pixels * sizeof(uint32_t), 1)
                       : NULL;
  if (!start) return false;
  *found =
      (layers){.capacity = capacity, .colors = start, .fragments = (fragment *)(start + capacity)};
  found->next = (uint32_t *)(found->fragments + capacity);
  found->first = memset(found->next + capacity, 0, pixels * sizeof(uint32_t));
  return true;
}

/* Past the capacity it only counts. Of two at one depth, the earlier triangle stays in front. */
static void insert(layers *found, size_t pixel, fragment added) {
  size_t index = found->count++;
  if (index >= found->capacity) return;
  uint32_t *link = &found->first[pixel];
  while (*link && found->fragments[*link - 1].depth < added.depth) link = &found->next[*link - 1];
  found->fragments[index] = added;
  found->next[index] = *link;
  *link = (uint32_t)index + 1;
}

static void collect(const blend_work *work, ph_pixel_rect band, layers *found) {
  const pass *p = work->p;
  for (const outline *t = work->outlines; t < work->outlines + work->count; t++) {
    uint32_t top = greater(t->rect.y, band.y);
    uint32_t bottom = lesser(t->rect.y + t->rect.height, band.y + band.height);
    if (top >= bottom) continue;
    ph_pixel_rect rect = {t->rect.x, top, t->rect.width, bottom - top};
    FOR_PIXELS(rect, p->view.width) {
      if (!is_inside(t->edges[0], x, y) || !is_inside(t->edges[1], x, y) ||
          !is_inside(t->edges[2], x, y))
        continue;
      float depth = (float)value_at(t->depth, x, y);
      /* A face that lies on an opaque one is behind it, whichever way each was rounded. */
      bool seen = depth >= 0 && depth <= 1 &&
                  depth > p->pixels.depths[at] * (1 + 1e-5F) + 1e-7F * (float)p->level;
      if (seen && p->pixels.objects[at] != OUTSIDE_WINDOW)
        insert(found, (size_t)(y - band.y) * band.width + (x - band.x),
               (fragment){fragment_pixel(x, y), t->id, depth, 0});
    }
  }
}

static void blend_band(const void *context, ph_pixel_rect band, uint32_t worker) {
  const blend_work *work = context;
  const pass *p = work->p;
  buffer *memory = &p->job->memory->fragments[worker];
  layers found = {.count = memory->size / 128 + FIRST_CAPACITY};
  do {
    if (!reserve_layers(&found, memory, 2 * found.count, (size_t)band.width * band.height)) {
      *work->out_of_memory = true;
      return;
    }
    collect(work, band, &found);
  } while (found.count > found.capacity);

  shader s = pass_shader(p);
  p->job->kernels->shade_fragments(&s, found.fragments, found.count, found.colors);
  const uint32_t *first = found.first;
  FOR_PIXELS(band, p->view.width) {
    for (uint32_t link = *first++; link; link = found.next[link - 1]) {
      ph_vec4 layer = found.colors[link - 1];
      p->pixels.colors[at] = ph_vec4_add(ph_vec4_scale(with_w(xyz(layer), 1), layer.w),
                                         ph_vec4_scale(p->pixels.colors[at], 1 - layer.w));
    }
  }
}

bool add_translucency(const pass *p) {
  const drawing *job = p->job;
  const world *w = job->subject;
  size_t total = 0, count = 0;
  for (uint32_t i = 0; i < w->object_count; i++)
    total += w->objects[i].triangle_count - w->objects[i].opaque_count;
  outline *outlines = buffer_reserve(&job->memory->outlines, total, sizeof *outlines);
  if (!outlines) return fail_out_of_memory(job->why);

  choose_parts_in_view(p);
  for (uint32_t i = 0; i < w->object_count; i++) {
    const world_object *object = &w->objects[i];
    if (job->memory->hidden_parts[translucent_part(i)]) continue;
    for (uint32_t j = object->opaque_count; j < object->triangle_count; j++)
      count += find_outline(p, object->first_triangle + j, &outlines[count]);
  }
  atomic_bool out_of_memory = false;
  for_bands(&job->lent->host, p->view.region, blend_band,
            &(blend_work){p, outlines, count, &out_of_memory});
  return !out_of_memory || fail_out_of_memory(job->why);
}
