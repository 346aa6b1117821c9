/* Trilinear, anisotropic texture filtering.
 *
 * A pixel's footprint in the texture is covered by up to four probes along its longer axis,
 * each from the two mipmaps nearest to its width (McCormack and others' Feline, 1999).
 *
 * Texels are blended as 16-bit integers, two channels to a lane. An sRGB level c first becomes
 * c²(0.7 + 0.3c). That is nearly linear light, and the rest is put right after the blend. */
#include "engine/shade/batch.h"

enum { FRACTION_BITS = 8, ONE = 1 << FRACTION_BITS, WHITE = 255 * 255 };

typedef uint16_t shorts __attribute__((vector_size(4 * LANES)));

typedef struct {
  shorts red_blue, green_alpha;
} texel_lanes;

LANE_FUNCTION shorts share_of(shorts x, shorts weight) {
#ifdef X86
  typedef long long words __attribute__((vector_size(4 * LANES)));
  return (shorts)X86(mulhi_epu16)((words)x, (words)weight);
#else
  typedef uint32_t widened __attribute__((vector_size(8 * LANES)));
  widened whole = __builtin_convertvector(x, widened) * __builtin_convertvector(weight, widened);
  return __builtin_convertvector(whole >> 16, shorts);
#endif
}

/* From a fraction in the lowest FRACTION_BITS of each lane. */
LANE_FUNCTION shorts weight_of(ints fraction) {
  uints low = (uints)(fraction & (ONE - 1)) << (16 - FRACTION_BITS);
  return (shorts)(low | low << 16);
}

LANE_FUNCTION texel_lanes blended(texel_lanes a, texel_lanes b, shorts weight) {
  return (texel_lanes){a.red_blue - share_of(a.red_blue, weight) + share_of(b.red_blue, weight),
                       a.green_alpha - share_of(a.green_alpha, weight) +
                           share_of(b.green_alpha, weight)};
}

LANE_FUNCTION texel_lanes widened_texels(ints words, bool is_linear) {
  words = red_lowest(words);
  shorts even = (shorts)(words & 0x00ff00ff), odd = (shorts)words >> 8;
  if (is_linear) return (texel_lanes){even * 255, odd * 255};
  enum { BASE = 45900, SLOPE = 77 }; /* BASE + 255 * SLOPE is all that 16 bits hold. */
  const shorts base = (shorts)ints_of(BASE - (1 << 16)), slope = (shorts)ints_of(SLOPE);
  return (texel_lanes){share_of(even * even, BASE + even * SLOPE),
                       share_of(odd * (shorts)((ints)odd | 0x00ff0000), base + odd * slope)};
}

/* What the probes of a group share. */
typedef struct {
  floats u, v, u_step, v_step; /* The first probe, and the way to the next. */
  ints level, probes;          /* The level has FRACTION_BITS. */
  texel_lanes sum;
} footprint;

/* Where two texels in each of two rows are, and how to blend them. */
typedef struct {
  int32_t upper[LANES], lower[LANES];
  ints back_to_start; /* Not 0 where the second texel is the first of the row. */
  shorts across, down;
  int_pairs rows[2];
  texel_lanes result;
} texel_quad;

/* A list of the groups that still have work, so that each loop is short and has no branch. */
typedef struct {
  footprint prints[BATCH_GROUPS];
  texel_quad quads[2 * BATCH_GROUPS];
  uint32_t active[BATCH_GROUPS], active_count;
} sampling;

LANE_FUNCTION void fit_probes(footprint *print, const coordinate_lanes *at, const texture *image) {
  const float width = (float)image->width, height = (float)image->height;
  floats ax = at->u_across * width, ay = at->v_across * height;
  floats bx = at->u_down * width, by = at->v_down * height;
  floats across = ax * ax + ay * ay, down = bx * bx + by * by;
  floats squared = floats_min(floats_max(floats_max(across, down), floats_of(1)), floats_of(1e12F));
  floats longer = floats_sqrt(squared), area = floats_max(floats_abs(ax * by - ay * bx), longer);
  /* The ratio of the axes is squared / area. Each 0.7 past a whole number takes a probe more. */
  ints count = 1 - (squared > 1.7F * area) - (squared > 2.7F * area) - (squared > 3.7F * area);
  static const float SHARES[LANES + 1] = {0, 1, 1 / 2.0F, 1 / 3.0F, 1 / 4.0F};
  floats each = (floats)ints_load_permuted(SHARES + 1, count - 1);
  floats probe_width = floats_max(area / longer, longer * each);
  /* A float's bits are near enough to its logarithm. Rounding must not blur a picture that is
   * shown texel for pixel. */
  ints level =
      ints_max((((ints)probe_width - (ints)floats_of(1)) >> (23 - FRACTION_BITS)) - 2, ints_of(0));
  print->level = ints_min(level, ints_of((int32_t)(image->level_count - 1) * ONE));
  print->probes = count;

  floats u_length = kept_where(count > 1, floats_select(across > down, at->u_across, at->u_down));
  floats v_length = kept_where(count > 1, floats_select(across > down, at->v_across, at->v_down));
  print->u_step = u_length * each, print->v_step = v_length * each;
  print->u += (print->u_step - u_length) * 0.5F, print->v += (print->v_step - v_length) * 0.5F;
}

