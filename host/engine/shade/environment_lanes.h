/* The light from all around as a frame has it, for kernels. */
#ifndef ENGINE_SHADE_ENVIRONMENT_LANES_H
#define ENGINE_SHADE_ENVIRONMENT_LANES_H

#include "engine/environment/lookup_lanes.h"
#include "engine/shade/lighting.h"

/* The light that a surface of this roughness gathers around a direction in the world. */
LANE_FUNCTION lanes3 prefiltered_radiance(const lighting *lit_by, lanes3 direction,
                                          floats roughness) {
  square_lanes at = octahedral(turned(&lit_by->surroundings_from_world, direction));
  floats place = roughness * (ROUGHNESS_LEVELS - 1);
  ints level = ints_truncate(place);
  floats rougher = place - floats_from_ints(level);
  lanes3 sum = bilinear(lit_by->surroundings, level, at, 1 - rougher);
  if (mask_any(rougher > 0))
    sum = plus(sum, bilinear(lit_by->surroundings, level - (rougher > 0), at, rougher));
  return product(sum, spread(lit_by->surroundings_gain));
}

/* Over pi. At a roughness of 1, the lobe that is prefiltered with is the cosine. */
LANE_FUNCTION lanes3 irradiance(const lighting *lit_by, lanes3 normal) {
  square_lanes at = octahedral(turned(&lit_by->surroundings_from_world, normal));
  return product(bilinear(lit_by->surroundings, ints_of(ROUGHNESS_LEVELS - 1), at, floats_of(1)),
                 spread(lit_by->surroundings_gain));
}

/* A specular layer whose reflectance is f head on gives back f * x + y of an even light. */
LANE_FUNCTION lanes3 specular_albedo(const environment *around, floats cosine, floats roughness) {
  return bilinear(around, ints_of(ALBEDO_TABLE), (square_lanes){floats_sqrt(cosine), roughness},
                  floats_of(1));
}

#endif
