/* Small conveniences over the library. */
#ifndef ENGINE_CORE_SPACE_H
#define ENGINE_CORE_SPACE_H

#include <math.h>
#include <pinhole/pinhole.h>
#include <stdint.h>

/* A point or direction as the user gives it. Doubles keep the detail of map coordinates. */
typedef struct {
  double x, y, z;
} triple;

/* A setting that the user has left to the viewer is NaN. */
#define UNSET ((double)NAN)
#define UNSET_TRIPLE ((triple){UNSET, UNSET, UNSET})
static inline bool is_set(double value) { return !isnan(value); }
static inline double or_else(double value, double other) { return is_set(value) ? value : other; }

static inline float radians(double degrees) { return (float)(fmod(degrees, 360) * (M_PI / 180)); }

static inline triple triple_add(triple a, triple b) {
  return (triple){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline triple triple_sub(triple a, triple b) {
  return (triple){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline triple triple_scale(triple t, double factor) {
  return (triple){t.x * factor, t.y * factor, t.z * factor};
}

static inline double triple_dot(triple a, triple b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

static inline triple triple_cross(triple a, triple b) {
  return (triple){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double triple_length(triple t) { return sqrt(triple_dot(t, t)); }

/* Axes 0, 1 and 2 are x, y and z. */
static inline double triple_along(triple t, uint32_t axis) {
  return axis == 0 ? t.x : axis == 1 ? t.y : t.z;
}

static inline float vec3_along(ph_vec3 v, uint32_t axis) {
  return axis == 0 ? v.x : axis == 1 ? v.y : v.z;
}

/* From the coordinate along an axis, and those along the next two. */
static inline ph_vec3 vec3_from_axis(uint32_t axis, float on_it, float next, float last) {
  return axis == 0   ? (ph_vec3){on_it, next, last}
         : axis == 1 ? (ph_vec3){last, on_it, next}
                     : (ph_vec3){next, last, on_it};
}

static inline uint32_t nearest_axis(ph_vec3 direction) {
  float x = fabsf(direction.x), y = fabsf(direction.y), z = fabsf(direction.z);
  return x > y && x > z ? 0 : y >= z ? 1 : 2;
}

static inline double largest_of(triple t) { return fmax(fabs(t.x), fmax(fabs(t.y), fabs(t.z))); }

static inline ph_vec3 narrowed(triple t) { return (ph_vec3){(float)t.x, (float)t.y, (float)t.z}; }
static inline triple widened(ph_vec3 v) { return (triple){v.x, v.y, v.z}; }
static inline ph_vec3 xyz(ph_vec4 v) { return ph_vec4_xyz(v); }
static inline ph_vec4 with_w(ph_vec3 v, float w) { return ph_vec4_from_vec3(v, w); }

static inline ph_vec4 plane_row(ph_plane plane) { return with_w(plane.normal, plane.d); }

/* Of a point (w = 1) or a direction (w = 0), over a plane with a unit normal. */
static inline float height_above(ph_plane plane, ph_vec4 p) {
  return ph_vec4_dot(plane_row(plane), p);
}

/* The same plane, with p in front of it. */
static inline ph_plane plane_facing(ph_plane plane, ph_vec4 p) {
  return height_above(plane, p) < 0 ? (ph_plane){ph_vec3_negate(plane.normal), -plane.d} : plane;
}

static inline bool coincide(ph_vec3 a, ph_vec3 b) { return a.x == b.x && a.y == b.y && a.z == b.z; }

/* from + direction * distance */
static inline ph_vec3 along(ph_vec3 from, ph_vec3 direction, float distance) {
  return ph_vec3_add(from, ph_vec3_scale(direction, distance));
}

/* Bits 0, 1 and 2 of `corner` choose the high x, y and z. */
static inline ph_vec3 box_corner(ph_vec3 low, ph_vec3 high, int corner) {
  return (ph_vec3){corner & 1 ? high.x : low.x, corner & 2 ? high.y : low.y,
                   corner & 4 ? high.z : low.z};
}

static inline void grow_box(ph_vec3 *low, ph_vec3 *high, ph_vec3 p) {
  *low = ph_vec3_min(*low, p);
  *high = ph_vec3_max(*high, p);
}

/* Of unit length, or zero. */
static inline ph_vec3 unit(ph_vec3 v) { return ph_vec3_normalize(v).value; }

/* Of unit length, or zero, however large or small the numbers are. */
static inline ph_vec3 direction_of(triple t) {
  double largest = largest_of(t);
  if (!(largest > 0)) return (ph_vec3){0, 0, 0};
  return unit(narrowed((triple){t.x / largest, t.y / largest, t.z / largest}));
}

#endif
