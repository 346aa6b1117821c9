#include "adjugate.h"

#include <pinhole/internal/cofactors.h>
#include <string.h>

double adjugate(double rows[4][4], double columns[4][4]) {
  ph_impl_mat4 transposed;
  memcpy(&transposed, rows, sizeof transposed);
  ph_impl_mat4 cofactors = ph_impl_cofactors(transposed);
  memcpy(columns, &cofactors, sizeof cofactors);
  return ph_impl_dot4(transposed.x, cofactors.x);
}
