#include "import/gltf/materials.h"

#include <common/extremes.h>
#include <math.h>

#include "import/gltf/buffers.h"
#include "import/gltf/extensions.h"
#include "support/import/numbers.h"

enum { GL_NEAREST = 9728, GL_CLAMP_TO_EDGE = 33071, GL_MIRRORED_REPEAT = 33648 };

typedef struct {
  ph_bytes bytes;
  char name[200];
} image_file;

typedef struct {
  ph_material plain;
  ph_full_material full;
  material_use *use;
} material_reading;

static const image_file *read_image(object image) {
  if (*resolved_slot(image)) return *resolved_slot(image);
  image_file *file = document_allocate_lasting(image.doc, 1, sizeof *file);
  if (!file) return nullptr;
  const char *uri = get_text(image, "uri", nullptr);
  if (uri && strncasecmp(uri, "data:", 5) != 0)
    (void)snprintf(file->name, sizeof file->name, "%s", uri);
  else
    (void)snprintf(file->name, sizeof file->name, "images[%u]", image.index);
  ph_bytes bytes;
  if ((uri ? read_uri(image, uri, &bytes) : read_stable_view(image, &bytes)) &&
      (bytes.size > 0 || fault(image, "it is empty")))
    file->bytes = bytes;
  return *resolved_slot(image) = file;
}

/* The core source is a PNG or JPEG of the same picture. The host names a format that it lacks. */
static object image_of(object texture) {
  static const char *const others[] = {"EXT_texture_webp", "KHR_texture_basisu", "EXT_texture_avif",
                                       "MSFT_texture_dds"};
  object image = get_item(texture, "source", IMAGES);
  for (size_t i = 0; !image.json && i < COUNT(others); i++)
    image = get_item(get_extension(texture, others[i]), "source", IMAGES);
  if (texture.json && !image.json) fault(texture, "it has no image");
  return image;
}

static ph_wrap wrap_of(uint64_t mode) {
  return mode == GL_CLAMP_TO_EDGE     ? PH_WRAP_CLAMP
         : mode == GL_MIRRORED_REPEAT ? PH_WRAP_MIRROR
                                      : PH_WRAP_REPEAT;
}

/* Scale, rotation, then offset. glTF's v runs down from the top, and ours is 1 - v on both sides. */
static void read_transform(object given, ph_map *map) {
  double offset[2] = {0, 0}, scale[2] = {1, 1}, angle = get_number(given, "rotation", 0);
  get_numbers(given, "offset", offset, 2);
  get_numbers(given, "scale", scale, 2);
  double u_by_v = sin(angle) * scale[1], v_by_v = cos(angle) * scale[1];
  const double rows[2][3] = {{cos(angle) * scale[0], -u_by_v, u_by_v + offset[0]},
                             {sin(angle) * scale[0], v_by_v, 1 - v_by_v - offset[1]}};
  for (int i = 0; i < 6; i++) map->transform[i / 3][i % 3] = float_or_nan(rows[i / 3][i % 3]);
}

/* A material may use any two sets. False for a third. */
static bool choose_set(material_use *use, uint64_t set, ph_map *map) {
  uint32_t slot = 0;
  while (slot < use->set_count && use->sets[slot] != set) slot++;
  if (slot == COUNT(use->sets)) return false;
  if (slot == use->set_count) use->sets[use->set_count++] = set;
  map->texcoord_set = slot;
  return true;
}

/* False if there is a map, but it cannot be used. */
static bool read_map(material_reading *read, object owner, const char *key, ph_map_kind kind) {
  object info = get_object(owner, key);
  if (!info.json) return true;
  object texture = get_item(info, "index", TEXTURES), image = image_of(texture);
  const image_file *file = image.json ? read_image(image) : nullptr;
  if (!file || file->bytes.size == 0) return false;
  object sampler = get_item(texture, "sampler", SAMPLERS);
  object transform = get_extension(info, "KHR_texture_transform");
  ph_map map = {.image = file->bytes,
                .name = file->name,
                .wrap_u = wrap_of(get_size(sampler, "wrapS", 0)),
                .wrap_v = wrap_of(get_size(sampler, "wrapT", 0)),
                .nearest = get_size(sampler, "magFilter", 0) == GL_NEAREST};
  if (transform.json) read_transform(transform, &map);
  if (!choose_set(read->use, get_size(transform, "texCoord", get_size(info, "texCoord", 0)),
                  &map)) {
    document_omit(owner.doc, "maps on a third set of texture coordinates");
    return false;
  }
  read->full.maps[kind] = map;
  return true;
}

static float get_float(object from, const char *key, double fallback) {
  return float_or_nan(get_number(from, key, fallback));
}

static ph_vec3 get_color(object from, const char *key, double fallback, double scale) {
  double c[3] = {fallback, fallback, fallback};
  get_numbers(from, key, c, 3);
  return (ph_vec3){float_or_nan(c[0] * scale), float_or_nan(c[1] * scale),
                   float_or_nan(c[2] * scale)};
}

