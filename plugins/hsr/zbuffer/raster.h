/* Scan conversion, for kernels.
 *
 * An edge from a to b has the function E(p) = (b - a) × (p - a). With the edges turned so that the
 * area is positive, a pixel centre is covered when all three are positive. One that is exactly on
 * an edge is covered if that is a top or a left edge, so of two neighbours just one takes it.
 *
 * From pixel to pixel E changes by multiples of SUBPIXELS, so its sign is followed exactly with
 * floor(E / SUBPIXELS), in 32 bits. */
#ifndef ZBUFFER_RASTER_H
#define ZBUFFER_RASTER_H

#include "clip.h"
#include "depth.h"
#include "pixels.h"

/* Draws the triangles of a packet whose bits are set in `shown`. */
void KERNEL(draw_packet)(const screen *camera, const packet *triangles, uint32_t shown,
                         tile *target);

/* Draws one triangle of any size, which may need clipping. Its plane is in every lane; this sets
 * the limits. */
void KERNEL(draw_large)(const screen *camera, const large_triangle *triangle, depth_planes *plane,
                        tile *target);

#endif
