/* The depth formats, against distances worked out by hand. */
#include <math.h>
#include <pinhole/pinhole.h>
#include <stdlib.h>
#include <string.h>

#include "check/cameras.h"
#include "zbuffer/fixture.h"

enum { SIDE = 96, PIXELS = SIDE * SIDE };
#define NEAR 0.01F
#define FAR 1000.0F

static ph_depth_buffer buffer;
static ph_hsr_functions functions; /* The plugin's, but rendering to `buffer`. */

static bool render(const ph_host *host, void *prepared, const ph_view *view,
                   const ph_tile_sink *sink) {
  const ph_hsr_depth_formats *formats = backend.descriptor->extension(PH_HSR_DEPTH_FORMATS);
  return formats->render(host, prepared, view, &buffer, sink);
}

static void load(void) {
  backend = load_backend("zbuffer");
  functions = *(const ph_hsr_functions *)backend.descriptor->functions;
  functions.render = render;
}

TestSuite(formats, .init = load, .fini = unload);

static void start(void) {
  cr_assert(trial_start(&run, &functions, test_scene_geometry(&scene), &why), "%s", why.text);
}

static void draw(const ph_view *view, uint32_t format) {
  buffer = (ph_depth_buffer){format, NEAR, FAR};
  cr_assert(trial_draw(&run, view, &why), "%s", why.text);
}

/* A right angle, down -z from the origin. */
static ph_view deep_view(void) {
  ph_mat4 clip_from_world =
      ph_frustum(-NEAR, NEAR, -NEAR, NEAR, NEAR, FAR, ph_hsr_convention()).value;
  return whole_view(clip_from_world, SIDE, SIDE);
}

/* The plane z = -distance + x / 4, in cells x cells squares that more than fill the view. */
static void add_wall(float distance, uint32_t cells) {
  ph_vec3 *points = calloc((size_t)(cells + 1) * (cells + 1), sizeof *points);
  cr_assert_not_null(points);
  for (uint32_t j = 0; j <= cells; j++) {
    for (uint32_t i = 0; i <= cells; i++) {
      float x = distance * (3 * (float)i / (float)cells - 1.5F);
      float y = distance * (3 * (float)j / (float)cells - 1.5F);
      points[j * (cells + 1) + i] = (ph_vec3){x, y, x / 4 - distance};
    }
  }
  test_scene_add_grid(&scene, points, cells);
  free(points);
}

static double distance_to_wall(double distance, size_t pixel) {
  return distance / (1 + ((2.0 * (double)(pixel % SIDE) + 1) / SIDE - 1) / 4);
}

static double depth_at(double w) { return NEAR * (FAR - w) / (w * ((double)FAR - NEAR)); }

/* What a GPU would store, before rounding, in units of its last place. */
static double stored_steps(uint32_t format, double depth) {
  if (format == PH_DEPTH_UNORM16) return (1 - depth) * 65535;
  if (format == PH_DEPTH_UNORM24) return (1 - depth) * 16777215;
  if (format == PH_DEPTH_FLOAT) return (1 - depth) * 16777216;
  double w = (double)NEAR * FAR / (depth * ((double)FAR - NEAR) + NEAR);
  return log(w / NEAR) / log((double)FAR / NEAR) * 16777215;
}

/* The cell counts take the large, the small and the tiny path. */
static const uint32_t cell_counts[] = {1, 8, 64};

Test(formats, a_depth_is_the_nearest_that_the_format_holds) {
  ph_view view = deep_view();
  for (size_t i = 0; i < sizeof cell_counts / sizeof *cell_counts; i++, clear()) {
    add_wall(4, cell_counts[i]);
    start();
    for (uint32_t format = PH_DEPTH_FLOAT; format <= PH_DEPTH_LOG; format++) {
      draw(&view, format);
      double off_grid = 0, error = 0;
      for (size_t at = 0; at < PIXELS; at++) {
        double steps = stored_steps(format, run.drawn.depths[at]);
        off_grid = fmax(off_grid, fabs(steps - round(steps)));
        error = fmax(error, fabs(steps - stored_steps(format, depth_at(distance_to_wall(4, at)))));
      }
      /* A step of the logarithm is only some six steps of the floats that go in and come out. */
      double slack = format == PH_DEPTH_LOG ? 0.3 : 0.01;
      cr_expect_leq(off_grid, slack, "format %u", format);
      cr_expect_leq(error, 0.5 + slack, "format %u", format);
    }
  }
}