static void read_color(material_reading *read, object from, const char *factor, const char *map) {
  double c[4] = {1, 1, 1, 1};
  get_numbers(from, factor, c, 4);
  for (int i = 0; i < 4; i++) c[i] = clamped(c[i], 0.0, 1.0);
  read->plain = (ph_material){{(float)c[0], (float)c[1], (float)c[2]}, (float)c[3], {nullptr, 0}};
  read_map(read, from, map, PH_MAP_COLOR);
}

static void read_reflectance(material_reading *read, object material) {
  ph_full_material *full = &read->full;
  object core = get_object(material, "pbrMetallicRoughness");
  object glossy = get_extension(material, "KHR_materials_pbrSpecularGlossiness");
  if (get_extension(material, "KHR_materials_unlit").json) {
    full->shading = PH_SHADING_UNLIT;
    read_color(read, core, "baseColorFactor", "baseColorTexture");
  } else if (glossy.json) {
    full->shading = PH_SHADING_SPECULAR_GLOSSINESS;
    read_color(read, glossy, "diffuseFactor", "diffuseTexture");
    full->specular = get_color(glossy, "specularFactor", 1, 1);
    full->glossiness = get_float(glossy, "glossinessFactor", 1);
    if (!read_map(read, glossy, "specularGlossinessTexture", PH_MAP_SPECULAR_GLOSSINESS))
      full->specular = (ph_vec3){0, 0, 0}, full->glossiness = 0;
  } else {
    read_color(read, core, "baseColorFactor", "baseColorTexture");
    full->metallic = get_float(core, "metallicFactor", 1);
    full->roughness = get_float(core, "roughnessFactor", 1);
    if (!read_map(read, core, "metallicRoughnessTexture", PH_MAP_METALLIC_ROUGHNESS))
      full->metallic = 0;
  }
}

/* A factor is no stand-in for its lost map: the whole surface would glow, or be clear. */
static void read_lit_layers(material_reading *read, object material) {
  ph_full_material *full = &read->full;
  read_map(read, material, "normalTexture", PH_MAP_NORMAL);
  full->normal_scale = get_float(get_object(material, "normalTexture"), "scale", 1);
  read_map(read, material, "occlusionTexture", PH_MAP_OCCLUSION);
  full->occlusion_strength = get_float(get_object(material, "occlusionTexture"), "strength", 1);
  object strength = get_extension(material, "KHR_materials_emissive_strength");
  if (read_map(read, material, "emissiveTexture", PH_MAP_EMISSIVE))
    full->emissive =
        get_color(material, "emissiveFactor", 0, get_number(strength, "emissiveStrength", 1));
  object clear = get_extension(material, "KHR_materials_transmission");
  if (read_map(read, clear, "transmissionTexture", PH_MAP_TRANSMISSION))
    full->transmission = get_float(clear, "transmissionFactor", 0);
  note_omitted_layers(material);
}

/* glTF holds factor times alpha against the cutoff, and the host holds alpha alone. */
static void read_alpha(material_reading *read, object material) {
  const char *mode = get_text(material, "alphaMode", "OPAQUE");
  if (strcmp(mode, "BLEND") == 0) {
    read->full.alpha_mode = PH_ALPHA_BLEND;
    return;
  }
  float factor = read->plain.opacity, cutoff = get_float(material, "alphaCutoff", 0.5);
  read->plain.opacity = 1;
  if (strcmp(mode, "MASK") != 0 || !(cutoff > 0)) return;
  read->full.alpha_mode = PH_ALPHA_MASK;
  read->full.alpha_cutoff = cutoff > factor ? 2 : cutoff / factor;
}

static material_reading default_material(void) {
  material_reading read = {
      {.color = {1, 1, 1}, .opacity = 1}, ph_full_material_defaults(), nullptr};
  read.full.shading = PH_SHADING_METALLIC_ROUGHNESS;
  read.full.metallic = 1;
  read.full.single_sided = true;
  return read;
}

static uint32_t add_to_table(material_table *table, const material_reading *read) {
  ph_material *plain = array_add(&table->plain, sizeof *plain);
  ph_full_material *full = array_add(&table->full, sizeof *full);
  if (!plain || !full) return PH_NO_INDEX;
  *plain = read->plain;
  *full = read->full;
  return (uint32_t)table->plain.count - 1;
}

const material_use *use_material(material_table *table, object material) {
  if (*resolved_slot(material)) return *resolved_slot(material);
  document *doc = material.doc;
  material_reading read = default_material();
  read.use = document_allocate(doc, 1, sizeof *read.use);
  if (!read.use) return nullptr;

  doc->forgiving = true;
  read_reflectance(&read, material);
  if (read.full.shading != PH_SHADING_UNLIT) read_lit_layers(&read, material);
  read_alpha(&read, material);
  read.full.single_sided = !get_flag(material, "doubleSided", false);
  doc->forgiving = false;

  read.use->color = read.plain.color;
  read.use->has_normal_map = read.full.maps[PH_MAP_NORMAL].image.data != nullptr;
  read.use->index = add_to_table(table, &read);
  if (read.use->index == PH_NO_INDEX) document_fail(doc, "out of memory");
  return doc->failed ? nullptr : (*resolved_slot(material) = read.use);
}

uint32_t use_default_material(material_table *table) {
  if (table->default_index == 0) {
    material_reading read = default_material();
    table->default_index = add_to_table(table, &read) + 1;
  }
  return table->default_index - 1;
}
