/* GIFs, decoded by giflib and played as a browser plays them. */
#include <criterion/criterion.h>
#include <gif_lib.h>
#include <math.h>
#include <string.h>

#include "driver.h"
#include "support/files.h"
#include "support/process.h"

static int frame_number;

static GifFileType *decode(const char *path) {
  GifFileType *gif = DGifOpenFileName(path, &(int){0});
  cr_assert(gif && DGifSlurp(gif) == GIF_OK);
  return gif;
}

static GraphicsControlBlock control_of(GifFileType *gif, int frame) {
  GraphicsControlBlock control;
  cr_assert_eq(DGifSavedExtensionToGCB(gif, frame, &control), GIF_OK);
  return control;
}

/* From the frame before to this one. */
static void play(GifFileType *gif, int frame, ph_rgba8 *screen) {
  if (frame > 0 && control_of(gif, frame - 1).DisposalMode == DISPOSE_BACKGROUND) {
    GifImageDesc last = gif->SavedImages[frame - 1].ImageDesc;
    for (int y = last.Top; y < last.Top + last.Height; y++)
      memset(screen + y * gif->SWidth + last.Left, 0, last.Width * sizeof *screen);
  }
  SavedImage image = gif->SavedImages[frame];
  GifImageDesc place = image.ImageDesc;
  int clear = control_of(gif, frame).TransparentColor;
  for (int i = 0; i < place.Width * place.Height; i++) {
    GifColorType c =
        (place.ColorMap ? place.ColorMap : gif->SColorMap)->Colors[image.RasterBits[i]];
    if (image.RasterBits[i] != clear)
      screen[(place.Top + i / place.Width) * gif->SWidth + place.Left + i % place.Width] =
          (ph_rgba8){c.Red, c.Green, c.Blue, 255};
  }
}

static GifFileType *animate(ph_output_options options, painter paint) {
  file_path path = scratch_path("a.gif");
  options.path = path.text;
  driver output;
  cr_assert(driver_open(&output, "image", options), "%s", output.why.text);
  for (frame_number = 0; frame_number < (int)options.frame_count; frame_number++)
    cr_assert(driver_present(&output, paint));
  cr_assert(driver_close(&output));
  GifFileType *gif = decode(path.text);
  cr_assert_eq(gif->ImageCount, (int)options.frame_count);
  return gif;
}

static void expect_exact(ph_output_options options, painter paint) {
  GifFileType *gif = animate(options, paint);
  ph_rgba8 *screen = calloc((size_t)options.width * options.height, sizeof *screen);
  for (frame_number = 0; frame_number < gif->ImageCount; frame_number++) {
    play(gif, frame_number, screen);
    for (uint32_t y = 0; y < options.height; y++) {
      for (uint32_t x = 0; x < options.width; x++) {
        ph_rgba8 wanted = paint((float)x + 0.5f, (float)y + 0.5f).color;
        if (options.transparent && wanted.a < 128)
          wanted = (ph_rgba8){0};
        else
          wanted.a = 255;
        if (memcmp(&screen[y * options.width + x], &wanted, sizeof wanted) != 0)
          cr_assert_fail("frame %d at %u, %u", frame_number, x, y);
      }
    }
  }
  free(screen);
  DGifCloseFile(gif, &(int){0});
}

/* A patch of noise in 250 colours. It moves, rests, and leaves the picture. */
static sample moving_noise(float x, float y) {
  static const float lefts[] = {0, 30, 30, 70, 999, 10};
  float left = lefts[frame_number];
  if (x < left || x > left + 120 || y < 7 + left / 10)
    return (sample){{9, 20, 33, (int)x == 5 ? 100 : 0}, 1};
  uint32_t hash = ((uint32_t)x * 2654435761u ^ (uint32_t)y * 40503u) * 2246822519u;
  uint8_t n = (hash >> 20) % 250;
  return (sample){{n, n * 7, n * 13, 255}, 1};
}

Test(gif, a_few_colours_come_back_exactly_in_every_frame) {
  for (int clear = 0; clear < 2; clear++)
    expect_exact(
        (ph_output_options){.width = 201, .height = 150, .frame_count = 6, .transparent = clear},
        moving_noise);
}

/* The data ends on each side of where the codes grow wider. */
Test(gif, any_length_of_data_is_read_whole) {
  expect_exact((ph_output_options){.width = 1, .height = 1, .frame_count = 1}, moving_noise);
  for (uint32_t height = 255; height < 275; height++)
    expect_exact((ph_output_options){.width = 1, .height = height, .frame_count = 1}, moving_noise);
}

static sample changing_colour(float x, float y) {
  return (sample){{frame_number * 7, x < 50, y < 50, 255}, 1};
}

