/* What an HSR plugin may offer beyond ph_hsr_functions. ph_plugin.extension returns each table. */
#ifndef PINHOLE_PLUGIN_HSR_EXTENSIONS_H
#define PINHOLE_PLUGIN_HSR_EXTENSIONS_H

#include "hsr.h"

/** Figures about a prepared geometry, which --stats prints: ph_hsr_counters. */
#define PH_HSR_COUNTERS "pinhole.hsr.counters/1"

typedef struct {
  const char *name; /**< Lower case and '_'. Valid while the plugin is loaded. */
  uint64_t value;
} ph_counter;

typedef struct {
  /** Writes at most `capacity` counters and returns how many it wrote. */
  size_t (*read)(void *prepared, ph_counter *counters, size_t capacity);
} ph_hsr_counters;

/** Exact spheres and cylinders in place of their triangles: ph_hsr_quadrics. */
#define PH_HSR_QUADRICS "pinhole.hsr.quadrics/1"

typedef enum {
  PH_QUADRIC_SPHERE,  /**< x² + y² + z² = 1 */
  PH_QUADRIC_CYLINDER /**< x² + z² = 1 from y = -1 to 1, closed at both ends */
} ph_quadric_kind;

/** Its front is its outside. */
typedef struct {
  uint32_t kind; /**< A ph_quadric_kind. */
  uint32_t part; /**< It stands in for every triangle of this part, and is hidden with it. */
  ph_mat4 world_from_shape, shape_from_world; /**< Affine, and each the other's inverse. */
} ph_quadric;

typedef struct {
  /** As ph_hsr_functions.prepare, and the quadrics last as long as the geometry's arrays. In tiles,
   *  quadric i has the id triangle_count + i, which also settles ties. */
  void *(*prepare)(const ph_host *host, const ph_geometry *geometry, const ph_quadric *quadrics,
                   uint32_t quadric_count);
} ph_hsr_quadrics;

/** Depth buffers with the precision of a GPU's, to show depth fighting: ph_hsr_depth_formats. */
#define PH_HSR_DEPTH_FORMATS "pinhole.hsr.depth-formats/1"

/** What is stored and compared, where d is the depth z / w. */
typedef enum {
  PH_DEPTH_REVERSED, /**< d as a float: what ph_hsr_functions.render does. */
  PH_DEPTH_FLOAT,    /**< 1 - d as a float. */
  PH_DEPTH_UNORM16,  /**< 1 - d in 16 bits. */
  PH_DEPTH_UNORM24,  /**< 1 - d in 24 bits. */
  PH_DEPTH_LOG       /**< log(w / z_near) / log(z_far / z_near) in 24 bits. */
} ph_depth_format;

typedef struct {
  uint32_t format; /**< A ph_depth_format. */
  /** For PH_DEPTH_LOG, which is asked only of a perspective whose w is the distance along the view
   *  direction: 0 < z_near < z_far, both finite, and all that is in view lies between them. */
  float z_near, z_far;
} ph_depth_buffer;

typedef struct {
  /** As ph_hsr_functions.render. Equal stored values are a tie. Tiles hold d for the value stored. */
  bool (*render)(const ph_host *host, void *prepared, const ph_view *view,
                 const ph_depth_buffer *buffer, const ph_tile_sink *sink);
} ph_hsr_depth_formats;

/** Several samples of each pixel in one call, for antialiasing: ph_hsr_samples. Without it, the host
 *  calls `render` once for each sample, with the image shifted. */
#define PH_HSR_SAMPLES "pinhole.hsr.samples/1"

enum { PH_MAX_SAMPLES = 16, PH_SAMPLE_GRID = 32 };

typedef struct {
  uint32_t count; /**< 1 to PH_MAX_SAMPLES. */
  /** Right of and below the pixel's centre, in steps of 1 / PH_SAMPLE_GRID of a pixel: -15 to 15. */
  int8_t x[PH_MAX_SAMPLES], y[PH_MAX_SAMPLES];
} ph_sample_pattern;

typedef struct ph_sample_sink ph_sample_sink;

/** As ph_tile_sink. The answer for sample s starts s * sample_stride after the tile's pointers. */
struct ph_sample_sink {
  void (*put)(const ph_sample_sink *sink, const ph_tile *tile, size_t sample_stride);
  bool needs_depths; /**< If not, a tile's `depths` may be NULL. */
};

typedef struct {
  /** As ph_hsr_functions.render, for each sample in place of each pixel's centre. */
  bool (*render)(const ph_host *host, void *prepared, const ph_view *view,
                 const ph_sample_pattern *pattern, const ph_sample_sink *sink);
} ph_hsr_samples;

#endif
