/* Each yes-or-no is the exact one for the floats given, with and without FMA. */
#include <mpfr.h>

#include "builds.h"
#include "helpers.h"

#ifdef __SANITIZE_ADDRESS__
enum { RAYS = 10000 };
#else
enum { RAYS = 1000000 };
#endif

static const library_build SEPARATE_BUILD = THIS_BUILD;
static const library_build *const BUILDS[] = {&SEPARATE_BUILD, &FUSED_BUILD};

#define EACH_BUILD(b) for (const library_build *const *(b) = BUILDS; (b) < BUILDS + 2; (b)++)

Test(exact, the_fused_build_fuses) {
  ph_vec2 v = {0.1F, 0.7F};
  if (!FUSED_BUILD_HAS_FMA) cr_skip_test("this build has no FMA");
  cr_assert_neq(FUSED_BUILD.cross(v, v), 0);
}

Test(exact, rays_in_a_triangles_plane_are_parallel) {
  EACH_BUILD(b) {
    CHECK_STATUS((*b)->hit_triangle((ph_ray){{5.9F, 5.4F, 11.3F}, {0.6F, -0.8F, -0.199999988F}},
                                    (ph_vec3){-0.7F, 0.4F, -0.299999982F},
                                    (ph_vec3){0.7F, -0.9F, -0.199999988F},
                                    (ph_vec3){0.3F, 0.5F, 0.8F}),
                 PH_ERROR_PARALLEL);
    CHECK_STATUS((*b)->hit_triangle((ph_ray){{5.6F, 5.6F, 5}, {0.9F, 0.9F, 0.1F}},
                                    (ph_vec3){-0.5F, -0.5F, 0.3F}, (ph_vec3){0.3F, 0.3F, -0.5F},
                                    (ph_vec3){-0.7F, -0.7F, 0.7F}),
                 PH_ERROR_PARALLEL);
  }
}

Test(exact, a_ray_through_a_corner_hits_each_face_there) {
  ph_vec3 p = {0.3F, -0.3F, 1.3F};
  ph_vec3 base[] = {{-2.4F, -1.3F, -1.1F}, {2.3F, -1.9F, -0.9F}, {0.1F, 2.1F, -1.3F}};
  EACH_BUILD(b) {
    for (int i = 0; i < 3; i++) {
      ph_hit hit = VALUE((*b)->hit_triangle((ph_ray){{0, 0, 0}, p}, p, base[i], base[(i + 1) % 3]));
      CHECK_ALIKE(hit, ((ph_hit){1, 0, 0}), 0);
    }
  }
}

/* Coordinates are whole multiples of 2^-30, and less than 64: so volumes fit 128 bits. */
__extension__ typedef __int128 wide;
typedef struct {
  int64_t x, y, z;
} whole;

static whole on_grid(ph_vec3 v) {
  return (whole){(int64_t)(v.x * 0x1p30), (int64_t)(v.y * 0x1p30), (int64_t)(v.z * 0x1p30)};
}

static ph_vec3 snapped(ph_vec3 v, double steps) {
  return (ph_vec3){(float)(trunc(v.x * steps) / steps), (float)(trunc(v.y * steps) / steps),
                   (float)(trunc(v.z * steps) / steps)};
}

static whole from_to(ph_vec3 from, ph_vec3 to) {
  whole a = on_grid(from), b = on_grid(to);
  return (whole){b.x - a.x, b.y - a.y, b.z - a.z};
}

static wide volume(whole a, whole b, whole c) {
  return a.x * ((wide)b.y * c.z - (wide)b.z * c.y) + a.y * ((wide)b.z * c.x - (wide)b.x * c.z) +
         a.z * ((wide)b.x * c.y - (wide)b.y * c.x);
}

