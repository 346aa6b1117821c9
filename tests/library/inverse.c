/* The residual bound of docs/floating-point.md, on the matrices that suit float least. */
#include "helpers.h"

/* Columns or rows that nearly depend on each other, and then each of a size of its own. */
static ph_mat4 lopsided(void) {
  ph_mat4 m = random_mat4();
  ph_vec4 *columns[] = {&m.x, &m.y, &m.z, &m.w};
  for (uint32_t left = random_bits() % 3; left > 0; left--) {
    ph_vec4 *changed = columns[random_bits() % 4];
    ph_vec4 rest = ph_vec4_scale(*changed, power_of_ten(-5, -1));
    *changed = ph_vec4_add(*columns[random_bits() % 4], rest);
  }
  double spread = random_bits() % 2 ? 2 : 9;
  for (uint32_t side = 2 + random_bits() % 2; side > 0; side--) {
    for (int i = 0; i < 4; i++) {
      *columns[i] = ph_vec4_scale(*columns[i], power_of_ten(-spread, spread));
    }
    m = ph_mat4_transpose(m);
  }
  return m;
}

/* The cofactor of an entry, with the magnitudes of its six terms added. */
static double cofactor_size(ph_mat4 m, int row, int column) {
  double size = 0;
  for (int first = 0; first < 3; first++) {
    for (int step = 1; step <= 2; step++) {
      double term = 1;
      for (int i = 0; i < 3; i++) {
        term *= entry(m, (row + 1 + i) % 4, (column + 1 + (first + i * step) % 3) % 4);
      }
      size += fabs(term);
    }
  }
  return size;
}

Test(inverse, keeps_its_residual_bound_at_any_scale_of_rows_and_columns) {
  int in_float = 0;
  int in_double = 0;
  for (int trial = 0; trial < 6000; trial++) {
    ph_mat4 m = lopsided();
    ph_mat4_result x = ph_mat4_inverse(m);
    ph_mat4_result wide = ph_impl_wide_inverse(m);
    CHECK(x.status == wide.status, "case %d: float changes the status", trial);
    if (x.status != PH_OK) continue;
    *(ph_impl_inverts_in_float(m) ? &in_float : &in_double) += 1;
    double determinant = fabs(ph_mat4_determinant(m));
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        double product = 0;
        double size = 0;
        for (int k = 0; k < 4; k++) {
          product += entry(m, i, k) * entry(x.value, k, j);
          size += fabs(entry(m, i, k)) * cofactor_size(m, j, k) / determinant;
        }
        CHECK_NEAR(product, i == j, 8 * FLT_EPSILON * size);
        if (i == j) CHECK_NEAR(product, 1, 0.07);
      }
    }
  }
  cr_assert(in_float > 1000 && in_double > 1000, "%d and %d", in_float, in_double);
}

Test(inverse, is_the_same_for_any_power_of_two_whose_answer_fits) {
  ph_mat4 m = {{3, 1, 0, 1}, {-1, 2, 1, 0}, {0.5F, 0, 4, 1}, {1, 1, -1, 2}};
  ph_mat4 plain = must(ph_mat4_inverse(m));
  for (int exponent = -126; exponent <= 118; exponent++) {
    float s = ldexpf(1, exponent);
    ph_mat4 scaled = {ph_vec4_scale(m.x, s), ph_vec4_scale(m.y, s), ph_vec4_scale(m.z, s),
                      ph_vec4_scale(m.w, s)};
    ph_mat4 inverse = must(ph_mat4_inverse(scaled));
    for (int i = 0; i < 16; i++) {
      CHECK_NEAR(entry(inverse, i / 4, i % 4) * s, entry(plain, i / 4, i % 4), 1e-7);
    }
  }
}
