/* Shadows on any surface (Williams, 1978): the backend finds what each light sees. */
#ifndef ENGINE_RENDER_SHADOW_MAPS_H
#define ENGINE_RENDER_SHADOW_MAPS_H

#include "engine/render/pass.h"

/* Gives a map to each of the set-up's lights that casts shadows. */
bool draw_shadow_maps(view_setup *setup);

#endif
