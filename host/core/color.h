#ifndef HOST_CORE_COLOR_H
#define HOST_CORE_COLOR_H

#include <internal/srgb.h>

#include "core/space.h"

static inline ph_vec3 linear_color(triple srgb) {
  return narrowed((triple){linear_of_srgb(srgb.x), linear_of_srgb(srgb.y), linear_of_srgb(srgb.z)});
}

#endif
