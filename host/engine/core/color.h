#ifndef ENGINE_CORE_COLOR_H
#define ENGINE_CORE_COLOR_H

#include <common/srgb.h>

#include "engine/core/space.h"

static inline ph_vec3 linear_color(triple srgb) {
  return narrowed((triple){linear_of_srgb(srgb.x), linear_of_srgb(srgb.y), linear_of_srgb(srgb.z)});
}

#endif
