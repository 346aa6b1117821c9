/* Measurements over several rounds, and their text. */
#ifndef TESTS_BENCH_FIGURES_H
#define TESTS_BENCH_FIGURES_H

#include <pinhole/plugin.h>

enum { MAX_ROUNDS = 99 };

typedef struct {
  double values[MAX_ROUNDS];
  uint32_t count;
} series;

typedef struct {
  char text[96];
} phrase;

PH_PRINTF_LIKE(1, 2) phrase formatted(const char *format, ...);

/* Sorts the values. */
double median(double *values, size_t count);

void series_add(series *to, double value);
double series_median(series all);

/* Round by round. */
series series_ratios(const series *above, const series *below);

/* "2.50x (2.41 to 2.62)": the median and the range. */
phrase ratio_text(series ratios);

/* "1.1x: met" or "1.1x: MISSED". */
phrase goal_text(double goal, bool is_met);

/* Starts a Markdown table. `columns` is like "Scene | Backend". */
void print_table_head(const char *title, const char *columns);

#endif
