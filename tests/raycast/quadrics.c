/* Spheres and cylinders, against the textbook's quadratic along rays that are found another way. */
#include <criterion/criterion.h>
#include <math.h>
#include <pinhole/pinhole.h>
#include <string.h>

#include "check/cameras.h"
#include "check/scenes.h"
#include "check/trial.h"

extern const ph_plugin pinhole_plugin;

enum { WIDTH = 72, HEIGHT = 40, PIXELS = WIDTH * HEIGHT, MAX_SHAPES = 40 };

static ph_quadric shapes[MAX_SHAPES];
static uint32_t shape_count;
static trial run;
static failure why;

static void clear(void) {
  trial_close(&run);
  shape_count = 0;
}

TestSuite(quadrics, .fini = clear);

/* Each shape is a part of its own. */
static void add(uint32_t kind, ph_mat4 world_from_shape) {
  ph_mat4_result inverse = ph_mat4_inverse(world_from_shape);
  cr_assert_eq(inverse.status, PH_OK);
  shapes[shape_count] = (ph_quadric){kind, shape_count, world_from_shape, inverse.value};
  shape_count++;
}

static ph_mat4 scaled_at(float size, ph_vec3 p) {
  return (ph_mat4){{size, 0, 0, 0}, {0, size, 0, 0}, {0, 0, size, 0}, {p.x, p.y, p.z, 1}};
}

/* Stretched, sheared, and every third one mirrored. */
static void add_crowd(uint32_t count) {
  uint64_t seed = 3;
  for (uint32_t i = 0; i < count; i++) {
    float r[12];
    for (int k = 0; k < 12; k++) r[k] = next_random(&seed) * (k < 9 ? 0.1F : 1);
    add(i % 2, (ph_mat4){{(i % 3 ? 0.3F : -0.3F) + r[0], r[1], r[2], 0},
                         {r[3], 0.3F + r[4], r[5], 0},
                         {r[6], r[7], 0.3F + r[8], 0},
                         {r[9], r[10], r[11], 1}});
  }
}

static bool prepare(ph_geometry geometry, uint32_t threads, ph_cpu_level level) {
  const ph_hsr_quadrics *quadrics = pinhole_plugin.extension(PH_HSR_QUADRICS);
  trial_close(&run);
  cr_assert(trial_open(&run, pinhole_plugin.functions, threads, level, &why));
  run.prepared = quadrics->prepare(&run.lent.host, &geometry, shapes, shape_count);
  run.geometry.triangle_count = geometry.triangle_count + shape_count; /* The bound on ids. */
  return run.prepared || services_take_failure(&run.lent, "hsr", &why);
}

static void start(void) {
  cr_assert(prepare((ph_geometry){.part_count = shape_count}, 2, available_cpu_level()));
}

static void draw(const ph_view *view) { cr_assert(trial_draw(&run, view, &why), "%s", why.text); }

/* Solves m * to = v by Gauss-Jordan elimination. */
static void solve(ph_mat4 m, const double v[4], double to[4]) {
  double a[4][5] = {{m.x.x, m.y.x, m.z.x, m.w.x, v[0]},
                    {m.x.y, m.y.y, m.z.y, m.w.y, v[1]},
                    {m.x.z, m.y.z, m.z.z, m.w.z, v[2]},
                    {m.x.w, m.y.w, m.z.w, m.w.w, v[3]}};
  int pivot_of[4];
  bool used[4] = {false};
  for (int column = 0; column < 4; column++) {
    int best = -1;
    for (int row = 0; row < 4; row++)
      if (!used[row] && (best < 0 || fabs(a[row][column]) > fabs(a[best][column]))) best = row;
    used[best] = true;
    pivot_of[column] = best;
    for (int row = 0; row < 4; row++) {
      double factor = row == best ? 0 : a[row][column] / a[best][column];
      for (int k = 0; k < 5; k++) a[row][k] -= factor * a[best][k];
    }
  }
  for (int i = 0; i < 4; i++) to[i] = a[pivot_of[i]][4] / a[pivot_of[i]][i];
}

/* The point at depth d is far + d * eye, in homogeneous coordinates of the shape. */
typedef struct {
  double far[4], eye[4];
  uint32_t cull;
} ray;

/* `outside` is how fast the surface's function grows towards the viewer. */
static double nearer_hit(const ray *r, double best, double depth, double outside, bool counts) {
  bool is_culled = r->cull == (outside > 0 ? PH_CULL_FRONT : PH_CULL_BACK);
  bool in_view = depth >= 0 && depth <= 1 && r->far[3] + depth * r->eye[3] > 0;
  return counts && in_view && !is_culled && depth > best ? depth : best;
}

