#include "scenes/staging.h"

#define SIZE "--size", "161x121"

enum { RECEIVERS = 3 };
static const block ROOM[] = {
    {{-3, 0, -3}, {3, 0, 3}, {1, 1, 1}},             /* The floor, */
    {{-2.5, 0.2, -2.5}, {2, 3, -2.5}, {1, 1, 0}},    /* a wall and */
    {{-2.4, 0.7, 0}, {-1, 0.7, 1.5}, {0, 1, 1}},     /* a shelf receive shadows. */
    {{-0.5, 0.5, -0.5}, {0.5, 1.5, 0.5}, {1, 0, 0}}, /* This shadow overlaps */
    {{0, 2, 0.5}, {0.9, 2.3, 1.3}, {0, 1, 0}},       /* this one. */
    {{1.5, -1, 1}, {1.9, 0.6, 1.4}, {0, 0, 1}},      /* Half under the floor. */
    {{-2, -2, 1}, {0, -1, 2.5}, {1, 0, 1}},          /* All under it. */
    {{0.5, 5, 2}, {2, 5.5, 4}, {1, 0, 1}},           /* Behind the point light. */
    {{-1.5, 1.6, 0.9}, {-0.9, 4.6, 1.3}, {0, 1, 0}}, /* Reaches past that light's height. */
    {{2.2, 0.8, -1}, {3.8, 1.1, 0}, {1, 0, 0}},      /* Its shadow runs off the floor. */
};

typedef struct {
  vec place; /* Where the light is, or the direction towards it. */
  bool is_point;
} lamp;

static const lamp BULB = {{1, 4, 3}, true}, SUN = {{-0.4, 1, 0.9}, false};
static const viewpoint ABOVE = {{4, 5, 8}, {0, 0.5, 0}, 45, 0};
static const viewpoint PARALLEL = {{-7, 9, 14}, {0, 0.5, 0}, 0, 7};
static const viewpoint ON_THE_FLOOR = {{1, 0.3, 2.6}, {-1, 0, -1}, 100, 0};

static const char *room(viewpoint from) {
  const char *path = new_scene();
  for (size_t i = 0; i < COUNT(ROOM); i++) {
    add_block(ROOM[i]);
    add("receives-shadows = %d", i < RECEIVERS);
  }
  add_camera(from);
  return path;
}

static void add_lamp(lamp source, const char *keys) {
  vec v = plus(BLACK, source.place, source.is_point ? 1 : -1);
  add("[light]|%s = %g %g %g|%s", source.is_point ? "position" : "direction", v.x, v.y, v.z, keys);
}

static picture lit(viewpoint from, lamp source, const char *keys, const char *hsr) {
  const char *path = room(from);
  add_lamp(source, keys);
  return LINEAR(path, SIZE, "--hsr", hsr);
}

static bool is_in_shadow(ray seen, lamp source) {
  const block *receiver = first_met(seen, ROOM, COUNT(ROOM), nullptr);
  if (!receiver || receiver >= ROOM + RECEIVERS) return false;
  vec point = plus(seen.origin, seen.direction, steps_to(seen, *receiver));
  ray to_light = {point, plus(source.place, point, source.is_point ? -1 : 0)};
  const block *caster = first_met(to_light, ROOM, COUNT(ROOM), receiver);
  return caster && (!source.is_point || steps_to(to_light, *caster) < 1);
}

/* Each pixel is as it is with the light on or as it is with the light off, and never in between. */
static void expect_rays_to_the_light(viewpoint from, lamp source) {
  picture wanted = lit(from, source, "shadows = no", "zbuffer");
  picture dark = lit(from, source, "intensity = 0", "zbuffer");
  int shadowed = 0;
  for (int at = 0; at < dark.width * dark.height; at++) {
    int x = at % dark.width, y = at / dark.width;
    if (!is_in_shadow(ray_through(from, dark.width, dark.height, x + 0.5, y + 0.5), source))
      continue;
    shadowed++;
    for (int i = 3 * at; i < 3 * at + 3; i++) wanted.values[i] = dark.values[i];
  }
  cr_expect_gt(shadowed, 150, "too few pixels of shadow to tell: %d", shadowed);
  FOR_BACKENDS(hsr) {
    picture seen = lit(from, source, "", hsr);
    double same = fraction_alike(seen, wanted, 5e-3F);
    cr_expect_gt(same, 0.999, "%s: %g", hsr, same);
    picture_free(&seen);
  }
  picture_free(&wanted);
  picture_free(&dark);
}

Test(shadow, of_a_point_light) { expect_rays_to_the_light(ABOVE, BULB); }
Test(shadow, of_a_directional_light) { expect_rays_to_the_light(ABOVE, SUN); }
Test(shadow, of_a_point_light_in_a_parallel_view) { expect_rays_to_the_light(PARALLEL, BULB); }
Test(shadow, of_the_sun_in_a_parallel_view) { expect_rays_to_the_light(PARALLEL, SUN); }
Test(shadow, on_a_floor_that_passes_the_eye) { expect_rays_to_the_light(ON_THE_FLOOR, BULB); }

Test(shadow, of_a_very_distant_point_light) {
  expect_rays_to_the_light(ABOVE, (lamp){{-4e4, 1e5, 9e4}, true});
}

Test(shadow, of_one_light_leaves_the_other_shining) {
  picture bulb = lit(ABOVE, BULB, "", "zbuffer"), sun = lit(ABOVE, SUN, "", "zbuffer");
  picture dark = lit(ABOVE, SUN, "intensity = 0", "zbuffer");
  for (int i = 0; i < 3 * dark.width * dark.height; i++)
    bulb.values[i] += sun.values[i] - dark.values[i];
  const char *both = room(ABOVE);
  add_lamp(BULB, "");
  add_lamp(SUN, "");
  cr_expect_eq(alike(LINEAR(both, SIZE), bulb), 1);
  picture_free(&sun);
  picture_free(&dark);
}

Test(shadow, option_stands_a_bare_model_on_a_floor) {
  file_path model = scratch_text("sail.obj", "v -1 3 0\nv 1 3 0\nv 0 5 0\nf 1 2 3\n");
#define FROM_ABOVE model.text, "--eye", "0,9,5", "--target", "0,3,0", "--size", "81x81"
  picture depths = DEPTHS(FROM_ABOVE, "--shadow"), colors = LINEAR(FROM_ABOVE, "--shadow");
  /* Just in front of the model's foot the floor is lit. Behind it, to the right, it is not. */
  ray r = ray_through((viewpoint){{0, 9, 5}, {0, 3, 0}, 35, 0}, 81, 81, 40.5, 50.5);
  cr_expect_float_eq(plus(r.origin, r.direction, depth_at(depths, 40, 50)).y, 3, 1e-3);
  cr_expect_lt(color_at(colors, 52, 37).y, color_at(colors, 40, 50).y / 3);
  picture_free(&depths);
  picture_free(&colors);
}
