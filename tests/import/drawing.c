/* From a file's materials to pixels. */
#include <string.h>

#include "import/images.h"
#include "import/loading.h"
#include "support/picture.h"
#include "support/process.h"

enum { SIDE = 64 };
#define FACING "--size", "64x64", "--eye", "0,0,1", "--target", "0,0,0", "--fov", "90"
#define SQUARE "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\n"
#define CORNERS "vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n"
#define MAPPED_FACE "f -4/1 -3/2 -2/3 -1/4\n"

/* Bit 0 for red, 1 for green and 2 for blue: the channels that are near the brightest. */
typedef enum { RED = 1, GREEN = 2, YELLOW = 3, BLUE = 4, WHITE = 7 } hue;

static hue hue_at(picture drawn, int x, int y) {
  ph_vec3 c = color_at(drawn, x, y);
  float least = 0.5f * fmaxf(c.x, fmaxf(c.y, c.z));
  return (hue)((c.x > least) | (c.y > least) << 1 | (c.z > least) << 2);
}

static void expect_quarters(const char *path, hue upper_left, hue upper_right, hue lower_left,
                            hue lower_right) {
  picture drawn = LINEAR(path, FACING);
  const hue wanted[] = {upper_left, upper_right, lower_left, lower_right};
  for (int i = 0; i < 4; i++)
    cr_expect_eq(hue_at(drawn, i % 2 ? SIDE - 5 : 4, i / 2 ? SIDE - 5 : 4), wanted[i], "%d", i);
  picture_free(&drawn);
}

Test(drawing, a_texture_is_upright) {
  quartered_jpeg("a.jpg", false);
  scratch_text("m.mtl", "newmtl a\nmap_Kd a.jpg\n");
  file_path path = scratch_text("m.obj", "usemtl a\n" CORNERS SQUARE MAPPED_FACE);
  expect_quarters(path.text, RED, GREEN, BLUE, WHITE);
}

Test(drawing, a_texture_follows_the_perspective) {
  quartered_png("a.png");
  scratch_text("m.mtl", "newmtl a\nmap_Kd a.png\n");
  /* The wall's middle is at x = 1 and a distance of 2, so half way to the right edge. Its ends are
   * at the left edge and the right, so an affine mapping would put that seam in the centre. */
  file_path path = scratch_text("m.obj", "usemtl a\n" CORNERS
                                         "v -1 -3 0\nv 3 -3 -2\nv 3 3 -2\nv -1 3 0\n" MAPPED_FACE);
  picture drawn = LINEAR(path.text, FACING);
  cr_expect_eq(hue_at(drawn, SIDE * 3 / 4 - 2, SIDE / 4), RED);
  cr_expect_eq(hue_at(drawn, SIDE * 3 / 4 + 1, SIDE / 4), GREEN);
  picture_free(&drawn);
}

Test(drawing, vertex_colours_reach_their_corners) {
  file_path path = scratch_text(
      "m.obj", "v -1 -1 0 0 0 1\nv 1 -1 0 1 1 0\nv 1 1 0 0 1 0\nv -1 1 0 1 0 0\nf 1 2 3 4\n");
  expect_quarters(path.text, RED, GREEN, BLUE, YELLOW);
}

/* A pane in front of a blue wall, against each of them alone. */
static void expect_blend(const char *pane, float opacity) {
  const char *faces[] = {"usemtl pane\n" SQUARE MAPPED_FACE, "usemtl solid\n" SQUARE MAPPED_FACE,
                         ""};
  char text[512];
  snprintf(text, sizeof text,
           "newmtl wall\nKd 0 0 1\nnewmtl solid\nKd 1 0 0\nnewmtl pane\nKd 1 0 0\n%s", pane);
  scratch_text("m.mtl", text);
  ph_vec3 seen[3];
  for (size_t i = 0; i < COUNT(faces); i++) {
    snprintf(text, sizeof text,
             CORNERS "%susemtl wall\nv -3 -3 -1\nv 3 -3 -1\nv 3 3 -1\nv -3 3 -1\nf -4 -3 -2 -1\n",
             faces[i]);
    file_path path = scratch_text("m.obj", text);
    picture drawn = LINEAR(path.text, FACING);
    seen[i] = color_at(drawn, SIDE * 3 / 4, SIDE * 3 / 4);
    picture_free(&drawn);
  }
  cr_expect(seen[1].x > 0.2f && seen[2].z > 0.2f);
  ph_vec3 wanted =
      ph_vec3_add(ph_vec3_scale(seen[1], opacity), ph_vec3_scale(seen[2], 1 - opacity));
  cr_expect(is_near(seen[0], wanted, 0.02f), "%s", pane);
}

