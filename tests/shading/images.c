#include "shading/images.h"

#include <png.h>
#include <stdlib.h>

void write_image(const char *name, int side, ph_rgba8 (*texel_at)(int x, int y)) {
  ph_rgba8 *texels = calloc((size_t)side * side, sizeof *texels);
  cr_assert(texels);
  for (int i = 0; i < side * side; i++) texels[i] = texel_at(i % side, i / side);
  png_image image = {.version = PNG_IMAGE_VERSION, side, side, PNG_FORMAT_RGBA};
  cr_assert(png_image_write_to_file(&image, scratch_path(name).text, 0, texels, 0, nullptr));
  free(texels);
}

const char *new_card(void) {
  const char *path = new_scene();
  add("[scene]|version = 2");
  add_camera((viewpoint){{0, 0, 5}, {0, 0, 0}, 0, 2});
  add("tone-map = none");
  add_block((block){{-1, -1, 0}, {1, 1, 0}, WHITE});
  return path;
}

ph_vec3 middle_of(picture seen) {
  ph_vec3 middle = color_at(seen, seen.width / 2, seen.height / 2);
  picture_free(&seen);
  return middle;
}
