/* Exact shadows on a flat receiver: one more call to the backend for each light. */
#ifndef ENGINE_RENDER_PLANAR_SHADOWS_H
#define ENGINE_RENDER_PLANAR_SHADOWS_H

#include "engine/render/pass.h"

/* The pixels that a mask may cover, for a receiver that shows in these. */
ph_pixel_rect shadow_room(const pass *p, ph_pixel_rect shown);

/* Comes with the mask's rectangle at that, and room in it for its shares. Narrows the rectangle,
 * which is empty if there is no shadow to see. `seen` has the pass's own samples, or is null. */
bool draw_planar_shadow(const pass *p, const sample_store *seen, uint32_t receiver,
                        const light *source, pixel_mask *mask);

#endif
