/* Measures every public function against MPFR, prints Markdown tables, and fails if one is beyond
   its limit. docs/floating-point.md explains the figures. */
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "measure.h"

enum { MOST_FUNCTIONS = 512 };

/* In FLT_EPSILON. A correctly rounded answer is within 0.5. */
static double limit_of(const function *f, input_kind kind) {
  static const char *const rounded_twice =
      " ph_perspective ph_look_along ph_look_at_tilted ph_off_axis_projection ph_stereo_pair "
      "ph_quat_look_along ph_mat4_decompose ";
  /* These round in view space, and then add the eye, which can cancel. */
  bool through_view_space = strstr(f->name, "ph_camera_") && !strstr(f->name, "_project");
  /* These work in float, and lose what the matrix cancels. */
  static const char *const in_float = " ph_mat4_inverse ph_project_points ";
  /* Even double loses digits in the normal of a sliver, or of a line of sight that is nearly up. */
  static const char *const of_three_points =
      " ph_off_axis_view ph_off_axis_projection "
      "ph_off_axis_near ph_off_axis_enclosing_fov ph_stereo_pair ph_look_at_relative ";
  if (among(f->name, in_float)) return kind == NEAR_DEGENERATE || !has_status(f) ? 1e5 : 1e4;
  if (kind == NEAR_DEGENERATE && among(f->name, of_three_points)) return DBL_MAX;
  if (through_view_space) return strstr(f->name, "planes") ? 1e5 : 100;
  if (among(f->name, " ph_look_at_relative ")) return 100;
  if (among(f->name, rounded_twice) || strstr(f->name, "log_depth_from")) return 2;
  return has_status(f) ? 0.51 : 16;
}

static worst worst_of(const worst *list, int count) {
  worst all = {0};
  for (int i = 0; i < count; i++) {
    all.error = fmax(all.error, list[i].error);
    all.property = fmax(all.property, list[i].property);
    all.answers += list[i].answers;
    all.verdicts += list[i].verdicts;
  }
  return all;
}

static worst in_settings(const findings *found, int wanted) {
  worst each[SETTINGS] = {{0}};
  for (int setting = 0; setting < SETTINGS; setting++) {
    if ((setting & wanted) == wanted) each[setting] = worst_of(found->own[setting], KINDS);
  }
  return worst_of(each, SETTINGS);
}

static const char *fault_in(const function *f, const findings *found) {
  if (found->not_finite) return "gave NaN or infinity";
  if (!found->own[0][TYPICAL].answers) return "refused every input: see inputs.c";
  for (int setting = 0; setting < SETTINGS; setting++) {
    for (input_kind kind = 0; kind < KINDS; kind++) {
      worst each = found->own[setting][kind];
      bool may_flush = (setting & FLUSHED) && kind == TINY_OR_HUGE;
      /* Its line of sight is ph_relative_to's answer, so a coordinate below FLT_MIN is flushed. */
      bool input_flushed = may_flush && among(f->name, " ph_look_at_relative ");
      if (each.error > limit_of(f, kind) && !input_flushed) return "is beyond its limit";
      if (property_of(f) && each.property > property_of(f)->limit && !may_flush) {
        return "has lost its property";
      }
      if (each.verdicts && kind != NEAR_DEGENERATE) return "gave a wrong status or verdict";
    }
  }
  return nullptr;
}

static void print_figure(const char *before, worst found, double figure) {
  if (!found.answers) {
    printf("%s-", before);
  } else if (isinf(figure)) {
    printf("%sNaN", before);
  } else {
    printf(figure >= 10 && figure < 1e4 ? "%s%.0f" : "%s%.2g", before, figure);
  }
}

static void print_own(const findings *all) {
  printf("| Function | Finite | Typical | Near-degenerate | Tiny or huge | FMA | FTZ | Verdicts |\n"
         "|---|---|--:|--:|--:|--:|--:|--:|\n");
  for (const function *f = FUNCTIONS; f->name; f++, all++) {
    printf("| `%s` | %s", f->name, has_status(f) ? "proven" : "-");
    for (int kind = 0; kind < KINDS; kind++) {
      print_figure(" | ", all->own[0][kind], all->own[0][kind].error);
    }
    print_figure(" | ", in_settings(all, FUSED), in_settings(all, FUSED).error);
    print_figure(" | ", in_settings(all, FLUSHED), in_settings(all, FLUSHED).error);
    int verdicts = 0;
    for (int setting = 0; setting < SETTINGS; setting++) {
      verdicts = (int)fmax(verdicts, worst_of(all->own[setting], KINDS).verdicts);
    }
    printf(" | %d |\n", verdicts);
  }
}

static void print_beside(const findings *found, bool of_property) {
  for (int i = 0; i < LIBRARIES; i++) {
    const worst *each = found->beside[(PINHOLE + i) % LIBRARIES];
    print_figure(" | ", each[TYPICAL], of_property ? each[TYPICAL].property : each[TYPICAL].error);
    each += NEAR_DEGENERATE;
    print_figure(" / ", *each, of_property ? each->property : each->error);
  }
  printf(" |\n");
}

static void print_peers(const findings *all) {
  printf("\n| Error: typical / near-degenerate | Pinhole | cglm | GLM |\n|---|--:|--:|--:|\n");
  for (int i = 0; FUNCTIONS[i].name; i++) {
    if (!PEER_CALLS[i]) continue;
    printf("| `%s`", FUNCTIONS[i].name);
    print_beside(&all[i], false);
  }
  printf("\n| Property: typical / near-degenerate | Pinhole | cglm | GLM |\n|---|--:|--:|--:|\n");
  for (int i = 0; FUNCTIONS[i].name; i++) {
    if (!PEER_CALLS[i] || !property_of(&FUNCTIONS[i])) continue;
    printf("| `%s`: %s", FUNCTIONS[i].name, property_of(&FUNCTIONS[i])->name);
    print_beside(&all[i], true);
  }
}

int main(int count, char **arguments) {
  int cases = 5000;
  bool quiet = false;
  for (int option; (option = getopt(count, arguments, "n:q")) != -1;) {
    if (option == 'n') cases = (int)strtol(optarg, nullptr, 10);
    if (option == 'q') quiet = true;
    if (option == '?') {
      fprintf(stderr, "usage: accuracy [-q] [-n CASES] [FUNCTION]\n");
      return 2;
    }
  }
  /* With a function's name, it lists the inputs on which that one is beyond its limit. */
  const char *only = arguments[optind];

  static findings all[MOST_FUNCTIONS];
  int measured = 0;
  int faults = 0;
  for (int i = 0; FUNCTIONS[i].name && i < MOST_FUNCTIONS; i++) {
    const function *f = &FUNCTIONS[i];
    if (only && strcmp(only, f->name) != 0) continue;
    all[i] = measure(i, cases, only ? limit_of(f, TYPICAL) : INFINITY);
    measured++;
    const char *fault = fault_in(f, &all[i]);
    worst found = in_settings(&all[i], 0);
    if (fault) {
      fprintf(stderr, "accuracy: %s %s (error %.3g, property %.3g)\n", f->name, fault, found.error,
              found.property);
    }
    faults += fault != nullptr;
  }
  if (!quiet && !only) print_own(all), print_peers(all), printf("\n");
  printf("%d of %d functions are within their limits, also with FMA and flush-to-zero.\n",
         measured - faults, measured);
  return !known_cases_hold() || faults || !measured;
}
