#include "import/gltf/extensions.h"

#include <math.h>

/* A codec that is missing, or an image that cannot be decoded, has a message of its own. */
static const char *const HANDLED[] = {"CESIUM_RTC",
                                      "EXT_mesh_gpu_instancing",
                                      "EXT_meshopt_compression",
                                      "EXT_texture_avif",
                                      "EXT_texture_webp",
                                      "KHR_draco_mesh_compression",
                                      "KHR_materials_emissive_strength",
                                      "KHR_materials_pbrSpecularGlossiness",
                                      "KHR_materials_transmission",
                                      "KHR_materials_unlit",
                                      "KHR_mesh_quantization",
                                      "KHR_meshopt_compression",
                                      "KHR_node_visibility",
                                      "KHR_texture_basisu",
                                      "KHR_texture_transform",
                                      "MSFT_texture_dds"};

/* These leave a model at rest, in its default variant and finest detail, as it is. */
static const char *const UNSEEN[] = {"EXT_instance_features",  "EXT_mesh_features",
                                     "EXT_mesh_manifold",      "EXT_structural_metadata",
                                     "KHR_animation_pointer",  "KHR_interactivity",
                                     "KHR_materials_variants", "KHR_node_hoverability",
                                     "KHR_node_selectability", "KHR_xmp",
                                     "KHR_xmp_json_ld",        "MSFT_lod"};

/* Lights and shaders. The model is sound without them, even if it requires them. */
static const char *const DISPENSABLE[] = {"EXT_lights_ies",      "EXT_lights_image_based",
                                          "KHR_lights_punctual", "KHR_materials_common",
                                          "KHR_technique_webgl", "KHR_techniques_webgl"};

/* Exporters write these whether or not they are in use, so they count only where a number is far
 * from its neutral value, or a texture varies it. */
static const struct {
  const char *name, *key;
  double neutral;
  const char *texture;
} LAYERS[] = {
    {"KHR_materials_anisotropy", "anisotropyStrength", 0, nullptr},
    {"KHR_materials_clearcoat", "clearcoatFactor", 0, nullptr},
    {"KHR_materials_diffuse_transmission", "diffuseTransmissionFactor", 0, nullptr},
    {"KHR_materials_dispersion", "dispersion", 0, nullptr},
    {"KHR_materials_ior", "ior", 1.5, nullptr},
    {"KHR_materials_iridescence", "iridescenceFactor", 0, nullptr},
    {"KHR_materials_sheen", "sheenColorFactor", 0, nullptr},
    {"KHR_materials_specular", "specularColorFactor", 1, "specularColorTexture"},
    {"KHR_materials_specular", "specularFactor", 1, "specularTexture"},
    {"KHR_materials_volume", "thicknessFactor", 0, nullptr},
};

static bool is_among(const char *name, const char *const *names, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (strcmp(name, names[i]) == 0) return true;
  return false;
}

static bool needs_no_word(const char *name) {
  for (size_t i = 0; i < COUNT(LAYERS); i++)
    if (strcmp(name, LAYERS[i].name) == 0) return true;
  return is_among(name, HANDLED, COUNT(HANDLED)) || is_among(name, UNSEEN, COUNT(UNSEEN));
}

bool check_extensions(document *doc) {
  for (const cJSON *each = get_elements(root_of(doc), "extensionsRequired"); each;
       each = each->next) {
    const char *name = cJSON_GetStringValue(each);
    if (name && !needs_no_word(name) && !is_among(name, DISPENSABLE, COUNT(DISPENSABLE)))
      return document_fail(doc, "it requires the extension %.80s, which is not supported", name);
  }
  for (const cJSON *each = get_elements(root_of(doc), "extensionsUsed"); each; each = each->next)
    if (cJSON_IsString(each) && !needs_no_word(each->valuestring))
      document_omit(doc, each->valuestring);
  return !doc->failed;
}

/* A number, or an array of them. */
static bool departs_from(const cJSON *value, double neutral) {
  const cJSON *each = cJSON_IsArray(value) ? value->child : value;
  for (; each && cJSON_IsNumber(each); each = each == value ? nullptr : each->next)
    if (fabs(each->valuedouble - neutral) > 0.06 * neutral) return true;
  return false;
}

void note_omitted_layers(object material) {
  for (size_t i = 0; i < COUNT(LAYERS); i++) {
    object layer = get_extension(material, LAYERS[i].name);
    if (departs_from(cJSON_GetObjectItemCaseSensitive(layer.json, LAYERS[i].key),
                     LAYERS[i].neutral) ||
        (LAYERS[i].texture && get_object(layer, LAYERS[i].texture).json))
      document_omit(material.doc, LAYERS[i].name);
  }
}
