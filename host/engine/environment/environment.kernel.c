#include <common/extremes.h>
#include <math.h>
#include <pinhole/vector.h>

#include "engine/environment/lookup_lanes.h"

/* The inverse of `octahedral`, for a vector of texels. A fraction of a texel may be added. */
LANE_FUNCTION lanes3 direction_at(uint32_t side, uint32_t column, uint32_t row, float right,
                                  float below) {
  const float step = 2 / (float)(side - 1);
  floats x = (floats_from_ints(lane_numbers() + (int32_t)column) + right) * step - 1;
  floats z = floats_of(((float)row + below) * step - 1), y = 1 - floats_abs(x) - floats_abs(z);
  return unit_lanes(
      (lanes3){floats_select(y < 0, (1 - floats_abs(z)) * flipped(floats_of(1), x), x), y,
               floats_select(y < 0, (1 - floats_abs(x)) * flipped(floats_of(1), z), z)});
}

LANE_FUNCTION void store_texels(const environment *made, uint32_t level, uint32_t column,
                                uint32_t row, lanes3 light) {
  const uint32_t side = made->sides[level];
  ints_store_some(made->texels + made->starts[level] + row * side + column,
                  pack_shared_exponent(light), side - column);
}

/* A rectangle of light. Its sizes are the tangents of its half angles. */
typedef struct {
  ph_vec3 towards, color;
  float half_width, half_height;
} softbox;

static const softbox SOFTBOXES[] = {
    {{-0.8F, 0.75F, 1}, {3.3F, 3.2F, 3.05F}, 0.4F, 0.3F},   /* The key, over the left shoulder. */
    {{1, 0.12F, 0.25F}, {2.3F, 2.45F, 2.7F}, 0.14F, 0.62F}, /* A cool strip on the right. */
    {{0.1F, 1, -0.3F}, {2.1F, 2.1F, 2.1F}, 0.55F, 0.24F},   /* Overhead. */
    {{-1, 0.2F, -0.7F}, {2.8F, 2.8F, 2.8F}, 0.13F, 0.55F},  /* For the rim. */
    {{0.35F, 0.02F, 1}, {0.5F, 0.5F, 0.52F}, 0.3F, 0.32F},  /* Beside the camera, for flat metal. */
};

LANE_FUNCTION floats smooth_step(floats x) {
  x = saturated(x);
  return x * x * (3 - 2 * x);
}

static void draw_studio(const environment *made, uint32_t row) {
  for (uint32_t column = 0; column < made->sides[0]; column += LANES) {
    const lanes3 d = direction_at(made->sides[0], column, row, 0, 0);
    /* The floor is darkest where it meets the wall, which gives metal a horizon. */
    floats grey = mixed(0.1F - 0.13F * d.y, 0.24F + 0.1F * d.y, smooth_step(d.y * 7 + 1.4F));
    lanes3 light = {grey, grey, grey * 1.03F};
    for (const softbox *box = SOFTBOXES; box < SOFTBOXES + sizeof SOFTBOXES / sizeof *box; box++) {
      const ph_vec3 forward = ph_vec3_normalize(box->towards).value;
      const ph_vec3 right = ph_vec3_normalize(ph_vec3_cross(forward, (ph_vec3){0, 1, 1e-3F})).value;
      floats distance = floats_max(dot(d, spread(forward)), floats_of(1e-3F));
      floats x = floats_abs(dot(d, spread(right))) / distance;
      floats y = floats_abs(dot(d, spread(ph_vec3_cross(right, forward)))) / distance;
      floats share = smooth_step((box->half_width - x) * 14 + 0.5F) *
                     smooth_step((box->half_height - y) * 14 + 0.5F);
      light = plus_scaled(light, spread(box->color), kept_where(distance > 1e-3F, share));
    }
    store_texels(made, 0, column, row, light);
  }
}

/* Enough samples that none of the panorama's texels is missed: one of them may be the sun. */
static void draw_panorama(const environment *made, const panorama *given, uint32_t row) {
  const uint32_t side = made->sides[0], across = clamped(given->width / side + 1, 2U, 12U);
  const int32_t width = (int32_t)given->width, height = (int32_t)given->height;
  for (uint32_t column = 0; column < side; column += LANES) {
    lanes3 sum = spread((ph_vec3){0, 0, 0});
    for (uint32_t i = 0; i < across * across; i++) {
      const uint32_t down = i / across;
      lanes3 d =
          direction_at(side, column, row, ((float)(i % across) + 0.5F) / (float)across - 0.5F,
                       ((float)down + 0.5F) / (float)across - 0.5F);
      ints x = ints_truncate(saturated(0.5F + turns_of(d.x, -d.z)) * (float)width);
      ints y = ints_truncate(
          saturated(0.5F - 2 * turns_of(d.y, floats_sqrt(d.x * d.x + d.z * d.z))) * (float)height);
      ints at = 3 * (ints_min(y, ints_of(height - 1)) * width + ints_min(x, ints_of(width - 1)));
      sum = plus(sum, (lanes3){(floats)ints_gather(given->texels, at),
                               (floats)ints_gather(given->texels, at + 1),
                               (floats)ints_gather(given->texels, at + 2)});
    }
    store_texels(made, 0, column, row, scaled(sum, floats_of(1 / (float)(across * across))));
  }
}

static float alpha_of_level(uint32_t level) {
  float roughness = (float)level / (ROUGHNESS_LEVELS - 1);
  return roughness * roughness;
}

/* Each sample stands for a patch of the lobe, and reads a level that is about as blurred as that
 * (Křivánek and Colbert, 2008). */
