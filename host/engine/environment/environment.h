/* Light from all around, prefiltered for surfaces of each roughness. Directions are in the
 * environment's own frame: y is up, and the middle of a panorama is at -z. */
#ifndef ENGINE_ENVIRONMENT_ENVIRONMENT_H
#define ENGINE_ENVIRONMENT_ENVIRONMENT_H

#include <common/kernel.h>
#include <pinhole/types.h>

/* Roughness goes evenly from 0 to 1 over the levels. The table after them is by the root of the
 * view's cosine, and by roughness. */
enum { ROUGHNESS_LEVELS = 8, ALBEDO_TABLE = ROUGHNESS_LEVELS };

/* Squares of texels with a shared exponent. With no texels, there is no environment. */
typedef struct {
  int32_t *texels;
  uint32_t sides[16], starts[16];
  ph_vec3 brightest,
      most_light; /* The way that a matt surface faces to be brightest, and its colour. */
} environment;

/* Linear light by longitude and latitude, with rows from the top. */
typedef struct {
  uint32_t width, height;
  const ph_vec3 *texels;
} panorama;

/* A photographer's studio, if the panorama is nullptr. Its subject is seen from +z. False if out of
 * memory. */
bool environment_create(environment *made, const panorama *given, const ph_host *host);
void environment_free(environment *made);

/* For environment.c: all but the last fill one row of a level. */
typedef struct {
  void (*draw_studio)(const environment *made, uint32_t row);
  void (*draw_panorama)(const environment *made, const panorama *given, uint32_t row);
  /* From the levels before it. */
  void (*prefilter)(const environment *made, uint32_t level, uint32_t row);
  void (*tabulate_albedo)(const environment *made, uint32_t row);
  void (*find_brightest)(environment *made);
} environment_kernels;

DECLARE_KERNEL(const environment_kernels, ENVIRONMENT);

#endif
