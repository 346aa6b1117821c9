/* From the boxes of a cluster's packets to bounds on screen, a packet to a lane. Bounds are widened
 * by the most that rounding can move a corner, so that they never change the picture. */
#include <math.h>

#include "depth.h"

/* The error of a transformed coordinate, as a share of the sizes of its terms. */
#define ROUNDING 5e-7f

typedef struct {
  floats low, high;
} range;

/* One row of the matrix at work on a box: each axis's term at its two ends. */
typedef struct {
  floats terms[3][2];
  floats error;
} row_terms;

static inline row_terms terms_of(const float row[4], const range box[3]) {
  row_terms found;
  floats size = floats_of(fabsf(row[3]));
#pragma GCC unroll 3
  for (int axis = 0; axis < 3; axis++) {
    found.terms[axis][0] = row[axis] * box[axis].low;
    found.terms[axis][1] = row[axis] * box[axis].high;
    size += floats_max(floats_abs(found.terms[axis][0]), floats_abs(found.terms[axis][1]));
  }
  found.terms[0][0] += row[3];
  found.terms[0][1] += row[3];
  found.error = size * ROUNDING;
  return found;
}

static inline floats at_corner(const row_terms *row, int corner) {
  return row->terms[0][corner & 1] + row->terms[1][corner >> 1 & 1] + row->terms[2][corner >> 2];
}

/* Whether sign * (row - limit * w) is negative all over the box. */
static ints is_beyond(const row_terms *row, const row_terms *w, float sign, float limit) {
  floats greatest = row->error + fabsf(limit) * w->error;
  for (int axis = 0; axis < 3; axis++)
    greatest += floats_max(sign * (row->terms[axis][0] - limit * w->terms[axis][0]),
                           sign * (row->terms[axis][1] - limit * w->terms[axis][1]));
  return greatest < 0;
}

static ints is_outside_frustum(const screen *camera, const row_terms rows[ROWS]) {
  pixel_box region = camera->region;
  const int32_t low[3] = {(region.left - 1) * SUBPIXELS - camera->middle_x,
                          (region.top - 1) * SUBPIXELS - camera->middle_y, 0};
  const int32_t high[3] = {(region.right + 1) * SUBPIXELS - camera->middle_x,
                           (region.bottom + 1) * SUBPIXELS - camera->middle_y, 1};
  ints outside = {0};
  for (int row = ROW_X; row <= ROW_Z; row++)
    outside |= is_beyond(&rows[row], &rows[ROW_W], 1, (float)low[row]) |
               is_beyond(&rows[row], &rows[ROW_W], -1, (float)high[row]);
  return outside;
}

/* Gives the range of x / w, y / w and z / w. Returns the lanes whose box is wholly in front of the
 * eye; the others' ranges are infinite. */
static inline ints project_box(const row_terms rows[ROWS], range projected[3]) {
  floats inverse_w[8], least_w = floats_of(INFINITY);
#pragma GCC unroll 8
  for (int corner = 0; corner < 8; corner++) {
    floats w = at_corner(&rows[ROW_W], corner);
    least_w = floats_min(least_w, w);
    inverse_w[corner] = 1 / w;
  }
  ints in_front = least_w > 4 * rows[ROW_W].error;
  floats spread = 2 / least_w;

  for (int row = ROW_X; row <= ROW_Z; row++) {
    floats low = floats_of(INFINITY), high = -low;
#pragma GCC unroll 8
    for (int corner = 0; corner < 8; corner++) {
      floats value = at_corner(&rows[row], corner) * inverse_w[corner];
      low = floats_min(low, value);
      high = floats_max(high, value);
    }
    floats margin = (rows[row].error + floats_max(-low, high) * rows[ROW_W].error) * spread;
    ints is_known = in_front & (margin < INFINITY);
    projected[row].low = floats_select(is_known, low - margin, floats_of(-INFINITY));
    projected[row].high = floats_select(is_known, high + margin, floats_of(INFINITY));
  }
  return in_front;
}

static inline ints to_subpixels(floats at, int32_t middle) {
  floats limit = floats_of((float)GUARD_BAND);
  return ints_round(floats_max(floats_min(at, limit), -limit)) + middle;
}

/* These allow a sub-pixel for snapping. */
static inline ints first_pixel(floats at, int32_t middle, int32_t limit) {
  return ints_max((to_subpixels(at, middle) + (SUBPIXELS - 2)) >> SUBPIXEL_BITS, ints_of(limit));
}

static inline ints last_pixel(floats at, int32_t middle, int32_t limit) {
  return ints_min((to_subpixels(at, middle) + 1) >> SUBPIXEL_BITS, ints_of(limit));
}

static void bound_packets(const screen *camera, const cluster *group, int first, footprint *found) {
  range box[3], projected[3];
  for (int axis = 0; axis < 3; axis++)
    box[axis] = (range){floats_load(&group->low[axis][first]) - camera->origin[axis],
                        floats_load(&group->high[axis][first]) - camera->origin[axis]};
  row_terms rows[ROWS];
  for (int row = 0; row < ROWS; row++) rows[row] = terms_of(camera->screen_from_local[row], box);
  ints in_front = project_box(rows, projected);

  const int32_t reach = camera->samples.reach;
  ints left = first_pixel(projected[ROW_X].low, camera->middle_x - reach, camera->region.left);
  ints top = first_pixel(projected[ROW_Y].low, camera->middle_y - reach, camera->region.top);
  ints right = last_pixel(projected[ROW_X].high, camera->middle_x + reach, camera->region.right);
  ints bottom = last_pixel(projected[ROW_Y].high, camera->middle_y + reach, camera->region.bottom);
  range depth = projected[ROW_Z];
  ints unseen = (left > right) | (top > bottom) | (depth.low > 1) | (depth.high < 0);
  if (mask_any(~in_front)) unseen |= is_outside_frustum(camera, rows);

  /* An unseen packet gets a box that meets no tile and adds nothing to the union. */
  ints_store(&found->left[first], ints_select(unseen, ints_of(PH_MAX_IMAGE_SIDE), left));
  ints_store(&found->top[first], ints_select(unseen, ints_of(PH_MAX_IMAGE_SIDE), top));
  ints_store(&found->right[first], right | unseen);
  ints_store(&found->bottom[first], bottom | unseen);
  floats_store(&found->nearest[first],
               floats_select(unseen, floats_of(0), limit_nearer(camera, depth.high)));
}

void KERNEL(find_footprint)(const screen *camera, const cluster *group, footprint *found) {
  for (int first = 0; first < CLUSTER_PACKETS; first += LANES)
    bound_packets(camera, group, first, found);

  pixel_box box = {PH_MAX_IMAGE_SIDE, PH_MAX_IMAGE_SIDE, -1, -1};
  float nearest = 0;
  for (int p = 0; p < CLUSTER_PACKETS; p++) {
    box = (pixel_box){lesser(box.left, found->left[p]), lesser(box.top, found->top[p]),
                      greater(box.right, found->right[p]), greater(box.bottom, found->bottom[p])};
    nearest = found->nearest[p] > nearest ? found->nearest[p] : nearest;
  }
  found->whole_box = box;
  found->whole_nearest = nearest;
}
