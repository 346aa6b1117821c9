/* Which cells of a kept picture the last frame drew in. The rest still hold the background, and are
 * not filled again, which would take a twelfth of a plain frame. */
#ifndef ENGINE_RENDER_DAMAGE_H
#define ENGINE_RENDER_DAMAGE_H

#include "engine/render/context.h"

/* Start from a zeroed one. */
typedef struct {
  buffer cells;
  uint32_t width, height, columns;
  ph_vec4 blank;   /* The background, or zero if that is clear. */
  bool is_current; /* Nothing else has written to the picture since. */
  const uint8_t *was_drawn;
  _Atomic uint8_t *is_drawn;
} damage;

/* Before a view that writes every pixel. Set `is_current` once it has. False if out of memory. */
bool damage_begin(damage *record, uint32_t width, uint32_t height, ph_vec4 blank);

/* Any thread. */
void damage_mark(const damage *record, ph_pixel_rect drawn);

/* The next part of a rectangle that needs filling, after `done`, which starts out zeroed. It is
 * empty at the end. */
ph_pixel_rect damage_next(const damage *record, ph_pixel_rect rect, ph_pixel_rect done);

#endif
