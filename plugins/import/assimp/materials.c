#include "import/assimp/materials.h"

#include <assimp/material.h>
#include <common/path.h>
#include <common/srgb.h>

#include "import/assimp/files.h"

#define GLTF_ALPHA_MODE "$mat.gltf.alphaMode", 0, 0
#define GLTF_ALPHA_CUTOFF "$mat.gltf.alphaCutoff", 0, 0
#define STAND_IN_TEXTURE "$texture_dummy.bmp" /* Assimp's own, for a file that names none. */

static float number_or(const struct aiMaterial *material, const char *key, unsigned type,
                       unsigned index, float fallback) {
  ai_real value;
  return aiGetMaterialFloatArray(material, key, type, index, &value, NULL) == aiReturn_SUCCESS
             ? (float)value
             : fallback;
}

static bool text_equals(const struct aiMaterial *material, const char *key, unsigned type,
                        unsigned index, const char *wanted) {
  struct aiString text;
  return aiGetMaterialString(material, key, type, index, &text) == aiReturn_SUCCESS &&
         strcmp(text.data, wanted) == 0;
}

static ph_vec3 base_color(const struct aiMaterial *material, format_traits format) {
  struct aiColor4D color;
  if (aiGetMaterialColor(material, AI_MATKEY_COLOR_DIFFUSE, &color) != aiReturn_SUCCESS)
    return PLAIN_GREY;
  if (!format.srgb_materials) return (ph_vec3){color.r, color.g, color.b};
  return (ph_vec3){(float)linear_of_srgb(color.r), (float)linear_of_srgb(color.g),
                   (float)linear_of_srgb(color.b)};
}

/* It is named "*N", or by the file that it came from. */
static const struct aiTexture *find_embedded(const struct aiScene *scene, const char *name) {
  if (name[0] == '*') {
    unsigned long index = strtoul(name + 1, NULL, 10);
    return index < scene->mNumTextures ? scene->mTextures[index] : NULL;
  }
  for (unsigned i = 0; i < scene->mNumTextures; i++)
    if (strcmp(foreign_file_name_of(scene->mTextures[i]->mFilename.data),
               foreign_file_name_of(name)) == 0)
      return scene->mTextures[i];
  return NULL;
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
            embedded ? ": it is not a PNG or JPEG image" : "");
  return (ph_bytes){NULL, 0};
}

static ph_wrap wrap_of(enum aiTextureMapMode mode) {
  return mode == aiTextureMapMode_Wrap     ? PH_WRAP_REPEAT
         : mode == aiTextureMapMode_Mirror ? PH_WRAP_MIRROR
                                           : PH_WRAP_CLAMP;
}

static void read_gltf_alpha(const struct aiMaterial *material, ph_material *made,
                            ph_texture_use *use) {
  if (text_equals(material, GLTF_ALPHA_MODE, "BLEND")) {
    use->alpha_mode = PH_ALPHA_BLEND;
    return;
  }
  float factor = made->opacity;
  made->opacity = 1;
  if (!text_equals(material, GLTF_ALPHA_MODE, "MASK")) return;
  float cutoff = number_or(material, GLTF_ALPHA_CUTOFF, 0.5f);
  use->alpha_mode = PH_ALPHA_MASK;
  if (factor < cutoff)
    made->opacity = 0;
  else if (factor > 0)
    use->alpha_cutoff = cutoff / factor;
}

/* Recovers KHR_texture_transform from assimp's terms, which turn about the centre, and applies it.
 * In glTF, v runs down from the top. */
static void read_gltf_transform(const struct aiMaterial *material, material_link *link) {
  ai_real given[5];
  unsigned count = 5;
  if (aiGetMaterialFloatArray(material, AI_MATKEY_UVTRANSFORM_DIFFUSE(0), given, &count) !=
          aiReturn_SUCCESS ||
      count != 5)
    return;
  ph_vec2 scale = {given[2], given[3]};
  float cosine = cosf(-given[4]), sine = sinf(-given[4]);
  ph_vec2 offset = {given[0] - scale.x * (sine - cosine + 1) / 2,
                    scale.y * (sine + cosine - 1) / 2 + 1 - scale.y - given[1]};
  link->u_axis = (ph_vec2){cosine * scale.x, sine * scale.x};
  link->v_axis = (ph_vec2){-sine * scale.y, cosine * scale.y};
  link->origin = (ph_vec2){offset.x - link->v_axis.x, 1 - offset.y - link->v_axis.y};
}

/* In older formats a texture replaces the colour. Exporters disagree on which end of the opacity is
 * clear, and nobody means a model to be invisible. */
static void follow_older_formats(const struct aiMaterial *material, ph_material *made,
                                 ph_texture_use *use) {
  if (use->name) made->color = made->texture.size > 0 ? (ph_vec3){1, 1, 1} : PLAIN_GREY;
  if (!(made->opacity > 0)) made->opacity = 1;
  if (aiGetMaterialTextureCount(material, aiTextureType_OPACITY) > 0)
    use->alpha_mode = PH_ALPHA_BLEND;
}

bool link_material(material_link *link, const struct aiMaterial *material,
                   material_context *context) {
  *link =
      (material_link){.is_known = true, .index = PH_NO_INDEX, .u_axis = {1, 0}, .v_axis = {0, 1}};
  ph_material made = {.color = base_color(material, context->format),
                      .opacity = number_or(material, AI_MATKEY_OPACITY, 1)};
  ph_texture_use use = {.alpha_mode = PH_ALPHA_OPAQUE};

  struct aiString name;
  enum aiTextureMapMode modes[3] = {aiTextureMapMode_Wrap, aiTextureMapMode_Wrap};
  bool has_diffuse = aiGetMaterialTextureCount(material, aiTextureType_DIFFUSE) > 0;
  if (aiGetMaterialTexture(material, has_diffuse ? aiTextureType_DIFFUSE : aiTextureType_BASE_COLOR,
                           0, &name, NULL, &link->channel, NULL, NULL, modes,
                           NULL) == aiReturn_SUCCESS &&
      name.length > 0 && strcmp(name.data, STAND_IN_TEXTURE) != 0) {
    made.texture = read_texture(context, name.data);
    use = (ph_texture_use){name.data, PH_ALPHA_OPAQUE, 0, wrap_of(modes[0]), wrap_of(modes[1])};
  } else if (text_equals(material, AI_MATKEY_NAME, AI_DEFAULT_MATERIAL_NAME)) {
    return true;
  }
  (context->format.is_gltf ? read_gltf_alpha : follow_older_formats)(material, &made, &use);
  if (context->format.is_gltf) read_gltf_transform(material, link);

  link->index = (uint32_t)context->model->materials.count;
  link->is_textured = made.texture.size > 0;
  link->blends = context->format.is_gltf && use.alpha_mode == PH_ALPHA_BLEND;
  return builder_add_material(context->model, made, use) || builder_out_of_memory(context->model);
}
