/* The property groups of the core, and of the materials extension. */
#include "import/3mf/elements.h"
#include "support/import/colors.h"
#include "support/import/numbers.h"

static part_reader *reader_of(const xml_reader *xml) { return xml->context; }

static bool start_group(xml_reader *xml, group_kind kind) {
  uint32_t id;
  property_group *group = reader_of(xml)->group = add_resource(xml, RESOURCE_GROUP, &id);
  if (!group) return false;
  group->kind = kind;
  return xml_optional_index(xml, "displaypropertiesid", &group->finishes_id);
}

static bool append(xml_reader *xml, const void *entry, size_t size) {
  void *added = add_entry(xml, &reader_of(xml)->group->entries, size);
  return added && memcpy(added, entry, size);
}

static ph_rgba8 read_color(const xml_reader *xml, const char *name) {
  ph_rgba8 color = bytes_of_linear(PLAIN_GREY);
  const char *text = xml_attribute(xml, name);
  if (!parse_color(text, &color))
    document_note(reader_of(xml)->doc, NOTE_PROPERTY,
                  "%s=\"%.40s\" is not a colour, and is drawn grey", name, text ? text : "");
  return color;
}

bool start_base_materials(xml_reader *xml) { return start_group(xml, GROUP_BASE_MATERIALS); }

bool start_base(xml_reader *xml) {
  base_material base = {.color = read_color(xml, "displaycolor")};
  return xml_optional_index(xml, "displaypropertiesid", &base.finishes_id) &&
         append(xml, &base, sizeof base);
}

bool start_colors(xml_reader *xml) { return start_group(xml, GROUP_COLORS); }

bool start_color(xml_reader *xml) {
  ph_rgba8 color = read_color(xml, "color");
  return append(xml, &color, sizeof color);
}

/* Returns the count, or 0 after a failure. */
static int read_indices(xml_reader *xml, const char *name, uint32_t *indices, int most) {
  const char *list = xml_attribute(xml, name);
  int count = 0;
  double value = 0;
  while (list && count < most && take_number(&list, &value) && value >= 0 && value <= INT32_MAX)
    indices[count++] = (uint32_t)value;
  if (list && count > 0 && !*list) return count;
  xml_fail(xml, "<%.40s> needs %s, a list of 1 to %d whole numbers", xml->element, name, most);
  return 0;
}

/* They become base materials, of the mixed colours. */
bool start_composites(xml_reader *xml) {
  part_reader *reader = reader_of(xml);
  uint32_t bases_id, indices[MAX_MIXED];
  int count = read_indices(xml, "matindices", indices, MAX_MIXED);
  if (count == 0 || !xml_index(xml, "matid", &bases_id)) return false;
  const property_group *bases = document_find(reader->doc, RESOURCE_GROUP, xml->part, bases_id);
  for (int i = 0; i < count; i++) {
    if (!bases || bases->kind != GROUP_BASE_MATERIALS || indices[i] >= bases->entries.count)
      return xml_fail(xml, "group %u has no base material %u to mix", bases_id, indices[i]);
    reader->mixed[i] =
        linear_of_bytes(((const base_material *)bases->entries.items)[indices[i]].color);
  }
  reader->mixed_count = (uint32_t)count;
  return start_group(xml, GROUP_BASE_MATERIALS);
}

/* Shares that are all zero count as equal. */
bool start_composite(xml_reader *xml) {
  const part_reader *reader = reader_of(xml);
  const char *list = xml_attribute(xml, "values");
  ph_vec3 sum = {0, 0, 0};
  float total = 0;
  for (uint32_t i = 0; i < reader->mixed_count; i++) {
    double given = 0;
    float share = 1e-9F + (list && take_number(&list, &given) ? (float)fmin(fmax(given, 0), 1) : 0);
    ph_vec3 color = reader->mixed[i];
    sum = (ph_vec3){sum.x + share * color.x, sum.y + share * color.y, sum.z + share * color.z};
    total += share;
  }
  base_material base = {bytes_of_linear((ph_vec3){sum.x / total, sum.y / total, sum.z / total}),
                        PH_NO_INDEX};
  return append(xml, &base, sizeof base);
}

static uint32_t read_tile_style(const xml_reader *xml, const char *name) {
  if (xml_attribute_is(xml, name, "mirror")) return PH_WRAP_MIRROR;
  return xml_attribute_is(xml, name, "clamp") || xml_attribute_is(xml, name, "none")
             ? PH_WRAP_CLAMP
             : PH_WRAP_REPEAT;
}

bool start_texture(xml_reader *xml) {
  uint32_t id;
  texture_resource *texture = add_resource(xml, RESOURCE_TEXTURE, &id);
  if (!texture) return false;
  const char *path = xml_attribute(xml, "path");
  *texture = (texture_resource){.path = strdup(path ? path : ""),
                                .wrap_u = read_tile_style(xml, "tilestyleu"),
                                .wrap_v = read_tile_style(xml, "tilestylev"),
                                .nearest = xml_attribute_is(xml, "filter", "nearest")};
  return texture->path || xml_fail(xml, "out of memory");
}

bool start_texcoords(xml_reader *xml) {
  return start_group(xml, GROUP_TEXCOORDS) &&
         xml_index(xml, "texid", &reader_of(xml)->group->texture_id);
}

bool start_texcoord(xml_reader *xml) {
  double u, v;
  return xml_number(xml, "u", &u) && xml_number(xml, "v", &v) &&
         append(xml, &(ph_vec2){float_or_nan(u), float_or_nan(v)}, sizeof(ph_vec2));
}

bool start_layers(xml_reader *xml) {
  if (!start_group(xml, GROUP_LAYERS)) return false;
  property_group *group = reader_of(xml)->group;
  int count = read_indices(xml, "pids", group->layer_ids, MAX_LAYERS);
  if (count == 0) return false;
  group->layer_count = (uint32_t)count;
  const char *methods = xml_attribute(xml, "blendmethods");
  for (int layer = 1; methods && layer < count; layer++) {
    methods += strspn(methods, " ");
    group->multiplies[layer] = strncmp(methods, "multiply", 8) == 0;
    methods += strcspn(methods, " ");
  }
  return true;
}

bool start_layer_entries(xml_reader *xml) {
  layer_entries entries = {{0}};
  return read_indices(xml, "pindices", entries.of_layer, MAX_LAYERS) > 0 &&
         append(xml, &entries, sizeof entries);
}

bool start_finishes(xml_reader *xml) { return start_group(xml, GROUP_FINISHES); }

static float fraction_or(const xml_reader *xml, const char *name, float otherwise) {
  const char *text = xml_attribute(xml, name);
  double value;
  return text && take_number(&text, &value) ? (float)fmin(fmax(value, 0), 1) : otherwise;
}

bool start_finish(xml_reader *xml) {
  finish made = {.kind = FINISH_METALLIC,
                 .metallic = fraction_or(xml, "metallicness", 0),
                 .roughness = fraction_or(xml, "roughness", 1),
                 .specular = {0x38, 0x38, 0x38, 255}};
  if (strstr(xml->element, "translucent")) made.kind = FINISH_TRANSLUCENT;
  if (strstr(xml->element, "pbspecular")) {
    made.kind = FINISH_SPECULAR;
    made.roughness = 1 - fraction_or(xml, "glossiness", 0);
    parse_color(xml_attribute(xml, "specularcolor"), &made.specular);
  }
  return append(xml, &made, sizeof made);
}
