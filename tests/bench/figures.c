#include "bench/figures.h"

#include <stdlib.h>
#include <string.h>

phrase formatted(const char *format, ...) {
  phrase made;
  va_list values;
  va_start(values, format);
  vsnprintf(made.text, sizeof made.text, format, values);
  va_end(values);
  return made;
}

static int compare(const void *a, const void *b) {
  double first = *(const double *)a, second = *(const double *)b;
  return (first > second) - (first < second);
}

double median(double *values, size_t count) {
  qsort(values, count, sizeof *values, compare);
  return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

void series_add(series *to, double value) { to->values[to->count++] = value; }

double series_median(series all) { return median(all.values, all.count); }

series series_ratios(const series *above, const series *below) {
  series ratios = {0};
  for (uint32_t i = 0; i < above->count && i < below->count; i++)
    series_add(&ratios, above->values[i] / below->values[i]);
  return ratios;
}

phrase ratio_text(series ratios) {
  double middle = median(ratios.values, ratios.count);
  return formatted("%.2fx (%.2f to %.2f)", middle, ratios.values[0],
                   ratios.values[ratios.count - 1]);
}

phrase goal_text(double goal, bool is_met) {
  return formatted("%.3gx: %s", goal, is_met ? "met" : "MISSED");
}

void print_table_head(const char *title, const char *columns) {
  printf("\n### %s\n\n| %s |\n|---|", title, columns);
  for (const char *bar = strchr(columns, '|'); bar; bar = strchr(bar + 1, '|')) printf("---|");
  putchar('\n');
}
