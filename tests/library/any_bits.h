/* Inputs of any bit pattern, and what every result must be like whatever they are. */
#ifndef TESTS_LIBRARY_ANY_BITS_H
#define TESTS_LIBRARY_ANY_BITS_H

#include "helpers.h"

static inline float awkward_float(void) {
  static const float edges[] = {0, 1, FLT_TRUE_MIN, FLT_MIN, FLT_MAX, INFINITY, NAN};
  uint32_t bits = random_bits();
  uint32_t choice = random_bits() % (6 * COUNT(edges));
  if (choice < COUNT(edges)) return bits >> 31 ? edges[choice] : -edges[choice];
  float any;
  memcpy(&any, &bits, sizeof any);
  return any;
}

static inline bool all_finite(const float *numbers, int count) {
  for (int i = 0; i < count; i++) {
    if (!isfinite(numbers[i])) return false;
  }
  return true;
}

/* For a result of any type, from the first `count` floats of the input. */
#define CHECK_SOUND(call, count)                                                                   \
  do {                                                                                             \
    auto result = (call);                                                                          \
    check_sound(#call, &result.value, sizeof result.value, result.status, all_finite(f, count));   \
  } while (0)

static inline void check_sound(const char *call, const void *value, size_t size, ph_status status,
                               bool finite_input) {
  CHECK(largest_difference(value, value, size) == 0, "%s gave NaN or infinity", call);
  CHECK((status != PH_ERROR_NOT_FINITE) == finite_input, "%s: %s", call, ph_status_message(status));
}

/* The input from f[i] on, as another type. */
#define AS(type, i) (*(type *)memcpy(&(type){0}, &f[i], sizeof(type)))

#endif
