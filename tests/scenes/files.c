/* Reading and saving scene files. */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "scenes/staging.h"
#include "support/refusal.h"
#include "viewer/command_line.h"
#include "viewer/content.h"

#define SIZE "--size", "90x60"

Test(bad_scene, names_the_line_and_the_nearest_word) {
  static const char *const cases[][2] = {
      {"colour = 1", ":3: unknown key 'colour' in [object]; did you mean 'color'?"},
      {"file = a.obj", ":3: unknown key 'file' in [object]; did you mean 'model'?"},
      {"[camera]|look_at = 0 0 0", "did you mean 'target'?"},
      {"[scene]|background = 0", "'background' belongs in [camera]"},
      {"[sphere]", ":3: unknown section 'sphere'; did you mean 'object'?"},
      {"[ligth]", ":3: unknown section 'ligth'; did you mean 'light'?"},
      {"[camera]|projection = isometrik",
       ":4: projection: 'isometrik' is unknown; did you mean 'isometric'?"},
      {"material = golt|[material gold]", ":3: there is no [material golt]; did you mean 'gold'?"},
      {"position = 1,5 2,5 0", ":3: position: '1,5 2,5 0' has a decimal comma"},
      {"position = 1, 2", ":3: position: '1, 2' is not three finite numbers"},
      {"scale = 1 0 1", ":3: scale: '1 0 1' would flatten"},
      {"opacity = 50", ":3: opacity: '50' is too large"},
      {"shape = torus", ":3: 'shape' is given twice"},
      {"|just words", ":4: expected 'key = value' or '[section]'"},
      {"[camera", ":3: expected 'key = value' or '[section]'"},
      {"mirror = 1", ":1: this object is a mirror or a portal, so it must be flat"},
      {"[object]|model = nowhere.obj", "nowhere.obj: No such file"},
      {"[light]", ":3: a light needs either a position or a direction"},
      {"[camera]|near = 2|far = 1", ":3: near must be less than far"},
      {"[camera]|screen-lower-left = 0 0 0", ":3: an off-axis camera needs"},
      {"[scene]|mirror-depth = 17", ":4: mirror-depth: '17' is too large: it must be at most 16"},
      {"future = 1|[scene]|version = 3", ":5: this scene has format version 3"},
      {"\033[31m = 1", ":3: unknown key"},
  };
  for (size_t i = 0; i < COUNT(cases); i++) {
    const char *path = new_scene();
    add("[object]|shape = box|%s", cases[i][0]);
    expect_refusal(PINHOLE(path, "--output", "null"), 1, cases[i][1]);
  }
}

Test(bad_scene, too_many_objects) {
  const char *path = new_scene();
  for (int i = 0; i < 4097; i++) add("[object]|shape = box");
  expect_refusal(PINHOLE(path), 1, ":8193: too many [object] sections: the limit is 4096");
}

static picture drawn_from(const void *bytes, size_t size) {
  return LINEAR(scratch_bytes("twin.ini", bytes, size).text, SIZE);
}

Test(scene_text, draws_the_same_however_it_was_saved) {
  static const char clean[] = "[object a]\nshape = torus\ncolor = #ff8800\nrotation = 30, 0, 0.5\n"
                              "[camera]\nhorizontal-fov = 50\n";
  static const char *const twins[] = {
      "\xef\xbb\xbf[object "
      "a]\r\nshape=torus\r\ncolor=#F80\r\nrotation=30,0,.5\r\n[camera]\r\nhorizontal-fov=50",
      "[object a]\rshape = torus\rcolor = #ff8800\rrotation = 3e1 +0 "
      "0.50\r[camera]\rhorizontal-fov = 50\r",
      "; caf\xe9\n  [ Object \xe4 ] # note\n\tSHAPE\t: \"Torus\" ; round\n    Color = #ff8800 # "
      "orange\n"
      "rotation\xc2\xa0= 30 , 0 , 0.5\n\n[CAMERA]\nHorizontal_FOV = 50.\n",
  };
  for (size_t i = 0; i < COUNT(twins); i++)
    cr_expect_eq(alike(drawn_from(clean, strlen(clean)), drawn_from(twins[i], strlen(twins[i]))), 1,
                 "twin %zu", i);
  char wide[2 * sizeof clean] = "\xff\xfe";
  for (size_t i = 0; clean[i]; i++) wide[2 + 2 * i] = clean[i];
  cr_expect_eq(alike(drawn_from(clean, strlen(clean)), drawn_from(wide, sizeof wide)), 1, "UTF-16");
}

