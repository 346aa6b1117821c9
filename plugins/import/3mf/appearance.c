#include "import/3mf/appearance.h"

#include "support/import/colors.h"

enum { MANY_COLORS = 256 };

static const ph_rgba8 WHITE = {255, 255, 255, 255};

static const property_group *find_group(document *doc, uint32_t part,
                                        const face_properties *given) {
  const property_group *group = document_find(doc, RESOURCE_GROUP, part, given->group_id);
  if (!group || group->kind == GROUP_FINISHES) {
    document_note(doc, NOTE_PROPERTY, "the property group %u is not defined", given->group_id);
    return nullptr;
  }
  for (int i = 0; i < 3; i++) {
    if (given->entries[i] < group->entries.count) continue;
    document_note(doc, NOTE_PROPERTY, "the property group %u has no entry %u", given->group_id,
                  given->entries[i]);
    return nullptr;
  }
  return group;
}

static const finish *find_finish(document *doc, uint32_t part, uint32_t id, uint32_t entry) {
  if (id == PH_NO_INDEX) return nullptr;
  const property_group *group = document_find(doc, RESOURCE_GROUP, part, id);
  if (group && group->kind == GROUP_FINISHES && group->entries.count > 0)
    return (const finish *)group->entries.items + (entry < group->entries.count ? entry : 0);
  document_note(doc, NOTE_FINISH, "the display properties %u are not drawn", id);
  return nullptr;
}

/* By its colour type, or a chunk that makes a colour clear. JPEG has no alpha. */
static bool has_alpha(ph_bytes image) {
  enum { COLOR_TYPE = 25, WITH_ALPHA = 4 };
  if (image.size <= COLOR_TYPE || memcmp(image.data, "\x89PNG", 4) != 0) return false;
  const uint8_t *pixels = memmem(image.data, image.size, "IDAT", 4);
  return image.data[COLOR_TYPE] & WITH_ALPHA ||
         (pixels && memmem(image.data, (size_t)(pixels - image.data), "tRNS", 4));
}

/* Gives nullptr for one that is missing. */
static bool read_texture(document *doc, uint32_t part, uint32_t id,
                         const texture_resource **found) {
  texture_resource *texture = document_find(doc, RESOURCE_TEXTURE, part, id);
  if (!texture) document_note(doc, NOTE_TEXTURE, "the texture %u is not defined", id);
  if (texture && !texture->was_read) {
    texture->was_read = true;
    uint32_t image = package_find(&doc->zip, texture->path);
    if (image != PH_NO_INDEX && !package_read_whole(&doc->zip, image, &texture->image))
      return false;
    if (texture->image.size == 0)
      document_note(doc, NOTE_TEXTURE, "cannot read the texture '%s'", texture->path);
    texture->has_alpha = has_alpha(texture->image);
  }
  *found = texture && texture->image.size > 0 ? texture : nullptr;
  return true;
}

static void note_lost_layer(document *doc) {
  document_note(doc, NOTE_LAYERS,
                "a layer that multiplies two textures, or mixes a colour into one, is not drawn");
}

static void lay_texture(document *doc, appearance *found, texture_layer layer, bool multiplies) {
  bool has_texture = found->base.texture || found->decal_count > 0;
  if (!found->is_known || (!multiplies && !layer.texture->has_alpha)) {
    for (int i = 0; i < 3; i++) found->colors[i] = WHITE;
    found->base = layer;
    found->decal_count = 0;
    found->is_known = true;
  } else if (!multiplies) {
    found->decals[found->decal_count++] = layer;
  } else if (!has_texture) {
    found->base = layer;
  } else {
    note_lost_layer(doc);
  }
}

static ph_rgba8 blended(ph_rgba8 under, ph_rgba8 over, bool multiplies) {
  ph_vec3 a = linear_of_bytes(under), b = linear_of_bytes(over);
  float share = (float)over.a / 255;
  ph_rgba8 mixed =
      bytes_of_linear(multiplies ? (ph_vec3){a.x * b.x, a.y * b.y, a.z * b.z}
                                 : (ph_vec3){a.x + share * (b.x - a.x), a.y + share * (b.y - a.y),
                                             a.z + share * (b.z - a.z)});
  mixed.a = under.a;
  return mixed;
}

static void lay_colors(document *doc, appearance *found, const property_group *group,
                       const uint32_t *entries, bool multiplies) {
  if (!multiplies && (found->base.texture || found->decal_count > 0)) {
    note_lost_layer(doc);
    return;
  }
  for (int i = 0; i < 3; i++) {
    /* A triangle has one base material. */
    ph_rgba8 color = group->kind == GROUP_COLORS
                         ? ((const ph_rgba8 *)group->entries.items)[entries[i]]
                         : ((const base_material *)group->entries.items)[entries[0]].color;
    /* The lowest colour is opaque. Some programs write an alpha of 0 for any base material. */
    if (!found->is_known && (group->kind == GROUP_COLORS || color.a == 0)) color.a = 255;
    found->colors[i] = found->is_known ? blended(found->colors[i], color, multiplies) : color;
  }
  found->is_of_many |= group->kind == GROUP_COLORS && group->entries.count > MANY_COLORS;
  found->is_known = true;
}

static bool lay_group(document *doc, uint32_t part, const property_group *group,
                      const uint32_t *entries, bool multiplies, appearance *found) {
  uint32_t finishes_id = group->finishes_id;
  if (group->kind == GROUP_BASE_MATERIALS && finishes_id == PH_NO_INDEX)
    finishes_id = ((const base_material *)group->entries.items)[entries[0]].finishes_id;
  if (!found->finish) found->finish = find_finish(doc, part, finishes_id, entries[0]);
  if (group->kind != GROUP_TEXCOORDS) {
    lay_colors(doc, found, group, entries, multiplies);
    return true;
  }
  texture_layer layer;
  if (!read_texture(doc, part, group->texture_id, &layer.texture)) return false;
  for (int i = 0; i < 3; i++) layer.at[i] = ((const ph_vec2 *)group->entries.items)[entries[i]];
  if (layer.texture) lay_texture(doc, found, layer, multiplies);
  return true;
}

bool find_appearance(document *doc, uint32_t part, const face_properties *given,
                     appearance *found) {
  found->is_known = found->is_of_many = false;
  found->finish = nullptr;
  found->base.texture = nullptr;
  found->decal_count = 0;
  const property_group *group = find_group(doc, part, given);
  if (!group) return true;
  if (group->kind != GROUP_LAYERS) return lay_group(doc, part, group, given->entries, false, found);

  const layer_entries *entries = group->entries.items;
  for (uint32_t layer = 0; layer < group->layer_count; layer++) {
    face_properties own = {.group_id = group->layer_ids[layer]};
    for (int i = 0; i < 3; i++) own.entries[i] = entries[given->entries[i]].of_layer[layer];
    const property_group *inner = find_group(doc, part, &own);
    if (inner && inner->kind == GROUP_LAYERS)
      document_note(doc, NOTE_PROPERTY, "the layers of group %u hold further layers",
                    given->group_id);
    else if (inner && !lay_group(doc, part, inner, own.entries, group->multiplies[layer], found))
      return false;
  }
  return true;
}
