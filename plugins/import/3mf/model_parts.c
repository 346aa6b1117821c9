#include "import/3mf/model_parts.h"

#include <strings.h>

#include "import/3mf/elements.h"

static part_reader *reader_of(const xml_reader *xml) { return xml->context; }

static const char *namespace_of(const xml_reader *xml, const char *prefix, size_t length) {
  for (const char **pair = xml->attributes; *pair; pair += 2)
    if (strncmp(pair[0], "xmlns:", 6) == 0 && strlen(pair[0] + 6) == length &&
        memcmp(pair[0] + 6, prefix, length) == 0)
      return pair[1];
  return "";
}

static bool is_known_extension(const char *uri) {
  static const char *const known[] = {"core/",        "material/",     "production/",
                                      "beamlattice/", "trianglesets/", "slice/"};
  static const char owner[] = "3dmanufacturing/";
  const char *name = strstr(uri, owner);
  for (size_t i = 0; name && i < COUNT(known); i++)
    if (strncmp(name + sizeof owner - 1, known[i], strlen(known[i])) == 0) return true;
  return false;
}

static bool check_extensions(xml_reader *xml) {
  const char *list = xml_attribute(xml, "requiredextensions");
  for (int count = 0; list && *(list += strspn(list, " ")) && count < 256; count++) {
    size_t length = strcspn(list, " ");
    const char *uri = namespace_of(xml, list, length);
    if (!is_known_extension(uri))
      return xml_fail(xml, "it requires the extension '%.*s' (%.200s), which is not read",
                      (int)(length < 40 ? length : 40), list, *uri ? uri : "undeclared");
    list += length;
  }
  return true;
}

static bool start_model(xml_reader *xml) {
  static const struct {
    const char *name;
    double metres;
  } units[] = {{"micron", 1e-6}, {"millimeter", 1e-3}, {"centimeter", 1e-2},
               {"inch", 0.0254}, {"foot", 0.3048},     {"meter", 1}};
  document *doc = reader_of(xml)->doc;
  const char *unit = xml_attribute(xml, "unit");
  for (size_t i = 0; xml->part == doc->root_part && i < COUNT(units); i++)
    if (strcasecmp(unit ? unit : "millimeter", units[i].name) == 0)
      doc->metres_per_unit = units[i].metres;
  return check_extensions(xml);
}

static bool start_other_root(xml_reader *xml) {
  return xml_fail(xml, "a model part starts with <model>, not <%.40s>", xml->element);
}

static bool start_object(xml_reader *xml) {
  uint32_t id, entry;
  object *own = reader_of(xml)->object = add_resource(xml, RESOURCE_OBJECT, &id);
  if (!own) return false;
  reader_of(xml)->is_coarse = xml_attribute_is(xml, "meshresolution", "lowres");
  if (!xml_optional_index(xml, "slicestackid", &reader_of(xml)->stack_id)) return false;
  own->part = xml->part;
  own->id = id;
  own->is_printable = !xml_attribute_is(xml, "type", "other");
  if (!xml_optional_index(xml, "pid", &id) || !xml_optional_index(xml, "pindex", &entry))
    return false;
  if (entry == PH_NO_INDEX) entry = 0;
  own->own_properties = (face_properties){id, {entry, entry, entry}};
  return true;
}

static bool start_unknown_shape(xml_reader *xml) {
  document_note(reader_of(xml)->doc, NOTE_UNKNOWN_SHAPE, "<%.40s>, in object %u, is not drawn",
                xml->element, reader_of(xml)->object->id);
  return true;
}

static bool start_lattice(xml_reader *xml) {
  document_note(reader_of(xml)->doc, NOTE_BEAMS,
                "the beams of a lattice are drawn as lines, with no thickness");
  return true;
}

/* Cura marks the volumes that only change settings. */
static bool start_metadata(xml_reader *xml) {
  reader_of(xml)->marks_unprinted = xml_attribute_is(xml, "name", "cura:infill_mesh") ||
                                    xml_attribute_is(xml, "name", "cura:cutting_mesh") ||
                                    xml_attribute_is(xml, "name", "cura:anti_overhang_mesh");
  return true;
}