/* From here on, v runs down the rows. */
STAGE void find_footprints(batch *b, const texture_map *map, bool has_gradients, sampling *work) {
  const float uu = map->transform[0][0], uv = map->transform[0][1], u0 = map->transform[0][2];
  const float vu = -map->transform[1][0], vv = -map->transform[1][1], v0 = 1 - map->transform[1][2];
  work->active_count = 0;
  EACH_GROUP(g, b) {
    const coordinate_lanes *at = &g->texcoords[map->texcoord_set];
    footprint *print = &work->prints[work->active_count];
    work->active[work->active_count] = work->active_count;
    work->active_count++;
    print->u = uu * at->u + uv * at->v + u0;
    print->v = vu * at->u + vv * at->v + v0;
    if (!has_gradients) {
      print->level = ints_of(0), print->probes = ints_of(1);
      continue;
    }
    coordinate_lanes moved = {.u_across = uu * at->u_across + uv * at->v_across,
                              .v_across = vu * at->u_across + vv * at->v_across,
                              .u_down = uu * at->u_down + uv * at->v_down,
                              .v_down = vu * at->u_down + vv * at->v_down};
    fit_probes(print, &moved, map->texture);
  }
}

LANE_FUNCTION floats wrapped(floats x, ph_wrap wrap) {
  if (wrap == PH_WRAP_REPEAT) x -= floats_floor(x);
  if (wrap == PH_WRAP_MIRROR) x = floats_abs(x - 2 * floats_floor(x * 0.5F + 0.5F));
  return saturated(x);
}

/* In texels with FRACTION_BITS, from the centre of the first. */
LANE_FUNCTION ints fixed_place(floats share, ints size, ph_wrap wrap, ints snaps) {
  ints whole = size << FRACTION_BITS;
  ints place = ints_round(share * floats_from_ints(whole));
  place = ints_select(snaps, ints_min(place, whole - 1) & -ONE, place - ONE / 2);
  if (wrap == PH_WRAP_REPEAT) return place + (whole & (place < 0));
  return ints_min(ints_max(place, ints_of(0)), whole - ONE);
}

LANE_FUNCTION void place_quad(texel_quad *quad, const texture_map *map, floats u, floats v,
                              ints level, ints snaps) {
  const texture *image = map->texture;
  ints width = ints_max((int32_t)image->width >> level, ints_of(1));
  ints height = ints_max((int32_t)image->height >> level, ints_of(1));
  ints x = fixed_place(u, width, map->wrap_u, snaps),
       y = fixed_place(v, height, map->wrap_v, snaps);
  ints column = x >> FRACTION_BITS, row = y >> FRACTION_BITS;
  ints first = ints_look_up(image->level_starts, level) + column, upper = first + row * width;
  /* Past the last texel, the weight is 0 unless the map repeats. */
  ints_store(quad->upper, upper);
  ints_store(quad->lower, ints_select(row + 1 < height, upper + width, first));
  quad->back_to_start = column & (column + 1 == width) & ((x & (ONE - 1)) != 0);
  /* A row of one texel has no other to blend with. */
  quad->across = weight_of(x & (width > 1));
  quad->down = weight_of(y);
  /* Neighbouring lanes mostly share their lines of the cache. */
#pragma GCC unroll 4
  for (int lane = 0; lane < LANES; lane += 4) {
    __builtin_prefetch(image->texels + quad->lower[lane + 1]);
    __builtin_prefetch(image->texels + quad->upper[lane + 3]);
  }
}

LANE_FUNCTION ints first_of_row(const ph_rgba8 *texels, const int32_t *at, const texel_quad *quad,
                                ints otherwise) {
  return ints_select(quad->back_to_start != 0,
                     ints_gather(texels, ints_load(at) - quad->back_to_start), otherwise);
}

/* In a loop of their own, many misses of the cache are under way at once. */
STAGE void fetch_quads(const ph_rgba8 *texels, texel_quad *quads, const texel_quad *end) {
  for (texel_quad *quad = quads; quad < end; quad++) {
    int_pairs upper = ints_gather_pairs(texels, quad->upper);
    int_pairs lower = ints_gather_pairs(texels, quad->lower);
    if (mask_any(quad->back_to_start != 0)) {
      upper.second = first_of_row(texels, quad->upper, quad, upper.second);
      lower.second = first_of_row(texels, quad->lower, quad, lower.second);
    }
    quad->rows[0] = upper, quad->rows[1] = lower;
  }
}