static uint32_t level_for_patch(float solid_angle, uint32_t below) {
  uint32_t level = 0;
  while (level + 1 < below &&
         4 * (float)M_PI * alpha_of_level(level + 1) * alpha_of_level(level + 1) < solid_angle)
    level++;
  return level;
}

/* GGX's lobe for a view along the normal, weighted by the cosine. Samples lie on a golden spiral. */
static void prefilter(const environment *made, uint32_t level, uint32_t row) {
  enum { WIDEST = 256 };
  const uint32_t side = made->sides[level], count = level == 1 ? 24 : level == 2 ? 64 : 128;
  const float squared = alpha_of_level(level) * alpha_of_level(level);
  lanes3 normals[WIDEST / LANES], tangents[WIDEST / LANES], sums[WIDEST / LANES];
  const size_t vectors = (side + LANES - 1) / LANES;
  for (uint32_t i = 0; i < vectors; i++) {
    lanes3 n = normals[i] = direction_at(side, i * LANES, row, 0, 0);
    tangents[i] = unit_lanes(cross(n, select3(floats_abs(n.y) < 0.99F, spread((ph_vec3){0, 1, 0}),
                                              spread((ph_vec3){1, 0, 0}))));
    sums[i] = spread((ph_vec3){0, 0, 0});
  }
  /* Past this share of the half vectors, the light would come from under the surface. */
  const float reach = 1 / (1 + squared);
  float total = 0;
  for (uint32_t sample = 0; sample < count; sample++) {
    float share = reach * ((float)sample + 0.5F) / (float)count;
    float half_cosine_squared = (1 - share) / (1 + (squared - 1) * share);
    float cosine = 2 * half_cosine_squared - 1, sine = sqrtf(1 - cosine * cosine),
          angle = 2.3999632F * (float)sample;
    float width = half_cosine_squared * (squared - 1) + 1;
    float patch = 4 * (float)M_PI * width * width / squared * reach / (float)count;
    const ints from = ints_of((int32_t)level_for_patch(2 * patch, level));
    const floats x = floats_of(sine * cosf(angle)), y = floats_of(sine * sinf(angle)),
                 z = floats_of(cosine);
    for (size_t i = 0; i < vectors; i++) {
      lanes3 d = plus_scaled(plus_scaled(scaled(normals[i], z), tangents[i], x),
                             cross(normals[i], tangents[i]), y);
      sums[i] = plus(sums[i], bilinear(made, from, octahedral(d), z));
    }
    total += cosine;
  }
  for (uint32_t i = 0; i < vectors; i++)
    store_texels(made, level, i * LANES, row, scaled(sums[i], floats_of(1 / total)));
}

/* The specular BRDF, integrated over the normals that the eye sees (Dupuy and Benyoub, 2023). Each
 * sample then weighs at most 1, so the sum cannot add energy. */
static void tabulate_albedo(const environment *made, uint32_t row) {
  enum { SAMPLES = 128 };
  const uint32_t side = made->sides[ALBEDO_TABLE];
  const float roughness = (float)row / (float)(side - 1),
              alpha = greater(roughness * roughness, 1e-4F), squared = alpha * alpha;
  for (uint32_t column = 0; column < side; column += LANES) {
    floats root = floats_from_ints(lane_numbers() + (int32_t)column) / (float)(side - 1);
    floats cosine = floats_min(floats_max(root * root, floats_of(1e-3F)), floats_of(1));
    const lanes3 eye = {floats_sqrt(1 - cosine * cosine), floats_of(0), cosine};
    const lanes3 stretched = unit_lanes((lanes3){eye.x * alpha, eye.y, eye.z});
    const floats eye_term = floats_sqrt(squared + (1 - squared) * cosine * cosine);
    lanes3 sum = spread((ph_vec3){0, 0, 0});
    for (int sample = 0; sample < SAMPLES; sample++) {
      floats z = (1 + stretched.z) * (((float)sample + 0.5F) / SAMPLES) - stretched.z;
      floats radius = floats_sqrt(saturated(1 - z * z));
      float angle = 2.3999632F * (float)sample;
      lanes3 half = unit_lanes((lanes3){(radius * cosf(angle) + stretched.x) * alpha,
                                        radius * sinf(angle) * alpha, z + stretched.z});
      floats facing = saturated(dot(eye, half)), out = saturated(2 * facing * half.z - cosine);
      floats out_term = floats_sqrt(squared + (1 - squared) * out * out);
      floats unshadowed = out * (eye_term + cosine) / (out * eye_term + cosine * out_term);
      floats fifth = (1 - facing) * (1 - facing);
      fifth *= fifth * (1 - facing);
      sum.x += unshadowed * (1 - fifth), sum.y += unshadowed * fifth;
    }
    store_texels(made, ALBEDO_TABLE, column, row, scaled(sum, floats_of(1.0F / SAMPLES)));
  }
}

/* At least a little above the horizon, so that a shadow stays near what casts it. */
static void find_brightest(environment *made) {
  const uint32_t level = ROUGHNESS_LEVELS - 1, side = made->sides[level];
  float most = -1;
  for (uint32_t row = 0; row < side; row++)
    for (uint32_t column = 0; column < side; column += LANES) {
      const lanes3 d = direction_at(side, column, row, 0, 0);
      const lanes3 color = bilinear(made, ints_of((int32_t)level), octahedral(d), floats_of(1));
      const floats light = luminance(color);
      for (int lane = 0; lane < LANES && column + (uint32_t)lane < side; lane++)
        if (d.y[lane] > 0.4F && light[lane] > most)
          most = light[lane], made->brightest = lane_of(&d, lane),
          made->most_light = lane_of(&color, lane);
    }
}

const environment_kernels KERNEL(ENVIRONMENT) = {draw_studio, draw_panorama, prefilter,
                                                 tabulate_albedo, find_brightest};
