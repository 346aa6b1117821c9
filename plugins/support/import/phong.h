/* From the highlights of older formats to a roughness. */
#ifndef SUPPORT_IMPORT_PHONG_H
#define SUPPORT_IMPORT_PHONG_H

#include <math.h>
#include <pinhole/types.h>

static inline float brightest_of(ph_vec3 c) { return fmaxf(c.x, fmaxf(c.y, c.z)); }

/* A Blinn-Phong lobe of exponent n is as wide as a microfacet lobe of alpha^2 = 2 / (n + 2), and
 * alpha is the square of the roughness. A faint highlight cannot be made fainter, so it is spread. */
static inline float roughness_of_phong(ph_vec3 specular, float exponent) {
  const float FULL_HIGHLIGHT = 0.25F;
  float sharp = sqrtf(sqrtf(2 / (fmaxf(exponent, 0) + 2)));
  float strength = fminf(fmaxf(brightest_of(specular), 0) / FULL_HIGHLIGHT, 1);
  return 1 + (sharp - 1) * sqrtf(strength);
}

#endif