LANE_FUNCTION texel_lanes filtered_row(int_pairs row, shorts across, bool is_linear) {
  return blended(widened_texels(row.first, is_linear), widened_texels(row.second, is_linear),
                 across);
}

LANE_FUNCTION void filter_quads(texel_quad *quads, const texel_quad *end, bool is_linear) {
  for (texel_quad *quad = quads; quad < end; quad++)
    quad->result = blended(filtered_row(quad->rows[0], quad->across, is_linear),
                           filtered_row(quad->rows[1], quad->across, is_linear), quad->down);
}

LANE_FUNCTION bool is_between_levels(const footprint *print) {
  return mask_any((print->level & (ONE - 1)) != 0);
}

/* Returns the end of the quads. The map is a copy, so that its fields stay in registers. */
LANE_FUNCTION texel_quad *place_quads(texture_map map, sampling *work) {
  texel_quad *end = work->quads;
  for (uint32_t i = 0, count = work->active_count; i < count; i++) {
    const footprint *print = &work->prints[work->active[i]];
    floats u = wrapped(print->u, map.wrap_u), v = wrapped(print->v, map.wrap_v);
    ints level = print->level >> FRACTION_BITS;
    place_quad(end++, &map, u, v, level, map.nearest ? print->level == 0 : ints_of(0));
    if (is_between_levels(print))
      place_quad(end++, &map, u, v, (print->level + (ONE - 1)) >> FRACTION_BITS, ints_of(0));
  }
  return end;
}

STAGE void take_probe(const texture_map *map, int probe, sampling *work) {
  const texture *image = map->texture;
  /* With constants for the usual kind of map, the choices go. */
  const bool is_usual =
      map->wrap_u == PH_WRAP_REPEAT && map->wrap_v == PH_WRAP_REPEAT && !map->nearest;
  const texel_quad *end =
      is_usual ? place_quads(plain_map(image, PH_WRAP_REPEAT), work) : place_quads(*map, work);
  fetch_quads(image->texels, work->quads, end);
  if (image->is_linear)
    filter_quads(work->quads, end, true);
  else
    filter_quads(work->quads, end, false);

  const texel_quad *quad = work->quads;
  uint32_t still_active = 0;
  for (uint32_t i = 0; i < work->active_count; i++) {
    footprint *print = &work->prints[work->active[i]];
    texel_lanes found = quad++->result;
    if (is_between_levels(print)) found = blended(found, quad++->result, weight_of(print->level));
    print->sum = probe == 0 ? found
                            : blended(print->sum, found,
                                      weight_of((print->probes > probe) & ONE / (probe + 1)));
    if (!mask_any(print->probes > probe + 1)) continue;
    print->u += print->u_step, print->v += print->v_step;
    work->active[still_active++] = work->active[i];
  }
  work->active_count = still_active;
}

LANE_FUNCTION floats channel_of(shorts pairs, int which) {
  return floats_from_ints((ints)pairs >> 16 * which & UINT16_MAX);
}

/* A polynomial in the root, within 0.1 of a level of the sRGB curve. */
LANE_FUNCTION floats light_of(floats blend) {
  floats r = floats_sqrt(blend * (1.0F / (WHITE - 1)));
  floats high = (0.15924221F * r - 0.32149436F) * r + 0.18611283F;
  return floats_select(r < 0.034144F, r * 0.0921F,
                       1 + (r - 1) * ((high * r + 0.9632419F) * r + 0.99900658F));
}

void KERNEL(sample_map)(batch *b, const texture_map *map, bool has_gradients) {
  sampling work;
  find_footprints(b, map, has_gradients && map->texture->level_count > 1, &work);
  for (int probe = 0; work.active_count > 0; probe++) take_probe(map, probe, &work);
  const bool is_linear = map->texture->is_linear;
  const bool has_alpha = map->texture->alpha != ALPHA_NONE;
  const footprint *print = work.prints;
  EACH_GROUP(g, b) {
    texel_lanes sum = print++->sum;
    lanes3 c = {channel_of(sum.red_blue, 0), channel_of(sum.green_alpha, 0),
                channel_of(sum.red_blue, 1)};
    g->texel.rgb = is_linear ? scaled(c, floats_of(1.0F / WHITE))
                             : (lanes3){light_of(c.x), light_of(c.y), light_of(c.z)};
    /* The alpha of an sRGB texel has lost 1 to the product. */
    floats alpha = channel_of(sum.green_alpha, 1);
    if (has_alpha && !is_linear) alpha = kept_where(alpha > 0, alpha + 1);
    g->texel.alpha = has_alpha ? saturated(alpha / (float)WHITE) : floats_of(1);
  }
}