static double expected_depth(const ray *r, uint32_t kind) {
  bool is_sphere = kind == PH_QUADRIC_SPHERE;
  const double signs[4] = {1, is_sphere, 1, -1};
  double a = 0, b = 0, c = 0, best = -1, p[4];
  for (int i = 0; i < 4; i++) {
    a += signs[i] * r->eye[i] * r->eye[i];
    b += signs[i] * r->eye[i] * r->far[i];
    c += signs[i] * r->far[i] * r->far[i];
  }
  for (int sign = -1; sign <= 1; sign += 2) {
    double depth = (-b + sign * sqrt(b * b - a * c)) / a;
    for (int i = 0; i < 4; i++) p[i] = r->far[i] + depth * r->eye[i];
    best = nearer_hit(r, best, depth, sign, is_sphere || fabs(p[1]) <= p[3]);
    if (is_sphere) continue;
    double rise = sign * r->eye[1] - r->eye[3];
    depth = (r->far[3] - sign * r->far[1]) / rise;
    for (int i = 0; i < 4; i++) p[i] = r->far[i] + depth * r->eye[i];
    best = nearer_hit(r, best, depth, rise, hypot(p[0], p[2]) <= p[3]);
  }
  return best;
}

/* Expects each pixel to be right, and returns how many are covered. */
static size_t check(const ph_view *view, const char *name) {
  draw(view);
  size_t wrong = 0;
  double far[4], eye[4];
  solve(view->clip_from_world, (double[4]){0, 0, 1, 0}, eye);
  for (int at = 0; at < PIXELS; at++) {
    int x = at % WIDTH, y = at / WIDTH;
    solve(view->clip_from_world,
          (double[4]){(2.0 * x + 1) / WIDTH - 1, (2.0 * y + 1) / HEIGHT - 1, 0, 1}, far);
    double best = -1;
    uint32_t id = PH_NO_HIT;
    for (uint32_t i = 0; i < shape_count; i++) {
      if (view->hidden_parts && view->hidden_parts[i]) continue;
      ray r = {.cull = view->cull};
      solve(shapes[i].world_from_shape, far, r.far);
      solve(shapes[i].world_from_shape, eye, r.eye);
      double depth = expected_depth(&r, shapes[i].kind);
      id = depth > best ? i : id;
      best = fmax(best, depth);
    }
    wrong += run.drawn.ids[at] != id ||
             (id != PH_NO_HIT && fabs(run.drawn.depths[at] - best) > 1e-6 * best);
  }
  cr_expect_eq(wrong, 0, "%s, cull %u: %zu pixels are wrong", name, view->cull, wrong);
  return covered_pixels(&run.drawn);
}

Test(quadrics, each_camera_sees_each_side) {
  add_crowd(5);
  start();
  for (camera_kind kind = 0; kind < CAMERA_KINDS; kind++) {
    test_camera camera = test_camera_of(kind, WIDTH, HEIGHT);
    size_t covered = 0;
    for (; camera.view.cull <= PH_CULL_FRONT; camera.view.cull++)
      covered += check(&camera.view, camera.name);
    cr_expect_gt(covered, 20, "%s", camera.name);
  }
}

Test(quadrics, a_crowd_hides_itself_and_its_hidden_parts) {
  add_crowd(MAX_SHAPES);
  start();
  ph_view view = test_camera_of(CAMERA_PERSPECTIVE, WIDTH, HEIGHT).view;
  size_t covered = check(&view, "all");
  bool hidden[MAX_SHAPES];
  for (int i = 0; i < MAX_SHAPES; i++) hidden[i] = i % 3;
  view.hidden_parts = hidden;
  cr_expect_lt(check(&view, "a third"), covered);
}

Test(quadrics, from_inside_only_the_back_shows) {
  for (uint32_t kind = PH_QUADRIC_SPHERE; kind <= PH_QUADRIC_CYLINDER; kind++, clear()) {
    add(kind, scaled_at(1, (ph_vec3){0, 0, 0}));
    start();
    ph_view view = test_camera_of(CAMERA_INSIDE, WIDTH, HEIGHT).view;
    cr_expect_eq(check(&view, "inside"), PIXELS);
    view.cull = PH_CULL_BACK;
    cr_expect_eq(check(&view, "inside"), 0);
  }
}

/* A light at (0, 5, 0) looks down on the floor y = -2. Depth is the height over the floor against
 * the drop from the light, so small that it reaches 1 just below the light. */
Test(quadrics, a_shadow_view_may_start_very_close_to_its_light) {
  add_crowd(5);
  start();
  const float rise = 1e-7F;
  ph_mat4 clip_from_world = {{2, 0, 0, 0}, {0, 0, rise, -1}, {0, 2, 0, 0}, {0, 0, 2 * rise, 5}};
  ph_view view = whole_view(clip_from_world, WIDTH, HEIGHT);
  cr_expect_gt(check(&view, "shadow"), 50);
}

