/* Each backend against its peer, on the same work. The two take turns, so that a change in the
 * machine's load falls on both. To measure something more, add a row to one of the tables. */
#include <getopt.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "bench/models.h"
#include "bench/peers.h"
#include "bench/viewer.h"
#include "support/files.h"

typedef struct {
  const char *name;
  model_writer *write;
  uint32_t width, height, threads;
} scene_row;

static const scene_row scenes[] = {
    {"bunny", write_bunny, 1920, 1080, 2},
    {"fine-bunny", write_fine_bunny, 1920, 1080, 2},
    {"occlusion", write_nested_bunnies, 1920, 1080, 2},
    {"huge-triangles", write_huge_triangles, 1920, 1080, 2},
    {"small-frame", write_bunny, 320, 200, 2},
    {"one-thread", write_bunny, 1920, 1080, 1},
};

typedef struct {
  const char *backend, *peer;
  peer_renderer *render_with_peer;
  const char *only_scene; /* NULL for all. Naming the backend lifts it. */
} contest_row;

static const contest_row contests[] = {
    {"zbuffer", "llvmpipe", render_with_llvmpipe, NULL},
    {"raycast", "llvmpipe", render_with_llvmpipe, "bunny"},
    {"bsp", "llvmpipe", render_with_llvmpipe, "bunny"},
};

enum { MAX_ROUNDS = 99, MAX_FRAMES = 9999 };

/* Pictures match if this share of the covered pixels has the same distance within 0.1%. */
#define LEAST_AGREEMENT 0.998

typedef struct {
  const char *scene, *backend; /* NULL for all. */
  uint32_t rounds, frames;
} choices;

static double agreement(const float *ours, const float *theirs, size_t count) {
  size_t covered = 0, agreeing = 0;
  for (size_t i = 0; i < count; i++) {
    covered += !isinf(ours[i]) || !isinf(theirs[i]);
    agreeing += isfinite(theirs[i]) && fabsf(ours[i] - theirs[i]) <= 1e-3F * theirs[i];
  }
  return covered ? (double)agreeing / (double)covered : 0;
}

/* Prints one line. Returns whether the pictures match. */
static bool run_contest(const contest_row *contest, const turntable *work, uint32_t rounds) {
  size_t pixels = (size_t)work->width * work->height;
  float *ours = allocate(pixels, sizeof *ours), *theirs = allocate(pixels, sizeof *theirs);
  double our_ms[MAX_ROUNDS], their_ms[MAX_ROUNDS], prepare_ms[MAX_ROUNDS], ratios[MAX_ROUNDS];
  viewer_stats stats;
  for (uint32_t round = 0; round < rounds; round++) {
    stats = run_viewer(contest->backend, work);
    our_ms[round] = stats_number(&stats, "frame_ms");
    prepare_ms[round] = stats_number(&stats, "prepare_ms");
    their_ms[round] = run_peer(contest->render_with_peer, work, theirs);
    ratios[round] = their_ms[round] / our_ms[round];
  }
  viewer_distances(contest->backend, work, ours);
  double same = agreement(ours, theirs, pixels), ratio = median(ratios, rounds);
  free(ours);
  free(theirs);

  printf("  %-8s %7.2f ms  %-8s %7.2f ms  %6.2fx (%.2f to %.2f)  picture %.3f%%%s  prepare %.1f ms",
         contest->backend, median(our_ms, rounds), contest->peer, median(their_ms, rounds), ratio,
         ratios[0], ratios[rounds - 1], 100 * same, same >= LEAST_AGREEMENT ? "" : " DIFFERS",
         median(prepare_ms, rounds));
  print_counters(&stats);
  putchar('\n');
  return same >= LEAST_AGREEMENT;
}

static bool is_chosen(const char *choice, const char *name) {
  return !choice || strcmp(choice, name) == 0;
}

typedef struct {
  unsigned contests, mismatches;
} tally;

static void run_scene(const scene_row *scene, const mesh *bunny, choices chosen, tally *total) {
  file_path path = scratch_path("model.obj");
  FILE *obj = fopen(path.text, "w");
  if (obj) scene->write(obj, bunny);
  if (!obj || fclose(obj) != 0) give_up("cannot write %s", path.text);
  mesh model = load_model(path.text);
  turntable work = {path.text, &model, scene->width, scene->height, scene->threads, chosen.frames};
  printf("%s: %u triangles, %ux%u, %u thread%s\n", scene->name, model.triangle_count, work.width,
         work.height, work.threads, work.threads == 1 ? "" : "s");

  for (size_t i = 0; i < sizeof contests / sizeof *contests; i++) {
    const contest_row *contest = &contests[i];
    if (!is_chosen(chosen.backend, contest->backend)) continue;
    if (!chosen.backend && !is_chosen(contest->only_scene, scene->name)) continue;
    total->contests++;
    total->mismatches += !run_contest(contest, &work, chosen.rounds);
  }
  mesh_free(&model);
}

_Noreturn static void usage(int status) {
  fputs("usage: bench [--scene NAME] [--hsr NAME] [--rounds N] [--frames N]\nscenes:", stderr);
  for (size_t i = 0; i < sizeof scenes / sizeof *scenes; i++)
    fprintf(stderr, " %s", scenes[i].name);
  fputc('\n', stderr);
  exit(status);
}

static uint32_t parse_count(const char *text, long most) {
  char *end;
  long count = strtol(text, &end, 10);
  if (*end || count < 1 || count > most) usage(2);
  return (uint32_t)count;
}

static choices parse_choices(int count, char **arguments) {
  static const struct option options[] = {
      {"scene", required_argument, NULL, 's'},  {"hsr", required_argument, NULL, 'b'},
      {"rounds", required_argument, NULL, 'r'}, {"frames", required_argument, NULL, 'f'},
      {"help", no_argument, NULL, 'h'},         {0}};
  choices chosen = {.rounds = 3, .frames = 60};
  for (int option; (option = getopt_long(count, arguments, "", options, NULL)) != -1;) {
    switch (option) {
    case 's': chosen.scene = optarg; break;
    case 'b': chosen.backend = optarg; break;
    case 'r': chosen.rounds = parse_count(optarg, MAX_ROUNDS); break;
    case 'f': chosen.frames = parse_count(optarg, MAX_FRAMES); break;
    default: usage(option == 'h' ? 0 : 2);
    }
  }
  if (optind < count) usage(2);
  return chosen;
}

int main(int count, char **arguments) {
  choices chosen = parse_choices(count, arguments);
  setvbuf(stdout, NULL, _IOLBF, 0);
  printf("Median frame of %u, shading included; the ratio is the median and range of %u rounds.\n",
         chosen.frames, chosen.rounds);
  mesh bunny = load_model(BUNNY);
  tally total = {0};
  for (size_t i = 0; i < sizeof scenes / sizeof *scenes; i++)
    if (is_chosen(chosen.scene, scenes[i].name)) run_scene(&scenes[i], &bunny, chosen, &total);
  mesh_free(&bunny);
  if (total.contests == 0) usage(2);
  if (total.mismatches) give_up("%u pictures differ from the peer's", total.mismatches);
  return 0;
}
