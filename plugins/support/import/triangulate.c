#include "support/import/triangulate.h"

#include <math.h>

/* Twice the signed area. Positive for a left turn. */
static double turn(const outline_corner *a, const outline_corner *b, const outline_corner *c) {
  return (b->x - a->x) * (c->y - a->y) - (b->y - a->y) * (c->x - a->x);
}

bool outline_flatten(outline_corner *corners, uint32_t count) {
  /* Newell's normal: the area of the polygon's shadow along each axis. */
  double normal[3] = {0, 0, 0};
  for (uint32_t i = 0; i < count; i++) {
    const double *p = corners[i > 0 ? i - 1 : count - 1].at, *q = corners[i].at;
    normal[0] += (p[1] - q[1]) * (p[2] + q[2]);
    normal[1] += (p[2] - q[2]) * (p[0] + q[0]);
    normal[2] += (p[0] - q[0]) * (p[1] + q[1]);
  }
  int along = fabs(normal[0]) > fabs(normal[1]) ? 0 : 1;
  if (fabs(normal[2]) > fabs(normal[along])) along = 2;
  int x = (along + 1) % 3, y = (along + 2) % 3;
  for (uint32_t i = 0; i < count; i++) {
    corners[i].x = corners[i].at[x];
    corners[i].y = normal[along] < 0 ? -corners[i].at[y] : corners[i].at[y];
  }

  for (uint32_t i = 2; i < count; i++)
    if (turn(&corners[0], &corners[i - 1], &corners[i]) < 0) return false;
  return true;
}

typedef struct {
  outline_corner *corners;
  uint32_t *blockers; /* Only a corner that was not convex at the start can lie inside an ear. */
  uint32_t blocker_count;
} outline;

static double turn_at(const outline *shape, uint32_t i) {
  const outline_corner *corners = shape->corners;
  return turn(&corners[corners[i].previous], &corners[i], &corners[corners[i].next]);
}

static bool coincide(const outline_corner *a, const outline_corner *b) {
  return a->x == b->x && a->y == b->y;
}

static bool is_ear(const outline *shape, uint32_t tip) {
  const outline_corner *b = &shape->corners[tip];
  const outline_corner *a = &shape->corners[b->previous], *c = &shape->corners[b->next];
  double area = turn(a, b, c);
  if (area <= 0) return area == 0;
  for (uint32_t i = 0; i < shape->blocker_count; i++) {
    const outline_corner *p = &shape->corners[shape->blockers[i]];
    if (!p->reflex || turn(c, a, p) < 0 || turn(a, b, p) < 0 || turn(b, c, p) < 0) continue;
    /* The bridge to a hole visits each of its ends twice. */
    if (!coincide(p, a) && !coincide(p, b) && !coincide(p, c)) return false;
  }
  return true;
}

static void link_corners(outline *shape, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    shape->corners[i].previous = i > 0 ? i - 1 : count - 1;
    shape->corners[i].next = i + 1 < count ? i + 1 : 0;
    shape->corners[i].reflex = turn_at(shape, i) <= 0;
    if (shape->corners[i].reflex) shape->blockers[shape->blocker_count++] = i;
  }
}

static ph_triangle clip(const outline *shape, uint32_t tip) {
  outline_corner *corners = shape->corners;
  uint32_t previous = corners[tip].previous, next = corners[tip].next;
  corners[previous].next = next;
  corners[next].previous = previous;
  corners[tip].reflex = false;
  corners[previous].reflex = turn_at(shape, previous) <= 0;
  corners[next].reflex = turn_at(shape, next) <= 0;
  return (ph_triangle){previous, tip, next};
}

bool outline_clip_ears(outline_corner *corners, uint32_t count, uint32_t *blockers,
                       ph_triangle *triangles, const ph_host *host, float progress) {
  outline shape = {corners, blockers, 0};
  link_corners(&shape, count);

  /* A clip changes only its two neighbours, so it is enough to step back by one and go on. A polygon
   * that crosses itself may run out of ears. What is left of it then becomes a fan. */
  uint32_t tip = 1, left = count;
  for (uint32_t misses = 0, steps = 1; left > 3 && misses < left; steps++) {
    if (steps % 1024 == 0 && !host->progress(host, progress)) return false;
    if (is_ear(&shape, tip)) {
      *triangles++ = clip(&shape, tip);
      tip = corners[tip].previous;
      left--;
      misses = 0;
    } else {
      tip = corners[tip].next;
      misses++;
    }
  }
  for (; left > 2; left--, tip = corners[tip].next) *triangles++ = clip(&shape, tip);
  return true;
}
