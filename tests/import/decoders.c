/* Each format of image, whole and cut short. */
#include <string.h>
#include <sys/stat.h>
#include <tiffio.h>
#include <unistd.h>
#include <webp/encode.h>

#include "engine/model/hdr_image.h"
#include "import/images.h"
#include "import/loading.h"

enum { SIDE = QUARTERED_SIDE, TEXELS = SIDE * SIDE };

/* Both formats run from the bottom up, in blue, green, red and alpha. */
static file_path after_header(const uint8_t *header, size_t size, int channels) {
  uint8_t bytes[64 + 4 * TEXELS], *at = (uint8_t *)memcpy(bytes, header, size) + size;
  for (int i = 0; i < TEXELS; i++, at += channels) {
    ph_rgba8 texel = quartered_texel(i % SIDE, SIDE - 1 - i / SIDE);
    memcpy(at, (uint8_t[]){texel.b, texel.g, texel.r, texel.a}, channels);
  }
  return scratch_bytes("image", bytes, (size_t)(at - bytes));
}

static file_path write_tga(void) {
  const uint8_t header[18] = {[2] = 2, [12] = SIDE, [14] = SIDE, [16] = 32, [17] = 8};
  return after_header(header, sizeof header, 4);
}

static file_path write_bmp(void) {
  const uint8_t header[54] = {'B',         'M',         [10] = 54, [14] = 40,
                              [18] = SIDE, [22] = SIDE, [26] = 1,  [28] = 24};
  return after_header(header, sizeof header, 3);
}

/* With 8-bit codes, and the table cleared before each texel so that they stay 8 bits long. */
static file_path write_gif(void) {
  uint8_t bytes[32 + 3 * TEXELS + 16] = {'G', 'I', 'F', '8', '9', 'a', SIDE, 0, SIDE, 0, 0x81};
  uint8_t *at = bytes + 13;
  for (int i = 0; i < 4; i++, at += 3) memcpy(at, &QUARTERS[i], 3);
  at = mempcpy(at, (uint8_t[]){',', 0, 0, 0, 0, SIDE, 0, SIDE, 0, 0, 7}, 11);
  for (int i = 0; i < TEXELS; i++)
    at = mempcpy(at, (uint8_t[]){2, 128, (i % SIDE >= SIDE / 2) + 2 * (i >= TEXELS / 2)}, 3);
  at = mempcpy(at, (uint8_t[]){1, 129, 0, ';'}, 4);
  return scratch_bytes("image", bytes, (size_t)(at - bytes));
}

static file_path write_webp(void) {
  ph_rgba8 texels[TEXELS];
  for (int i = 0; i < TEXELS; i++) texels[i] = quartered_texel(i % SIDE, i / SIDE);
  uint8_t *bytes;
  size_t size = WebPEncodeLosslessRGBA((const uint8_t *)texels, SIDE, SIDE, 4 * SIDE, &bytes);
  file_path path = scratch_bytes("image", bytes, size);
  WebPFree(bytes);
  return path;
}

static file_path write_tiff(void) {
  file_path path = scratch_path("image");
  TIFF *tiff = TIFFOpen(path.text, "w");
  cr_assert(tiff);
  const uint32_t fields[][2] = {{TIFFTAG_IMAGEWIDTH, SIDE},
                                {TIFFTAG_IMAGELENGTH, SIDE},
                                {TIFFTAG_BITSPERSAMPLE, 8},
                                {TIFFTAG_SAMPLESPERPIXEL, 4},
                                {TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_RGB},
                                {TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG},
                                {TIFFTAG_COMPRESSION, COMPRESSION_LZW}};
  for (size_t i = 0; i < COUNT(fields); i++) TIFFSetField(tiff, fields[i][0], fields[i][1]);
  TIFFSetField(tiff, TIFFTAG_EXTRASAMPLES, 1, (uint16_t[]){EXTRASAMPLE_UNASSALPHA});
  for (int y = 0; y < SIDE; y++) {
    ph_rgba8 row[SIDE];
    for (int x = 0; x < SIDE; x++) row[x] = quartered_texel(x, y);
    cr_assert_eq(TIFFWriteScanline(tiff, row, y, 0), 1);
  }
  TIFFClose(tiff);
  return path;
}

static void cut_to(const char *path, int percent) {
  struct stat status;
  cr_assert(stat(path, &status) == 0 && truncate(path, status.st_size * percent / 100) == 0);
}

Test(decoders, each_format_gives_its_texels_or_says_that_it_is_cut) {
  const struct {
    const char *name;
    file_path (*write)(void);
    bool has_alpha;
  } formats[] = {{"TGA", write_tga, true},
                 {"BMP", write_bmp, false},
                 {"GIF", write_gif, false},
                 {"WebP", write_webp, true},
                 {"TIFF", write_tiff, true}};
  services lent = test_services();
  for (size_t i = 0; i < COUNT(formats); i++) {
    file_path path = formats[i].write();
    texture image;
    failure why = {""};
    cr_assert(texture_load(&image, path.text, &lent, &why), "%s: %s", formats[i].name, why.text);
    for (int quarter = 0; quarter < 4; quarter++) {
      ph_rgba8 wanted = QUARTERS[quarter], got = quarter_of(&image, quarter);
      if (!formats[i].has_alpha) wanted.a = 255;
      cr_expect_arr_eq(&got, &wanted, sizeof got, "%s, quarter %d", formats[i].name, quarter);
    }
    texture_free(&image);
    for (int cuts = 0; cuts < 8; cuts++) {
      cut_to(path.text, 70);
      cr_expect_not(texture_load(&image, path.text, &lent, &why), "%s, cut %d", formats[i].name,
                    cuts);
    }
  }
  services_close(&lent);
}

/* Each row is four runs, one for each of red, green, blue and the exponent. */
static file_path write_radiance(void) {
  char bytes[64 + 12 * SIDE];
  char *at = bytes + sprintf(bytes, "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y %d +X 8\n", SIDE);
  for (int y = 0; y < SIDE; y++)
    at = mempcpy(at, (uint8_t[]){2, 2, 0, 8, 136, 128, 136, 64, 136, 0, 136, y ? 128 : 139}, 12);
  return scratch_bytes("sky.hdr", bytes, (size_t)(at - bytes));
}

Test(decoders, a_panorama_is_linear_light) {
  services lent = test_services();
  hdr_image sky;
  failure why = {""};
  file_path path = write_radiance();
  cr_assert(hdr_image_load(&sky, path.text, &lent, &why), "%s", why.text);
  cr_expect(sky.width == 8 && sky.height == SIDE);
  cr_expect(is_near(sky.texels[7], (ph_vec3){1024, 512, 0}, 0));
  cr_expect(is_near(sky.texels[8], (ph_vec3){0.5f, 0.25f, 0}, 0));
  free(sky.texels);
  for (int cuts = 0; cuts < 12; cuts++) {
    cut_to(path.text, 95);
    cr_expect_not(hdr_image_load(&sky, path.text, &lent, &why));
    cr_expect(strstr(why.text, "sky.hdr: the file is truncated"), "%s", why.text);
  }

  path = quartered_png("sky.png");
  cr_assert(hdr_image_load(&sky, path.text, &lent, &why), "%s", why.text);
  cr_expect(is_near(sky.texels[0], (ph_vec3){1, 0, 0}, 0));
  free(sky.texels);
  services_close(&lent);
}
