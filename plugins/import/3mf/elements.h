/* The elements of a model part, and what their readers share. */
#ifndef IMPORT_3MF_ELEMENTS_H
#define IMPORT_3MF_ELEMENTS_H

#include "import/3mf/document.h"
#include "import/3mf/xml.h"

enum { MAX_USES = 1 << 20, MAX_RESOURCES = 1 << 20, MAX_MIXED = 16 };

typedef enum {
  IN_MODEL = 1,
  IN_RESOURCES,
  IN_BUILD,
  IN_OBJECT,
  IN_METADATA_GROUP,
  IN_COMPONENTS,
  IN_MESH,
  IN_VERTICES,
  IN_TRIANGLES,
  IN_LATTICE,
  IN_BEAMS,
  IN_STACK,
  IN_SLICE,
  IN_SLICE_VERTICES,
  IN_POLYGON,
  IN_BASE_MATERIALS,
  IN_COLORS,
  IN_COMPOSITES,
  IN_TEXCOORDS,
  IN_LAYERS,
  IN_FINISHES,
  IN_LEAF
} element_kind;

/* An xml_reader's context. */
typedef struct {
  document *doc;
  object *object;           /* The open one. */
  property_group *group;    /* The open one. */
  size_t use_count;         /* Of the whole file. */
  bool marks_unprinted;     /* The open metadata does, if it is true. */
  ph_vec3 mixed[MAX_MIXED]; /* The linear colours that the open composite materials mix. */
  uint32_t mixed_count;

  uint32_t stack_id; /* Of the open object's slices, or PH_NO_INDEX. */
  bool is_coarse;    /* Its mesh only stands in for them. */
  double slice_height;
  uint32_t first_slice_vertex, outline_end;
} part_reader;

/* Those that return false or nullptr have called ph_fail. */

static inline void *add_entry(xml_reader *xml, array *list, size_t item_size) {
  void *added = list->count < MAX_VERTICES ? array_add(list, item_size) : nullptr;
  if (!added) xml_fail(xml, "out of memory");
  return added;
}

/* By the element's id. */
static inline void *add_resource(xml_reader *xml, resource_kind kind, uint32_t *id) {
  document *doc = ((part_reader *)xml->context)->doc;
  if (!xml_index(xml, "id", id)) return nullptr;
  if (doc->objects.count + doc->groups.count + doc->textures.count == MAX_RESOURCES) {
    xml_fail(xml, "there are more resources than the limit of %d", MAX_RESOURCES);
    return nullptr;
  }
  void *added = document_add(doc, kind, xml->part, *id);
  if (!added) xml_fail(xml, "out of memory");
  return added;
}

static inline bool count_use(xml_reader *xml) {
  return ((part_reader *)xml->context)->use_count++ < MAX_USES ||
         xml_fail(xml, "there are more components and items than the limit of %d", MAX_USES);
}

/* mesh.c */
bool start_vertex(xml_reader *xml);
bool start_triangle(xml_reader *xml);
bool start_beam(xml_reader *xml);
const char *take_plain_mesh(xml_reader *xml, int parent, const char *at, const char *end);

/* slices.c */
bool start_slice(xml_reader *xml);
bool start_slice_vertex(xml_reader *xml);
bool start_polygon(xml_reader *xml);
bool start_segment(xml_reader *xml);
bool start_slice_reference(xml_reader *xml);
bool use_slices_if_needed(xml_reader *xml);

/* properties.c */
bool start_base_materials(xml_reader *xml);
bool start_base(xml_reader *xml);
bool start_colors(xml_reader *xml);
bool start_color(xml_reader *xml);
bool start_composites(xml_reader *xml);
bool start_composite(xml_reader *xml);
bool start_texture(xml_reader *xml);
bool start_texcoords(xml_reader *xml);
bool start_texcoord(xml_reader *xml);
bool start_layers(xml_reader *xml);
bool start_layer_entries(xml_reader *xml);
bool start_finishes(xml_reader *xml);
bool start_finish(xml_reader *xml);

#endif
