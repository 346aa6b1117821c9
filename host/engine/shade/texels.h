/* Colour that varies across a triangle: textures and vertex colours. */
#ifndef ENGINE_SHADE_TEXELS_H
#define ENGINE_SHADE_TEXELS_H

#include "engine/world/world.h"

/* Bilinear, as linear colour and alpha. */
ph_vec4 texture_sample(const texture_map *map, ph_vec2 uv);

/* What multiplies a material's colour and opacity: its texture and its checker. */
ph_vec4 material_tint(const material *paint, ph_vec2 uv);

/* The same with vertex colours, at a + u (b - a) + v (c - a). */
ph_vec4 triangle_tint(const world *w, uint32_t triangle, float u, float v);

#endif
