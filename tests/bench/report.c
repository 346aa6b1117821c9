#include "bench/report.h"

#include <math.h>

#define RAYCAST_BUILD_GOAL 1.5

double n_log_n_growth(double few, double many) { return many * log(many) / (few * log(few)); }

static bool has_run(const race *results, backend_index b) {
  return results->backends[b].frame_ms.count > 0;
}

static unsigned report_frames(const race races[SCENES]) {
  unsigned mismatches = 0;
  print_table_head("Frames",
                   "Scene | Backend | Frame, ms | Peer | Its frame, ms | Frame rate over the "
                   "peer's | Goal | Time over memory's | Same picture");
  for (scene_index s = 0; s < SCENES; s++) {
    for (backend_index b = 0; b < BACKENDS; b++) {
      if (!has_run(&races[s], b)) continue;
      const backend_record *ours = &races[s].backends[b];
      const series *theirs = &races[s].peers[backends[b].peer].frame_ms;
      series ratios = series_ratios(theirs, &ours->frame_ms);
      phrase goal = goal_text(backends[b].goal, series_median(ratios) >= backends[b].goal);
      bool matches = ours->agreement >= LEAST_AGREEMENT;
      mismatches += !matches;
      printf("| %s | `%s` | %.2f | %s | %.1f | %s | %s | %.1fx | %.3f%%%s |\n", scenes[s].name,
             backends[b].name, series_median(ours->frame_ms), peers[backends[b].peer]->name,
             series_median(*theirs), ratio_text(ratios).text, scenes[s].has_goals ? goal.text : "",
             series_median(series_ratios(&ours->frame_ms, &races[s].peers[MEMORY].frame_ms)),
             100 * ours->agreement, matches ? "" : " DIFFERS");
    }
  }
  return mismatches;
}

static void report_builds(const race *coarse, const race *fine) {
  phrase columns = formatted("Backend | Bunny, ms | Fine bunny, ms | Growth (n log n is %.1fx)",
                             n_log_n_growth(coarse->triangles, fine->triangles));
  print_table_head("Builds", columns.text);
  for (backend_index b = 0; b < BACKENDS; b++) {
    if (!has_run(coarse, b) || !has_run(fine, b)) continue;
    double few = series_median(coarse->backends[b].prepare_ms);
    double many = series_median(fine->backends[b].prepare_ms);
    if (many < 1) continue; /* It builds nothing. */
    printf("| `%s` | %.1f | %.1f | %.1fx |\n", backends[b].name, few, many, many / few);
  }
}

static void report_ray_builds(const race races[SCENES]) {
  print_table_head("Builds against Embree",
                   "Scene | `raycast`, ms | Embree, ms | Time over Embree's | Goal, at most");
  for (scene_index s = 0; s < SCENES; s++) {
    if (!scenes[s].has_goals || !has_run(&races[s], RAYCAST)) continue;
    const series *ours = &races[s].backends[RAYCAST].prepare_ms,
                 *theirs = &races[s].peers[EMBREE].build_ms;
    series ratios = series_ratios(ours, theirs);
    printf("| %s | %.1f | %.1f | %s | %s |\n", scenes[s].name, series_median(*ours),
           series_median(*theirs), ratio_text(ratios).text,
           goal_text(RAYCAST_BUILD_GOAL, series_median(ratios) <= RAYCAST_BUILD_GOAL).text);
  }
}

static void print_gain(const char *name, const series *one, const series *two) {
  if (one->count > 0 && two->count > 0)
    printf("| %s | %.2fx |\n", name, series_median(*one) / series_median(*two));
}

static void report_threads(const race *one, const race *two) {
  print_table_head("Two threads against one", "Renderer | Frame rate");
  for (backend_index b = 0; b < BACKENDS; b++)
    print_gain(formatted("`%s`", backends[b].name).text, &one->backends[b].frame_ms,
               &two->backends[b].frame_ms);
  for (peer_index p = 0; p < MEMORY; p++)
    print_gain(peers[p]->name, &one->peers[p].frame_ms, &two->peers[p].frame_ms);
}

static phrase setup_text(const race *results, peer_index p) {
  const peer_record *record = &results->peers[p];
  if (record->frame_ms.count == 0) return (phrase){""};
  return formatted("%s%s, %.1f cores busy", peers[p]->variants[record->setup.variant],
                   record->setup.is_pinned ? ", pinned" : "", series_median(record->busy_cores));
}

static void report_peers(const race races[SCENES]) {
  print_table_head("Scenes and peers",
                   "Scene | Triangles | Pixels | Memory alone, ms | llvmpipe | Embree");
  for (scene_index s = 0; s < SCENES; s++)
    if (races[s].triangles)
      printf("| %s | %u | %ux%u | %.2f | %s | %s |\n", scenes[s].name, races[s].triangles,
             scenes[s].width, scenes[s].height, series_median(races[s].peers[MEMORY].frame_ms),
             setup_text(&races[s], LLVMPIPE).text, setup_text(&races[s], EMBREE).text);
}

unsigned report_races(const race races[SCENES]) {
  const race *bunny = &races[BUNNY_SCENE], *fine = &races[FINE_BUNNY_SCENE];
  unsigned mismatches = report_frames(races);
  if (bunny->triangles && fine->triangles) report_builds(bunny, fine);
  if (has_run(bunny, RAYCAST) || has_run(fine, RAYCAST)) report_ray_builds(races);
  if (bunny->triangles && races[ONE_THREAD_SCENE].triangles)
    report_threads(&races[ONE_THREAD_SCENE], bunny);
  report_peers(races);
  return mismatches;
}
