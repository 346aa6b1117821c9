/* The order of a pass: what other views contribute first, and then its own tiles. */
#ifndef ENGINE_RENDER_DRAW_H
#define ENGINE_RENDER_DRAW_H

#include "engine/render/finish.h"

/* The pass has been aimed. */
bool draw_pass(pass *p, const pass_outputs *outputs);

#endif
