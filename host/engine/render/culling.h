/* Leaving out objects and parts of them. Culling never changes the picture, and uses no earlier
 * frame. */
#ifndef ENGINE_RENDER_CULLING_H
#define ENGINE_RENDER_CULLING_H

#include "engine/render/pass.h"

/* Sets p->hidden to what the pass need not or must not draw. */
bool choose_parts(pass *p);

#endif
