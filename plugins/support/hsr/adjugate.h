/* A camera's inverse in double. The view's own is rounded to float, which is too coarse for depth. */
#ifndef SUPPORT_HSR_ADJUGATE_H
#define SUPPORT_HSR_ADJUGATE_H

#include <pinhole/types.h>

void rows_of(ph_mat4 m, double rows[4][4]);

/* From the rows of a matrix, writes the columns of its inverse times its determinant, and returns
 * the determinant. The rows are not changed. */
double adjugate(double rows[4][4], double columns[4][4]);

#endif