Test(scene_color, may_be_a_name_or_digits_alone) {
  static const char *const spellings[] = {"Yellow", "ffff00", "#ff0", "1,1,0"};
  for (size_t i = 0; i < COUNT(spellings); i++) {
    picture seen = LINEAR("--size", "8x8", "--layers", "none", "--background", spellings[i]);
    cr_expect_eq(count_color(seen, YELLOW), 64, "%s", spellings[i]);
    picture_free(&seen);
  }
}

Test(scene_sky, is_seen_once_described_unless_a_background_is_asked_for) {
  const char *path = new_scene();
  add("[scene]|sky-top = red|sky-horizon = red|sky-ground = red|[object]|shape = box|layer = 1");
  picture sky = LINEAR(path, "--size", "8x8", "--layers", "0");
  picture plain = LINEAR(path, "--size", "8x8", "--layers", "0", "--background", "blue");
  cr_expect_eq(count_color(sky, RED), 64);
  cr_expect_eq(count_color(plain, BLUE), 64);
  picture_free(&sky);
  picture_free(&plain);
}

Test(scene_object, is_a_model_beside_the_scene_scaled_turned_and_moved) {
  scratch_text("my card.obj", "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n");
  const char *path = new_scene();
  add("[object]|model = .\\my card.obj|scale = 2 1 1|rotation = 0 0 90|position = 0.5 -1 -1|"
      "material = paint|glow = 1|[material paint]|color = #0ff|glow = 0");
  viewpoint from = {{1, 1, 5}, {0, 0, 0}, 40, 0};
  add_camera(from);
  picture seen = LINEAR(path, SIZE);
  cr_expect_gt(fraction_as_traced(seen, from, &(block){{-0.5, -1, -1}, {0.5, 1, -1}, CYAN}, 1, 0),
               0.998);
  picture_free(&seen);
}

/* Saves the scene as the viewer's key does, and gives the file's name. */
static file_path saved_view(char **arguments) {
  options asked;
  services lent;
  failure why;
  cr_assert(options_parse(&asked, 1, arguments, &why), "%s", why.text);
  cr_assert(services_open(&lent, 1, PH_CPU_BASELINE, &why));
  content *shown = content_load(&asked, nullptr, &lent, &why);
  cr_assert(shown, "%s", why.text);
  cr_assert_eq(chdir(scratch_path("").text), 0);
  file_path name;
  ph_surface surface = {.width = 90, .height = 60, .pixel_aspect = 1};
  cr_assert(content_save(shown, surface, name.text, sizeof name.text, &why), "%s", why.text);
  content_free(shown);
  services_close(&lent);
  return name;
}

Test(saving, keeps_each_shipped_scene_whole) {
  glob_t found;
  cr_assert_eq(glob(GALLERY "/*.ini", 0, nullptr, &found), 0);
  for (size_t i = 0; i < found.gl_pathc; i++) {
    char *scene = found.gl_pathv[i];
    file_path copy = saved_view((char *[]){"pinhole", scene, nullptr});
    double same =
        alike(LINEAR(copy.text, SIZE, "--samples", "1"), LINEAR(scene, SIZE, "--samples", "1"));
    cr_expect_gt(same, 0.995, "%s: %g", scene, same);
  }
  globfree(&found);
}

Test(saving, keeps_the_view_in_every_projection) {
  for (int i = 0; i < PROJECTION_OFF_AXIS; i++) {
    char *name = (char *)PROJECTION_NAMES[i];
    file_path copy = saved_view((char *[]){"pinhole", "--projection", name, nullptr});
    double same = alike(LINEAR(copy.text, SIZE), LINEAR(SIZE, "--projection", name));
    cr_expect_gt(same, 0.995, "%s: %g", name, same);
  }
}

Test(saving, keeps_names_that_look_like_comments) {
  const char *path = new_scene();
  add("[material \"Material #25\"]|color = #f00|[material \"#2\"]|color = #0f0|"
      "[object \"box #1\"]|shape = box|material = \"Material #25\"|"
      "[object]|shape = sphere|position = 1 0 0|material = #2");
  picture original = LINEAR(path, SIZE);
  file_path copy = saved_view((char *[]){"pinhole", (char *)path, nullptr});
  cr_expect_gt(alike(LINEAR(copy.text, SIZE), original), 0.995);
}

Test(saving, overwrites_nothing) {
  file_path earlier = scratch_text("pinhole-view.ini", "mine");
  const file_path saved = saved_view((char *[]){"pinhole", nullptr});
  cr_expect_str_eq(saved.text, "pinhole-view-2.ini");
  char *text = read_whole_file(earlier.text, nullptr);
  cr_expect_str_eq(text, "mine");
  free(text);
}
