#include "scenes/reference.h"

#include <math.h>

static vec cross(vec a, vec b) {
  return (vec){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static vec unit(vec v) { return plus((vec){0}, v, 1 / sqrt(v.x * v.x + v.y * v.y + v.z * v.z)); }

ray ray_through(viewpoint from, int width, int height, double x, double y) {
  vec ahead = unit(plus(from.target, from.eye, -1));
  vec right = unit(cross(ahead, (vec){0, 1, 0})), up = cross(right, ahead);
  vec aside = plus(plus((vec){0}, right, (2 * x - width) / height), up, 1 - 2 * y / height);
  if (from.fov_degrees == 0) return (ray){plus(from.eye, aside, from.ortho_height / 2), ahead};
  return (ray){from.eye, plus(ahead, aside, tan(from.fov_degrees * M_PI / 360))};
}

static void cut(double origin, double direction, double low, double high, double *in, double *out) {
  double first = (low - origin) / direction, second = (high - origin) / direction;
  *in = fmax(*in, fmin(first, second));
  *out = fmin(*out, fmax(first, second));
}

double steps_to(ray r, block solid) {
  double in = 0, out = INFINITY;
  cut(r.origin.x, r.direction.x, solid.low.x, solid.high.x, &in, &out);
  cut(r.origin.y, r.direction.y, solid.low.y, solid.high.y, &in, &out);
  cut(r.origin.z, r.direction.z, solid.low.z, solid.high.z, &in, &out);
  return in <= out ? in : INFINITY;
}

const block *first_met(ray r, const block *blocks, size_t count, const block *skipped) {
  const block *met = nullptr;
  double nearest = INFINITY;
  for (const block *each = blocks; each < blocks + count; each++)
    if (each != skipped && steps_to(r, *each) < nearest) {
      met = each;
      nearest = steps_to(r, *each);
    }
  return met;
}

vec color_along(ray r, const block *blocks, size_t count, int bounces) {
  const block *met = first_met(r, blocks, count, nullptr);
  for (; met && met->is_mirror && bounces > 0; bounces--) {
    r.origin = plus(r.origin, r.direction, steps_to(r, *met));
    if (met->low.x == met->high.x) r.direction.x *= -1;
    if (met->low.y == met->high.y) r.direction.y *= -1;
    if (met->low.z == met->high.z) r.direction.z *= -1;
    met = first_met(r, blocks, count, met);
  }
  return met ? met->color : (vec){0};
}
