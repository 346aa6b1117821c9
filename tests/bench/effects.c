/* What each effect costs: a frame's time over a plain frame's, and the memory of a large one. */
#include "bench/report.h"
#include "bench/viewer.h"

enum { ROUNDS = 5, LARGE_WIDTH = 3840, LARGE_HEIGHT = 2160, BYTES_GOAL = 40 };

static const struct {
  const char *options[3];
  double goal; /* Or 0. */
} EFFECT_ROWS[] = {
    {{"--tone-map", "aces"}, 1.4}, {{"--edges", "outline"}, 2}, {{"--shadow", "--mirror"}, 4},
    {{"--edges", "mesh"}, 0},      {{"--self-shadow"}, 0},      {{"--ambient-occlusion"}, 0},
};
enum { EFFECT_COUNT = sizeof EFFECT_ROWS / sizeof *EFFECT_ROWS };

static void report_memory(const char *backend, turntable work) {
  work.width = LARGE_WIDTH, work.height = LARGE_HEIGHT, work.samples = 4, work.frames = 3;
  work.options = WORDS("--shadow", "--mirror");
  const double bytes = run_viewer(backend, &work).peak_bytes / (LARGE_WIDTH * LARGE_HEIGHT);
  printf("\nAt %dx%d with four samples, a shadow and a mirror, the whole process peaks at %.1f "
         "bytes a pixel. Goal, below %d: %s.\n",
         LARGE_WIDTH, LARGE_HEIGHT, bytes, BYTES_GOAL, bytes < BYTES_GOAL ? "met" : "MISSED");
}

void report_effects(choices chosen) {
  const char *backend = chosen.backend ? chosen.backend : backends[ZBUFFER].name;
  const scene_row *like = &scenes[BUNNY_SCENE];
  const file_path path = model_file(like->model);
  turntable work = {.path = path.text,
                    .width = like->width,
                    .height = like->height,
                    .threads = like->threads,
                    .frames = chosen.frames ? chosen.frames : like->frames};
  series plain_ms = {}, effect_ms[EFFECT_COUNT] = {};
  for (uint32_t round = 0; round < (chosen.rounds ? chosen.rounds : ROUNDS); round++) {
    work.options = nullptr;
    series_add(&plain_ms, run_viewer(backend, &work).frame_ms);
    for (int i = 0; i < EFFECT_COUNT; i++) {
      work.options = EFFECT_ROWS[i].options;
      series_add(&effect_ms[i], run_viewer(backend, &work).frame_ms);
    }
  }
  print_table_head("Effects", "Options | Frame, ms | Time over a plain frame's | Goal, at most");
  for (int i = 0; i < EFFECT_COUNT; i++) {
    const char *const *options = EFFECT_ROWS[i].options;
    const series ratios = series_ratios(&effect_ms[i], &plain_ms);
    const double goal = EFFECT_ROWS[i].goal;
    printf("| `%s%s%s` | %.2f | %s | %s |\n", options[0], options[1] ? " " : "",
           options[1] ? options[1] : "", series_median(effect_ms[i]), ratio_text(ratios).text,
           goal > 0 ? goal_text(goal, series_median(ratios) <= goal).text : "");
  }
  report_memory(backend, work);
}
