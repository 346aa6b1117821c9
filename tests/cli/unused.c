/* No option is ignored in silence, and none that is used is warned of. */
#include <stdlib.h>

#include "support/files.h"
#include "support/picture.h"
#include "support/refusal.h"

#define QUIETLY(...) PINHOLE("--size", "8", "-o", scratch_path("a.png").text, __VA_ARGS__)

static void expect_silence(process_result run) {
  cr_expect(run.status == 0 && !run.err[0], "%s", run.err);
  process_result_free(&run);
}

Test(unused, camera_keys) {
  expect_refusal(QUIETLY("--gate-fit", "overscan"), 0,
                 "--gate-fit has no effect without a physical");
  expect_silence(QUIETLY("--gate-fit", "overscan", "--focal-length", "20", "--sensor", "9x9"));
  expect_refusal(QUIETLY("--focal-length", "20", "--projection", "ortho"), 0,
                 "--focal-length has no");
  expect_refusal(QUIETLY("--fov", "20", "--projection", "isometric"), 0, "--fov has no effect");
  expect_silence(QUIETLY("--fov", "20", "--projection", "ortho", "--eye", "1,2,3"));
  expect_refusal(QUIETLY("--ortho-height", "2", "--projection", "perspective"), 0,
                 "--ortho-height");
  expect_refusal(QUIETLY("--receding-angle", "30"), 0, "--receding-angle has no effect");
  expect_silence(QUIETLY("--receding-angle", "30", "--projection", "cabinet"));
  expect_refusal(QUIETLY("--azimuth", "30", "--projection", "top"), 0, "--azimuth has no effect");
  expect_refusal(QUIETLY("--eye-separation", "1"), 0, "without --stereo");
  expect_refusal(QUIETLY("--stereo", "anaglyph", "--projection", "four-view"), 0,
                 "--stereo has no");
}

Test(unused, options_for_another_kind_of_run) {
  expect_refusal(QUIETLY("--json"), 0, "--json has no effect without --info");
  expect_refusal(QUIETLY("--turntable"), 0, "outside the live view");
  expect_refusal(QUIETLY("--spin", "5"), 0, "add --frames");
  expect_refusal(QUIETLY("--channel", "depth", "--samples", "4"), 0, "--samples has no effect");
  expect_refusal(QUIETLY("--transparent", "--background", "red"), 0, "--background has no effect");
  expect_silence(QUIETLY("--channel", "depth", "--no-grid"));
  process_result run = PINHOLE("--info", "-o", scratch_path("a.png").text);
  cr_expect(strstr(run.err, "warning: -o has no effect with --info") && strstr(run.out, "volume"));
  process_result_free(&run);
}

Test(unused, settings_of_outputs) {
  file_path text = scratch_path("a.txt");
  expect_refusal(PINHOLE("-o", text.text, "--set", "grafics=sixel"), 0, "did you mean 'graphics'?");
  expect_refusal(PINHOLE("-o", text.text, "--set", "device=x"), 0, "it is for --output fbdev");
  expect_refusal(QUIETLY("--set", "xyzzy=1"), 0, "no output has that key\n");
  expect_silence(PINHOLE("-o", text.text, "--set", "invert=yes"));
}

Test(stereo, passes_over_a_parallel_inset) {
  file_path scene =
      scratch_text("inset.ini", "[object]\nshape = knot\n[camera]\n[camera map]\n"
                                "projection = top\nviewport = 0.5, 0.5, 0.5, 0.5\norder = 1\n");
  picture flat = LEVELS(scene.text, "--size", "40"),
          both = LEVELS(scene.text, "--size", "40", "--stereo", "anaglyph");
  cr_expect_lt(fraction_alike(flat, both, 0), 0.95);
  for (int i = 0; i < 400; i++)
    cr_assert_eq(color_at(flat, 20 + i % 20, i / 20).z, color_at(both, 20 + i % 20, i / 20).z);
  picture_free(&flat);
  picture_free(&both);
  expect_refusal(PINHOLE(scene.text, "--camera", "map", "--stereo", "anaglyph"), 1,
                 "needs a perspective");
}

Test(color, paints_a_model) {
  picture seen = LEVELS(BUNNY, "--size", "16", "--color", "#0000ff");
  ph_vec3 middle = color_at(seen, 8, 9);
  cr_expect(middle.z > 100 && middle.z > 2 * middle.x && middle.z > 2 * middle.y);
  picture_free(&seen);
}

Test(help, fits_two_screens) {
  process_result run = PINHOLE("--help");
  int lines = 0;
  for (const char *line = run.out; *line; line = strchr(line, '\n') + 1, lines++)
    cr_expect_leq(strcspn(line, "\n"), 80, "%.80s", line);
  cr_expect_leq(lines, 48);
  process_result_free(&run);
}

Test(help, the_man_page_names_every_option) {
  char *page = read_whole_file(MAN_PAGE, nullptr), *end = page;
  cr_assert(page);
  for (const char *c = page; *c; c++)
    if (*c != '\\') *end++ = *c;
  *end = '\0';
  process_result run = PINHOLE("--list-options");
  cr_assert_gt(run.out_size, 500);
  for (char *rest = run.out, *line; (line = strsep(&rest, "\n")) && *line;) {
    const char *name = strsep(&line, " "), *at = strstr(page, name);
    while (at && !strchr(" \"\n", at[strlen(name)])) at = strstr(at + 1, name);
    cr_expect(at, "%s", name);
  }
  process_result_free(&run);
  free(page);
}
