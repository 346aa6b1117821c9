#include "layout.h"

#include <pinhole/plugin.h>
#include <string.h>

static uint32_t mask_of(struct fb_bitfield field) {
  return field.length ? ((1u << field.length) - 1) << field.offset : 0;
}

static bool channels_are_sound(const struct fb_var_screeninfo *mode, uint32_t bits) {
  const struct fb_bitfield fields[] = {mode->red, mode->green, mode->blue, mode->transp};
  uint32_t used = 0;
  for (size_t i = 0; i < 4; i++) {
    struct fb_bitfield field = fields[i];
    if (field.length == 0 && i == 3) break;
    if (field.length == 0 || field.length > 16 || field.offset > bits - field.length ||
        field.msb_right || (used & mask_of(field)))
      return false;
    used |= mask_of(field);
  }
  return true;
}

static uint32_t nearest_level(uint32_t value, struct fb_bitfield field) {
  return (value * ((1u << field.length) - 1) + 127) / 255 << field.offset;
}

const char *layout_from_mode(pixel_layout *layout, const struct fb_fix_screeninfo *fixed,
                             const struct fb_var_screeninfo *mode) {
  uint32_t bits = mode->bits_per_pixel == 15 ? 16 : mode->bits_per_pixel;
  if (fixed->type != FB_TYPE_PACKED_PIXELS) return "its pixels are not packed";
  if (bits != 16 && bits != 24 && bits != 32) return "that depth is not supported";
  if (mode->grayscale || mode->nonstd ||
      (fixed->visual != FB_VISUAL_TRUECOLOR && fixed->visual != FB_VISUAL_DIRECTCOLOR) ||
      !channels_are_sound(mode, bits))
    return "its pixels are not plain red, green and blue";
  if (mode->xres < 1 || mode->yres < 1 || mode->xres > PH_MAX_IMAGE_SIDE ||
      mode->yres > PH_MAX_IMAGE_SIDE)
    return "that size is not supported";

  uint64_t pixel = bits / 8, row = fixed->line_length;
  if (row == 0) row = mode->xres_virtual * pixel; /* Old drivers leave it out. */
  uint64_t row_end = ((uint64_t)mode->xoffset + mode->xres) * pixel;
  uint64_t last_row = (uint64_t)mode->yoffset + mode->yres - 1;
  if (row_end > row || row_end > fixed->smem_len || last_row > (fixed->smem_len - row_end) / row)
    return "the screen lies outside its memory";

  layout->width = mode->xres;
  layout->height = mode->yres;
  layout->bytes_a_pixel = (size_t)pixel;
  layout->bytes_a_row = (size_t)row;
  layout->first_byte = (size_t)(mode->yoffset * row + mode->xoffset * pixel);
  for (uint32_t value = 0; value < 256; value++) {
    layout->red[value] = nearest_level(value, mode->red) | mask_of(mode->transp);
    layout->green[value] = nearest_level(value, mode->green);
    layout->blue[value] = nearest_level(value, mode->blue);
  }
  return nullptr;
}

/* A pixel is an integer of `size` bytes in the machine's own order. */
static inline void pack(const pixel_layout *layout, uint8_t *bytes, const ph_rgba8 *colors,
                        ptrdiff_t step, size_t count, size_t size) {
  size_t unused = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? sizeof(uint32_t) - size : 0;
  for (size_t i = 0; i < count; i++) {
    ph_rgba8 color = colors[(ptrdiff_t)i * step];
    uint32_t pixel = layout->red[color.r] | layout->green[color.g] | layout->blue[color.b];
    memcpy(bytes + i * size, (const uint8_t *)&pixel + unused, size);
  }
}

/* A box of the picture in the driver's rows and columns, and how to walk the picture along them. */
typedef struct {
  pixel_box box;
  ptrdiff_t origin, across, down;
} turned_view;

static turned_view turn(const bitmap *image, pixel_box box, int quarter_turns) {
  turned_view view = {box, 0, 1, image->width};
  for (int i = 0; i < quarter_turns; i++) {
    int height = (int)(i % 2 ? image->width : image->height);
    pixel_box b = view.box;
    view = (turned_view){{height - b.top - b.height, b.left, b.height, b.width},
                         view.origin + (height - 1) * view.down,
                         -view.down,
                         view.across};
  }
  return view;
}

void layout_store(const pixel_layout *layout, uint8_t *memory, const bitmap *image, pixel_box box) {
  /* Video memory is slow but for long runs, so each row is packed first and then copied. */
  uint8_t packed[PH_MAX_IMAGE_SIDE * sizeof(uint32_t)];
  turned_view view = turn(image, bitmap_clip(image, box), layout->quarter_turns);
  box = view.box;
  size_t size = layout->bytes_a_pixel, left = (size_t)box.left, count = (size_t)box.width;
  for (size_t y = (size_t)box.top; y < (size_t)box.top + (size_t)box.height; y++) {
    const ph_rgba8 *colors =
        image->pixels + (view.origin + (ptrdiff_t)y * view.down + box.left * view.across);
    /* Constant sizes let the compiler make each copy one store. */
    if (size == 2) pack(layout, packed, colors, view.across, count, 2);
    if (size == 3) pack(layout, packed, colors, view.across, count, 3);
    if (size == 4) pack(layout, packed, colors, view.across, count, 4);
    memcpy(memory + layout->first_byte + y * layout->bytes_a_row + left * size, packed,
           count * size);
  }
}
