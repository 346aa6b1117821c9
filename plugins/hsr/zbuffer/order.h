/* Putting triangles in an order that keeps neighbours together. */
#ifndef ZBUFFER_ORDER_H
#define ZBUFFER_ORDER_H

#include <pinhole/plugin.h>

/* The share of the progress bar that ordering takes. */
#define ORDER_PROGRESS 0.8f

/* Triangle indices, for the caller to free. Each aligned run of 2^k of them, down to a packet, is
 * one cell of a k-d tree. NULL on failure. There must be a triangle. */
uint32_t *spatial_order(const ph_host *host, const ph_geometry *geometry);

#endif
