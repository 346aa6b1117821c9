#include "support/import/colors.h"

#include <common/extremes.h>
#include <common/srgb.h>

/* A colour as it is if the file's run to 1, and if they run to 255. */
typedef struct {
  ph_rgba8 of_one, of_255;
} both_readings;

/* NaN gives 0. */
static uint8_t rounded(float level) { return (uint8_t)clamped(level + 0.5f, 0.0f, 255.0f); }

static ph_rgba8 scaled(ph_vec3 color, float to_byte) {
  return (ph_rgba8){rounded(color.x * to_byte), rounded(color.y * to_byte),
                    rounded(color.z * to_byte), 255};
}

static void note_range(written_colors *colors, ph_vec3 color) {
  colors->brightest = greater(color.x, greater(color.y, greater(color.z, colors->brightest)));
}

ph_rgba8 colors_read_now(written_colors *colors, ph_vec3 color) {
  note_range(colors, color);
  return scaled(color, colors->brightest > 2 ? 1 : 255);
}

bool colors_set(written_colors *colors, const model_builder *builder, size_t first, size_t end,
                ph_vec3 color, size_t place) {
  note_range(colors, color);
  both_readings given = {scaled(color, 255), scaled(color, 1)};
  while (colors->given.count < end) {
    both_readings *added = builder_add(builder, &colors->given, sizeof *added, place);
    if (!added) return false;
    *added = colors->given.count > first ? given : (both_readings){{0}, {0}};
  }
  return true;
}

/* It has an alpha of zero if the item has no colour. */
static ph_rgba8 color_of(const written_colors *colors, size_t i) {
  if (i >= colors->given.count) return (ph_rgba8){0};
  const both_readings *given = (const both_readings *)colors->given.items + i;
  return colors->brightest > 2 ? given->of_255 : given->of_one;
}

/* In place, since a cloud of points has little else in memory. */
bool colors_give_to_vertices(written_colors *colors, model_builder *builder) {
  if (colors->given.count == 0) return true;
  size_t count = builder->positions.count;
  ph_rgba8 *made =
      large_resize(colors->given.items, greater(count, 2 * colors->given.count), sizeof *made);
  if (!made) return builder_out_of_memory(builder);
  colors->given.items = made;
  for (size_t i = 0; i < count; i++) {
    ph_rgba8 color = color_of(colors, i);
    made[i] = color.a ? color : (ph_rgba8){255, 255, 255, 255};
  }
  void *shrunk = large_resize(made, count, sizeof *made);
  builder->colors = (array){shrunk ? shrunk : made, count, count};
  colors->given = (array){0};
  return true;
}

ph_vec3 linear_of_bytes(ph_rgba8 color) {
  return (ph_vec3){(float)linear_of_srgb(color.r / 255.0), (float)linear_of_srgb(color.g / 255.0),
                   (float)linear_of_srgb(color.b / 255.0)};
}

ph_rgba8 bytes_of_linear(ph_vec3 linear) {
  return scaled((ph_vec3){(float)srgb_of_linear(linear.x), (float)srgb_of_linear(linear.y),
                          (float)srgb_of_linear(linear.z)},
                255);
}

bool colors_give_to_triangles(const written_colors *colors, model_builder *builder) {
  if (colors->given.count == 0) return true;
  builder->triangle_materials = large_resize(nullptr, builder->triangles.count, sizeof(uint32_t));
  if (!builder->triangle_materials) return builder_out_of_memory(builder);
  ph_rgba8 newest = {0};
  for (size_t i = 0; i < builder->triangles.count; i++) {
    ph_rgba8 color = color_of(colors, i);
    if (color.a && memcmp(&color, &newest, sizeof color) != 0) {
      newest = color;
      ph_material material = {.color = linear_of_bytes(color), .opacity = 1};
      if (!builder_add_material(builder, material, (ph_texture_use){0}))
        return builder_out_of_memory(builder);
    }
    builder->triangle_materials[i] = color.a ? (uint32_t)builder->materials.count - 1 : PH_NO_INDEX;
  }
  return true;
}
