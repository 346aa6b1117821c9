#include "render/shade.h"

#include "render/lanes3.h"
#include "render/texels.h"

typedef struct {
  lanes3 position, normal, view_ray, color;
  floats shine;
} surface;

LANE_FUNCTION lanes3 field_lanes(const pixel_field *field, uint32_t x, uint32_t y) {
  floats columns = floats_from_ints(lane_numbers() + (int32_t)x);
  return plus_scaled(spread(along(field->first, field->per_row, (float)y)),
                     spread(field->per_column), columns);
}

LANE_FUNCTION floats normal_component(floats packed, int index) {
  ints at_top = (ints)((uints)packed << (32 - NORMAL_BITS * (index + 1)));
  return floats_from_ints(at_top >> (32 - NORMAL_BITS));
}

LANE_FUNCTION lanes3 unpack_normal(floats packed) {
  return (lanes3){normal_component(packed, 0), normal_component(packed, 1),
                  normal_component(packed, 2)};
}

LANE_FUNCTION records fetch_materials(const world *w, const uint32_t *ids) {
  if (!w->triangle_materials)
    return (records){spread(w->materials->color), floats_of(w->materials->shine)};
  const void *at[LANES];
  for (int lane = 0; lane < LANES; lane++)
    at[lane] = &w->materials[w->triangle_materials[ids[lane]]];
  return gather_records(at);
}

static lanes3 fetch_tints(const world *w, const uint32_t *ids, floats u, floats v) {
  ph_vec4 tints[LANES];
  const void *at[LANES];
  for (int lane = 0; lane < LANES; lane++) {
    tints[lane] = surface_tint(w, ids[lane], u[lane], v[lane]);
    at[lane] = &tints[lane];
  }
  return gather_records(at).xyz;
}

/* Meets each pixel's ray with the plane of its triangle, which makes every attribute
 * perspective-correct. */
LANE_FUNCTION surface find_surface(const shader *s, const uint32_t *ids, uint32_t x, uint32_t y) {
  const world *w = s->subject;
  const void *corners[3][LANES];
#pragma GCC unroll 16
  for (int lane = 0; lane < LANES; lane++) {
    const ph_triangle *t = &w->triangles[ids[lane]];
    corners[0][lane] = &w->vertices[t->a];
    corners[1][lane] = &w->vertices[t->b];
    corners[2][lane] = &w->vertices[t->c];
  }
  records a = gather_records(corners[0]), b = gather_records(corners[1]),
          c = gather_records(corners[2]);

  lanes3 ray = field_lanes(&s->rays.direction, x, y);
  lanes3 ab = minus(b.xyz, a.xyz), ac = minus(c.xyz, a.xyz), face = cross(ab, ac);
  lanes3 swept = cross(ray, minus(field_lanes(&s->rays.origin, x, y), a.xyz));
  floats approach = dot(ray, face), inverse = 1 / approach;
  floats u = saturated(dot(ac, swept) * inverse);
  floats v = floats_min(saturated(-dot(ab, swept) * inverse), 1 - u);

  lanes3 normal = scaled(unpack_normal(a.w), 1 - u - v);
  normal = plus_scaled(plus_scaled(normal, unpack_normal(b.w), u), unpack_normal(c.w), v);
  /* Both sides of a face are lit alike: turn the normal to the side that the ray meets. */
  ints faces_away = ~((ints)dot(normal, face) ^ (ints)approach);
  floats sign = (floats)((faces_away & INT32_MIN) | (ints)floats_of(1));

  records paint = fetch_materials(w, ids);
  if (w->texcoords || w->colors) paint.xyz = product(paint.xyz, fetch_tints(w, ids, u, v));
  return (surface){plus_scaled(plus_scaled(a.xyz, ab, u), ac, v), normalized(scaled(normal, sign)),
                   normalized(ray), paint.xyz, paint.w};
}

/* Lambert's diffuse light and Phong's highlight, over ambient light from a bright sky. */
LANE_FUNCTION lanes3 illuminate(const lighting *lit_by, surface at) {
  lanes3 bounced = plus_scaled(at.view_ray, at.normal, -2 * dot(at.view_ray, at.normal));
  lanes3 diffuse =
      scaled(spread(lit_by->ambient), 0.7F + 0.3F * dot(at.normal, spread(lit_by->up)));
  lanes3 highlights = spread((ph_vec3){0, 0, 0});
  for (uint32_t i = 0; i < lit_by->light_count; i++) {
    const light *source = &lit_by->lights[i];
    lanes3 to_light = spread(xyz(source->place));
    if (source->place.w != 0) to_light = normalized(minus(to_light, at.position));
    floats facing = floats_max(dot(at.normal, to_light), floats_of(0));
    /* The floor keeps the 32nd power clear of denormals, which are slow. */
    floats gleam = floats_max(dot(bounced, to_light), floats_of(0.25F));
    for (int squarings = 0; squarings < 5; squarings++) gleam *= gleam;
    diffuse = plus_scaled(diffuse, spread(source->color), facing);
    highlights = plus_scaled(highlights, spread(source->color), gleam * facing);
  }
  return plus_scaled(product(at.color, diffuse), highlights, at.shine);
}

