#include "import/assimp/materials.h"

#include <assimp/material.h>
#include <common/path.h>
#include <common/srgb.h>

#include "import/assimp/files.h"
#include "support/import/phong.h"

#define STAND_IN_TEXTURE "$texture_dummy.bmp" /* Assimp's own, for a file that names none. */

static float number_or(const struct aiMaterial *material, const char *key, unsigned type,
                       unsigned index, float fallback) {
  ai_real value;
  return aiGetMaterialFloatArray(material, key, type, index, &value, nullptr) == aiReturn_SUCCESS
             ? (float)value
             : fallback;
}

static bool text_equals(const struct aiMaterial *material, const char *key, unsigned type,
                        unsigned index, const char *wanted) {
  struct aiString text;
  return aiGetMaterialString(material, key, type, index, &text) == aiReturn_SUCCESS &&
         strcmp(text.data, wanted) == 0;
}

static ph_vec3 color_or(const struct aiMaterial *material, const char *key, unsigned type,
                        unsigned index, format_traits format, ph_vec3 fallback) {
  struct aiColor4D color;
  if (aiGetMaterialColor(material, key, type, index, &color) != aiReturn_SUCCESS) return fallback;
  if (!format.srgb_materials) return (ph_vec3){color.r, color.g, color.b};
  return (ph_vec3){(float)linear_of_srgb(color.r), (float)linear_of_srgb(color.g),
                   (float)linear_of_srgb(color.b)};
}

/* It is named "*N", or by the file that it came from. */
static const struct aiTexture *find_embedded(const struct aiScene *scene, const char *name) {
  if (name[0] == '*') {
    unsigned long index = strtoul(name + 1, nullptr, 10);
    return index < scene->mNumTextures ? scene->mTextures[index] : nullptr;
  }
  for (unsigned i = 0; i < scene->mNumTextures; i++)
    if (strcmp(foreign_file_name_of(scene->mTextures[i]->mFilename.data),
               foreign_file_name_of(name)) == 0)
      return scene->mTextures[i];
  return nullptr;
}

/* Returns whether to warn of it. */
static bool note_missing(material_context *context, const char *name) {
  size_t size = sizeof *context->missing;
  for (int i = 0; i < context->missing_count; i++)
    if (strncmp(context->missing[i], name, size - 1) == 0) return false;
  if (context->missing_count == MAX_MISSING_TEXTURES) return false;
  (void)snprintf(context->missing[context->missing_count++], size, "%.*s", (int)size - 1, name);
  return true;
}

static ph_bytes read_texture(material_context *context, const char *name) {
  const struct aiTexture *embedded = find_embedded(context->scene, name);
  ph_bytes bytes;
  /* With no height, it is an image file of mWidth bytes. */
  if (embedded && embedded->mHeight == 0)
    return (ph_bytes){(const uint8_t *)embedded->pcData, embedded->mWidth};
  if (!embedded && read_linked(context->source, name, &bytes)) return bytes;
  if (note_missing(context, name))
    ph_warn(context->model->host, "%s: cannot read the texture '%s'%s", context->source->name, name,
            embedded ? ": it is embedded as bare pixels" : "");
  return (ph_bytes){nullptr, 0};
}

static ph_wrap wrap_of(enum aiTextureMapMode mode) {
  return mode == aiTextureMapMode_Wrap     ? PH_WRAP_REPEAT
         : mode == aiTextureMapMode_Mirror ? PH_WRAP_MIRROR
                                           : PH_WRAP_CLAMP;
}

/* The first of a kind that the material has is taken. The colour's comes first, and chooses the one
 * set of texture coordinates that is kept. */
static const struct {
  enum aiTextureType type;
  ph_map_kind kind;
} MAPS[] = {{aiTextureType_DIFFUSE, PH_MAP_COLOR},
            {aiTextureType_BASE_COLOR, PH_MAP_COLOR},
            {aiTextureType_OPACITY, PH_MAP_OPACITY},
            {aiTextureType_NORMALS, PH_MAP_BUMP},
            {aiTextureType_NORMAL_CAMERA, PH_MAP_BUMP},
            {aiTextureType_HEIGHT, PH_MAP_BUMP},
            {aiTextureType_EMISSIVE, PH_MAP_EMISSIVE},
            {aiTextureType_EMISSION_COLOR, PH_MAP_EMISSIVE},
            {aiTextureType_METALNESS, PH_MAP_METALLIC},
            {aiTextureType_DIFFUSE_ROUGHNESS, PH_MAP_ROUGHNESS},
            {aiTextureType_AMBIENT_OCCLUSION, PH_MAP_OCCLUSION}};

