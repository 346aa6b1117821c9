/* Hidden-surface removal: for each pixel centre, which triangle is nearest, and at what depth.
 *
 * Clip space is always the same: -w <= x, y <= w and 0 <= z <= w, with y down and depth reversed
 * (ph_hsr_convention). Depth is z / w: 1 on the near plane, 0 on the far one, so nearer is greater.
 * The centre of pixel (i, j) is at x / w = (2i + 1) / width - 1, y / w = (2j + 1) / height - 1.
 *
 * The matrix is any invertible one: parallel, oblique, mirrored, with a slanted near plane or no
 * far plane. The eye is world_from_clip * (0, 0, 1, 0). Its w is 0 for a parallel camera, and its
 * xyz then points at the viewer.
 *
 * Rules that every backend shares:
 * - A shared edge has no crack. It is shared when its ends have equal coordinates.
 * - Both sides of a face are drawn, unless the view culls one.
 * - An exact tie in depth goes to the triangle that comes first.
 * - The answer does not depend on the number or timing of threads. */
#ifndef PINHOLE_PLUGIN_HSR_H
#define PINHOLE_PLUGIN_HSR_H

#include "../types.h"
#include "host.h"

/** The id of a pixel that no triangle covers. */
#define PH_NO_HIT UINT32_MAX

enum { PH_MAX_IMAGE_SIDE = 16384, PH_MAX_TRIANGLES = 1 << 28 };

/** The convention to build a view's projection with. */
static inline ph_convention ph_hsr_convention(void) {
  ph_convention convention = {false, true, true, true};
  return convention;
}

/** Indices of three positions. From the front, they run counter-clockwise. */
typedef struct {
  uint32_t a, b, c;
} ph_triangle;

/** Positions are finite and indices are in range. Triangles may have no area; there may be none. */
typedef struct {
  const ph_vec3 *positions;
  const ph_triangle *triangles;
  /** For each triangle, the part that a view can hide it with. Never decreases along the array.
   *  NULL if all are in part 0. */
  const uint32_t *triangle_parts;
  uint32_t position_count, triangle_count, part_count;
} ph_geometry;

/** A triangle shows its front when plane · eye > 0, with the normal (b - a) × (c - a). */
typedef enum { PH_CULL_NONE, PH_CULL_BACK, PH_CULL_FRONT } ph_cull;

/** Pixels, from the top left. */
typedef struct {
  uint32_t x, y, width, height;
} ph_pixel_rect;

typedef struct {
  ph_mat4 clip_from_world;
  ph_mat4 world_from_clip;  /**< Its inverse, rounded to float. */
  uint32_t width, height;   /**< 1 to PH_MAX_IMAGE_SIDE. */
  ph_pixel_rect region;     /**< The pixels to answer for: inside the image, and not empty. */
  uint32_t cull;            /**< A ph_cull. */
  const bool *hidden_parts; /**< For each part, whether to leave it out. NULL hides none. */
} ph_view;

static inline bool ph_view_hides(const ph_view *view, const ph_geometry *geometry,
                                 uint32_t triangle) {
  if (!view->hidden_parts) return false;
  return view->hidden_parts[geometry->triangle_parts ? geometry->triangle_parts[triangle] : 0];
}

/** The answer for a rectangle of any size. Pixel (rect.x + i, rect.y + j) is at j * stride + i. */
typedef struct {
  ph_pixel_rect rect;
  size_t stride;       /**< In pixels, for both arrays. */
  const uint32_t *ids; /**< Triangle indices, or PH_NO_HIT. NULL if the whole tile is empty. */
  const float *depths; /**< Ignored where nothing is hit. */
} ph_tile;

typedef struct ph_tile_sink ph_tile_sink;

/** Takes finished tiles. The host shades one before `put` returns, so a small tile that is put from
 *  the job that made it is shaded in parallel and while it is in cache. Tiles may come in any
 *  order, and from several jobs at once. */
struct ph_tile_sink {
  void (*put)(const ph_tile_sink *sink, const ph_tile *tile);
};

typedef struct {
  /** Builds whatever the algorithm needs. The geometry's arrays stay valid and unchanged until
   *  release; the struct itself does not. Runs off the main thread in the interactive viewer. */
  void *(*prepare)(const ph_host *host, const ph_geometry *geometry);

  /** Puts each pixel of view->region in exactly one tile. Called many times a frame for effects. */
  bool (*render)(const ph_host *host, void *prepared, const ph_view *view,
                 const ph_tile_sink *sink);

  void (*release)(void *prepared);
} ph_hsr_functions;

#endif
