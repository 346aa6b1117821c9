/* Materials in full, after glTF 2.0: an extension that an import plugin may offer. */
#ifndef PINHOLE_PLUGIN_IMPORT_MATERIALS_H
#define PINHOLE_PLUGIN_IMPORT_MATERIALS_H

#include <string.h>

#include "import_extensions.h"

/** ph_import_materials. A host that knows it reads neither ph_material.texture nor
 *  PH_IMPORT_TEXTURE_USES. The colour and the opacity stay in ph_material. */
#define PH_IMPORT_MATERIALS "pinhole.import.materials/1"

typedef enum {
  PH_SHADING_CLASSIC, /**< Matte, with a slight highlight. Of the maps, it has colour and opacity. */
  PH_SHADING_METALLIC_ROUGHNESS,
  PH_SHADING_UNLIT,              /**< The colour as it is. It has the same two maps as classic. */
  PH_SHADING_SPECULAR_GLOSSINESS /**< The colour is the diffuse one. The host converts it. */
} ph_shading;

/** Each map multiplies the number of the same name. */
typedef enum {
  PH_MAP_COLOR,              /**< sRGB, and alpha. */
  PH_MAP_METALLIC_ROUGHNESS, /**< Roughness in green and metallic in blue. */
  PH_MAP_NORMAL,             /**< In tangent space, with green towards the top of the image. */
  PH_MAP_OCCLUSION,          /**< In red. */
  PH_MAP_EMISSIVE,           /**< sRGB. */

  /* The host merges these into the maps above, whose coordinates they then take. */
  PH_MAP_OPACITY,             /**< Its alpha if it has any, or else its grey. */
  PH_MAP_METALLIC,            /**< Grey. */
  PH_MAP_ROUGHNESS,           /**< Grey. */
  PH_MAP_SPECULAR_GLOSSINESS, /**< Specular in sRGB, and glossiness in alpha. */
  PH_MAP_BUMP,                /**< Heights if it is grey, or else normals. */
  PH_MAP_TRANSMISSION,        /**< In red. */
  PH_MAP_COUNT
} ph_map_kind;

typedef struct {
  ph_bytes image;          /**< An image file, or no bytes for no map. */
  const char *name;        /**< For warnings, or NULL. Both last as long as the model. */
  uint32_t wrap_u, wrap_v; /**< Each a ph_wrap. */
  uint32_t texcoord_set;   /**< 0 for ph_model.texcoords, or 1 for the second set. */
  bool nearest;            /**< Enlarged, it shows square texels. */
  /** The image is read at transform * (u, v, 1), by rows. All zero leaves (u, v) as it is. */
  float transform[2][3];
} ph_map;

typedef struct {
  uint32_t shading;          /**< A ph_shading. */
  float metallic, roughness; /**< 0 to 1. */
  ph_vec3 specular;          /**< Linear, 0 to 1. With glossiness, for that shading alone. */
  float glossiness;
  ph_vec3 emissive; /**< Linear. It may pass 1. */
  float normal_scale, occlusion_strength;
  float
      transmission; /**< The share of light that passes through, 0 to 1. It lessens the opacity. */

  /** A ph_alpha_mode, for the alpha of the maps, and of vertex colours unless the shading is
   *  classic. The opacity applies in any mode, after the cutoff. */
  uint32_t alpha_mode;
  float alpha_cutoff;
  bool infer_mask;   /**< The format has no mode: alpha that is nearly all 0 or 1 is a mask. */
  bool single_sided; /**< Seen only from where its corners run anticlockwise. */
  ph_map maps[PH_MAP_COUNT];
} ph_full_material;

/** Classic, opaque and double-sided, with no maps. */
static inline ph_full_material ph_full_material_defaults(void) {
  ph_full_material plain;
  memset(&plain, 0, sizeof plain);
  plain.roughness = plain.normal_scale = plain.occlusion_strength = 1;
  plain.alpha_mode = PH_ALPHA_OPAQUE;
  return plain;
}

/** What a host makes of a texture from a plugin without this extension. */
static inline ph_full_material ph_full_material_of_texture(ph_bytes image, ph_texture_use use) {
  ph_full_material made = ph_full_material_defaults();
  ph_map *map = &made.maps[PH_MAP_COLOR];
  map->image = image;
  map->name = use.name;
  map->wrap_u = use.wrap_u;
  map->wrap_v = use.wrap_v;
  made.alpha_mode = use.alpha_mode;
  made.alpha_cutoff = use.alpha_cutoff;
  made.infer_mask = use.alpha_mode == PH_ALPHA_BLEND;
  return made;
}

/** Each is NULL, or has an item for each position. */
typedef struct {
  const ph_vec2 *second_texcoords;
  /** The bitangent is w * cross(normal, xyz), with w 1 or -1. Zero: this vertex has none. */
  const ph_vec4 *tangents;
} ph_vertex_extras;

typedef struct {
  /** NULL for a classic material with no maps. The result lasts until the next call. */
  const ph_full_material *(*of_material)(const ph_model *model, uint32_t material);

  /** May be NULL. */
  ph_vertex_extras (*vertex_extras)(const ph_model *model);
} ph_import_materials;

#endif
