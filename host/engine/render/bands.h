/* Work on the pixels of a rectangle, shared among the threads. */
#ifndef ENGINE_RENDER_BANDS_H
#define ENGINE_RENDER_BANDS_H

#include "engine/core/rect.h"

enum { BAND_ROWS = 8 };

typedef void (*band_job)(const void *context, ph_pixel_rect band, uint32_t worker);

/* Calls the job for each band of at most BAND_ROWS rows. */
void for_bands(const ph_host *host, ph_pixel_rect rect, band_job job, const void *context);

#endif
