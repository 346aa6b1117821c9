/* Running a backend on one geometry, and collecting its tiles into a picture. */
#ifndef CHECK_TRIAL_H
#define CHECK_TRIAL_H

#include "engine/core/services.h"
#include <pinhole/plugin.h>

/* The whole image, row by row. Depth is 0 where nothing is hit, as it is outside the region. */
typedef struct {
  size_t count;
  uint32_t width;
  uint32_t *ids;
  float *depths;
} picture;

typedef struct {
  services lent; /* First, so that a callback finds the rest. */
  const ph_hsr_functions *backend;
  ph_geometry geometry;
  void *prepared;
  picture drawn; /* By the last trial_draw. */
} trial;

/* Each of these three is followed by trial_close, also when it fails. */
bool trial_open(trial *run, const ph_hsr_functions *backend, uint32_t thread_count,
                ph_cpu_level level, failure *why);
bool trial_prepare(trial *run, ph_geometry geometry, failure *why);
/* Opens with two threads and the best level, and prepares. */
bool trial_start(trial *run, const ph_hsr_functions *backend, ph_geometry geometry, failure *why);

/* Fails unless each pixel of the region is put once, with an id and a depth that are in range. */
bool trial_draw(trial *run, const ph_view *view, failure *why);

/* Does nothing to a zeroed trial, and leaves one. */
void trial_close(trial *run);

size_t covered_pixels(const picture *drawn);

#endif
