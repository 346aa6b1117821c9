/* Colours in vector lanes: sRGB, and the packed forms that pictures are kept in. */
#ifndef ENGINE_CORE_COLOR_LANES_H
#define ENGINE_CORE_COLOR_LANES_H

#include "engine/core/lanes3.h"

/* Linear, and multiplied by its alpha unless a comment says otherwise. */
typedef struct {
  lanes3 rgb;
  floats alpha;
} color_lanes;

LANE_FUNCTION color_lanes clear_lanes(void) {
  return (color_lanes){spread((ph_vec3){0, 0, 0}), floats_of(0)};
}

LANE_FUNCTION color_lanes laid_over(color_lanes front, color_lanes back) {
  floats rest = 1 - front.alpha;
  return (color_lanes){plus_scaled(front.rgb, back.rgb, rest), front.alpha + back.alpha * rest};
}

LANE_FUNCTION floats luminance(lanes3 c) { return 0.2126F * c.x + 0.7152F * c.y + 0.0722F * c.z; }

/* Between a ph_rgba8 as it is in memory and a word with red in its lowest byte. */
LANE_FUNCTION ints red_lowest(ints word) {
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
  uints x = (uints)word;
  return (ints)(x << 24 | (x & 0xff00) << 8 | (x >> 8 & 0xff00) | x >> 24);
#else
  return word;
#endif
}

/* A polynomial in the square root, within 0.3 of a level of the sRGB curve. */
LANE_FUNCTION ints srgb_level(floats linear) {
  linear = saturated(linear);
  floats r = floats_sqrt(linear);
  floats odd = (186.9144F * linear + 364.49109F) * r;
  floats even = (-65.71477F * linear - 221.65622F) * linear - 9.143558F;
  /* Below the knee, the curve lies under the straight part. */
  return ints_round(
      floats_max(floats_min(linear * (12.92F * 255), floats_of(10.3147F)), odd + even));
}

/* From 0 to 1, within 0.02 of a level. */
LANE_FUNCTION floats linear_lanes(floats srgb) {
  floats high = (0.082955675F * srgb - 0.21595671F) * srgb + 0.44565139F;
  floats curve = 1 + (srgb - 1) * ((high * srgb + 0.96647088F) * srgb + 0.99907927F);
  return floats_select(srgb <= 0.04045F, srgb * (1 / 12.92F), curve);
}

LANE_FUNCTION ints byte_of(floats share) { return ints_round(saturated(share) * 255); }

LANE_FUNCTION ints pack_bytes(ints r, ints g, ints b, ints a) {
  return red_lowest(r | g << 8 | b << 16 | (ints)((uints)a << 24));
}

/* These two leave alpha and colour independent of each other. */
LANE_FUNCTION ints pack_srgb(color_lanes c) {
  return pack_bytes(srgb_level(c.rgb.x), srgb_level(c.rgb.y), srgb_level(c.rgb.z),
                    byte_of(c.alpha));
}

LANE_FUNCTION color_lanes unpack_srgb(ints pixels) {
  pixels = red_lowest(pixels);
  floats shares[4];
#pragma GCC unroll 4
  for (int i = 0; i < 4; i++) shares[i] = floats_from_ints(pixels >> 8 * i & 255) * (1.0F / 255);
  return (color_lanes){{linear_lanes(shares[0]), linear_lanes(shares[1]), linear_lanes(shares[2])},
                       shares[3]};
}

/* A half float with no sign: five bits of exponent and eleven of fraction, from 2^-15 to 2^17. */
enum { HALF_BIAS = (127 - 15) << 11 };

LANE_FUNCTION ints pack_halves(floats low, floats high) {
  ints halves[2] = {(ints)low, (ints)high};
#pragma GCC unroll 2
  for (int i = 0; i < 2; i++)
    halves[i] = ints_min(ints_max((((halves[i] >> 11) + 1) >> 1) - HALF_BIAS, ints_of(0)),
                         ints_of(UINT16_MAX));
  return halves[0] | (ints)((uints)halves[1] << 16);
}

LANE_FUNCTION floats unpack_half(ints words, int which) {
  ints half = words >> 16 * which & UINT16_MAX;
  return (floats)((half + HALF_BIAS) << 12 & (half != 0));
}

/* Three fractions of nine bits that share an exponent of five, as in OpenGL's RGB9_E5. */
enum { SHARED_BIAS = 127 - 15 - 9 };

LANE_FUNCTION ints pack_shared_exponent(lanes3 c) {
  const floats none = floats_of(0), most = floats_of(65000);
  c = (lanes3){floats_min(floats_max(c.x, none), most), floats_min(floats_max(c.y, none), most),
               floats_min(floats_max(c.z, none), most)};
  floats largest = floats_max(floats_max(c.x, c.y), floats_max(c.z, floats_of(0x1p-16F)));
  ints exponent = ((ints)(largest * 1.001F) >> 23) - 8; /* Rounding must not reach 512. */
  c = scaled(c, (floats)((254 - exponent) << 23));
  return ints_round(c.x) | ints_round(c.y) << 9 | ints_round(c.z) << 18 |
         (ints)((uints)(exponent - SHARED_BIAS) << 27);
}

LANE_FUNCTION lanes3 unpack_shared_exponent(ints words, floats weight) {
  floats scale = (floats)(((ints)((uints)words >> 27) + SHARED_BIAS) << 23);
  return scaled((lanes3){floats_from_ints(words & 511), floats_from_ints(words >> 9 & 511),
                         floats_from_ints(words >> 18 & 511)},
                scale * weight);
}

#endif