Test(quadrics, rays_along_and_across_a_cylinder_see_a_disc_and_a_square) {
  const ph_mat4 along = {{0.8F, 0, 0, 0}, {0, 0, 0.25F, 0}, {0, 0.8F, 0, 0}, {0, 0, 0.5F, 1}};
  const ph_mat4 across = {{0.5F, 0, 0, 0}, {0, 0.5F, 0, 0}, {0, 0, 0.25F, 0}, {0, 0, 0.5F, 1}};
  add(PH_QUADRIC_CYLINDER, ph_mat4_identity());
  start();
  ph_view view = whole_view(along, WIDTH, HEIGHT);
  cr_expect_float_eq(check(&view, "along"), PIXELS * M_PI * 0.16, 10);
  cr_expect_eq(run.drawn.depths[PIXELS / 2 + WIDTH / 2], 0.75F);
  view = whole_view(across, WIDTH, HEIGHT);
  cr_expect_eq(check(&view, "across"), PIXELS / 4);
}

/* Part 0 is a triangle in front, which the first of two equal spheres replaces. Part 2 cuts them. */
Test(quadrics, a_quadric_replaces_its_part_and_meets_the_others) {
  const ph_vec3 positions[] = {{-9, -9, 0.9F}, {9, -9, 0.9F}, {0, 9, 0.9F},
                               {-9, -9, 0.7F}, {9, -9, 0.7F}, {0, 9, 0.7F}};
  const ph_triangle triangles[] = {{0, 1, 2}, {3, 4, 5}};
  const uint32_t parts[] = {0, 2};
  for (int i = 0; i < 2; i++) add(PH_QUADRIC_SPHERE, scaled_at(0.5F, (ph_vec3){0, 0, 0.3F}));
  cr_assert(prepare((ph_geometry){positions, triangles, parts, 6, 2, 3}, 2, available_cpu_level()));
  ph_view view = whole_view(ph_mat4_identity(), WIDTH, HEIGHT);
  draw(&view);
  for (int at = 0; at < PIXELS; at++) {
    int x = at % WIDTH, y = at / WIDTH;
    double radius = hypot((2.0 * x + 1) / WIDTH - 1, (2.0 * y + 1) / HEIGHT - 1);
    cr_assert_eq(run.drawn.ids[at], radius < 0.3 ? 2 : 1, "pixel (%d, %d)", x, y);
  }
}

Test(quadrics, each_level_and_thread_count_gives_the_same_bits) {
  add_crowd(MAX_SHAPES);
  ph_view view = test_camera_of(CAMERA_CUT, WIDTH, HEIGHT).view;
  static uint32_t first[2][PIXELS], later[2][PIXELS];
  for (ph_cpu_level level = 0; level <= available_cpu_level(); level++) {
    cr_assert(prepare((ph_geometry){.part_count = shape_count}, 1 + level, level));
    draw(&view);
    memcpy(later[0], run.drawn.ids, sizeof later[0]);
    memcpy(later[1], run.drawn.depths, sizeof later[1]);
    if (level == 0) memcpy(first, later, sizeof first);
    cr_expect_arr_eq(first, later, sizeof first, "level %d", level);
  }
}

Test(quadrics, an_unknown_kind_or_part_is_refused) {
  add(PH_QUADRIC_CYLINDER + 1, ph_mat4_identity());
  cr_expect(!prepare((ph_geometry){0}, 1, PH_CPU_BASELINE) && strstr(why.text, "unknown kind 2"));
  shapes[0].kind = PH_QUADRIC_SPHERE;
  shapes[0].part = 4;
  cr_expect(!prepare((ph_geometry){0}, 1, PH_CPU_BASELINE) && strstr(why.text, "part 4 of 1"));
}

Test(quadrics, a_sphere_is_where_the_proven_intersection_has_it) {
  const ph_sphere ball = {{0.2F, -0.1F, 0}, 0.8F};
  const ph_rect area = {0, 0, WIDTH, HEIGHT};
  add(PH_QUADRIC_SPHERE, scaled_at(ball.radius, ball.center));
  start();
  ph_view view = test_camera_of(CAMERA_PERSPECTIVE, WIDTH, HEIGHT).view;
  draw(&view);
  for (int at = 0; at < PIXELS; at++) {
    int x = at % WIDTH, y = at / WIDTH;
    ph_ray sight = ph_pick_ray(view.clip_from_world, (ph_vec2){(float)x + 0.5F, (float)y + 0.5F},
                               area, PH_ORIGIN_UPPER_LEFT, ph_hsr_convention())
                       .value;
    ph_float_result t = ph_ray_hit_sphere(sight, ball);
    ph_vec3 seen = ph_project(view.clip_from_world, ph_ray_at(sight, t.value), area,
                              PH_ORIGIN_UPPER_LEFT, ph_hsr_convention())
                       .value;
    if (fabsf(run.drawn.depths[at] - (t.status == PH_OK ? seen.z : 0)) > 1e-5F)
      cr_assert_fail("pixel %d, %d", x, y);
  }
  cr_expect_gt(covered_pixels(&run.drawn), 100);
}
