/* What an answer is for, checked in double from the floats that were returned. */
#include <math.h>
#include <stddef.h>

#include "measure.h"

static double dot(const number *a, const number *b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

static double orthonormality(const number *in, const number *m) {
  (void)in;
  double miss = 0;
  for (int i = 0; i < 3; i++) {
    for (int j = 0; j < 3; j++) {
      double of_rows = m[i] * m[j] + m[4 + i] * m[4 + j] + m[8 + i] * m[8 + j];
      miss = fmax(miss, fmax(fabs(of_rows - (i == j)), fabs(dot(m + 4 * i, m + 4 * j) - (i == j))));
    }
  }
  return miss;
}

static double arrival(const number *in, const number *m) {
  const number *from = in;
  const number *to = in + 3;
  number miss[3];
  for (int i = 0; i < 3; i++) {
    double turned = m[i] * from[0] + m[4 + i] * from[1] + m[8 + i] * from[2];
    miss[i] = turned / sqrt(dot(from, from)) - to[i] / sqrt(dot(to, to));
  }
  return fmax(sqrt(dot(miss, miss)), orthonormality(in, m));
}

/* The norm is the greatest sum of magnitudes in a row. */
static double norm(const number *m) {
  double most = 0;
  for (int i = 0; i < 4; i++) {
    most = fmax(most, fabs(m[i]) + fabs(m[4 + i]) + fabs(m[8 + i]) + fabs(m[12 + i]));
  }
  return most;
}

static double distance_from_identity(const number *a, const number *b) {
  number miss[16];
  for (int i = 0; i < 16; i++) {
    miss[i] = i % 5 == 0 ? -1 : 0;
    for (int k = 0; k < 4; k++) miss[i] += a[4 * k + i % 4] * b[i / 4 * 4 + k];
  }
  return norm(miss);
}

static double residual(const number *m, const number *inverse) {
  return fmax(distance_from_identity(m, inverse), distance_from_identity(inverse, m)) /
         (norm(m) * norm(inverse));
}

typedef struct {
  const char *functions;
  property_rule rule;
  double (*of)(const number *in, const number *out);
} known_property;

static const known_property PROPERTIES[] = {
    {" ph_look_at ph_look_along ph_look_at_tilted ph_mat4_rotate ph_trackball ph_mat4_from_quat "
     "ph_mat4_from_pose ph_view_from_pose ph_off_axis_view ph_turntable_view ph_axonometric_view "
     "ph_principal_view ph_isometric_view ph_dimetric_view ph_trimetric_view ph_one_point_view "
     "ph_two_point_view ph_three_point_view ph_reflection ",
     {"orthonormal", 5e-7},
     orthonormality},
    {" ph_rotation_between ", {"orthonormal, and arrives", 5e-7}, arrival},
    {" ph_mat4_inverse ph_mat4_inverse_affine ph_perspective_inverse ph_ortho_inverse ",
     {"relative residual", 2e-6},
     residual}};

static const known_property *find(const function *f) {
  for (size_t i = 0; i < sizeof PROPERTIES / sizeof *PROPERTIES; i++) {
    if (among(f->name, PROPERTIES[i].functions)) return &PROPERTIES[i];
  }
  return nullptr;
}

const property_rule *property_of(const function *f) { return find(f) ? &find(f)->rule : nullptr; }

double property(const function *f, const number *in, const number *out) {
  const known_property *known = find(f);
  return known ? known->of(in, out) : 0;
}
