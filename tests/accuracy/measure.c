#include "measure.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "library/any_bits.h"
#include "support/flush.h"

void run(int index, int setting, const number *in, number *out) {
  flush_to_zero(setting & FLUSHED);
  (setting & FUSED ? FUSED_CALLS : SEPARATE_CALLS)[index](in, out);
  flush_to_zero(false);
}

/* The greatest error in any column or vector, as a share of that one's greatest number or of the
   least size. A quaternion and its negative are the same rotation. */
static double error_of(const char *shape, const number *got, const number *exact, double least) {
  double error = 0;
  for (size_t at = 0; shape[at]; at++) {
    if (shape[at] != 'f' && shape[at] != 'q') continue;
    double size = least;
    double miss = 0;
    double miss_if_negated = shape[at] == 'q' ? 0 : INFINITY;
    for (size_t i = at; i == at || shape[i] == '+'; i++) {
      if (!isfinite(got[i])) return INFINITY;
      size = fmax(size, fabs(exact[i]));
      miss = fmax(miss, fabs(got[i] - exact[i]));
      miss_if_negated = fmax(miss_if_negated, fabs(got[i] + exact[i]));
    }
    error = fmax(error, fmin(miss, miss_if_negated) / size / FLT_EPSILON);
  }
  return error;
}

static double least_size(const function *f, input_kind kind, int setting) {
  if (!has_status(f)) return 1;
  if (kind != TINY_OR_HUGE) return 1e-6;
  return setting & FLUSHED ? 2 * FLT_MIN / FLT_EPSILON : FLT_MIN;
}

static bool verdicts_differ(const char *shape, const number *got, const number *exact) {
  for (size_t i = 0; shape[i]; i++) {
    if (strchr("vs", shape[i]) && got[i] != exact[i]) return true;
  }
  return false;
}

static bool has_subnormal(const number *in, int count) {
  for (int i = 0; i < count; i++) {
    if (in[i] != 0 && fabs(in[i]) < FLT_MIN) return true;
  }
  return false;
}

static double note(worst *so_far, const function *f, const number *in, const number *got,
                   const number *exact, double least) {
  double error = error_of(f->shape, got, exact, least);
  so_far->answers++;
  so_far->error = fmax(so_far->error, error);
  so_far->property = fmax(so_far->property, isinf(error) ? error : property(f, in, got));
  return error;
}

static void show(const function *f, int setting, double error, const number *in, int count) {
  printf("%s, setting %d, error %.3g:", f->name, setting, error);
  for (int i = 0; i < count; i++) printf(" %.9g", in[i]);
  printf("\n");
}

static void try_one(int index, input_kind kind, bool for_peers, double shown_above, findings *all) {
  const function *f = &FUNCTIONS[index];
  number in[MOST_NUMBERS];
  number exact[MOST_NUMBERS];
  number got[MOST_NUMBERS];
  int count = make_inputs(f, kind, for_peers, in);
  EXACT_CALLS[index](in, exact);
  bool answered = !has_status(f) || exact[strcspn(f->shape, "s")] == PH_OK;

  for (int setting = 0; setting < SETTINGS; setting++) {
    if ((setting & FLUSHED) && has_subnormal(in, count)) continue;
    run(index, setting, in, got);
    double least = least_size(f, kind, setting);
    double error = 0;
    if (verdicts_differ(f->shape, got, exact)) {
      all->own[setting][kind].verdicts++;
      error = INFINITY;
    } else if (answered) {
      error = note(&all->own[setting][kind], f, in, got, exact, least);
      if (for_peers && setting == 0) note(&all->beside[PINHOLE][kind], f, in, got, exact, least);
    }
    if (error > shown_above) show(f, setting, error, in, count);
  }

  for (int i = 0; for_peers && answered && PEER_CALLS[index] && i < PEER_COUNT; i++) {
    peer library = peer_number(i);
    if (!PEER_CALLS[index](&library, in, got)) continue;
    note(&all->beside[i][kind], f, in, got, exact, least_size(f, kind, 0));
  }
}

/* Spoils some of a good input, so that the checks at the start do not stop every case. Whole
   numbers stay, since they may be bools and enums. */
static int count_not_finite(int index) {
  const function *f = &FUNCTIONS[index];
  number in[MOST_NUMBERS];
  number got[MOST_NUMBERS];
  int count = make_inputs(f, TYPICAL, false, in);
  double share = drand48();
  for (int i = 0; i < count; i++) {
    if (in[i] != floor(in[i]) && drand48() < share * share) in[i] = awkward_float();
  }
  int found = 0;
  for (int setting = 0; setting < SETTINGS; setting++) {
    run(index, setting, in, got);
    for (size_t i = 0; f->shape[i]; i++) found += !isfinite(got[i]);
  }
  return found;
}

findings measure(int index, int cases, double shown_above) {
  findings all = {0};
  bool checked = has_status(&FUNCTIONS[index]);
  srand48(1);
  for (int i = 0; i < cases; i++) {
    for (input_kind kind = 0; kind < (checked ? KINDS : TINY_OR_HUGE); kind++) {
      try_one(index, kind, i % 2, shown_above, &all);
    }
    if (checked) all.not_finite += count_not_finite(index);
  }
  return all;
}
