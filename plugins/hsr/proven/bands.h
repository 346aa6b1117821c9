/* A frame's triangles, sorted into bands of rows so that threads can draw them side by side. */
#ifndef PROVEN_BANDS_H
#define PROVEN_BANDS_H

#include <pinhole/plugin.h>
#include <pinhole/raster.h>

enum { BAND_ROWS = 32, MOST_BANDS = PH_MAX_IMAGE_SIDE / BAND_ROWS };

typedef struct {
  ph_raster_triangle *triangles;
  int32_t count, capacity;
  int32_t left, right; /* The columns that they may cover, if there are any. */
} triangle_list;

/* One job's share of the mesh. The shares follow the mesh's order, and so does each list. */
typedef struct {
  triangle_list bands[MOST_BANDS];
} share;

static inline int32_t band_count(ph_raster_rect region) {
  return (region.bottom - region.top + BAND_ROWS - 1) / BAND_ROWS;
}

static inline bool is_empty(ph_raster_rect box) {
  return box.right <= box.left || box.bottom <= box.top;
}

void share_empty(share *self, ph_raster_rect region);

/* Adds it to each band that its box, from ph_raster_bounds, touches. False if memory runs out. */
bool share_add(share *self, ph_raster_rect region, ph_raster_rect box,
               const ph_raster_triangle *triangle);

void share_free(share *self);

#endif
