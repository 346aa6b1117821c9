/* The physical material, against appendix B of glTF 2.0's specification worked out in doubles. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "shading/images.h"

static double dot(vec a, vec b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static vec normalised(vec v) { return plus(BLACK, v, 1 / sqrt(dot(v, v))); }

static double microfacet_brdf(double alpha, vec n, vec v, vec l) {
  const vec h = normalised(plus(v, l, 1));
  const double a2 = alpha * alpha, nl = dot(n, l), nv = dot(n, v);
  const double distribution = a2 / (M_PI * pow(pow(dot(n, h), 2) * (a2 - 1) + 1, 2));
  const double masking =
      2 * nl * nv / (nv * sqrt(a2 + (1 - a2) * nl * nl) + nl * sqrt(a2 + (1 - a2) * nv * nv));
  return masking * distribution / (4 * nl * nv);
}

static double schlick(double head_on, double cosine) {
  return head_on + (1 - head_on) * pow(1 - cosine, 5);
}

static double material_brdf(double base, double metallic, double roughness, vec n, vec v, vec l) {
  const double specular = microfacet_brdf(roughness * roughness, n, v, l);
  const double vh = dot(v, normalised(plus(v, l, 1))), coat = schlick(0.04, vh);
  const double dielectric = (1 - coat) * base / M_PI + coat * specular;
  return (1 - metallic) * dielectric + metallic * schlick(base, vh) * specular;
}

static double linear_of(double srgb) { return pow((srgb + 0.055) / 1.055, 2.4); }

static vec above_the_floor(void) {
  const double height = 0.1 + 0.85 * drand48(), turn = 2 * M_PI * drand48();
  const double aside = sqrt(1 - height * height);
  return (vec){aside * cos(turn), height, aside * sin(turn)};
}

Test(brdf, is_that_of_the_specification) {
  srand48(17);
  const vec up = {0, 1, 0};
  for (int i = 0; i < 48; i++) {
    const vec v = above_the_floor(), mirrored = {-v.x, v.y, -v.z};
    /* Every other light is near the highlight. */
    const vec l = i % 2 ? above_the_floor() : normalised(plus(mirrored, above_the_floor(), 0.1));
    const double metallic = i % 3 == 2 ? drand48() : i % 3, roughness = 0.1 + 0.9 * drand48();
    const double base[3] = {0.1 + 0.9 * drand48(), 0.1 + 0.9 * drand48(), 1};
    const char *path = new_scene();
    add("[scene]|version = 2|ambient = 0|[light]|direction = %.9f %.9f %.9f", -l.x, -l.y, -l.z);
    add("[object]|shape = plane|color = %.9f %.9f 1|metallic = %.9f|roughness = %.9f", base[0],
        base[1], metallic, roughness);
    add("[camera]|tone-map = none|ortho-height = 0.01|target = 0 0 0|eye = %.9f %.9f %.9f", 3 * v.x,
        3 * v.y, 3 * v.z);
    const ph_vec3 seen = middle_of(LINEAR(path, "--size", "3x3"));
    const double channels[] = {seen.x, seen.y, seen.z};
    for (int c = 0; c < 3; c++) {
      /* A light of intensity 1 gives an irradiance of pi. */
      double wanted = M_PI * l.y * material_brdf(linear_of(base[c]), metallic, roughness, up, v, l);
      cr_expect_float_eq(channels[c], wanted, 1e-3 * wanted, "case %d: %g, not %g", i, channels[c],
                         wanted);
    }
  }
}

/* Radiance's flat format, with light of 1 from above the horizon and `below` from under it. */
static void write_panorama(unsigned char below) {
  enum { WIDTH = 4, HEIGHT = 64 };
  char file[64 + 4 * WIDTH * HEIGHT];
  size_t size = sprintf(file, "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y %d +X %d\n", HEIGHT, WIDTH);
  for (int i = 0; i < WIDTH * HEIGHT; i++, size += 4) {
    memset(file + size, i < WIDTH * HEIGHT / 2 ? 128 : 128 * below, 3);
    file[size + 3] = (char)129;
  }
  scratch_bytes("around.hdr", file, size);
}

static picture white_ball(double metallic, double roughness) {
  const char *path = new_scene();
  add("[scene]|version = 2|environment = around.hdr");
  add("[object]|shape = sphere|color = white|metallic = %g|roughness = %g", metallic, roughness);
  add_camera((viewpoint){{0, 0, 5}, {0, 0, 0}, 0, 1});
  return LINEAR(path, "--size", "41x41", "--samples", "1", "--tone-map", "none");
}

Test(white_furnace, a_white_ball_gives_back_all_the_light_and_no_more) {
  write_panorama(1);
  static const double finishes[][2] = {{0, 0},   {0, 0.5}, {0, 1}, {1, 0},
                                       {1, 0.3}, {1, 0.6}, {1, 1}, {0.5, 0.8}};
  for (size_t i = 0; i < COUNT(finishes); i++) {
    picture seen = white_ball(finishes[i][0], finishes[i][1]);
    float least = INFINITY, most = 0;
    for (int k = 0; k < 3 * 41 * 41; k++)
      if (seen.values[k] > 0)
        least = fminf(least, seen.values[k]), most = fmaxf(most, seen.values[k]);
    cr_expect(least > 0.99 && most > 0.99 && most < 1.005, "metallic %g, roughness %g: %g to %g",
              finishes[i][0], finishes[i][1], least, most);
    picture_free(&seen);
  }
}

Test(environment, a_mirror_shows_the_horizon_and_a_matt_ball_the_share_of_sky_that_it_faces) {
  write_panorama(0);
  picture mirror = white_ball(1, 0), matt = white_ball(0, 1);
  cr_expect_float_eq(color_at(mirror, 20, 18).x, 1, 0.02);
  cr_expect_float_eq(color_at(mirror, 20, 22).x, 0, 0.02);
  for (int row = 4; row < 41; row += 8)
    cr_expect_float_eq(color_at(matt, 20, row).x, (1 + (20 - row) / 20.5) / 2, 0.05, "row %d", row);
  picture_free(&mirror);
  picture_free(&matt);
}

Test(neutral_tone_map, keeps_a_base_colour_and_rolls_a_highlight_off_to_white) {
  const char *path = new_card();
  add("glow = 1");
  /* Below the knee it takes off only the 4% that a surface reflects. */
  cr_expect(
      is_near(middle_of(LINEAR(path, "--size", "4", "--tone-map", "neutral", "--exposure", "-1")),
              (vec){0.46, 0.46, 0.46}));
  path = new_scene();
  add("[object]|shape = box|color = red|glow = 4");
  const double peak = 1 - 0.24 * 0.24 / (4 + 0.24 - 0.76), white = 1 - 1 / (0.15 * (4 - peak) + 1);
  cr_expect(is_near(middle_of(LINEAR(path, "--size", "9", "--tone-map", "neutral")),
                    (vec){peak, peak * white, peak * white}));
}
