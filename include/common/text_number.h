/* Reading a decimal number: correctly rounded, in any locale, and fast for ordinary spellings.
 *
 * It takes 1, +1., -.5, 1,5, 1e5, 1E+005, Fortran's 1D5, the misplaced sign of 1+e5, a typeset
 * minus, and the C libraries' words for what is not finite (nan, -inf, 1.#IND00, -nan(ind)). */
#ifndef PINHOLE_COMMON_TEXT_NUMBER_H
#define PINHOLE_COMMON_TEXT_NUMBER_H

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  const char *end; /* Just past the number. nullptr if there is none. */
  double value;
  char mark; /* '.' or ',' if it had a decimal mark, or zero. */
} text_number;

static inline bool text_is_digit(char c) { return c >= '0' && c <= '9'; }

/* Unlike tolower, this does not depend on the locale. */
static inline char text_lower(char c) { return (char)(c >= 'A' && c <= 'Z' ? c | 0x20 : c); }

/* Its value, or -1 if it is none. */
static inline int text_hex_digit(char c) {
  c = text_lower(c);
  return text_is_digit(c) ? c - '0' : c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
}

/* `prefix` is in lower case. */
static inline bool text_starts_with(const char *at, const char *end, const char *prefix) {
  for (; *prefix; at++, prefix++)
    if (at == end || text_lower(*at) != *prefix) return false;
  return true;
}

static inline const char *text_read_sign(const char *at, const char *end, bool *negative) {
  *negative = at < end && *at == '-';
  if (at < end && (*at == '-' || *at == '+')) return at + 1;
  *negative = text_starts_with(at, end, "\xE2\x88\x92");
  return *negative ? at + 3 : at;
}

/* The sum wraps after 19 digits. */
static inline const char *text_read_digits(const char *at, const char *end, uint64_t *sum) {
  uint64_t value = *sum;
  for (; at < end && text_is_digit(*at); at++) value = value * 10 + (uint64_t)(*at - '0');
  *sum = value;
  return at;
}

/* Adds to *exponent. Returns `start` if no exponent is there. */
static inline const char *text_read_exponent(const char *start, const char *end,
                                             int64_t *exponent) {
  bool negative;
  const char *at = text_read_sign(start, end, &negative);
  if (at == end || (text_lower(*at) != 'e' && text_lower(*at) != 'd')) return start;
  at = at == start ? text_read_sign(at + 1, end, &negative) : at + 1;
  if (at == end || !text_is_digit(*at)) return start;
  int64_t value = 0;
  for (; at < end && text_is_digit(*at); at++)
    if (value < INT32_MAX) value = value * 10 + (*at - '0');
  *exponent += negative ? -value : value;
  return at;
}

/* digits * 10^exponent, if one operation on exact operands gives it (Clinger's fast path). */
static inline bool text_scale_exactly(uint64_t digits, int64_t exponent, double *value) {
  static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                  1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                  1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
  if (exponent < -22 || exponent > 22) return false;
  double power = powers[exponent < 0 ? -exponent : exponent];
  if (digits <= (uint64_t)1 << DBL_MANT_DIG) {
    *value = exponent < 0 ? (double)digits / power : (double)digits * power;
    return true;
  }
  if (LDBL_MANT_DIG < 64) return false;
  /* Rounding twice goes wrong only if the first result is halfway between two doubles. */
  long double wide = exponent < 0 ? (long double)digits / power : (long double)digits * power;
  *value = (double)wide;
  long double mirrored = 2 * wide - *value;
  return wide == *value || (double)mirrored != mirrored;
}

/* Hands strtod the digits without their decimal mark, which leaves it no use for the locale. */
static inline double text_scale_slowly(const char *at, const char *end, int64_t exponent) {
  enum { DIGITS_THAT_MATTER = 768 }; /* No tie between two doubles has more. */
  char text[DIGITS_THAT_MATTER + 32];
  size_t length = 0;
  bool more = false;
  for (; at < end; at++) {
    if (!text_is_digit(*at) || (length == 0 && *at == '0')) continue;
    if (length < DIGITS_THAT_MATTER) {
      text[length++] = *at;
    } else {
      more |= *at != '0';
      exponent++;
    }
  }
  (void)snprintf(text + length, sizeof text - length, "%de%lld", more, (long long)exponent - 1);
  return strtod(text, nullptr);
}

static inline text_number text_read_non_finite(const char *at, const char *end, bool negative) {
  bool infinite = text_starts_with(at, end, "inf") || text_starts_with(at, end, "1.#inf");
  if (!infinite && !text_starts_with(at, end, "nan") && !text_starts_with(at, end, "1.#"))
    return (text_number){nullptr, 0, 0};
  while (at < end && (*at > ' ')) at++;
  return (text_number){at, !infinite ? NAN : negative ? -INFINITY : INFINITY, 0};
}

/* Reads the longest number that starts at `at`. Where commas separate values, as in "1,2,3", pass
 * false for decimal_comma. A number too large for a double is infinite. */
static inline text_number text_read_number(const char *at, const char *end, bool decimal_comma) {
  bool negative;
  const char *start = text_read_sign(at, end, &negative);
  uint64_t digits = 0;
  int64_t exponent = 0;
  text_number number = {nullptr, 0, 0};

  at = text_read_digits(start, end, &digits);
  if (at < end &&
      (*at == '.' || (decimal_comma && *at == ',' && at + 1 < end && text_is_digit(at[1])))) {
    number.mark = *at++;
    const char *fraction = at;
    at = text_read_digits(fraction, end, &digits);
    exponent = fraction - at;
  }
  int64_t digit_count = at - start - (number.mark != 0);
  if (digit_count == 0 || (at - start == 2 && at < end && *at == '#' && number.mark &&
                           text_starts_with(start, end, "1.#")))
    return text_read_non_finite(start, end, negative);

  number.end = at < end && *at != ' ' && *at != '\n' ? text_read_exponent(at, end, &exponent) : at;
  if (digit_count > 19 || !text_scale_exactly(digits, exponent, &number.value))
    number.value = text_scale_slowly(start, at, exponent);
  if (negative) number.value = -number.value;
  return number;
}

#endif
