#include "adjugate.h"

#include <pinhole/internal/cofactors.h>
#include <pinhole/matrix.h>
#include <string.h>

void rows_of(ph_mat4 m, double rows[4][4]) {
  ph_mat4 transposed = ph_mat4_transpose(m);
  float entries[4][4];
  memcpy(entries, &transposed, sizeof entries);
  for (int row = 0; row < 4; row++)
    for (int column = 0; column < 4; column++) rows[row][column] = entries[row][column];
}

double adjugate(double rows[4][4], double columns[4][4]) {
  ph_impl_mat4 transposed;
  memcpy(&transposed, rows, sizeof transposed);
  ph_impl_mat4 cofactors = ph_impl_cofactors(transposed);
  memcpy(columns, &cofactors, sizeof cofactors);
  return ph_impl_dot4(transposed.x, cofactors.x);
}
