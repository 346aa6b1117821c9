#include "support/import/colors.h"

#include <common/srgb.h>

static const ph_vec3 NO_COLOR = {-1, -1, -1};

bool colors_set(written_colors *colors, const model_builder *builder, size_t first, size_t end,
                ph_vec3 color, size_t place) {
  color = (ph_vec3){fmaxf(color.x, 0), fmaxf(color.y, 0), fmaxf(color.z, 0)};
  colors->brightest = fmaxf(fmaxf(colors->brightest, color.x), fmaxf(color.y, color.z));
  while (colors->given.count < end) {
    ph_vec3 *added = builder_add(builder, &colors->given, sizeof *added, place);
    if (!added) return false;
    *added = colors->given.count > first ? color : NO_COLOR;
  }
  return true;
}

/* White, with an alpha of zero, if the item has no colour. */
static ph_rgba8 color_of(const written_colors *colors, size_t i) {
  ph_vec3 given = i < colors->given.count ? ((const ph_vec3 *)colors->given.items)[i] : NO_COLOR;
  if (given.x < 0) return (ph_rgba8){255, 255, 255, 0};
  float to_byte = colors->brightest > 2 ? 1 : 255;
  return (ph_rgba8){(uint8_t)fminf(given.x * to_byte + 0.5f, 255),
                    (uint8_t)fminf(given.y * to_byte + 0.5f, 255),
                    (uint8_t)fminf(given.z * to_byte + 0.5f, 255), 255};
}

bool colors_give_to_vertices(const written_colors *colors, model_builder *builder) {
  if (colors->given.count == 0) return true;
  ph_rgba8 *made = array_extend(&builder->colors, builder->positions.count, sizeof *made);
  if (!made) return builder_out_of_memory(builder);
  for (size_t i = 0; i < builder->positions.count; i++) {
    made[i] = color_of(colors, i);
    made[i].a = 255;
  }
  return true;
}

static ph_material material_of(ph_rgba8 color) {
  return (ph_material){.color = {(float)linear_of_srgb(color.r / 255.0),
                                 (float)linear_of_srgb(color.g / 255.0),
                                 (float)linear_of_srgb(color.b / 255.0)},
                       .opacity = 1};
}

bool colors_give_to_triangles(const written_colors *colors, model_builder *builder) {
  if (colors->given.count == 0) return true;
  builder->triangle_materials = large_resize(NULL, builder->triangles.count, sizeof(uint32_t));
  if (!builder->triangle_materials) return builder_out_of_memory(builder);
  ph_rgba8 newest = {0};
  for (size_t i = 0; i < builder->triangles.count; i++) {
    ph_rgba8 color = color_of(colors, i);
    if (color.a && memcmp(&color, &newest, sizeof color) != 0) {
      newest = color;
      if (!builder_add_material(builder, material_of(color), (ph_texture_use){0}))
        return builder_out_of_memory(builder);
    }
    builder->triangle_materials[i] = color.a ? (uint32_t)builder->materials.count - 1 : PH_NO_INDEX;
  }
  return true;
}
