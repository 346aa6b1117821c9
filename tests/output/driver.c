#include "driver.h"

#include <criterion/criterion.h>
#include <math.h>

#include "support/files.h"

static bool succeeded(driver *output, bool result) {
  return result || services_take_failure(&output->lent, "tested", &output->why);
}

static void unload(driver *output) {
  plugin_unload(&output->loaded);
  services_close(&output->lent);
}

bool driver_open(driver *output, const char *name, ph_output_options options) {
  static const char *const no_settings[] = {nullptr};
  char file[64];
  snprintf(file, sizeof file, "plugins/%s.so", name);
  *output = (driver){0};
  cr_assert(services_open(&output->lent, 2, PH_CPU_BASELINE, &output->why));
  cr_assert(plugin_load(&output->loaded, built_path(file).text, PH_PLUGIN_OUTPUT, &output->why),
            "%s", output->why.text);
  output->functions = output->loaded.descriptor->functions;
  if (!options.settings) options.settings = no_settings;
  output->handle = output->functions->open(&output->lent.host, &options);
  if (succeeded(output, output->handle != nullptr)) return true;
  unload(output);
  return false;
}

ph_surface driver_surface(const driver *output) {
  return output->functions->surface(output->handle);
}

bool driver_present(driver *output, painter paint) {
  ph_surface surface = driver_surface(output);
  size_t count = (size_t)surface.width * surface.height;
  ph_rgba8 *pixels = malloc(count * sizeof *pixels);
  float *distances = malloc(count * sizeof *distances),
        *linear = malloc(3 * count * sizeof *linear);
  if (!pixels || !distances || !linear) abort();
  for (size_t i = 0; i < count; i++) {
    size_t x = i % surface.width, y = i / surface.width;
    sample painted = paint((float)x + 0.5f, (float)y + 0.5f);
    pixels[i] = painted.color;
    distances[i] = painted.color.a ? painted.distance : INFINITY;
    linear[3 * i] = (float)painted.color.r / 100;
    linear[3 * i + 1] = (float)painted.color.g / 100;
    linear[3 * i + 2] = (float)painted.color.b / 100;
  }
  ph_frame frame = {.width = surface.width,
                    .height = surface.height,
                    .pixels = pixels,
                    .linear = surface.wants_linear ? linear : nullptr,
                    .distances = surface.wants_distances ? distances : nullptr};
  bool presented = output->functions->present(&output->lent.host, output->handle, &frame);
  free(pixels);
  free(distances);
  free(linear);
  return succeeded(output, presented);
}

bool driver_close(driver *output) {
  bool closed = succeeded(output, output->functions->close(&output->lent.host, output->handle));
  unload(output);
  return closed;
}

void draw_with(const char *name, ph_output_options options, painter paint) {
  driver output;
  cr_assert(driver_open(&output, name, options), "%s", output.why.text);
  for (uint32_t i = 0; i == 0 || i < options.frame_count; i++)
    cr_assert(driver_present(&output, paint), "%s", output.why.text);
  cr_assert(driver_close(&output), "%s", output.why.text);
}

sample paint_pattern(float x, float y) {
  int i = (int)x, j = (int)y;
  return (sample){{10 * i, 20 * j, 200 - i * j, i || j ? 255 : 0}, (float)(i + 10 * j)};
}
