/* Each backend against its peer, on the same work (docs/speed.md). Tables go to stdout. */
#include <getopt.h>
#include <stdlib.h>

#include "bench/machine.h"
#include "bench/report.h"

enum { MAX_FRAMES = 9999 };

#define THUMBNAIL "thumbnail"

[[noreturn]] static void usage(int status) {
  FILE *to = status ? stderr : stdout;
  fputs("usage: bench [--scale] [--scene NAME] [--hsr NAME] [--rounds N] [--frames N]\nscenes:",
        to);
  for (scene_index s = 0; s < SCENES; s++) fprintf(to, " %s", scenes[s].name);
  fputs(" " LOOKS " (or one of its rows) " EFFECTS " " THUMBNAIL " " ORDERED_POINTS
        " " SHUFFLED_POINTS "\nbackends:",
        to);
  for (backend_index b = 0; b < BACKENDS; b++) fprintf(to, " %s", backends[b].name);
  fputc('\n', to);
  exit(status);
}

static uint32_t parse_count(const char *text, long most) {
  char *end;
  long count = strtol(text, &end, 10);
  if (*end || count < 1 || count > most) usage(2);
  return (uint32_t)count;
}

static bool is_cloud(const char *scene) {
  return is_chosen(scene, ORDERED_POINTS) || is_chosen(scene, SHUFFLED_POINTS);
}

static bool names_are_known(choices chosen) {
  bool has_scene = is_chosen(chosen.scene, THUMBNAIL) || is_cloud(chosen.scene) ||
                   is_look(chosen.scene) || is_chosen(chosen.scene, EFFECTS),
       has_backend = false;
  for (scene_index s = 0; s < SCENES; s++) has_scene |= is_chosen(chosen.scene, scenes[s].name);
  for (backend_index b = 0; b < BACKENDS; b++)
    has_backend |= is_chosen(chosen.backend, backends[b].name);
  return has_scene && has_backend;
}

static choices parse_choices(int count, char **arguments) {
  static const struct option options[] = {{"scene", required_argument, nullptr, 's'},
                                          {"hsr", required_argument, nullptr, 'b'},
                                          {"rounds", required_argument, nullptr, 'r'},
                                          {"frames", required_argument, nullptr, 'f'},
                                          {"scale", no_argument, nullptr, 'x'},
                                          {"help", no_argument, nullptr, 'h'},
                                          {0}};
  choices chosen = {0};
  for (int option; (option = getopt_long(count, arguments, "", options, nullptr)) != -1;) {
    switch (option) {
    case 's': chosen.scene = optarg; break;
    case 'b': chosen.backend = optarg; break;
    case 'r': chosen.rounds = parse_count(optarg, MAX_ROUNDS); break;
    case 'f': chosen.frames = parse_count(optarg, MAX_FRAMES); break;
    case 'x': chosen.scale = true; break;
    default: usage(option == 'h' ? 0 : 2);
    }
  }
  if (optind < count || !names_are_known(chosen)) usage(2);
  return chosen;
}

int main(int count, char **arguments) {
  choices chosen = parse_choices(count, arguments);
  setvbuf(stdout, nullptr, _IOLBF, 0);
  print_machine();
  if (chosen.scene && is_cloud(chosen.scene)) {
    report_points(chosen);
    return 0;
  }
  bool only_thumbnail = chosen.scene && is_chosen(chosen.scene, THUMBNAIL);
  if (chosen.scale || only_thumbnail) {
    if (!only_thumbnail) report_scale(chosen);
    if (only_thumbnail || !chosen.backend) report_thumbnail(chosen);
    if (!only_thumbnail && !chosen.backend) report_points(chosen);
    return 0;
  }

  static race races[SCENES];
  bool has_raced = false;
  /* First, while this process is small, since its own memory counts in a child's peak. */
  if (is_chosen(chosen.scene, EFFECTS)) report_effects(chosen);
  unsigned mismatches = is_look(chosen.scene) ? report_looks(chosen) : 0;
  for (scene_index s = 0; s < SCENES; s++) {
    if (!is_chosen(chosen.scene, scenes[s].name)) continue;
    run_race(s, chosen, &races[s]);
    has_raced = true;
  }
  if (has_raced) mismatches += report_races(races);
  if (mismatches) give_up("%u pictures differ from the peer's", mismatches);
  return 0;
}