Test(drawing, opacity_and_a_textures_alpha_let_the_wall_through) {
  quartered_png("a.png");
  expect_blend("d 0.6\n", 0.6f);
  expect_blend("map_Kd a.png\n", 1);
  expect_blend("map_Kd a.png\nmap_d a.png\n", 64 / 255.0f);
}

Test(drawing, an_stl_stands_on_z_unless_told_otherwise) {
  file_path path = scratch_text(
      "mast.stl", "solid\nfacet\nvertex 0 0 0\nvertex 1 1 0\nvertex 0 0 1\nendfacet\nendsolid\n");
  picture usual = DEPTHS(path.text, "--size", "32x32");
  picture z_up = DEPTHS(path.text, "--size", "32x32", "--up", "0,0,1");
  picture y_up = DEPTHS(path.text, "--size", "32x32", "--up", "0,1,0");
  cr_expect_eq(fraction_alike(usual, z_up, 1e-4f), 1);
  cr_expect_lt(fraction_alike(usual, y_up, 1e-4f), 0.95);
  picture_free(&usual);
  picture_free(&z_up);
  picture_free(&y_up);
}

static picture draw_tetrahedron(double offset, double size, const char *faces) {
  char text[512];
  double far = offset + size;
  snprintf(text, sizeof text, "v %.17g 0 0\nv %.17g 0 0\nv %.17g %.17g 0\nv %.17g 0 %.17g\n%s",
           offset, far, offset, size, offset, size, faces);
  file_path path = scratch_text("m.obj", text);
  return LEVELS(path.text, "--size", "64x64");
}

Test(drawing, place_size_and_winding_change_nothing) {
  const char *outward = "f 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n",
             *mixed = "f 1 3 2\nf 1 2 4\nf 1 3 4\nf 2 4 3\n";
  picture clean = draw_tetrahedron(0, 1, outward);
  cr_expect_neq(color_at(clean, SIDE / 2, SIDE / 2).x, color_at(clean, 0, 0).x);
  const double cases[][2] = {{0, 1}, {5412345.678, 0.01}, {0, 1e-60}, {0, 1e300}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    picture twin = draw_tetrahedron(cases[i][0], cases[i][1], mixed);
    cr_expect_geq(fraction_alike(clean, twin, 2), 0.995, "case %zu", i);
    picture_free(&twin);
  }
  picture_free(&clean);
}

static bool is_said_to_be_empty(const char *text, const char *target) {
  file_path path = scratch_text("m.obj", text), picture = scratch_path("m.ppm");
  process_result run = PINHOLE(path.text, "--size", "16x16", "--eye", "0,0,3", "--target", target,
                               "-o", picture.text);
  cr_expect_eq(run.status, 0, "%s", run.err);
  bool is_said = strstr(run.err, "m.obj: the picture is empty") != nullptr;
  process_result_free(&run);
  return is_said;
}

Test(drawing, an_empty_picture_is_never_silent) {
  scratch_text("m.mtl", "newmtl clear\nd 0\n");
  cr_expect_not(is_said_to_be_empty(SQUARE "f 1 2 3\n", "0,0,0"));
  cr_expect(is_said_to_be_empty(SQUARE "f 1 2 3\n", "0,0,9"));
  cr_expect(is_said_to_be_empty(SQUARE "f 1 2 2\n", "0,0,0"));
  cr_expect(is_said_to_be_empty(SQUARE "usemtl clear\nf 1 2 3\n", "0,0,0"));
}
