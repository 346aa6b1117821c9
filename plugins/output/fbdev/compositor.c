#include "compositor.h"

#include <string.h>

enum { ARROW_WIDTH = 11, ARROW_HEIGHT = 17, LARGEST_ARROW_DOT = 3, ROWS_A_JOB = 32 };

// clang-format off
static const char arrow[ARROW_HEIGHT][ARROW_WIDTH + 1] = {
    "#          ",
    "##         ",
    "#.#        ",
    "#..#       ",
    "#...#      ",
    "#....#     ",
    "#.....#    ",
    "#......#   ",
    "#.......#  ",
    "#........# ",
    "#.....#####",
    "#..#..#    ",
    "#.# #..#   ",
    "##  #..#   ",
    "#    #..#  ",
    "     #..#  ",
    "      ##   "};
// clang-format on

typedef struct {
  ph_rgba8 pixels[ARROW_HEIGHT * LARGEST_ARROW_DOT][ARROW_WIDTH * LARGEST_ARROW_DOT];
} patch;

static pixel_box box_of_arrow(const bitmap *image, const pointer_state *pointer) {
  if (!pointer->has_moved) return (pixel_box){0};
  int dot = (bitmap_dot_size(image) + 1) / 2;
  if (dot > LARGEST_ARROW_DOT) dot = LARGEST_ARROW_DOT;
  return (pixel_box){(int)pointer->x, (int)pointer->y, ARROW_WIDTH * dot, ARROW_HEIGHT * dot};
}

static ph_rgba8 *row_of(const bitmap *image, pixel_box box, int y) {
  return &image->pixels[(box.top + y) * (int)image->width + box.left];
}

/* The arrow is in the image only while that is stored, so that it never flickers. */
static void draw_arrow(compositor *shown, patch *beneath) {
  pixel_box box = bitmap_clip(&shown->image, shown->arrow);
  int dot = shown->arrow.width / ARROW_WIDTH;
  for (int y = 0; dot > 0 && y < box.height; y++) {
    ph_rgba8 *row = row_of(&shown->image, box, y);
    for (int x = 0; x < box.width; x++) {
      beneath->pixels[y][x] = row[x];
      char mark = arrow[y / dot][x / dot];
      if (mark != ' ')
        row[x] = mark == '#' ? (ph_rgba8){0, 0, 0, 255} : (ph_rgba8){255, 255, 255, 255};
    }
  }
}

static void erase_arrow(compositor *shown, const patch *beneath) {
  pixel_box box = bitmap_clip(&shown->image, shown->arrow);
  for (int y = 0; y < box.height; y++)
    memcpy(row_of(&shown->image, box, y), beneath->pixels[y], (size_t)box.width * sizeof(ph_rgba8));
}

typedef struct {
  const framebuffer *fb;
  const bitmap *image;
} transfer;

static void store_band(void *context, size_t band, uint32_t worker) {
  (void)worker;
  const transfer *job = context;
  layout_store(&job->fb->layout, job->fb->memory, job->image,
               (pixel_box){0, (int)band * ROWS_A_JOB, (int)job->image->width, ROWS_A_JOB});
}

bool compositor_show(const ph_host *host, compositor *shown, const framebuffer *fb,
                     const ph_frame *frame, bool with_status, const pointer_state *pointer) {
  bitmap *image = &shown->image;
  if (!bitmap_resize(image, upright_width(&fb->layout), upright_height(&fb->layout)))
    return ph_fail(host, "out of memory");
  shown->frame = bitmap_take_frame(image, frame);
  if (with_status && frame->status) bitmap_draw_status(image, frame->status);
  if (frame->overlay) bitmap_draw_overlay(image, frame->overlay);

  patch beneath;
  shown->arrow = box_of_arrow(image, pointer);
  draw_arrow(shown, &beneath);
  host->parallel_for(host, (image->height + ROWS_A_JOB - 1) / ROWS_A_JOB, store_band,
                     &(transfer){fb, image});
  erase_arrow(shown, &beneath);
  framebuffer_flush(fb);
  return true;
}

void compositor_move_pointer(compositor *shown, const framebuffer *fb,
                             const pointer_state *pointer) {
  pixel_box before = shown->arrow, now = box_of_arrow(&shown->image, pointer);
  if (memcmp(&before, &now, sizeof now) == 0 || !fb->memory ||
      shown->image.width != upright_width(&fb->layout) ||
      shown->image.height != upright_height(&fb->layout))
    return;
  patch beneath;
  shown->arrow = now;
  draw_arrow(shown, &beneath);
  layout_store(&fb->layout, fb->memory, &shown->image, now);
  layout_store(&fb->layout, fb->memory, &shown->image, before);
  erase_arrow(shown, &beneath);
  framebuffer_flush(fb);
}
