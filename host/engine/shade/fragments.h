/* A fragment is what one triangle covers of one pixel. It is shaded once, at the middle of the
 * samples that it covers. */
#ifndef ENGINE_SHADE_FRAGMENTS_H
#define ENGINE_SHADE_FRAGMENTS_H

#include <pinhole/plugin.h>

enum { MAX_FRAGMENTS = 2048, FRAGMENT_ROOM = MAX_FRAGMENTS + 16 /* A vector may overhang. */ };

/* A fragment's coverage is the sum of a word for each of its samples. These are the lowest bits of
 * its fields: its place from the pixel's corner, 1, and 1 if the outline passes over it. */
enum { COVERAGE_X = 0, COVERAGE_Y = 9, COVERAGE_COUNT = 18, COVERAGE_INKED = 23 };

static inline int32_t coverage_of_sample(const ph_sample_pattern *pattern, uint32_t sample) {
  return (pattern->x[sample] + PH_SAMPLE_GRID / 2) << COVERAGE_X |
         (pattern->y[sample] + PH_SAMPLE_GRID / 2) << COVERAGE_Y | 1 << COVERAGE_COUNT;
}

typedef struct {
  alignas(64) int32_t ids[FRAGMENT_ROOM]; /* As in a backend's tiles. PH_NO_HIT is the sky. */
  int32_t pixels[FRAGMENT_ROOM];          /* x, with y in the upper 16 bits. */
  int32_t coverage[FRAGMENT_ROOM];
  float depths[FRAGMENT_ROOM];
  float colors[4][FRAGMENT_ROOM]; /* What shading gives: red, green and blue times alpha; alpha. */
  uint32_t count;
  bool has_coverage; /* If not, each is one sample at the centre of its pixel. */
  bool has_depths;
} fragment_list;

#endif
