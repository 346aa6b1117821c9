/* How time and memory grow from one million triangles to eleven. */
#include "bench/report.h"
#include "bench/viewer.h"

enum { ROUNDS = 3, FRAMES = 10, ZBUFFER_BYTES_GOAL = 100 };

typedef struct {
  series load_ms, prepare_ms, frame_ms, user_ms, peak_megabytes;
  double triangles;
} costs;

static void measure(const char *backend, model_kind model, uint32_t frames, costs *all) {
  file_path path = model_file(model);
  const scene_row *like = &scenes[FINE_BUNNY_SCENE];
  viewer_stats stats = run_viewer(
      backend, &(turntable){path.text, nullptr, like->width, like->height, like->threads, frames});
  all->triangles = stats.triangles;
  series_add(&all->load_ms, stats.load_ms);
  series_add(&all->prepare_ms, stats.prepare_ms);
  series_add(&all->frame_ms, stats.frame_ms);
  series_add(&all->user_ms, stats.user_ms);
  series_add(&all->peak_megabytes, stats.peak_bytes / 1e6);
}

static void print_row(const char *backend, const char *cost, const series *few, const series *many,
                      double limit) {
  series ratios = series_ratios(many, few);
  printf("| `%s` | %s | %.1f | %.1f | %s | %s |\n", backend, cost, series_median(*few),
         series_median(*many), ratio_text(ratios).text,
         goal_text(limit, series_median(ratios) <= limit).text);
}

void report_scale(choices chosen) {
  double zbuffer_bytes = 0;
  print_table_head("Scale", "Backend | Cost | 1.1M triangles | 11.8M | Growth | Goal, at most");
  for (backend_index b = 0; b < BACKENDS; b++) {
    const char *name = backends[b].name;
    if (!is_chosen(chosen.backend, name)) continue;
    uint32_t rounds = chosen.rounds ? chosen.rounds : backends[b].is_slow ? 1 : ROUNDS;
    costs few = {0}, many = {0};
    for (uint32_t round = 0; round < rounds; round++) {
      measure(name, MODEL_FINE_BUNNY, chosen.frames ? chosen.frames : FRAMES, &few);
      measure(name, MODEL_FINEST_BUNNY, chosen.frames ? chosen.frames : FRAMES, &many);
    }
    double linear = many.triangles / few.triangles;
    if (b == ZBUFFER) {
      print_row(name, "load, ms", &few.load_ms, &many.load_ms, linear);
      zbuffer_bytes = series_median(many.peak_megabytes) * 1e6 / many.triangles;
    }
    if (series_median(many.prepare_ms) >= 1) /* Or it builds nothing. */
      print_row(name, "build, ms", &few.prepare_ms, &many.prepare_ms,
                n_log_n_growth(few.triangles, many.triangles));
    print_row(name, "frame, ms", &few.frame_ms, &many.frame_ms, linear);
    print_row(name, "whole run, user CPU ms", &few.user_ms, &many.user_ms,
              n_log_n_growth(few.triangles, many.triangles));
    print_row(name, "peak, MB", &few.peak_megabytes, &many.peak_megabytes, linear);
  }
  if (zbuffer_bytes > 0)
    printf(
        "\nWith `zbuffer`, the whole process peaks at %.1f bytes a triangle. Goal, below %d: %s.\n",
        zbuffer_bytes, ZBUFFER_BYTES_GOAL, zbuffer_bytes < ZBUFFER_BYTES_GOAL ? "met" : "MISSED");
}
