#include <float.h>
#include <stdio.h>

#include "measure.h"

/* The last number of the result, which is the status if there is one. */
static number last_of(const char *name, int setting, const number *in) {
  int index = 0;
  while (strcmp(FUNCTIONS[index].name, name) != 0) index++;
  number out[MOST_NUMBERS];
  run(index, setting, in, out);
  return out[strlen(FUNCTIONS[index].shape) - 1];
}

bool known_cases_hold(void) {
  const number parallel[] = {0.1, 0.7, 0.1, 0.7};
  const number halved[] = {FLT_MIN, FLT_MIN, 0.5};
  if (last_of("ph_vec2_cross", FUSED, parallel) == 0) puts("But this machine fused nothing.");
  if (last_of("ph_vec2_scale", FLUSHED, halved) != 0) puts("But this machine flushed nothing.");

  /* Two corners are the same, and the products of the edges do not fit a double. */
  const number needle[] = {1e-5, 3e-6, -7e-6, 2.4, -1.1, 3.6, 2.4, -1.1, 3.6, 1, 2, 3, 1};
  for (int setting = 0; setting < SETTINGS; setting++) {
    if (last_of("ph_plane_from_points", setting, needle) != PH_ERROR_COLLINEAR ||
        last_of("ph_triangle_facing", setting, needle) != 0) {
      fprintf(stderr, "accuracy: a triangle with no area has a plane, in setting %d\n", setting);
      return false;
    }
  }
  return true;
}
