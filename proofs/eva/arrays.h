/* The functions that take arrays, as functions of values, which is what the claims can vary. */
#ifndef PROOFS_EVA_ARRAYS_H
#define PROOFS_EVA_ARRAYS_H

#include <pinhole/pinhole.h>

static inline bool ph_frustum_may_see_spheres_of_one(ph_frustum_planes planes, ph_sphere sphere) {
  bool may_see = false;
  ph_frustum_may_see_spheres(planes, &sphere, 1, &may_see);
  return may_see;
}

static inline bool ph_frustum_may_see_boxes_of_one(ph_frustum_planes planes, ph_box box) {
  bool may_see = false;
  ph_frustum_may_see_boxes(planes, &box, 1, &may_see);
  return may_see;
}

#endif
