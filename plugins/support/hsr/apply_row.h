/* One row of a matrix, applied to a point in each lane. */
#ifndef SUPPORT_HSR_APPLY_ROW_H
#define SUPPORT_HSR_APPLY_ROW_H

#include <common/lanes.h>

/* Rounding keeps order, so the right corner of a box bounds this exactly for each point inside. */
static inline floats apply_row(const float row[4], floats x, floats y, floats z) {
  return (row[0] * x + row[1] * y) + (row[2] * z + row[3]);
}

#endif
