/* Frames with textures, antialiasing and physical materials, against llvmpipe. */
#include <stdlib.h>

#include "bench/report.h"
#include "bench/scene_files.h"
#include "bench/viewer.h"
#include "engine/scene/sources.h"
#include "engine/world/load.h"

enum { ROUNDS = 3, FRAMES = 30, LEVELS_APART = 16 };

/* The two differ in their filters, and llvmpipe blends samples in sRGB. */
#define LEAST_LIKENESS 0.95

typedef struct {
  const char *name;
  scene_kind kind;
  uint32_t samples;
  double goal; /* Of zbuffer's frame rate over llvmpipe's, or 0. */
} look_row;

static const look_row LOOK_ROWS[] = {
    {"textured", TEXTURED_BUNNY, 1, 5},
    {"antialiased", BARE_BUNNY, 4, 4},
    {"textured-antialiased", TEXTURED_BUNNY, 4, 4},
    {"many-objects", MANY_OBJECTS, 4, 0},
    {"five-maps", MAPPED_BUNNY, 4, 3},
};
enum { LOOK_COUNT = sizeof LOOK_ROWS / sizeof *LOOK_ROWS };

static bool is_chosen_look(const char *name, const look_row *look) {
  return is_chosen(name, LOOKS) || is_chosen(name, look->name);
}

bool is_look(const char *name) {
  for (int i = 0; i < LOOK_COUNT; i++)
    if (is_chosen_look(name, &LOOK_ROWS[i])) return true;
  return false;
}

static world load_world(scene *description, const char *path) {
  services lent;
  failure why = {"out of memory"};
  world loaded;
  if (!description || !services_open(&lent, 1, available_cpu_level(), &why) ||
      !scene_read(description, path, &why) || !scene_complete(description, &why) ||
      !world_load(&loaded, description, &lent, &why))
    give_up("%s", why.text);
  services_close(&lent);
  return loaded;
}

/* The share of the pixels that either covers at which every channel is near the other's. */
static double likeness(const char *backend, const turntable *work, const ph_rgba8 *theirs) {
  uint8_t (*ours)[3] = allocate((size_t)work->width * work->height, sizeof *ours);
  viewer_colors(backend, work, ours);
  size_t covered = 0, alike = 0;
  for (uint32_t y = 0; y < work->height; y++) {
    for (uint32_t x = 0; x < work->width; x++) {
      const uint8_t *own = ours[y * work->width + x];
      const ph_rgba8 other = theirs[(work->height - 1 - y) * work->width + x];
      if (!other.a && !(own[0] | own[1] | own[2])) continue;
      covered++;
      alike += abs(own[0] - other.r) <= LEVELS_APART && abs(own[1] - other.g) <= LEVELS_APART &&
               abs(own[2] - other.b) <= LEVELS_APART;
    }
  }
  free(ours);
  return covered ? (double)alike / (double)covered : 0;
}

static void take_turns(const turntable *work, choices chosen, peer_picture *picture,
                       series *their_ms, series our_ms[BACKENDS]) {
  turntable trial = *work;
  trial.frames = 0;
  const peer_setup setup = fastest_setup(&llvmpipe_scene_peer, &trial);
  for (uint32_t round = 0; round < (chosen.rounds ? chosen.rounds : ROUNDS); round++) {
    series_add(their_ms,
               run_peer(&llvmpipe_scene_peer, setup, work, round ? nullptr : picture).frame_ms);
    for (backend_index b = 0; b < BACKENDS; b++)
      if (is_chosen(chosen.backend, backends[b].name) && (b == ZBUFFER || chosen.backend || !round))
        series_add(&our_ms[b], run_viewer(backends[b].name, work).frame_ms);
  }
}

static unsigned report_look(const look_row *look, choices chosen) {
  const file_path path = scene_file(look->kind, false);
  const file_path compared = scene_file(look->kind, look->kind != MAPPED_BUNNY);
  scene *description = scene_create();
  world loaded = load_world(description, path.text);
  const scene_row *like = &scenes[BUNNY_SCENE];
  turntable work = {.path = path.text,
                    .width = like->width,
                    .height = like->height,
                    .threads = like->threads,
                    .frames = chosen.frames ? chosen.frames : FRAMES,
                    .samples = look->samples,
                    .scene = &loaded};
  const size_t pixels = (size_t)work.width * work.height;
  peer_picture theirs = {allocate(pixels, sizeof(float)), allocate(pixels, sizeof(ph_rgba8))};
  series their_ms = {}, our_ms[BACKENDS] = {};
  take_turns(&work, chosen, &theirs, &their_ms, our_ms);

  unsigned mismatches = 0;
  work.path = compared.text;
  for (backend_index b = 0; b < BACKENDS; b++) {
    if (our_ms[b].count == 0) continue;
    const series ratios = series_ratios(&their_ms, &our_ms[b]);
    const phrase goal = goal_text(look->goal, series_median(ratios) >= look->goal);
    const double alike = likeness(backends[b].name, &work, theirs.colors);
    mismatches += alike < LEAST_LIKENESS;
    printf("| %s | `%s` | %.2f | %.1f | %s | %s | %.1f%%%s |\n", look->name, backends[b].name,
           series_median(our_ms[b]), series_median(their_ms), ratio_text(ratios).text,
           b == ZBUFFER && look->goal > 0 ? goal.text : "", 100 * alike,
           alike < LEAST_LIKENESS ? " DIFFERS" : "");
  }
  free(theirs.distances);
  free(theirs.colors);
  world_free(&loaded);
  scene_destroy(description);
  return mismatches;
}

unsigned report_looks(choices chosen) {
  print_table_head("Textures and antialiasing", "Scene | Backend | Frame, ms | llvmpipe, ms | "
                                                "Frame rate over llvmpipe's | Goal | Same picture");
  unsigned mismatches = 0;
  for (int i = 0; i < LOOK_COUNT; i++)
    if (is_chosen_look(chosen.scene, &LOOK_ROWS[i]))
      mismatches += report_look(&LOOK_ROWS[i], chosen);
  return mismatches;
}
