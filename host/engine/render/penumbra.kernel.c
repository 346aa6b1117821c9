#include "engine/render/penumbra.h"
#include "engine/core/lanes3.h"

LANE_FUNCTION ints blurred_across(const uint8_t *at, uint32_t step) {
  return ints_load_bytes(at - step) + 2 * ints_load_bytes(at) + ints_load_bytes(at + step);
}

void KERNEL(blur_row)(const blur_step *given, uint32_t row) {
  const blur_step step = *given;
  const penumbra *soft = step.soft;
  const uint32_t power = soft->spacing_power;
  const uint8_t *middle = step.from + row * step.stride;
  const uint8_t *above = middle - lesser(step.step_down, row) * step.stride;
  const uint8_t *below = middle + lesser(step.step_down, step.rect.height - 1 - row) * step.stride;
  const float *levels =
      soft->levels + (size_t)(((step.rect.y + row) >> power) - soft->first_row) * soft->columns;
  for (uint32_t i = 0, x = step.rect.x; i < step.rect.width; i += LANES, x += LANES) {
    ints own = ints_load_bytes(middle + i);
    ints change = blurred_across(above + i, step.step_across) +
                  2 * blurred_across(middle + i, step.step_across) +
                  blurred_across(below + i, step.step_across) - 16 * own;
    if (mask_any(change != 0)) {
      floats level =
          (floats)ints_load_permuted(levels + ((x >> power) - soft->first_column),
                                     (lane_numbers() + (int32_t)(x % (1U << power))) >> power);
      own += ints_round(floats_from_ints(change) * saturated(level - (float)step.level) / 16);
    }
    ints_store_bytes(step.to + row * step.stride + i, own, LANES);
  }
}
