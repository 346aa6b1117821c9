/* Driving an output plugin as the host does, with frames that a test paints. */
#ifndef TESTS_OUTPUT_DRIVER_H
#define TESTS_OUTPUT_DRIVER_H

#include "engine/core/services.h"
#include "engine/plugins/loader.h"

#define SETTINGS(...) ((const char *const[]){__VA_ARGS__, nullptr})

typedef struct {
  ph_rgba8 color;
  float distance;
} sample;

/* x and y are of a pixel's centre, from the top left. */
typedef sample (*painter)(float x, float y);

typedef struct {
  services lent;
  plugin loaded;
  const ph_output_functions *functions;
  void *handle;
  failure why; /* Of the last call that returned false. */
} driver;

/* After a failure there is nothing to close. */
bool driver_open(driver *output, const char *name, ph_output_options options);
ph_surface driver_surface(const driver *output);
/* The linear light of a pixel is its bytes over 100. */
bool driver_present(driver *output, painter paint);
bool driver_close(driver *output);

/* Opens, presents options.frame_count frames or one, and closes; all must succeed. */
void draw_with(const char *name, ph_output_options options, painter paint);

/* Each pixel is another colour, at distance x + 10y; the top left one is background. */
sample paint_pattern(float x, float y);

#endif
