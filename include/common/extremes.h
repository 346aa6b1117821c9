/* The lesser or greater of two numbers, in the type of their sum. Unlike fmin and fmax, each is one
 * instruction. Where either is NaN, both give b. Each argument is evaluated once. */
#ifndef PINHOLE_COMMON_EXTREMES_H
#define PINHOLE_COMMON_EXTREMES_H

#define DEFINE_EXTREMES(type, suffix)                                                              \
  static inline type lesser_##suffix(type a, type b) { return a < b ? a : b; }                     \
  static inline type greater_##suffix(type a, type b) { return a > b ? a : b; }

DEFINE_EXTREMES(int, int)
DEFINE_EXTREMES(unsigned, unsigned)
DEFINE_EXTREMES(unsigned long, ulong)
DEFINE_EXTREMES(unsigned long long, ullong)
DEFINE_EXTREMES(float, float)
DEFINE_EXTREMES(double, double)
#undef DEFINE_EXTREMES

// clang-format off
#define EXTREME(name, a, b)                                                                        \
  _Generic((a) + (b), int: name##_int, unsigned: name##_unsigned, unsigned long: name##_ulong,     \
           unsigned long long: name##_ullong, float: name##_float, double: name##_double)(a, b)
// clang-format on

#define lesser(a, b) EXTREME(lesser, a, b)
#define greater(a, b) EXTREME(greater, a, b)

/* NaN gives `low`. */
#define clamped(value, low, high) lesser(greater(value, low), high)

#endif
