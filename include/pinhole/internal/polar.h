/* Not API. Angles from their cosines and sines, which keep the digits that acos and asin lose. */
#ifndef PINHOLE_INTERNAL_POLAR_H
#define PINHOLE_INTERNAL_POLAR_H

#include "result.h"
#include "wide.h"

typedef struct {
  double length, cosine, sine;
} ph_impl_polar;

/*@ predicate is_angle(ph_impl_polar p) = p.cosine * p.cosine + p.sine * p.sine == 1; */

/* The origin has the angle zero. */
/*@ assigns \nothing;
    ensures an_angle: is_angle(\result);
    ensures length:   is_root(\result.length, x * x + y * y);
    ensures same:     \result.cosine * \result.length == x && \result.sine * \result.length == y;
    ensures signs:    (x >= 0 ==> \result.cosine >= 0) && (y >= 0 ==> \result.sine >= 0);
    ensures origin:   \result.length == 0 ==> \result.cosine == 1 && \result.sine == 0; */
static inline ph_impl_polar ph_impl_to_polar(double x, double y) {
  ph_impl_polar origin = {0, 1, 0};
  double length = ph_impl_sqrt(x * x + y * y);
  if (length == 0) return origin;
  double scale = ph_impl_reciprocal(length);
  ph_impl_polar polar = {length, x * scale, y * scale};
  return polar;
}

/* Half of an angle of up to half a turn either way. */
/*@ requires an_angle: cosine * cosine + sine * sine == 1;
    assigns \nothing;
    ensures an_angle: is_angle(\result) && \result.cosine >= 0;
    ensures half:     \result.cosine * \result.cosine - \result.sine * \result.sine == cosine &&
                      2 * \result.sine * \result.cosine == sine; */
static inline ph_impl_polar ph_impl_half_angle(double cosine, double sine) {
  if (cosine >= 0) return ph_impl_to_polar(1 + cosine, sine);
  return sine >= 0 ? ph_impl_to_polar(sine, 1 - cosine) : ph_impl_to_polar(-sine, cosine - 1);
}

/*@ requires an_angle: cosine * cosine + sine * sine == 1;
    assigns \nothing;
    ensures same:  \cos(\result) == cosine && \sin(\result) == sine;
    ensures range: -3.1415927 <= \result <= 3.1415927 && (sine >= 0 ==> \result >= 0) &&
                   (cosine >= 0 ==> -1.57079635 <= \result <= 1.57079635); */
static inline float ph_impl_float_angle(double cosine, double sine) {
  return ph_impl_float_narrow(ph_impl_angle(cosine, sine)).value;
}

#endif
