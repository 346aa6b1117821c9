/* Whatever goes in, a status and finite values come out. */
#include "helpers.h"

static float awkward_float(void) {
  static const float edges[] = {0, 1, FLT_TRUE_MIN, FLT_MIN, FLT_MAX, INFINITY, NAN};
  uint32_t bits = random_bits();
  uint32_t choice = random_bits() % (6 * COUNT(edges));
  if (choice < COUNT(edges)) return bits >> 31 ? edges[choice] : -edges[choice];
  float any;
  memcpy(&any, &bits, sizeof any);
  return any;
}

static bool all_finite(const float *numbers, int count) {
  for (int i = 0; i < count; i++) {
    if (!isfinite(numbers[i])) return false;
  }
  return true;
}

static void check_result(const char *name, ph_mat4_result result, bool finite_input) {
  float entries[16];
  memcpy(entries, &result.value, sizeof entries);
  CHECK(all_finite(entries, 16), "%s gave NaN or infinity", name);
  CHECK((result.status != PH_ERROR_NOT_FINITE) == finite_input, "%s: %s", name,
        ph_status_message(result.status));
  CHECK(result.status == PH_OK || distance_from_identity(result.value) == 0,
        "%s failed without giving the identity", name);
}

Test(any_bits, give_a_status_and_finite_values) {
  for (int i = 0; i < 10000; i++) {
    float f[16];
    for (int k = 0; k < 16; k++) f[k] = awkward_float();
    ph_convention c = convention(i % CONVENTIONS);
    ph_vec3 a = {f[0], f[1], f[2]};
    ph_vec3 b = {f[3], f[4], f[5]};
    ph_plane plane = {a, f[3]};
    ph_mat4 m;
    memcpy(&m, f, sizeof m);

    check_result("inverse", ph_mat4_inverse(m), all_finite(f, 16));
    check_result("look_at", ph_look_at(a, b, (ph_vec3){f[6], f[7], f[8]}, c), all_finite(f, 9));
    check_result("perspective", ph_perspective(f[0], f[1], f[2], f[3], c),
                 all_finite(f, f[3] == INFINITY ? 3 : 4));
    check_result("frustum", ph_frustum(f[0], f[1], f[2], f[3], f[4], f[5], c),
                 all_finite(f, f[5] == INFINITY ? 5 : 6));
    check_result("ortho", ph_ortho(f[0], f[1], f[2], f[3], f[4], f[5], c), all_finite(f, 6));
    check_result("viewport",
                 ph_viewport((ph_rect){f[0], f[1], f[2], f[3]}, PH_ORIGIN_UPPER_LEFT, c),
                 all_finite(f, 4));
    check_result("shadow", ph_shadow(plane, m.y), all_finite(f, 8));
    check_result("reflection", ph_reflection(plane), all_finite(f, 4));
    check_result("rotate", ph_mat4_rotate(a, f[3]), all_finite(f, 4));
    check_result("rotation_between", ph_rotation_between(a, b), all_finite(f, 6));
    check_result("trackball", ph_trackball((ph_vec2){f[0], f[1]}, (ph_vec2){f[2], f[3]}),
                 all_finite(f, 4));

    ph_vec3_result unit = ph_vec3_normalize(a);
    CHECK((unit.status != PH_ERROR_NOT_FINITE) == all_finite(f, 3), "normalize");
    CHECK_NEAR(length(unit.value.x, unit.value.y, unit.value.z), unit.status == PH_OK, 1e-7);
  }
}

Test(status, each_has_words_of_its_own) {
  for (int a = PH_OK; a <= PH_ERROR_LIGHT_ON_PLANE; a++) {
    cr_assert_str_neq(ph_status_message((ph_status)a), ph_status_message((ph_status)-1));
    for (int b = PH_OK; b < a; b++) {
      cr_assert_str_neq(ph_status_message((ph_status)a), ph_status_message((ph_status)b));
    }
  }
}
