/* The triangles that the engine scans itself, a cell at a time: cut-outs, which are added to the
 * backend's answer, and translucent surfaces and wires, which are laid over its colours. */
#ifndef ENGINE_RENDER_SCAN_H
#define ENGINE_RENDER_SCAN_H

#include "engine/render/bins.h"
#include "engine/render/samples.h"

/* Colour times alpha, and alpha, for each sample of a tile: planes with rows CELL_SIDE apart. */
enum { OVERLAY_STRIDE = CELL_PIXELS + 20 };

typedef struct {
  uint64_t rows; /* A bit for each row of the tile. The others hold rubbish. */
  ph_vec4 *colors;
} tile_overlay;

typedef struct {
  triangle_bins bins;
  ph_sample_pattern pattern;
  shader shading;
  float depth_slack; /* Beyond a relative one: a layer so near an opaque surface is behind it. */
  ph_vec3 wire_color;
  ph_vec4
      wire_fading; /* A point's product with it is 0 at the front of the model, 1 at the back. */
} scanner;

typedef struct {
  void (*add_cut_outs)(const scanner *s, const sample_store *store, ph_pixel_rect tile,
                       tile_scratch *scratch);
  /* `layers` grows as it needs to. False if there is no memory for that. */
  bool (*blend)(const scanner *s, const sample_tile *tile, tile_scratch *scratch, buffer *layers,
                tile_overlay *overlay);
  /* For one sample a pixel. */
  void (*draw_wires)(const scanner *s, const sample_tile *tile, tile_overlay *overlay);
} scan_kernels;

DECLARE_KERNEL(const scan_kernels, SCAN);

#endif
