/* Putting triangles in an order that keeps neighbours together. */
#ifndef ZBUFFER_ORDER_H
#define ZBUFFER_ORDER_H

#include <pinhole/plugin.h>

/* The share of the progress bar that ordering takes. */
#define ORDER_PROGRESS 0.6f

/* Bytes for each triangle. */
enum { ORDER_SCRATCH = 33 };

/* Writes the triangles' indices. Each aligned run of 2^k of them, down to a packet, is one cell of
 * a k-d tree; for a large model that is drawn only a few times, down to a larger run.
 * `scratch` is aligned for a vector. Returns false if it is cancelled. */
bool spatial_order(const ph_host *host, const ph_geometry *geometry, void *scratch,
                   uint32_t *order);

#endif
