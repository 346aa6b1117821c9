/* Mirrors and portals: the world as seen from somewhere else. */
#ifndef ENGINE_RENDER_MIRRORS_H
#define ENGINE_RENDER_MIRRORS_H

#include "engine/render/pass.h"

/* The pass that draws what one of them shows in a region. False if it is seen edge on. */
bool aim_through(const pass *outer, uint32_t object, ph_pixel_rect region, pass *inner);

#endif
