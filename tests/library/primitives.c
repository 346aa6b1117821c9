/* The instructions give the same bits as the plain C that is proven. */
#include "primitives.h"

#include "any_bits.h"

static float any_float(int awkward_in_16) {
  return (int)(random_bits() >> 28) < awkward_in_16 ? awkward_float() : uniform(-2, 2);
}

/* C does not say which NaN an operation gives. */
static bool same_bits(float a, float b) {
  return (isnan(a) && isnan(b)) || (a == b && !signbit(a) == !signbit(b));
}

Test(primitives, give_the_bits_of_their_plain_definitions) {
  enum { NUMBERS = sizeof(lane_output) / sizeof(float) };
  int ever_nonzero[NUMBERS] = {0};
  for (int i = 0; i < 30000; i++) {
    float f[20];
    for (int k = 0; k < 20; k++) f[k] = any_float(i % 17);
    lane_input in = {.wide = {f[16] / 3.0, (double)f[17] * f[0], f[18] * (1 + 0x1p-24), f[19]}};
    memcpy(&in.m, f, sizeof in.m);
    lane_output both[2] = {run_lanes(in), run_plain_lanes(in)};
    float got[2][NUMBERS];
    memcpy(got, both, sizeof got);
    for (int k = 0; k < NUMBERS; k++) {
      CHECK(same_bits(got[0][k], got[1][k]), "case %d, number %d: %a, not %a", i, k, got[0][k],
            got[1][k]);
      ever_nonzero[k] += got[0][k] != 0;
    }
  }
  cr_assert_gt(ever_nonzero[offsetof(lane_output, less) / sizeof(float)], 100);
  cr_assert_gt(ever_nonzero[offsetof(lane_output, all_finite) / sizeof(float)], 100);
}
