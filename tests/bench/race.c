#include "bench/race.h"

#include <math.h>
#include <stdlib.h>

#include "bench/viewer.h"

const peer *const peers[PEERS] = {&llvmpipe_peer, &embree_peer, &memory_peer};

double distance_agreement(const float *ours, const float *theirs, size_t count) {
  size_t covered = 0, agreeing = 0;
  for (size_t i = 0; i < count; i++) {
    covered += !isinf(ours[i]) || !isinf(theirs[i]);
    agreeing += isfinite(theirs[i]) && fabsf(ours[i] - theirs[i]) <= 1e-3F * theirs[i];
  }
  return covered ? (double)agreeing / (double)covered : 0;
}

/* The peers have one formula, so this shows that each really does its shading. */
static void compare_shading(const ph_rgba8 *a, const ph_rgba8 *b, size_t count) {
  size_t covered = 0, agreeing = 0;
  for (size_t i = 0; i < count; i++) {
    covered += a[i].a || b[i].a;
    agreeing += a[i].a && b[i].a && abs(a[i].g - b[i].g) <= 4;
  }
  if (agreeing <= covered / 100 * 99)
    give_up("llvmpipe and Embree shade only %zu of %zu pixels alike", agreeing, covered);
}

static uint32_t rounds_for(const backend_row *backend, scene_index index, uint32_t triangles,
                           choices chosen) {
  if (!is_chosen(chosen.backend, backend->name)) return 0;
  if (chosen.rounds) return chosen.rounds;
  if (backend->is_slow && triangles > 1000000 && !chosen.backend) return scenes[index].has_goals;
  return scenes[index].rounds;
}

static void run_peer_round(peer_index p, const turntable *work, peer_picture *picture,
                           peer_record *record) {
  bool wants_picture = record->frame_ms.count == 0 && peers[p]->draw_picture;
  if (record->frame_ms.count == 0) record->setup = fastest_setup(peers[p], work);
  if (wants_picture) {
    size_t pixels = (size_t)work->width * work->height;
    *picture = (peer_picture){allocate(pixels, sizeof(float)), allocate(pixels, sizeof(ph_rgba8))};
  }
  peer_times times = run_peer(peers[p], record->setup, work, wants_picture ? picture : nullptr);
  series_add(&record->frame_ms, times.frame_ms);
  series_add(&record->build_ms, times.build_ms);
  series_add(&record->busy_cores, times.busy_cores);
}

static void check_pictures(const turntable *work, const peer_picture pictures[PEERS],
                           race *results) {
  size_t pixels = (size_t)work->width * work->height;
  if (pictures[LLVMPIPE].colors && pictures[EMBREE].colors)
    compare_shading(pictures[LLVMPIPE].colors, pictures[EMBREE].colors, pixels);
  float *ours = allocate(pixels, sizeof *ours);
  for (backend_index b = 0; b < BACKENDS; b++) {
    const float *theirs = pictures[backends[b].peer].distances;
    if (!theirs || results->backends[b].frame_ms.count == 0) continue;
    viewer_distances(backends[b].name, work, ours);
    results->backends[b].agreement = distance_agreement(ours, theirs, pixels);
  }
  free(ours);
}

void run_race(scene_index index, choices chosen, race *results) {
  const scene_row *scene = &scenes[index];
  fprintf(stderr, "%s\n", scene->name);
  file_path path = model_file(scene->model);
  mesh model = load_model(path.text);
  turntable work = {path.text,     &model,         scene->width,
                    scene->height, scene->threads, chosen.frames ? chosen.frames : scene->frames};
  results->triangles = model.triangle_count;

  peer_picture pictures[PEERS] = {0};
  for (uint32_t round = 0; round < (chosen.rounds ? chosen.rounds : scene->rounds); round++) {
    for (backend_index b = 0; b < BACKENDS; b++) {
      if (round >= rounds_for(&backends[b], index, model.triangle_count, chosen)) continue;
      peer_index p = backends[b].peer;
      if (results->peers[p].frame_ms.count == round)
        run_peer_round(p, &work, &pictures[p], &results->peers[p]);
      viewer_stats stats = run_viewer(backends[b].name, &work);
      series_add(&results->backends[b].frame_ms, stats.frame_ms);
      series_add(&results->backends[b].prepare_ms, stats.prepare_ms);
    }
    run_peer_round(MEMORY, &work, &pictures[MEMORY], &results->peers[MEMORY]);
  }
  check_pictures(&work, pictures, results);
  for (peer_index p = 0; p < PEERS; p++) {
    free(pictures[p].distances);
    free(pictures[p].colors);
  }
  mesh_free(&model);
}