Test(gif, more_frames_than_are_kept_at_once_get_a_second_palette) {
  expect_exact((ph_output_options){.width = 1024, .height = 1024, .frame_count = 33},
               changing_colour);
}

static sample gradient(float x, float y) {
  int i = (int)x, j = (int)y;
  return j < 8 ? (sample){{255, 255, 255, 0}, 1} : (sample){{i, j, (i + j) / 3, 255}, 1};
}

/* 256 flat steps over this square would be off by up to 8, in any small block. */
Test(gif, a_gradient_is_dithered_and_a_background_is_not) {
  enum { SIDE = 256 };
  static ph_rgba8 screen[SIDE][SIDE];
  GifFileType *gif =
      animate((ph_output_options){.width = SIDE, .height = SIDE, .frame_count = 1}, gradient);
  play(gif, 0, screen[0]);
  DGifCloseFile(gif, &(int){0});
  for (int x = 0; x < SIDE; x++) cr_assert_arr_eq(&screen[x % 8][x], "\xFF\xFF\xFF\xFF", 4);
  double squares = 0;
  int blocks = 0;
  for (int top = 16; top < SIDE - 8; top += 4) {
    for (int left = 8; left < SIDE - 8; left += 4, blocks++) {
      int error = 0;
      for (int i = 0; i < 16; i++) error += screen[top + i / 4][left + i % 4].r - (left + i % 4);
      squares += pow(error / 16.0, 2);
    }
  }
  cr_assert_lt(sqrt(squares / blocks), 2.5, "%g", sqrt(squares / blocks));
}

static sample faint_shadow(float x, float y) {
  (void)x, (void)y;
  return (sample){{0, 0, 0, 64}, 1};
}

Test(gif, a_faint_shadow_keeps_its_share_of_the_pixels) {
  ph_rgba8 screen[64] = {{0}};
  GifFileType *gif =
      animate((ph_output_options){.width = 8, .height = 8, .frame_count = 1, .transparent = true},
              faint_shadow);
  play(gif, 0, screen);
  DGifCloseFile(gif, &(int){0});
  int kept = 0;
  for (int i = 0; i < 64; i++) kept += screen[i].a != 0;
  cr_assert_eq(kept, 16);
}

Test(gif, loops_at_the_rate_asked_for) {
  GifFileType *gif = animate(
      (ph_output_options){
          .width = 4, .height = 4, .frame_count = 30, .settings = SETTINGS("fps=30")},
      changing_colour);
  int hundredths = 0;
  for (int i = 0; i < 30; i++) hundredths += control_of(gif, i).DelayTime;
  cr_assert_eq(hundredths, 100);
  const ExtensionBlock *first = gif->SavedImages[0].ExtensionBlocks;
  cr_assert_arr_eq(first[0].Bytes, "NETSCAPE2.0", 11);
  cr_assert_arr_eq(first[1].Bytes, "\1\0\0", 3);
  DGifCloseFile(gif, &(int){0});
}

Test(gif, one_that_is_interrupted_leaves_the_old_file) {
  file_path path = scratch_text("a.gif", "old");
  driver output;
  cr_assert(
      driver_open(&output, "image", (ph_output_options){.path = path.text, .frame_count = 2}));
  cr_assert(driver_present(&output, changing_colour) && driver_close(&output));
  char *text = read_whole_file(path.text, nullptr);
  cr_assert_str_eq(text, "old");
  free(text);
}

Test(gif, frames_or_spin_alone_make_one_full_turn) {
  file_path path = scratch_path("turn"), named = scratch_path("turn.gif");
  static const char *const ways[][4] = {{"--frames", "4", "--spin", "90"},
                                        {"--frames", "4", "--frames", "4"},
                                        {"--spin", "90", "--spin", "90"}};
  char *files[3];
  size_t sizes[3];
  for (int i = 0; i < 3; i++) {
    process_result run =
        PINHOLE(BUNNY, "--size", "24", "--set", "format=gif", ways[i][0], ways[i][1], ways[i][2],
                ways[i][3], "-o", (i == 1 ? &named : &path)->text);
    cr_assert_eq(run.status, 0, "%s", run.err);
    process_result_free(&run);
    files[i] = read_whole_file((i == 1 ? &named : &path)->text, &sizes[i]);
    cr_assert(sizes[i] == sizes[0] && memcmp(files[i], files[0], sizes[0]) == 0, "way %d", i);
  }
  for (int i = 0; i < 3; i++) free(files[i]);
  GifFileType *gif = decode(path.text);
  cr_assert(gif->ImageCount == 4 && gif->SWidth == 24 && gif->SHeight == 24);
  for (int i = 1; i < 4; i++) cr_assert_gt(gif->SavedImages[i].ImageDesc.Width, 8);
  DGifCloseFile(gif, &(int){0});
}
