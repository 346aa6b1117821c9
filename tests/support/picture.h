/* Pictures that the viewer draws, read back as floats. */
#ifndef TESTS_SUPPORT_PICTURE_H
#define TESTS_SUPPORT_PICTURE_H

#include <pinhole/types.h>
#include <stddef.h>

/* Rows run from the top. */
typedef struct {
  int width, height, channels;
  float *values;
} picture;

/* Runs the viewer with "-o" and a scratch file with this suffix, "pfm" or "ppm", and aborts if it
 * fails. A PPM's values are its levels, 0 to 255. */
picture draw_picture(const char *suffix, const char *const *arguments);
void picture_free(picture *drawn);

#define LINEAR(...) draw_picture("pfm", (const char *const[]){__VA_ARGS__, nullptr})
#define DEPTHS(...) LINEAR("--channel", "depth", __VA_ARGS__)
#define LEVELS(...) draw_picture("ppm", (const char *const[]){__VA_ARGS__, nullptr})

static inline float depth_at(picture p, int x, int y) { return p.values[y * p.width + x]; }

static inline ph_vec3 color_at(picture p, int x, int y) {
  const float *value = p.values + 3 * (y * p.width + x);
  return (ph_vec3){value[0], value[1], value[2]};
}

/* The fraction of pixels in which no channel differs by more than `tolerance`. */
double fraction_alike(picture a, picture b, float tolerance);

#endif
