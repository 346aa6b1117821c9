#include "bench/turntable.h"

#include <stdlib.h>

void give_up(const char *format, ...) {
  failure why;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(why.text, sizeof why.text, format, arguments);
  va_end(arguments);
  fprintf(stderr, "bench: %s\n", why.text);
  exit(1);
}

void *allocate(size_t count, size_t size) {
  void *block = calloc(count, size);
  if (!block) give_up("out of memory");
  return block;
}

static int compare(const void *a, const void *b) {
  double first = *(const double *)a, second = *(const double *)b;
  return (first > second) - (first < second);
}

double median(double *values, size_t count) {
  qsort(values, count, sizeof *values, compare);
  return (values[(count - 1) / 2] + values[count / 2]) / 2;
}
