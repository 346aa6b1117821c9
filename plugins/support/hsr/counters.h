/* The end of a backend's ph_hsr_counters.read. */
#ifndef SUPPORT_HSR_COUNTERS_H
#define SUPPORT_HSR_COUNTERS_H

#include <pinhole/plugin.h>

/* Copies as many as fit, and returns how many that is. */
static inline size_t give_counters(const ph_counter *all, size_t count, ph_counter *counters,
                                   size_t capacity) {
  size_t given = 0;
  for (; given < count && given < capacity; given++) counters[given] = all[given];
  return given;
}

#endif
