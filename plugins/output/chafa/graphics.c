#include "graphics.h"

#include <chafa.h>
#include <zlib.h>

#define STRING_END "\033\\"
#define KITTY_DELETE(id) "\033_Ga=d,d=I,q=2,i=" id STRING_END
/* Any two that another program is unlikely to use. */
#define EVEN_ID "7368300"
#define ODD_ID "7368301"

const char SIXEL_FAREWELL[] = STRING_END;
const char KITTY_FAREWELL[] = STRING_END KITTY_DELETE(EVEN_ID) KITTY_DELETE(ODD_ID);

/* For g_free. */
static uint8_t *rgb_of(const bitmap *image) {
  size_t count = (size_t)image->width * image->height;
  uint8_t *rgb = g_malloc(3 * count);
  for (size_t i = 0; i < count; i++) memcpy(rgb + 3 * i, &image->pixels[i], 3);
  return rgb;
}

void append_sixels(text_buffer *text, const bitmap *image) {
  gint width = (gint)image->width, height = (gint)image->height;
  ChafaCanvasConfig *config = chafa_canvas_config_new();
  chafa_canvas_config_set_pixel_mode(config, CHAFA_PIXEL_MODE_SIXELS);
  /* As one cell of the picture's size, it is neither scaled nor padded. */
  chafa_canvas_config_set_geometry(config, 1, 1);
  chafa_canvas_config_set_cell_geometry(config, width, height);
  ChafaCanvas *canvas = chafa_canvas_new(config);

  uint8_t *rgb = rgb_of(image);
  chafa_canvas_draw_all_pixels(canvas, CHAFA_PIXEL_RGB8, rgb, width, height, 3 * width);
  GString *printed = chafa_canvas_print(canvas, NULL);
  text_append(text, printed->str, printed->len);

  g_string_free(printed, TRUE);
  g_free(rgb);
  chafa_canvas_unref(canvas);
  chafa_canvas_config_unref(config);
}

static void append_kitty_chunks(text_buffer *text, const char *keys, const uint8_t *bytes,
                                size_t size) {
  enum { CHUNK = 4096 / 4 * 3 };
  for (size_t at = 0; at < size; at += CHUNK) {
    bool is_last = size - at <= CHUNK;
    gchar *encoded = g_base64_encode(bytes + at, is_last ? size - at : CHUNK);
    text_append_string(text, "\033_G");
    if (at == 0) text_append_string(text, keys);
    text_append_string(text, is_last ? "q=2,m=0;" : "q=2,m=1;");
    text_append_string(text, encoded);
    text_append_string(text, STRING_END);
    g_free(encoded);
  }
}

/* libchafa's own encoder neither compresses nor names its pictures, so that frames would take
 * megabytes each and pile up in the terminal. */
void append_kitty_image(text_buffer *text, const bitmap *image, terminal_size cells,
                        uint32_t live_number) {
  bool is_odd = live_number % 2 == 1;
  const char *live_keys = is_odd ? "C=1,i=" ODD_ID "," : "C=1,i=" EVEN_ID ",";
  char keys[128];
  snprintf(keys, sizeof keys, "a=T,f=24,o=z,s=%u,v=%u,c=%u,r=%u,%s", image->width, image->height,
           cells.columns, cells.rows, live_number ? live_keys : "");

  uLong size = 3UL * image->width * image->height, packed_size = compressBound(size);
  uint8_t *rgb = rgb_of(image), *packed = g_malloc(packed_size);
  if (compress2(packed, &packed_size, rgb, size, Z_BEST_SPEED) == Z_OK)
    append_kitty_chunks(text, keys, packed, packed_size);
  else
    text->out_of_memory = true;
  g_free(packed);
  g_free(rgb);
  /* The old picture goes only once the new one covers it. */
  if (live_number) text_append_string(text, is_odd ? KITTY_DELETE(EVEN_ID) : KITTY_DELETE(ODD_ID));
}
