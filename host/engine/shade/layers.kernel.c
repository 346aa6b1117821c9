/* Reading what other views have found: shadows, occlusion, and the pictures in mirrors. */
#include "engine/shade/batch.h"

/* How dark a full shadow is on a clear ground. */
#define CAUGHT_SHADOW 0.42F

/* Where each fragment's pixel is in the arrays of a rectangle. */
typedef struct {
  ints inside, index; /* The index is 0 outside. */
} places;

LANE_FUNCTION places places_in(ph_pixel_rect rect, ints pixels) {
  ints x = (pixels & UINT16_MAX) - (int32_t)rect.x, y = (pixels >> 16) - (int32_t)rect.y;
  ints inside = ((uints)x < rect.width) & ((uints)y < rect.height);
  return (places){inside, (y * (int32_t)rect.width + x) & inside};
}

LANE_FUNCTION bool are_in_a_row(places at) {
  return !mask_any(at.index - lane_numbers() != at.index[0]);
}

LANE_FUNCTION floats share_in(const pixel_mask *mask, ints pixels) {
  places at = places_in(mask->rect, pixels);
  if (!mask_any(at.inside)) return floats_of(0);
  ints found =
      are_in_a_row(at)
          ? ints_load_bytes(mask->shares + at.index[0])
          : red_lowest(ints_gather(mask->shares, at.index >> 2)) >> (at.index & 3) * 8 & 255;
  return floats_from_ints(found & at.inside) / 255;
}

LANE_FUNCTION ints words_at(const int32_t *array, places at) {
  if (!mask_any(at.inside)) return ints_of(0);
  return (are_in_a_row(at) ? ints_load(array + at.index[0]) : ints_gather(array, at.index)) &
         at.inside;
}

/* Percentage-closer filtering (Reeves, Salesin and Cook, 1987) over 4x4 texels. The point is first
 * lifted off its surface by more than the filter reaches. */
STAGE void apply_shadow_map(batch *b, uint32_t index) {
  const light *source = &b->shading->lit_by->lights[index];
  enum { TAPS = 4 };
  const shadow_map *map = &source->shadow;
  const int32_t side = (int32_t)map->side;
  EACH_GROUP(g, b) {
    floats texel = floats_of(map->texel_size), cosine = dot(g->normal, g->to_light);
    if (source->place.w != 0)
      texel *= dot(minus(spread(xyz(source->place)), g->position), g->to_light);
    floats sine = floats_sqrt(saturated(1 - cosine * cosine));
    lanes3 lifted = plus_scaled(g->position, g->normal, texel * (0.6F + 2.6F * sine));
    lifted = plus_scaled(lifted, g->to_light, texel);

    lanes3 at = {floats_of(1), floats_of(1), floats_of(INFINITY)};
    ints first = ints_of(0);
    for (uint32_t face = 0; face < map->face_count; face++) {
      records p = transformed(&map->texel_from_world[face], lifted);
      lanes3 seen = scaled(p.xyz, 1 / p.w);
      ints inside = (p.w > 0) & (seen.x >= 1) & (seen.y >= 1) & (seen.x < (float)(side - 2)) &
                    (seen.y < (float)(side - 2));
      at = select3(inside, seen, at);
      first = ints_select(inside, ints_of((int32_t)face * side * side), first);
    }
    floats left = floats_floor(at.x), top = floats_floor(at.y), across = at.x - left;
    first += (ints_truncate(top) - 1) * side + ints_truncate(left) - 1;
    floats depth = floats_max(at.z, floats_of(0)), blocked = floats_of(0);
    for (int row = 0; row < TAPS; row++) {
      int32_t texels[LANES];
      ints_store(texels, first + row * side);
      int_pairs low = ints_gather_pairs(map->depths, texels);
      int_pairs high = ints_gather_pairs(map->depths + 2, texels);
      floats sum = kept_where((floats)low.first > depth, 1 - across) +
                   kept_where((floats)low.second > depth, 2 - across) +
                   kept_where((floats)high.first > depth, 1 + across) +
                   kept_where((floats)high.second > depth, across);
      floats down = at.y - top;
      blocked += sum * (row == 0 ? 1 - down : row == 1 ? 2 - down : row == 2 ? 1 + down : down);
    }
    g->light_share *= saturated(1 - blocked / 16);
  }
}

void KERNEL(find_light)(batch *b, uint32_t index) {
  const light *source = &b->shading->lit_by->lights[index];
  const lanes3 place = spread(xyz(source->place));
  if (source->place.w == 0) {
    EACH_GROUP(g, b) g->to_light = place, g->light_share = floats_of(1);
  } else {
    EACH_GROUP(g, b) {
      lanes3 way = minus(place, g->position);
      g->light_share = 1 / (1 + source->falloff * dot(way, way));
      g->to_light = unit_lanes(way);
    }
  }
  const pixel_mask *exact = b->plane ? &b->plane->shadows[index] : nullptr;
  if (exact && exact->shares)
    EACH_GROUP(g, b) g->light_share *= 1 - share_in(exact, g->pixel);
  else if (source->shadow.depths)
    apply_shadow_map(b, index);
}

/* A few lights stand for all the light in a scene, so they fade in a hollow too. */
void KERNEL(apply_occlusion)(batch *b) {
  const pixel_mask *mask = &b->shading->occlusion;
  if (mask->shares)
    EACH_GROUP(g, b) g->color.rgb = scaled(g->color.rgb, 1 - share_in(mask, g->pixel));
}

void KERNEL(apply_mirror)(batch *b) {
  const shader *s = b->shading;
  const half_picture picture = b->plane->beyond;
  const scene_object *described = &s->subject->objects[b->plane->object].described;
  const floats share = floats_of(described->portal ? 1 : (float)described->mirror);
  const bool is_clear = b->plane->object == s->clear_ground;
  const lanes3 background = spread(s->background);
  EACH_GROUP(g, b) {
    places at = places_in(picture.rect, g->pixel);
    ints red_green = words_at(picture.red_green, at), blue_alpha = words_at(picture.blue_alpha, at);
    color_lanes seen = {
        {unpack_half(red_green, 0), unpack_half(red_green, 1), unpack_half(blue_alpha, 0)},
        unpack_half(blue_alpha, 1)};
    if (is_clear)
      g->color = laid_over((color_lanes){scaled(seen.rgb, share), seen.alpha * share}, g->color);
    else
      g->color.rgb = plus_scaled(scaled(g->color.rgb, 1 - share),
                                 plus_scaled(seen.rgb, background, 1 - seen.alpha), share);
  }
}

void KERNEL(catch_shadows)(batch *b) {
  EACH_GROUP(g, b) g->color = clear_lanes(), g->openness = floats_of(1);
  const pixel_mask *occlusion = &b->shading->occlusion;
  if (occlusion->shares)
    EACH_GROUP(g, b) g->openness -= CAUGHT_SHADOW * share_in(occlusion, g->pixel);
  for (uint32_t i = 0; b->plane && i < b->shading->lit_by->light_count; i++) {
    const pixel_mask *shadow = &b->plane->shadows[i];
    if (shadow->shares)
      EACH_GROUP(g, b) g->openness *= 1 - CAUGHT_SHADOW * share_in(shadow, g->pixel);
  }
  EACH_GROUP(g, b) g->color.alpha = 1 - g->openness;
}
