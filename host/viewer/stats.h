/* The figures that --stats prints. */
#ifndef VIEWER_STATS_H
#define VIEWER_STATS_H

#include "engine/render/compose.h"

enum { TIMED_FRAMES = 4096 };

typedef struct {
  size_t frame_count;
  float frame_ms[TIMED_FRAMES]; /* A ring of the newest. */
} stats;

static inline void stats_add_frame(stats *figures, double milliseconds) {
  figures->frame_ms[figures->frame_count++ % TIMED_FRAMES] = (float)milliseconds;
}

/* One line of JSON on stderr. It reorders frame_ms. */
void stats_print(stats *figures, const backend *hsr, const ph_host *host, double load_ms,
                 const composer *frames);

#endif