/* Checks both builds against integers, and returns the status. */
static ph_status checked_hit(ph_ray ray, ph_vec3 a, ph_vec3 b, ph_vec3 c, int number) {
  whole d = on_grid(ray.direction), p = from_to(ray.origin, a), q = from_to(ray.origin, b),
        r = from_to(ray.origin, c);
  wide at_a = volume(d, q, r), at_b = volume(d, r, p), at_c = volume(d, p, q);
  wide gap = volume(p, q, r), total = at_a + at_b + at_c, sign = total < 0 ? -1 : 1;
  bool misses = !total || at_a * sign < 0 || at_b * sign < 0 || at_c * sign < 0 || gap * sign < 0;
  ph_status exact = !total && !gap ? PH_ERROR_PARALLEL : misses ? PH_ERROR_NO_HIT : PH_OK;
  EACH_BUILD(build) {
    ph_hit_result got = (*build)->hit_triangle(ray, a, b, c);
    CHECK(got.status == exact, "ray %d: %s", number, ph_status_message(got.status));
    if (exact != PH_OK) continue;
    CHECK_NEAR(got.value.t, (double)gap / (double)total, FLT_EPSILON * got.value.t);
    CHECK_NEAR(got.value.u, (double)at_b / (double)total, FLT_EPSILON);
  }
  return exact;
}

/* Round the origin: a tetrahedron, or two on one base. On the coarse grid a ray passes exactly
   through what it is aimed at, and on the fine one it misses that by a rounding. */
Test(exact, no_ray_leaks_through_a_corner_or_an_edge_of_a_closed_mesh) {
  static const ph_vec3 corners[] = {{2, 0, -1}, {-1, 2, -1}, {-1, -2, -1}, {0, 0, 2}, {0, 0, -3}};
  static const int faces[][3] = {{0, 2, 1}, {3, 0, 1}, {3, 1, 2}, {3, 2, 0},
                                 {4, 1, 0}, {4, 2, 1}, {4, 0, 2}};
  int shared = 0;
  for (int i = 0; i < RAYS; i++) {
    double steps = i % 4 ? 0x1p30 : 0x1p20;
    int first = i % 5 == 0, end = first ? 7 : 4, hits = 0;
    ph_vec3 v[5];
    for (int k = 0; k < 5; k++) v[k] = snapped(ph_vec3_add(corners[k], random_vec3(0.3)), steps);
    const int *aimed = faces[first + random_bits() % (unsigned)(end - first)];
    float share = i % 3 == 0 ? 0 : i % 3 == 1 ? 0.5F : uniform(0, 1);
    ph_vec3 origin = snapped(random_vec3(i % 7 ? 0.2 : 0), steps);
    ph_vec3 target = ph_vec3_lerp(v[aimed[i % 2]], v[aimed[2]], share);
    ph_ray ray = {origin, snapped(ph_vec3_sub(target, origin), 0x1p30)};
    for (int k = first; k < end; k++) {
      hits += checked_hit(ray, v[faces[k][0]], v[faces[k][1]], v[faces[k][2]], i) == PH_OK;
    }
    CHECK(hits > 0, "ray %d leaks", i);
    shared += hits > 1;
  }
  cr_assert_gt(shared, RAYS / 10);
}

static ph_vec3 in_plane(int kind, double size, float offset) {
  ph_vec3 v = snapped(random_vec3(size), kind == 0 ? 0x1p30 : 0x1p19);
  if (kind == 0) return (ph_vec3){v.x, v.x, v.z};
  return (ph_vec3){v.x, v.y, (kind == 1 ? v.x + v.y : 2 * v.y - v.x) + offset};
}

