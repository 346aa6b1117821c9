#include "viewer/stats.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_COUNTERS = 32 };

static int compare_floats(const void *a, const void *b) {
  float first = *(const float *)a, second = *(const float *)b;
  return (first > second) - (first < second);
}

static double median_frame_ms(stats *figures) {
  size_t count = figures->frame_count < TIMED_FRAMES ? figures->frame_count : TIMED_FRAMES;
  if (count == 0) return 0;
  qsort(figures->frame_ms, count, sizeof *figures->frame_ms, compare_floats);
  return (figures->frame_ms[(count - 1) / 2] + figures->frame_ms[count / 2]) / 2.0;
}

static void print_counters(const backend *hsr) {
  const ph_hsr_counters *extension = plugin_extension(&hsr->code, PH_HSR_COUNTERS);
  if (!extension) return;
  ph_counter counters[MAX_COUNTERS];
  size_t count = extension->read(hsr->prepared, counters, MAX_COUNTERS);
  for (size_t i = 0; i < count && i < MAX_COUNTERS; i++) {
    const char *name = counters[i].name;
    if (name && name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_")] == '\0')
      fprintf(stderr, ", \"%s\": %" PRIu64, name, counters[i].value);
  }
}

void stats_print(stats *figures, const backend *hsr, const ph_host *host, double load_ms,
                 const composer *frames) {
  fprintf(stderr,
          "{\"hsr\": \"%s\", \"triangles\": %" PRIu32 ", \"load_ms\": %.3f, \"prepare_ms\": %.3f, "
          "\"frame_ms\": %.4f, \"frames\": %zu, \"threads\": %" PRIu32,
          backend_name(hsr), described_triangle_count(hsr->subject), load_ms, hsr->prepare_ms,
          median_frame_ms(figures), figures->frame_count, host->thread_count);
  const draw_counts *counts = &frames->parts.counts;
  fprintf(stderr,
          ", \"hsr_calls\": %" PRIu32 ", \"objects_drawn\": %" PRIu32
          ", \"frustum_culled\": %" PRIu32 ", \"occlusion_culled\": %" PRIu32
          ", \"faces_culled\": %" PRIu64,
          counts->hsr_calls, counts->objects_drawn, counts->frustum_culled,
          counts->occlusion_culled, counts->faces_culled);
  if (frames->compared_pixels > 0)
    fprintf(stderr, ", \"compared_pixels\": %zu, \"differing_pixels\": %zu",
            frames->compared_pixels, frames->differing_pixels);
  print_counters(hsr);
  fputs("}\n", stderr);
}
