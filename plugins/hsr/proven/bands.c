#include "bands.h"

#include <common/extremes.h>
#include <stdlib.h>

void share_empty(share *self, ph_raster_rect region) {
  for (int32_t band = 0; band < band_count(region); band++) {
    triangle_list *list = &self->bands[band];
    *list = (triangle_list){list->triangles, 0, list->capacity, region.right, region.left};
  }
}

static bool grow(triangle_list *list) {
  if (list->capacity > INT32_MAX / 2) return false;
  int32_t capacity = greater(2 * list->capacity, 64);
  ph_raster_triangle *moved = realloc(list->triangles, (size_t)capacity * sizeof *moved);
  if (!moved) return false;
  list->triangles = moved;
  list->capacity = capacity;
  return true;
}

bool share_add(share *self, ph_raster_rect region, ph_raster_rect box,
               const ph_raster_triangle *triangle) {
  int32_t last = (box.bottom - 1 - region.top) / BAND_ROWS;
  for (int32_t band = (box.top - region.top) / BAND_ROWS; band <= last; band++) {
    triangle_list *list = &self->bands[band];
    if (list->count == list->capacity && !grow(list)) return false;
    list->triangles[list->count++] = *triangle;
    list->left = lesser(list->left, box.left);
    list->right = greater(list->right, box.right);
  }
  return true;
}

void share_free(share *self) {
  for (int band = 0; band < MOST_BANDS; band++) free(self->bands[band].triangles);
}