static bool end_metadata(xml_reader *xml) {
  if (reader_of(xml)->marks_unprinted && strcasecmp(xml->text, "true") == 0)
    reader_of(xml)->object->filament = FILAMENT_UNPRINTED;
  return true;
}

/* The file lists the images of the axes, and then of the origin. */
static bool read_transform(xml_reader *xml, transform *made) {
  *made = IDENTITY;
  const char *given = xml_attribute(xml, "transform"), *list = given;
  if (!given || !given[0]) return true;
  int count = 0;
  while (count < 12 && take_number(&list, &made->at[count % 3][count / 3])) count++;
  return (count == 12 && !*list) ||
         xml_fail(xml, "transform=\"%.200s\" is not 12 finite numbers", given);
}

static bool add_use(xml_reader *xml, array *list) {
  part_reader *reader = reader_of(xml);
  if (!count_use(xml)) return false;
  const char *path = xml_attribute(xml, "path");
  object_use use = {.part = path && *path ? package_find(xml->from, path) : xml->part,
                    .is_printable = !xml_attribute_is(xml, "printable", "0")};
  if (use.part == PH_NO_INDEX) return xml_fail(xml, "the part '%.200s' is missing", path);
  if (!xml_index(xml, "objectid", &use.id) || !read_transform(xml, &use.parent_from_object) ||
      !document_plan_to_read(reader->doc, use.part))
    return false;
  object_use *added = add_entry(xml, list, sizeof *added);
  if (added) *added = use;
  return added != nullptr;
}

static bool start_component(xml_reader *xml) {
  return add_use(xml, &reader_of(xml)->object->components);
}

static bool start_item(xml_reader *xml) {
  document *doc = reader_of(xml)->doc;
  return xml->part != doc->root_part || add_use(xml, &doc->items);
}

