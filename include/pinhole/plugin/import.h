/* Importers: from the bytes of a file to triangles. They may run off the main thread. */
#ifndef PINHOLE_PLUGIN_IMPORT_H
#define PINHOLE_PLUGIN_IMPORT_H

#include "hsr.h"

/** In an index array: this corner has no normal or texture coordinate; this face has no material. */
#define PH_NO_INDEX UINT32_MAX

typedef struct {
  const uint8_t *data;
  size_t size;
} ph_bytes;

typedef struct ph_source ph_source;

/** The host does the reading, so that a model can come from a pipe. */
struct ph_source {
  const char *name;   /**< For messages, which start "name:line: " or "name: byte N: ". */
  const char *suffix; /**< The file name's extension in lower case, without the dot; or "". */
  ph_bytes bytes;     /**< Not empty, not aligned, and with no zero after the end. */

  /** Reads a regular file that the model names, such as its materials, allowing for backslashes
   *  and the wrong case. False if there is none. The bytes last until the model is released.
   *  Only `read` may call it, on its own thread, and with the very source that it was given. */
  bool (*read_beside)(const ph_source *source, const char *name, ph_bytes *bytes);
};

typedef struct {
  ph_vec3 color;    /**< Linear, 0 to 1. */
  float opacity;    /**< 0 to 1. */
  ph_bytes texture; /**< A PNG or JPEG file that multiplies the colour, or no bytes. */
} ph_material;

/** Arrays that the file does not supply are NULL. The host checks every index and number. */
typedef struct {
  /** A point in the file's coordinates is origin + scale * position, so that map coordinates and
   *  very small or large models keep their detail in floats. */
  double origin[3], scale; /**< The scale is positive: 1 leaves the positions as they are. */
  ph_vec3 up;              /**< The format's usual up direction. Zero means +y. */

  const ph_vec3 *positions;
  const ph_rgba8 *colors; /**< One for each position. */
  const ph_vec3 *normals;
  const ph_vec2 *texcoords; /**< (0, 0) is the lower left corner of the texture. */
  const ph_material *materials;
  uint32_t position_count, normal_count, texcoord_count, material_count;

  uint32_t triangle_count;
  const ph_triangle *triangles;        /**< In the file's order. */
  const ph_triangle *normal_indices;   /**< NULL: `triangles` indexes the normals too. */
  const ph_triangle *texcoord_indices; /**< NULL: `triangles` indexes the texcoords too. */
  const uint32_t *triangle_materials;  /**< NULL: material 0, if there is one. */
} ph_model;

typedef enum {
  PH_MATCH_NONE,
  PH_MATCH_SUFFIX, /**< Only the name suggests the format. */
  PH_MATCH_CONTENT
} ph_match;

typedef struct {
  /** A quick look at the source. Returns a ph_match; the best match reads the file, and among
   *  equals the first that --list-plugins shows. */
  uint32_t (*probe)(const ph_source *source);

  /** The source stays valid until release. */
  const ph_model *(*read)(const ph_host *host, const ph_source *source);

  void (*release)(const ph_model *model);
} ph_import_functions;

#endif
