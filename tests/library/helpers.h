/* What the library's tests share: seeded inputs, and checks in double that use none of it. */
#ifndef TESTS_LIBRARY_HELPERS_H
#define TESTS_LIBRARY_HELPERS_H

#include <criterion/criterion.h>
#include <pinhole/pinhole.h>
#include <stdint.h>
#include <string.h>

#define CONVENTIONS 16
#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Criterion sends a message for each assertion, even a true one, which is too slow in a loop. */
#define CHECK(condition, ...)                                                                      \
  do {                                                                                             \
    if (!(condition)) cr_assert_fail(__VA_ARGS__);                                                 \
  } while (0)
#define CHECK_NEAR(actual, expected, tolerance)                                                    \
  CHECK(fabs((double)(actual) - (double)(expected)) <= (tolerance), "%s is %.9g, not %.9g",        \
        #actual, (double)(actual), (double)(expected))
#define CHECK_POINT(actual, want_x, want_y, want_z, tolerance)                                     \
  do {                                                                                             \
    point found = (actual);                                                                        \
    CHECK_NEAR(found.x, want_x, tolerance);                                                        \
    CHECK_NEAR(found.y, want_y, tolerance);                                                        \
    CHECK_NEAR(found.z, want_z, tolerance);                                                        \
  } while (0)
#define CHECK_REFUSED(call, cause)                                                                 \
  do {                                                                                             \
    ph_mat4_result refused = (call);                                                               \
    cr_assert_eq(refused.status, cause, "%s: %s", #call, ph_status_message(refused.status));       \
    cr_assert_eq(distance_from_identity(refused.value), 0);                                        \
  } while (0)
#define CHECK_STATUS(call, cause)                                                                  \
  do {                                                                                             \
    ph_status found_status = (call).status;                                                        \
    CHECK(found_status == (cause), "%s: %s", #call, ph_status_message(found_status));              \
  } while (0)
/* For two values of one type that is made of floats. */
#define CHECK_ALIKE(actual, expected, tolerance)                                                   \
  do {                                                                                             \
    typeof(actual) both[2] = {(actual), (expected)};                                               \
    double apart = largest_difference(&both[0], &both[1], sizeof both[0]);                         \
    CHECK(apart <= (tolerance), "%s is %g from %s", #actual, apart, #expected);                    \
  } while (0)
/* The value of a result of any type, which must be PH_OK. */
#define VALUE(call)                                                                                \
  ({                                                                                               \
    auto checked = (call);                                                                         \
    CHECK(checked.status == PH_OK, "%s: %s", #call, ph_status_message(checked.status));            \
    checked.value;                                                                                 \
  })

/* x, y and z have been divided by w, unless w is 0. */
typedef struct {
  double x, y, z, w;
} point;

static inline ph_convention convention(int bits) {
  return (ph_convention){bits & 1, bits & 2, bits & 4, bits & 8};
}

static inline ph_mat4 must(ph_mat4_result result) {
  CHECK(result.status == PH_OK, "refused: %s", ph_status_message(result.status));
  return result.value;
}

/* A NaN stays a NaN. */
static inline double largest_difference(const void *a, const void *b, size_t size) {
  double worst = 0;
  for (size_t at = 0; at < size; at += sizeof(float)) {
    float x, y;
    memcpy(&x, (const char *)a + at, sizeof x);
    memcpy(&y, (const char *)b + at, sizeof y);
    double difference = fabs((double)x - y);
    if (isnan(difference) || difference > worst) worst = difference;
  }
  return worst;
}

static inline double entry(ph_mat4 m, int row, int column) {
  float entries[4][4];
  memcpy(entries, &m, sizeof entries);
  return entries[column][row];
}

static inline point transform(ph_mat4 m, double x, double y, double z, double w) {
  double q[4];
  for (int i = 0; i < 4; i++) {
    q[i] = entry(m, i, 0) * x + entry(m, i, 1) * y + entry(m, i, 2) * z + entry(m, i, 3) * w;
  }
  double divisor = q[3] == 0 ? 1 : q[3];
  return (point){q[0] / divisor, q[1] / divisor, q[2] / divisor, q[3]};
}

static inline point land(ph_mat4 m, double x, double y, double z) {
  return transform(m, x, y, z, 1);
}

static inline double length(double x, double y, double z) { return sqrt(x * x + y * y + z * z); }

/* The largest entry of a * b - I. A NaN stays a NaN. */
static inline double residual(ph_mat4 a, ph_mat4 b) {
  double worst = 0;
  for (int i = 0; i < 16; i++) {
    double sum = i / 4 == i % 4 ? -1 : 0;
    for (int k = 0; k < 4; k++) sum += entry(a, i / 4, k) * entry(b, k, i % 4);
    if (isnan(sum) || fabs(sum) > worst) worst = fabs(sum);
  }
  return worst;
}

static inline double distance_from_identity(ph_mat4 m) { return residual(m, ph_mat4_identity()); }

static inline double orthonormal_error(ph_mat4 m) {
  m.w = (ph_vec4){0, 0, 0, 1};
  return residual(m, ph_mat4_transpose(m));
}

static inline double handedness(ph_mat4 m) {
  return m.x.x * (m.y.y * m.z.z - m.y.z * m.z.y) + m.x.y * (m.y.z * m.z.x - m.y.x * m.z.z) +
         m.x.z * (m.y.x * m.z.y - m.y.y * m.z.x);
}

/* Each test has a process of its own, so each sees the same sequence. */
static inline uint32_t random_bits(void) {
  static uint64_t state = 1;
  state = state * 6364136223846793005U + 1442695040888963407U;
  return (uint32_t)(state >> 32);
}

static inline float uniform(double low, double high) {
  return (float)(low + (high - low) * random_bits() / UINT32_MAX);
}

static inline ph_vec3 random_vec3(double size) {
  ph_vec3 v;
  v.x = uniform(-size, size);
  v.y = uniform(-size, size);
  v.z = uniform(-size, size);
  return v;
}

static inline ph_vec4 random_vec4(double size) {
  ph_vec3 v = random_vec3(size);
  return (ph_vec4){v.x, v.y, v.z, uniform(-size, size)};
}

static inline ph_mat4 random_mat4(void) {
  return (ph_mat4){random_vec4(1), random_vec4(1), random_vec4(1), random_vec4(1)};
}

static inline ph_vec3 random_direction(void) { return ph_vec3_normalize(random_vec3(1)).value; }

static inline ph_quat random_turn(void) {
  ph_vec4 v = random_vec4(1);
  return ph_quat_normalize((ph_quat){v.x, v.y, v.z, v.w}).value;
}

static inline ph_mat4 random_rigid(void) {
  return must(ph_mat4_from_pose(random_vec3(1), random_turn()));
}

static inline float power_of_ten(double low, double high) {
  return (float)pow(10, uniform(low, high));
}

#endif