static const xml_rule MODEL_RULES[] = {
    {IN_VERTICES, "vertex", IN_LEAF, start_vertex, nullptr},
    {IN_TRIANGLES, "triangle", IN_LEAF, start_triangle, nullptr},
    {IN_TEXCOORDS, "tex2coord", IN_LEAF, start_texcoord, nullptr},
    {IN_COLORS, "color", IN_LEAF, start_color, nullptr},
    {IN_SLICE_VERTICES, "vertex", IN_LEAF, start_slice_vertex, nullptr},
    {IN_POLYGON, "segment", IN_LEAF, start_segment, nullptr},
    {IN_BEAMS, "beam", IN_LEAF, start_beam, nullptr},
    {IN_LAYERS, "multi", IN_LEAF, start_layer_entries, nullptr},
    {IN_BASE_MATERIALS, "base", IN_LEAF, start_base, nullptr},
    {IN_COMPOSITES, "composite", IN_LEAF, start_composite, nullptr},
    {IN_FINISHES, nullptr, IN_LEAF, start_finish, nullptr},

    {XML_AT_TOP, "model", IN_MODEL, start_model, nullptr},
    {XML_AT_TOP, nullptr, IN_LEAF, start_other_root, nullptr},
    {IN_MODEL, "resources", IN_RESOURCES, nullptr, nullptr},
    {IN_MODEL, "build", IN_BUILD, nullptr, nullptr},
    {IN_BUILD, "item", IN_LEAF, start_item, nullptr},

    {IN_RESOURCES, "object", IN_OBJECT, start_object, use_slices_if_needed},
    {IN_OBJECT, "mesh", IN_MESH, nullptr, nullptr},
    {IN_OBJECT, "components", IN_COMPONENTS, nullptr, nullptr},
    {IN_OBJECT, "metadatagroup", IN_METADATA_GROUP, nullptr, nullptr},
    {IN_OBJECT, "booleanshape", IN_LEAF, start_unknown_shape, nullptr},
    {IN_OBJECT, "displacementmesh", IN_LEAF, start_unknown_shape, nullptr},
    {IN_OBJECT, "levelset", IN_LEAF, start_unknown_shape, nullptr},
    {IN_METADATA_GROUP, "metadata", IN_LEAF, start_metadata, end_metadata},
    {IN_COMPONENTS, "component", IN_LEAF, start_component, nullptr},
    {IN_MESH, "vertices", IN_VERTICES, nullptr, nullptr},
    {IN_MESH, "triangles", IN_TRIANGLES, nullptr, nullptr},
    {IN_MESH, "beamlattice", IN_LATTICE, start_lattice, nullptr},
    {IN_LATTICE, "beams", IN_BEAMS, nullptr, nullptr},

    {IN_RESOURCES, "slicestack", IN_STACK, start_object, nullptr},
    {IN_STACK, "sliceref", IN_LEAF, start_slice_reference, nullptr},
    {IN_STACK, "slice", IN_SLICE, start_slice, nullptr},
    {IN_SLICE, "vertices", IN_SLICE_VERTICES, nullptr, nullptr},
    {IN_SLICE, "polygon", IN_POLYGON, start_polygon, nullptr},

    {IN_RESOURCES, "basematerials", IN_BASE_MATERIALS, start_base_materials, nullptr},
    {IN_RESOURCES, "colorgroup", IN_COLORS, start_colors, nullptr},
    {IN_RESOURCES, "compositematerials", IN_COMPOSITES, start_composites, nullptr},
    {IN_RESOURCES, "texture2d", IN_LEAF, start_texture, nullptr},
    {IN_RESOURCES, "texture2dgroup", IN_TEXCOORDS, start_texcoords, nullptr},
    {IN_RESOURCES, "multiproperties", IN_LAYERS, start_layers, nullptr},
    {IN_RESOURCES, "pbmetallicdisplayproperties", IN_FINISHES, start_finishes, nullptr},
    {IN_RESOURCES, "pbspeculardisplayproperties", IN_FINISHES, start_finishes, nullptr},
    {IN_RESOURCES, "translucentdisplayproperties", IN_FINISHES, start_finishes, nullptr},
};

static bool start_relationship(xml_reader *xml) {
  document *doc = xml->context;
  const char *type = xml_attribute(xml, "Type"), *target = xml_attribute(xml, "Target");
  const char *last = type ? strrchr(type, '/') : nullptr;
  if (target && last && strcmp(last, "/3dmodel") == 0 && doc->root_part == PH_NO_INDEX)
    doc->root_part = package_find(xml->from, target);
  return true;
}

static bool find_root_part(document *doc) {
  static const xml_rule rules[] = {{XML_AT_TOP, "Relationships", 1, nullptr, nullptr},
                                   {1, "Relationship", 2, start_relationship, nullptr}};
  uint32_t relationships = package_find(&doc->zip, "_rels/.rels");
  doc->root_part = PH_NO_INDEX;
  if (relationships != PH_NO_INDEX &&
      !xml_read_part(&doc->zip, relationships, &(xml_grammar){rules, COUNT(rules), nullptr}, doc))
    return false;
  if (doc->root_part == PH_NO_INDEX) doc->root_part = package_find(&doc->zip, "3D/3dmodel.model");
  if (doc->root_part == PH_NO_INDEX) doc->root_part = package_find_any_model(&doc->zip);
  return doc->root_part != PH_NO_INDEX ||
         ph_fail(doc->zip.host, "%s: the archive has no 3MF model part", doc->zip.name);
}

bool read_model_parts(document *doc) {
  static const xml_grammar grammar = {MODEL_RULES, COUNT(MODEL_RULES), take_plain_mesh};
  part_reader reader = {.doc = doc};
  bool ok = find_root_part(doc) && document_plan_to_read(doc, doc->root_part);
  for (size_t i = 0; ok && i < doc->parts.count; i++)
    ok = xml_read_part(&doc->zip, ((const uint32_t *)doc->parts.items)[i], &grammar, &reader);
  return ok;
}