/* A polynomial in the square root, within 0.3 of a level of the sRGB curve. */
LANE_FUNCTION ints srgb_level(floats linear) {
  linear = saturated(linear);
  floats r = floats_sqrt(linear);
  floats curve = (((-65.71477F * r + 186.9144F) * r - 221.65622F) * r + 364.49109F) * r - 9.143558F;
  return ints_truncate(floats_select(linear < 0.0031308F, linear * (12.92F * 255), curve) + 0.5F);
}

LANE_FUNCTION ints pack_pixels(lanes3 color, ints alpha) {
  uints r = (uints)srgb_level(color.x), g = (uints)srgb_level(color.y);
  uints b = (uints)srgb_level(color.z), a = (uints)alpha;
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
  return (ints)(r | g << 8 | b << 16 | a << 24);
#else
  return (ints)(r << 24 | g << 16 | b << 8 | a);
#endif
}

LANE_FUNCTION void store_pixels(ph_rgba8 *to, ints pixels, size_t count) {
  if (count >= LANES) {
    ints_store(to, pixels);
    return;
  }
  ph_rgba8 all[LANES];
  ints_store(all, pixels);
  memcpy(to, all, count * sizeof *to);
}

/* Returns the mask of lanes that hit something. The others get a triangle that is safe to read. */
LANE_FUNCTION ints load_ids(const shader *s, const uint32_t *from, size_t count, uint32_t *ids) {
  if (count < LANES) {
    ints_store(ids, ints_of(-1));
    memcpy(ids, from, count * sizeof *ids);
    from = ids;
  }
  ints given = ints_load(from), hit = (uints)given < s->subject->triangle_count;
  ints_store(ids, given & hit);
  return hit;
}

static void to_pixels(const shader *s, const ph_tile *tile, ph_rgba8 background, ph_rgba8 *pixels,
                      size_t stride) {
  int32_t background_bits;
  memcpy(&background_bits, &background, sizeof background_bits);
  ph_pixel_rect rect = tile->rect;
  for (uint32_t j = 0; j < rect.height; j++) {
    ph_rgba8 *row = pixels + (rect.y + j) * stride + rect.x;
    for (uint32_t i = 0; i < rect.width; i += LANES) {
      uint32_t ids[LANES];
      ints shown = ints_of(background_bits), hit = ints_of(0);
      if (tile->ids) hit = load_ids(s, tile->ids + j * tile->stride + i, rect.width - i, ids);
      if (tile->ids && mask_any(hit)) {
        lanes3 color = illuminate(s->lit_by, find_surface(s, ids, rect.x + i, rect.y + j));
        shown = ints_select(hit, pack_pixels(color, ints_of(255)), shown);
      }
      store_pixels(row + i, shown, rect.width - i);
    }
  }
}

static void to_colors(const shader *s, const ph_tile *tile, ph_vec4 *colors, size_t stride) {
  ph_pixel_rect rect = tile->rect;
  for (uint32_t j = 0; tile->ids && j < rect.height; j++) {
    ph_vec4 *row = colors + (rect.y + j) * stride + rect.x;
    for (uint32_t i = 0; i < rect.width; i += LANES) {
      uint32_t ids[LANES];
      uint32_t hits = mask_bits(load_ids(s, tile->ids + j * tile->stride + i, rect.width - i, ids));
      if (!hits) continue;
      lanes3 color = illuminate(s->lit_by, find_surface(s, ids, rect.x + i, rect.y + j));
      for (uint32_t lane = 0; lane < LANES; lane++)
        if (hits >> lane & 1)
          row[i + lane] = (ph_vec4){color.x[lane], color.y[lane], color.z[lane], 1};
    }
  }
}

static void encode(const ph_vec4 *colors, ph_rgba8 *pixels, size_t count) {
  for (size_t i = 0; i < count; i += LANES) {
    const void *at[LANES];
    for (size_t lane = 0; lane < LANES; lane++) at[lane] = &colors[i + lane < count ? i + lane : i];
    records color = gather_records(at);
    ints alpha = ints_truncate(saturated(color.w) * 255 + 0.5F);
    store_pixels(pixels + i, pack_pixels(color.xyz, alpha), count - i);
  }
}

const shading_kernels KERNEL(SHADING) = {to_pixels, to_colors, encode};
