/* The way in from floats, where the proof is over the reals and rounding could tell. */
#include <float.h>
#include <math.h>
#include <pinhole/pinhole.h>
#include <pinhole/raster_clip.h>
#include <stdlib.h>

#include "raster/reference.h"

enum { SIDE = 20, PIXELS = SIDE * SIDE };

static uint32_t depths[PIXELS], values[PIXELS];
static const ph_raster_target target = {depths, values, {0, 0, SIDE, SIDE}, SIDE};

static int draw(const ph_raster_position at[3]) {
  ph_raster_polygon polygon = ph_raster_clip(at[0], at[1], at[2]);
  for (int32_t i = 0; i < polygon.count - 2; i++)
    if (!ph_raster_draw(target, ph_raster_piece(polygon, i, 1))) cr_assert_fail("it was refused");
  return polygon.count;
}

/* The depth at which a pixel's ray meets the triangle, or -1 if that is not within the planes. */
static double depth_of_hit(ph_mat4 m, ph_convention c, const ph_vec3 t[3], int pixel) {
  const ph_rect area = {0, 0, SIDE, SIDE};
  int row = pixel / SIDE;
  ph_vec2 centre = {(float)(pixel % SIDE) + 0.5F, (float)row + 0.5F};
  ph_ray ray = ph_pick_ray(m, centre, area, PH_ORIGIN_UPPER_LEFT, c).value;
  ph_hit_result hit = ph_ray_hit_triangle(ray, t[0], t[1], t[2]);
  if (hit.status != PH_OK) return -1;
  double z = ph_project(m, ph_ray_at(ray, hit.value.t), area, PH_ORIGIN_UPPER_LEFT, c).value.z;
  return z < 0 || z > 1 ? -1 : c.reversed_z ? 1 - z : z;
}

Test(clipping, nothing_visible_is_lost_in_any_convention) {
  uint64_t seed = 4;
  int seen = 0, wrong = 0, cut = 0;
  for (int round = 0; round < 320; round++) {
    ph_convention c = {round & 1, round & 2, round & 4, round & 8};
    ph_mat4 m = ph_perspective(1.5F, 1, 0.25F, 3, c).value;
    ph_raster_camera camera = ph_raster_camera_of(m, SIDE, SIDE, c);
    float size = round & 16 ? 4 : 4000;
    ph_vec3 t[3];
    ph_raster_position at[3];
    for (int k = 0; k < 3; k++) {
      t[k] =
          (ph_vec3){size * next_random(&seed), size * next_random(&seed), 4 * next_random(&seed)};
      at[k] = ph_raster_project(camera, t[k]);
    }
    ph_raster_clear(target);
    cut += draw(at) > 3;
    for (int pixel = 0; pixel < PIXELS; pixel++) {
      double depth = depth_of_hit(m, c, t, pixel);
      seen += depth >= 0;
      wrong += depth < 0 ? values[pixel] == 1
                         : fabs(depths[pixel] / (double)PH_RASTER_FAR - depth) > 1e-3;
    }
  }
  cr_expect(seen > 8000 && cut > 100, "%d pixels, %d cut", seen, cut);
  cr_expect_leq(wrong, 3);
}

/* Under the sanitizers, this also shows that no conversion overflows. */
Test(clipping, any_doubles_give_what_the_rasteriser_takes) {
  static const double odd[] = {0, 1, 5e-324, 1e-300, 3e4, 1e8, 1e89, DBL_MAX, INFINITY, NAN};
  uint64_t seed = 5;
  int drawn = 0;
  for (int round = 0; round < 20000; round++) {
    double v[12];
    for (int i = 0; i < 12; i++) {
      int pick = abs(up_to(&seed, round % 2 ? 10 : 7)) % 10;
      v[i] = next_random(&seed) < -0.4F ? -odd[pick] : odd[pick];
    }
    const ph_raster_position at[3] = {
        {v[0], v[1], v[2], v[3]}, {v[4], v[5], v[6], v[7]}, {v[8], v[9], v[10], v[11]}};
    drawn += draw(at) > 0;
    ph_raster_triangle unclipped = {ph_raster_snap(at[0]), ph_raster_snap(at[1]),
                                    ph_raster_snap(at[2]),
                                    ph_raster_depth_plane(at[0], at[1], at[2]), 1};
    if (!ph_raster_draw(target, unclipped)) cr_assert_fail("round %d was refused", round);
  }
  cr_assert_gt(drawn, 1000);
}