Test(exact, no_coplanar_ray_hits_and_one_a_rounding_away_is_judged_rightly) {
  int hits = 0;
  for (int i = 0; i < RAYS; i++) {
    int kind = i % 3;
    float offset = snapped(random_vec3(2), 0x1p19).x;
    ph_vec3 a = in_plane(kind, 1, offset), b = in_plane(kind, 1, offset),
            c = in_plane(kind, 1, offset);
    ph_ray ray = {in_plane(kind, 8, offset), in_plane(kind, 8, 0)};
    CHECK(checked_hit(ray, a, b, c, i) == PH_ERROR_PARALLEL, "ray %d is not coplanar", i);
    if (i % 8) continue;
    ray.origin.y = nextafterf(ray.origin.y, 9);
    ray.origin = snapped(ray.origin, 0x1p30);
    ray.direction = ph_vec3_sub(ph_vec3_lerp(a, ph_vec3_lerp(b, c, 0.5F), 0.5F), ray.origin);
    ray.direction = snapped(ray.direction, 0x1p30);
    hits += checked_hit(ray, a, b, c, i) == PH_OK;
  }
  cr_assert_gt(hits, RAYS / 1000);
}

/* The sign of a determinant, from its 24 terms in more bits than floats span. */
static int exact_sign(const ph_vec4 columns[4]) {
  float m[4][4];
  memcpy(m, columns, sizeof m);
  MPFR_DECL_INIT(sum, 1200);
  MPFR_DECL_INIT(term, 100);
  mpfr_set_zero(sum, 1);
  for (int rows = 0; rows < 256; rows++) {
    int r[4] = {rows & 3, rows >> 2 & 3, rows >> 4 & 3, rows >> 6}, parity = 1;
    for (int i = 0; i < 4; i++)
      for (int j = 0; j < i; j++) parity *= (r[i] > r[j]) - (r[i] < r[j]);
    if (!parity) continue;
    mpfr_set_si(term, parity, MPFR_RNDN);
    for (int i = 0; i < 4; i++) mpfr_mul_d(term, term, m[i][r[i]], MPFR_RNDN);
    mpfr_add(sum, sum, term, MPFR_RNDN);
  }
  return (mpfr_sgn(sum) > 0) - (mpfr_sgn(sum) < 0);
}

/* From a few numbers of wildly different sizes, so that the great terms often cancel. */
static ph_vec4 pick(const float *few) {
  float v[4];
  for (int i = 0; i < 4; i++) v[i] = few[random_bits() % 3] * (random_bits() % 4 ? 1.0F : -1.0F);
  return (ph_vec4){v[0], v[1], v[2], v[3]};
}

Test(exact, signs_are_right_for_numbers_of_any_sizes) {
  int zeros = 0;
  for (int i = 0; i < 20000; i++) {
    float few[] = {power_of_ten(-44, 38), power_of_ten(-44, 38), power_of_ten(-44, 38)};
    if (i % 2) few[1] = nextafterf(few[0], 0);
    ph_vec4 a = pick(few), b = pick(few), c = pick(few), eye = pick(few);
    ph_plane plane = {ph_vec4_xyz(eye), i % 3 ? eye.w : 0};
    a.w = b.w = c.w = 1;
    int facing = exact_sign((ph_vec4[]){b, a, c, eye});
    int edge =
        exact_sign((ph_vec4[]){{a.x, a.y, 1, 0}, {b.x, b.y, 1, 0}, {c.x, c.y, 1, 0}, {0, 0, 0, 1}});
    int side = exact_sign((ph_vec4[]){
        {1, 0, 0, eye.x}, {0, 1, 0, eye.y}, {0, 0, 1, eye.z}, {-a.x, -a.y, -a.z, plane.d}});
    ph_vec2 p = {a.x, a.y}, q = {b.x, b.y}, r = {c.x, c.y};
    EACH_BUILD(build) {
      double area = (*build)->edge_function(p, q, r);
      CHECK((*build)->facing(ph_vec4_xyz(a), ph_vec4_xyz(b), ph_vec4_xyz(c), eye) == facing,
            "facing %d", i);
      CHECK((*build)->plane_side(plane, ph_vec4_xyz(a)) == side, "side %d", i);
      CHECK((area > 0) - (area < 0) == edge, "edge %d", i);
      CHECK(area == -(*build)->edge_function(q, p, r), "swapped edge %d", i);
    }
    zeros += facing == 0;
  }
  cr_assert_gt(zeros, 100);
}
