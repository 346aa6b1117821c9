#include "bench/viewer.h"

#include <stdlib.h>
#include <string.h>

#include "support/files.h"
#include "support/process.h"

typedef struct {
  char text[48];
} argument;

PH_PRINTF_LIKE(1, 2) static argument formatted(const char *format, ...) {
  argument made;
  va_list values;
  va_start(values, format);
  vsnprintf(made.text, sizeof made.text, format, values);
  va_end(values);
  return made;
}

static viewer_stats run(const char *backend, const turntable *work, const char *const output[4]) {
  argument size = formatted("%ux%u", work->width, work->height);
  argument eye = formatted("0,%g,%g", EYE_HEIGHT, EYE_RADIUS), fov = formatted("%g", FOV_DEGREES);
  argument spin = formatted("%g", SPIN_DEGREES), threads = formatted("%u", work->threads);
  process_result result =
      PINHOLE(work->path, "--hsr", backend, "--size", size.text, "--eye", eye.text, "--target",
              "0,0,0", "--fov", fov.text, "--spin", spin.text, "--threads", threads.text, "--stats",
              output[0], output[1], output[2], output[3]);
  const char *json = strstr(result.err, "{\"");
  if (result.status != 0 || !json) give_up("the viewer failed with %s: %s", backend, result.err);
  viewer_stats stats;
  snprintf(stats.text, sizeof stats.text, "%s", json);
  process_result_free(&result);
  return stats;
}

viewer_stats run_viewer(const char *backend, const turntable *work) {
  argument frames = formatted("%u", work->frames);
  return run(backend, work, (const char *const[]){"--output", "null", "--frames", frames.text});
}

double stats_number(const viewer_stats *stats, const char *name) {
  argument key = formatted("\"%s\":", name);
  const char *found = strstr(stats->text, key.text);
  if (!found) give_up("--stats gives no %s: %s", name, stats->text);
  return strtod(found + strlen(key.text), NULL);
}

void print_counters(const viewer_stats *stats) {
  static const char common[] =
      " triangles load_ms prepare_ms frame_ms frames threads width height ";
  for (const char *at = strchr(stats->text, '"'); at; at = strchr(at + 1, '"')) {
    char name[32], value[32];
    if (sscanf(at, "\"%31[a-z_]\": %31[0-9.]", name, value) != 2) continue;
    argument word = formatted(" %s ", name);
    if (!strstr(common, word.text)) printf(" %s=%s", name, value);
  }
}

void viewer_distances(const char *backend, const turntable *work, float *distances) {
  file_path path = scratch_path("depth.pfm");
  run(backend, work, (const char *const[]){"--channel", "depth", "-o", path.text});
  size_t size, picture_size = (size_t)work->width * work->height * sizeof *distances;
  char *file = read_whole_file(path.text, &size);
  argument header = formatted("Pf\n%u %u\n", work->width, work->height);
  if (!file || size < picture_size || strncmp(file, header.text, strlen(header.text)) != 0)
    give_up("the viewer wrote no %ux%u PFM", work->width, work->height);
  memcpy(distances, file + size - picture_size, picture_size);
  free(file);
}
