/* What an import plugin may offer beyond ph_import_functions. ph_plugin.extension returns each
 * table. */
#ifndef PINHOLE_PLUGIN_IMPORT_EXTENSIONS_H
#define PINHOLE_PLUGIN_IMPORT_EXTENSIONS_H

#include "import.h"

/** How each material uses its texture: ph_import_texture_uses. */
#define PH_IMPORT_TEXTURE_USES "pinhole.import.texture-uses/1"

typedef enum {
  PH_ALPHA_BLEND,  /**< The texture's alpha multiplies the opacity. */
  PH_ALPHA_OPAQUE, /**< It is ignored. */
  PH_ALPHA_MASK    /**< It is 1 from the cutoff up, and 0 below. */
} ph_alpha_mode;

/** What lies outside the coordinates 0 to 1. */
typedef enum { PH_WRAP_REPEAT, PH_WRAP_CLAMP, PH_WRAP_MIRROR } ph_wrap;

/** All zero is what a plugin without this extension gets. */
typedef struct {
  const char *name;        /**< For warnings, or NULL. Lasts as long as the model. */
  uint32_t alpha_mode;     /**< A ph_alpha_mode. */
  float alpha_cutoff;      /**< 0 to 1. */
  uint32_t wrap_u, wrap_v; /**< Each a ph_wrap. */
} ph_texture_use;

typedef struct {
  /** Asked only of materials that have a texture. */
  ph_texture_use (*of_material)(const ph_model *model, uint32_t material);
} ph_import_texture_uses;

/** Decoding one format of image, for the textures of any model: ph_import_images. */
#define PH_IMPORT_IMAGES "pinhole.import.images/1"

/** Messages give the cause alone: the host names the image. */
typedef struct {
  /** A quick look: whether the file is in this format. */
  bool (*probe)(ph_bytes file);

  /** Reads only the size, so that the host can refuse an image that is too large. */
  bool (*measure)(const ph_host *host, ph_bytes file, uint32_t *width, uint32_t *height);

  /** Writes width * height texels, rows from the top, with alpha not premultiplied. Fails if the
   *  image has another size. */
  bool (*decode)(const ph_host *host, ph_bytes file, uint32_t width, uint32_t height,
                 ph_rgba8 *texels);
} ph_import_images;

/** Decoding an image of high dynamic range, such as a panorama: ph_import_float_images. The plugin
 *  has ph_import_images too, which finds and measures the file. */
#define PH_IMPORT_FLOAT_IMAGES "pinhole.import.float-images/1"

typedef struct {
  /** Whether this file has more range than `ph_import_images.decode` gives. */
  bool (*probe)(ph_bytes file);

  /** As ph_import_images.decode, but in linear light, which may pass 1. */
  bool (*decode)(const ph_host *host, ph_bytes file, uint32_t width, uint32_t height,
                 ph_vec3 *texels);
} ph_import_float_images;

#endif
