/* Node transforms, in doubles, since a model on a map lies millions of its sizes from the origin. */
#ifndef IMPORT_GLTF_AFFINE_H
#define IMPORT_GLTF_AFFINE_H

#include <math.h>

/* By rows. The last column is the translation. */
typedef struct {
  double at[3][4];
} affine;

#define AFFINE_IDENTITY ((affine){{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}})

static inline affine affine_product(const affine *outer, const affine *inner) {
  affine product;
  for (int row = 0; row < 3; row++)
    for (int column = 0; column < 4; column++) {
      double sum = column == 3 ? outer->at[row][3] : 0;
      for (int k = 0; k < 3; k++) sum += outer->at[row][k] * inner->at[k][column];
      product.at[row][column] = sum;
    }
  return product;
}

static inline affine affine_of_columns(const double matrix[16]) {
  affine made;
  for (int i = 0; i < 12; i++) made.at[i % 3][i / 3] = matrix[i / 3 * 4 + i % 3];
  return made;
}

/* Scaled, turned, then moved. The quaternion is x, y, z, w, of any length; zero does not turn. */
static inline affine affine_of_parts(const double translation[3], const double rotation[4],
                                     const double scale[3]) {
  double x = rotation[0], y = rotation[1], z = rotation[2], w = rotation[3];
  double squared = x * x + y * y + z * z + w * w, k = squared > 0 ? 2 / squared : 0;
  affine made = {
      {{1 - k * (y * y + z * z), k * (x * y - z * w), k * (x * z + y * w), translation[0]},
       {k * (x * y + z * w), 1 - k * (x * x + z * z), k * (y * z - x * w), translation[1]},
       {k * (x * z - y * w), k * (y * z + x * w), 1 - k * (x * x + y * y), translation[2]}}};
  for (int i = 0; i < 9; i++) made.at[i / 3][i % 3] *= scale[i % 3];
  return made;
}

static inline double affine_cofactor(const affine *m, int row, int column) {
  const double *a = m->at[(row + 1) % 3], *b = m->at[(row + 2) % 3];
  return a[(column + 1) % 3] * b[(column + 2) % 3] - a[(column + 2) % 3] * b[(column + 1) % 3];
}

static inline double affine_determinant(const affine *m) {
  return m->at[0][0] * affine_cofactor(m, 0, 0) + m->at[0][1] * affine_cofactor(m, 0, 1) +
         m->at[0][2] * affine_cofactor(m, 0, 2);
}

#endif
