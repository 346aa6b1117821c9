/* Tone mapping, and writing to a color_target, for kernels. */
#ifndef ENGINE_RENDER_TARGET_LANES_H
#define ENGINE_RENDER_TARGET_LANES_H

#include "engine/core/color_lanes.h"
#include "engine/render/resolve.h"

/* Narkowicz's fit to the ACES filmic curve. */
LANE_FUNCTION floats aces(floats x) {
  x = floats_min(x, floats_of(100));
  return floats_min(x * (2.51F * x + 0.03F) / (x * (2.43F * x + 0.59F) + 0.14F), floats_of(1));
}

/* Khronos's PBR Neutral: base colours come through as they are, and highlights go to white. */
LANE_FUNCTION lanes3 neutral(lanes3 c) {
  const float reflectance = 0.04F, knee = 0.8F - reflectance, room = 1 - knee, bleaching = 0.15F;
  floats least = floats_min(floats_min(c.x, c.y), floats_min(c.z, floats_of(2 * reflectance)));
  floats offset = least - least * least * (0.25F / reflectance);
  c = minus(c, (lanes3){offset, offset, offset});
  floats peak = floats_max(floats_max(c.x, c.y), c.z);
  if (!mask_any(peak > knee)) return c;
  floats lowered = 1 - room * room / (peak + (room - knee));
  floats kept = 1 / (bleaching * (peak - lowered) + 1);
  return select3(peak > knee,
                 mixed3((lanes3){lowered, lowered, lowered}, scaled(c, lowered / peak), kept), c);
}

LANE_FUNCTION color_lanes tone_mapped(const color_target *target, color_lanes color) {
  if (target->tone == TONE_NONE)
    return (color_lanes){scaled(color.rgb, floats_of(target->gain)), color.alpha};
  lanes3 c = scaled(color.rgb, target->gain / floats_max(color.alpha, floats_of(1e-9F)));
  if (target->tone == TONE_REINHARD)
    c = (lanes3){c.x / (1 + c.x), c.y / (1 + c.y), c.z / (1 + c.z)};
  if (target->tone == TONE_ACES) c = (lanes3){aces(c.x), aces(c.y), aces(c.z)};
  if (target->tone == TONE_NEUTRAL) c = neutral(c);
  return (color_lanes){scaled(c, color.alpha), color.alpha};
}

/* What an earlier view has left there. */
static color_lanes read_target(const color_target *target, size_t at, size_t count) {
  color_lanes found = clear_lanes();
  if (target->pixels) found = unpack_srgb(ints_load_some(target->pixels + at, count, 0));
  for (size_t i = 0; target->linear && i < count && i < LANES; i++) {
    ph_vec3 color = target->linear[at + i];
    found.rgb.x[i] = color.x, found.rgb.y[i] = color.y, found.rgb.z[i] = color.z;
  }
  if (target->transparent) found.rgb = scaled(found.rgb, found.alpha);
  return found;
}

static void write_linear(const color_target *target, size_t at, size_t count, const lanes3 *color) {
  lanes3 c = *color;
  const floats least = floats_of(target->is_signed ? -1 : 0);
  c = (lanes3){floats_max(c.x, least), floats_max(c.y, least), floats_max(c.z, least)};
  for (size_t i = 0; i < count && i < LANES; i++) target->linear[at + i] = lane_of(&c, (int)i);
}

LANE_FUNCTION color_lanes backdrop_of(const color_target *target) {
  return target->transparent ? clear_lanes()
                             : (color_lanes){spread(target->background), floats_of(0)};
}

/* Writes the first `count` lanes, or all. */
LANE_FUNCTION void write_target(const color_target *target, size_t at, size_t count,
                                color_lanes c) {
  if (target->red_green) {
    if (target->tone == TONE_REINHARD) {
      const floats room = c.alpha / target->gain, least = floats_of(1e-5F);
      c.rgb = (lanes3){room * c.rgb.x / floats_max(c.alpha - c.rgb.x, least),
                       room * c.rgb.y / floats_max(c.alpha - c.rgb.y, least),
                       room * c.rgb.z / floats_max(c.alpha - c.rgb.z, least)};
    }
    ints_store_some(target->red_green + at, pack_halves(c.rgb.x, c.rgb.y), count);
    ints_store_some(target->blue_alpha + at, pack_halves(c.rgb.z, c.alpha), count);
    return;
  }
  const ints is_covered = c.alpha > 0;
  if (target->clears && !target->keeps_red) {
    c = laid_over(c, backdrop_of(target));
  } else {
    color_lanes before = read_target(target, at, count);
    c = laid_over(c, target->clears ? backdrop_of(target) : before);
    if (target->keeps_red) c.rgb.x = before.rgb.x, c.alpha = floats_max(c.alpha, before.alpha);
  }
  if (target->transparent) c.rgb = scaled(c.rgb, kept_where(c.alpha > 0, 1 / c.alpha));
  if (target->linear) write_linear(target, at, count, &c.rgb);
  if (!target->pixels) return;
  ints pixels = target->is_signed
                    ? pack_bytes(byte_of((c.rgb.x + c.alpha) / 2), byte_of((c.rgb.y + c.alpha) / 2),
                                 byte_of((c.rgb.z + c.alpha) / 2), byte_of(c.alpha))
                    : pack_srgb(c);
  if (!target->clears && !target->keeps_red)
    pixels = ints_select(is_covered, pixels, ints_load_some(target->pixels + at, count, 0));
  ints_store_some(target->pixels + at, pixels, count);
}

#endif