typedef struct {
  ph_full_material full;
  struct aiString names[PH_MAP_COUNT];
} material_reading;

static void read_maps(material_reading *read, material_link *link,
                      const struct aiMaterial *material, material_context *context) {
  for (size_t i = 0; i < COUNT(MAPS); i++) {
    ph_map *map = &read->full.maps[MAPS[i].kind];
    struct aiString *name = &read->names[MAPS[i].kind];
    enum aiTextureMapMode modes[3] = {aiTextureMapMode_Wrap, aiTextureMapMode_Wrap};
    unsigned channel = 0;
    if (map->name ||
        aiGetMaterialTexture(material, MAPS[i].type, 0, name, nullptr, &channel, nullptr, nullptr,
                             modes, nullptr) != aiReturn_SUCCESS ||
        name->length == 0 || strcmp(name->data, STAND_IN_TEXTURE) == 0)
      continue;
    *map = (ph_map){.name = name->data, .wrap_u = wrap_of(modes[0]), .wrap_v = wrap_of(modes[1])};
    if (link->is_textured && channel != link->channel) continue;
    map->image = read_texture(context, name->data);
    link->channel = channel;
    link->is_textured |= map->image.size > 0;
  }
}

/* Where the opacity and the colour name one image, its alpha is meant even if it has none. */
static void choose_alpha(ph_full_material *full) {
  full->infer_mask = true;
  if (full->maps[PH_MAP_OPACITY].name) full->alpha_mode = PH_ALPHA_BLEND;
  if (full->maps[PH_MAP_OPACITY].image.data == full->maps[PH_MAP_COLOR].image.data)
    full->maps[PH_MAP_OPACITY] = (ph_map){0};
}

/* Assimp makes up a roughness for FBX, so one counts only beside a metallic factor. */
static void read_reflectance(ph_full_material *full, const struct aiMaterial *material,
                             format_traits format) {
  const ph_vec3 black = {0, 0, 0};
  const ph_map *maps = full->maps;
  ph_vec3 specular = color_or(material, AI_MATKEY_COLOR_SPECULAR, format, black);
  float exponent = number_or(material, AI_MATKEY_SHININESS, 0);
  float metallic = number_or(material, AI_MATKEY_METALLIC_FACTOR, NAN);
  full->roughness = roughness_of_phong(specular, exponent);
  if (!isnan(metallic)) {
    full->metallic = metallic;
    full->roughness = number_or(material, AI_MATKEY_ROUGHNESS_FACTOR, full->roughness);
  }
  if (maps[PH_MAP_METALLIC].image.size) full->metallic = 1;
  if (maps[PH_MAP_ROUGHNESS].image.size) full->roughness = 1;
  if (!maps[PH_MAP_EMISSIVE].name)
    full->emissive = color_or(material, AI_MATKEY_COLOR_EMISSIVE, format, black);
  else if (maps[PH_MAP_EMISSIVE].image.size)
    full->emissive = (ph_vec3){1, 1, 1};

  bool is_physical = full->roughness < 1 || !isnan(metallic) || brightest_of(full->emissive) > 0;
  for (ph_map_kind kind = 0; kind < PH_MAP_COUNT; kind++)
    is_physical |= kind != PH_MAP_COLOR && kind != PH_MAP_OPACITY && maps[kind].image.size > 0;
  if (is_physical) full->shading = PH_SHADING_METALLIC_ROUGHNESS;
}

bool link_material(material_link *link, const struct aiMaterial *material,
                   material_context *context) {
  *link = (material_link){.is_known = true, .index = PH_NO_INDEX};
  material_reading read;
  read.full = ph_full_material_defaults();
  read_maps(&read, link, material, context);
  const ph_map *color_map = &read.full.maps[PH_MAP_COLOR];
  if (!color_map->name && text_equals(material, AI_MATKEY_NAME, AI_DEFAULT_MATERIAL_NAME))
    return true;
  choose_alpha(&read.full);
  read_reflectance(&read.full, material, context->format);

  /* In these formats a texture replaces the colour. Exporters disagree on which end of the opacity
   * is clear, and nobody means a model to be invisible. */
  ph_material made = {.color =
                          color_or(material, AI_MATKEY_COLOR_DIFFUSE, context->format, PLAIN_GREY),
                      .opacity = number_or(material, AI_MATKEY_OPACITY, 1)};
  if (color_map->name) made.color = color_map->image.size > 0 ? (ph_vec3){1, 1, 1} : PLAIN_GREY;
  if (!(made.opacity > 0)) made.opacity = 1;
  link->index = (uint32_t)context->model->materials.count;
  return builder_add_full_material(context->model, made, &read.full) ||
         builder_out_of_memory(context->model);
}
