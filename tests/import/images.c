#include "import/images.h"

#include <criterion/criterion.h>
#include <png.h>

/* It needs stdio.h. */
#include <jpeglib.h>

enum { SIDE = QUARTERED_SIDE };

const ph_rgba8 QUARTERS[4] = {
    {255, 0, 0, 255}, {0, 255, 0, 255}, {0, 0, 255, 255}, {255, 255, 255, 64}};

ph_rgba8 quartered_texel(int x, int y) { return QUARTERS[(x >= SIDE / 2) + 2 * (y >= SIDE / 2)]; }

file_path quartered_png(const char *name) { return png_of_quarters(name, QUARTERS); }

file_path png_of_quarters(const char *name, const ph_rgba8 quarters[4]) {
  ph_rgba8 texels[SIDE * SIDE];
  for (int i = 0; i < SIDE * SIDE; i++)
    texels[i] = quarters[(i % SIDE >= SIDE / 2) + 2 * (i / SIDE >= SIDE / 2)];
  file_path path = scratch_path(name);
  png_image image = {
      .version = PNG_IMAGE_VERSION, .width = SIDE, .height = SIDE, .format = PNG_FORMAT_RGBA};
  cr_assert(png_image_write_to_file(&image, path.text, 0, texels, 0, nullptr));
  return path;
}

file_path quartered_jpeg(const char *name, bool progressive) {
  file_path path = scratch_path(name);
  FILE *file = fopen(path.text, "w");
  cr_assert(file);
  struct jpeg_error_mgr errors;
  struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors)};
  jpeg_create_compress(&jpeg);
  jpeg_stdio_dest(&jpeg, file);
  jpeg.image_width = jpeg.image_height = SIDE;
  jpeg.input_components = 3;
  jpeg.in_color_space = JCS_RGB;
  jpeg_set_defaults(&jpeg);
  if (progressive) jpeg_simple_progression(&jpeg);
  jpeg_start_compress(&jpeg, TRUE);
  for (int y = 0; y < SIDE; y++) {
    JSAMPLE row[SIDE][3];
    for (int x = 0; x < SIDE; x++) {
      ph_rgba8 texel = quartered_texel(x, y);
      row[x][0] = texel.r, row[x][1] = texel.g, row[x][2] = texel.b;
    }
    jpeg_write_scanlines(&jpeg, &(JSAMPROW){(JSAMPROW)row}, 1);
  }
  jpeg_finish_compress(&jpeg);
  jpeg_destroy_compress(&jpeg);
  cr_assert_eq(fclose(file), 0);
  return path;
}
