#include "project.h"

/* A bit for each side of the view that the point is outside. */
static unsigned outcode(const camera *lens, clip_point at) {
  double width = lens->view->width, height = lens->view->height;
  const double inside[] = {at.x + at.w, width * at.w - at.x, at.y + at.w, height * at.w - at.y,
                           at.z,        at.w - at.z};
  unsigned code = 0;
  for (unsigned i = 0; i < sizeof inside / sizeof *inside; i++)
    code |= (inside[i] < 0 ? 1U : 0) << i;
  return code;
}

static void include(clip_point at, float4 *low, float4 *high) {
  const float4 everywhere = {INFINITY, INFINITY, INFINITY, INFINITY};
  float4 seen = screen_vertex_of(at).at;
  /* Under a slanted near plane, what is left may still reach behind the eye. */
  *low = float4_min(*low, seen[3] == 0 ? -everywhere : seen);
  *high = float4_max(*high, seen[3] == 0 ? everywhere : seen);
}

static clip_point between(clip_point a, clip_point b, double t) {
  return (clip_point){a.x + t * (b.x - a.x), a.y + t * (b.y - a.y), a.z + t * (b.z - a.z),
                      a.w + t * (b.w - a.w)};
}

bool bound_clipped(const camera *lens, ph_triangle corners, float4 *low, float4 *high) {
  const ph_vec3 *positions = lens->geometry->positions;
  clip_point at[3] = {clip_point_of(lens, positions[corners.a]),
                      clip_point_of(lens, positions[corners.b]),
                      clip_point_of(lens, positions[corners.c])};
  if (outcode(lens, at[0]) & outcode(lens, at[1]) & outcode(lens, at[2])) return false;

  *low = INFINITY - (float4){0};
  *high = -*low;
  for (int i = 0; i < 3; i++) {
    clip_point from = at[i], to = at[(i + 1) % 3];
    double from_near = from.w - from.z, to_near = to.w - to.z;
    if (from_near >= 0) include(from, low, high);
    if ((from_near < 0) != (to_near < 0))
      include(between(from, to, from_near / (from_near - to_near)), low, high);
  }
  return true;
}
