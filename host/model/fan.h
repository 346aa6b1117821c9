/* Normals for the fan of faces around one point: smooth, but for sharp creases. */
#ifndef HOST_MODEL_FAN_H
#define HOST_MODEL_FAN_H

#include <pinhole/plugin.h>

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
