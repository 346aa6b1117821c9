/* Colour that varies across a triangle: textures and vertex colours. */
#ifndef HOST_RENDER_TEXELS_H
#define HOST_RENDER_TEXELS_H

#include "world/world.h"

/* Bilinear and repeating, as linear colour and alpha. */
ph_vec4 texture_sample(const texture *image, ph_vec2 uv);

/* What multiplies the material's colour at a + u (b - a) + v (c - a). */
ph_vec4 surface_tint(const world *w, uint32_t triangle, float u, float v);

#endif
