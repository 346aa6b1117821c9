#include "engine/render/bands.h"

typedef struct {
  ph_pixel_rect rect;
  band_job job;
  const void *context;
} banded_work;

static void run_band(void *context, size_t index, uint32_t worker) {
  const banded_work *work = context;
  uint32_t skipped = (uint32_t)index * BAND_ROWS, left = work->rect.height - skipped;
  ph_pixel_rect band = {work->rect.x, work->rect.y + skipped, work->rect.width,
                        left < BAND_ROWS ? left : BAND_ROWS};
  work->job(work->context, band, worker);
}

void for_bands(const ph_host *host, ph_pixel_rect rect, band_job job, const void *context) {
  host->parallel_for(host, (rect.height + BAND_ROWS - 1) / BAND_ROWS, run_band,
                     &(banded_work){rect, job, context});
}
