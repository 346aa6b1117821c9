#include "inline_image.h"

#include <glib.h>

#include "support/image/png.h"

#define KITTY_DELETE(id) "\033_Ga=d,d=I,q=2,i=" id STRING_END
/* Any two that another program is unlikely to use. */
#define EVEN_ID "7368300"
#define ODD_ID "7368301"

const char KITTY_CLEANUP[] = STRING_END KITTY_DELETE(EVEN_ID) KITTY_DELETE(ODD_ID);

/* For g_free. nullptr, and the text is marked, if out of memory. */
static char *png_in_base64(const ph_host *host, text_buffer *text, const bitmap *image,
                           size_t *size) {
  ph_frame frame = {.width = image->width, .height = image->height, .pixels = image->pixels};
  char *png = nullptr;
  FILE *stream = open_memstream(&png, size);
  bool written = stream && png_write(host, stream, &frame, false);
  if (!stream || fclose(stream) != 0 || !written) text->out_of_memory = true;
  char *encoded = text->out_of_memory ? nullptr : g_base64_encode((const guchar *)png, *size);
  free(png);
  return encoded;
}

static void append_kitty_chunks(text_buffer *text, const char *keys, const char *encoded) {
  enum { CHUNK = 4096 };
  for (size_t at = 0, size = strlen(encoded); at < size; at += CHUNK) {
    bool is_last = size - at <= CHUNK;
    text_append_string(text, "\033_G");
    if (at == 0) text_append_string(text, keys);
    text_append_string(text, is_last ? "q=2,m=0;" : "q=2,m=1;");
    text_append(text, encoded + at, is_last ? size - at : CHUNK);
    text_append_string(text, STRING_END);
  }
}

/* libchafa's own encoder neither compresses nor names its pictures, so that frames would take
 * megabytes each and pile up in the terminal. */
void append_kitty_image(const ph_host *host, text_buffer *text, const bitmap *image,
                        terminal_size cells, uint32_t live_number) {
  bool is_odd = live_number % 2 == 1;
  const char *live_keys = is_odd ? "C=1,i=" ODD_ID "," : "C=1,i=" EVEN_ID ",";
  char keys[128], *encoded = png_in_base64(host, text, image, &(size_t){0});
  if (!encoded) return;
  snprintf(keys, sizeof keys, "a=T,f=100,s=%u,v=%u,c=%u,r=%u,%s", image->width, image->height,
           cells.columns, cells.rows, live_number ? live_keys : "");
  append_kitty_chunks(text, keys, encoded);
  g_free(encoded);
  /* The old picture goes only once the new one covers it. */
  if (live_number) text_append_string(text, is_odd ? KITTY_DELETE(EVEN_ID) : KITTY_DELETE(ODD_ID));
}

void append_iterm_image(const ph_host *host, text_buffer *text, const bitmap *image,
                        terminal_size cells, uint32_t live_number) {
  size_t size = 0;
  char keys[160], *encoded = png_in_base64(host, text, image, &size);
  if (!encoded) return;
  snprintf(keys, sizeof keys,
           "\033]1337;File=inline=1;size=%zu;width=%u;height=%u;preserveAspectRatio=0%s:", size,
           cells.columns, cells.rows, live_number ? ";doNotMoveCursor=1" : "");
  text_append_string(text, keys);
  text_append_string(text, encoded);
  text_append_string(text, "\a");
  g_free(encoded);
}
