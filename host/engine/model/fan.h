/* Normals for the fan of faces around one point: smooth, but for sharp creases. */
#ifndef ENGINE_MODEL_FAN_H
#define ENGINE_MODEL_FAN_H

#include <float.h>
#include <math.h>
#include <pinhole/plugin.h>
#include <pinhole/vector.h>

/* Cosines. An edge that bends by more than 40 degrees is a crease. */
#define CREASE 0.766f
#define HALF_CREASE 0.9397f

/* These run for every corner, on lengths of known scale, so they skip the rescaling that
 * ph_vec3_normalize does. */
static inline ph_vec3 unit_or(ph_vec3 v, ph_vec3 fallback) {
  float squared = ph_vec3_dot(v, v);
  return squared > 1e-30f ? ph_vec3_scale(v, 1 / sqrtf(squared)) : fallback;
}

/* Returns the length of u x v, and gives its direction. Both are zero for a face with no area. */
static inline float face_direction(ph_vec3 u, ph_vec3 v, ph_vec3 *normal) {
  ph_vec3 cross = ph_vec3_cross(u, v);
  float squared = ph_vec3_dot(cross, cross), length = squared >= FLT_MIN ? sqrtf(squared) : 0;
  *normal = ph_vec3_scale(cross, length > 0 ? 1 / length : 0);
  return length;
}

/* The "diamond angle", in right angles: cheap, within 5 degrees, and the two parts of a right angle
 * still add up to one. The sine and cosine may have any common factor. */
static inline float corner_angle(float sine, float cosine) {
  if (sine == 0) return 0;
  float acute = sine / (sine + fabsf(cosine));
  return cosine >= 0 ? acute : 2 - acute;
}

typedef struct {
  /* The caller's. */
  ph_vec3 face_normal;     /* Unit length, by the winding; zero for a face with no area. */
  float angle;             /* Of the face at the point, in any unit. */
  float reach;             /* The longer of its two edges, squared, in units of the model's size. */
  uint32_t next, previous; /* The points at the face's other corners. */

  /* The answer: unit length, and on the side of face_normal, so that the three normals of a
   * triangle never cancel, however its neighbours are wound. */
  ph_vec3 normal;

  /* Faces joined by smooth edges form a tree. */
  uint32_t parent;
  bool flipped; /* Wound the other way than the parent. */
  ph_vec3 sum;  /* At a root. */
} fan_face;

/* One face's side of an edge that leaves the point. */
typedef struct {
  uint32_t far_point, face;
} fan_spoke;

/* `spokes` is working space for 2 * count. Takes O(count log count). True promises that all
 * the faces have the same normal. */
bool fan_smooth(fan_face *faces, uint32_t count, fan_spoke *spokes);

#endif