static double share_of_first_wall(uint32_t format) {
  ph_view view = deep_view();
  draw(&view, format);
  size_t seen = 0;
  for (size_t at = 0; at < PIXELS; at++) seen += run.drawn.ids[at] < scene.count / 2;
  cr_expect_eq(covered_pixels(&run.drawn), PIXELS);
  return (double)seen / PIXELS;
}

/* The farther wall comes first, and so shows wherever both round to one value. */
Test(formats, walls_fight_as_far_as_the_format_is_too_coarse) {
  static const float gaps[] = {4, 0.02F};
  for (size_t i = 0; i < sizeof cell_counts / sizeof *cell_counts; i++) {
    for (size_t g = 0; g < sizeof gaps / sizeof *gaps; g++, clear()) {
      add_wall(100 + gaps[g], cell_counts[i]);
      add_wall(100, cell_counts[i]);
      start();
      for (uint32_t format = PH_DEPTH_FLOAT; format <= PH_DEPTH_UNORM24; format++) {
        double steps =
            stored_steps(format, depth_at(100 + gaps[g])) - stored_steps(format, depth_at(100));
        double share = share_of_first_wall(format);
        cr_expect_float_eq(share, fmax(1 - steps, 0), 0.1, "format %u: %g", format, share);
      }
      cr_expect_gt(share_of_first_wall(PH_DEPTH_UNORM16), 0.5);
      cr_expect_eq(share_of_first_wall(PH_DEPTH_REVERSED), 0);
      cr_expect_eq(share_of_first_wall(PH_DEPTH_LOG), 0);
    }
  }
}

static bool is_parallel(camera_kind kind) {
  return kind == CAMERA_PARALLEL || kind == CAMERA_PARALLEL_CUT || kind == CAMERA_OBLIQUE;
}

Test(formats, each_camera_sees_the_same_scene_in_each_format) {
  scene = soup_scene(5, 3000, 0.2F);
  start();
  static float exact[PIXELS];
  static uint32_t ids[PIXELS];
  for (camera_kind kind = 0; kind < CAMERA_KINDS; kind++) {
    ph_view view = test_camera_of(kind, SIDE, SIDE).view;
    draw(&view, PH_DEPTH_REVERSED);
    memcpy(exact, run.drawn.depths, sizeof exact);
    memcpy(ids, run.drawn.ids, sizeof ids);
    uint32_t last = is_parallel(kind) ? PH_DEPTH_UNORM24 : PH_DEPTH_LOG;
    for (uint32_t format = PH_DEPTH_FLOAT; format <= last; format++) {
      draw(&view, format);
      size_t others = 0;
      double error = 0;
      for (size_t at = 0; at < PIXELS; at++) {
        others += ids[at] != run.drawn.ids[at];
        error = fmax(error, fabs((double)exact[at] - run.drawn.depths[at]));
      }
      cr_expect_leq(error, 8e-6, "camera %d, format %u: %g", kind, format, error);
      cr_expect_leq(others, PIXELS / 100, "camera %d, format %u: %zu", kind, format, others);
    }
  }
}

Test(formats, a_buffer_that_does_not_suit_is_refused) {
  add_wall(4, 1);
  start();
  ph_view view = deep_view(), parallel = test_camera_of(CAMERA_PARALLEL, SIDE, SIDE).view;
  buffer = (ph_depth_buffer){PH_DEPTH_LOG + 1, NEAR, FAR};
  cr_expect(!trial_draw(&run, &view, &why) && strstr(why.text, "unknown depth format 5"));
  buffer = (ph_depth_buffer){PH_DEPTH_LOG, NEAR, INFINITY};
  cr_expect(!trial_draw(&run, &view, &why) && strstr(why.text, "near < far < infinity"));
  buffer.z_far = FAR;
  cr_expect(!trial_draw(&run, &parallel, &why) && strstr(why.text, "needs a perspective"));
}
