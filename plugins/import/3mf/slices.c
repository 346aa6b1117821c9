/* The slice extension. An object's mesh may be only a box that stands in for its slices, and then
 * their outlines are drawn. A stack is kept as an object whose beams are those outlines, and whose
 * components are the stacks that it refers to. */
#include "import/3mf/elements.h"

enum { TRIANGLES_OF_A_BOX = 12 };

bool start_slice(xml_reader *xml) {
  part_reader *reader = xml->context;
  reader->first_slice_vertex = (uint32_t)reader->object->vertices.count;
  return xml_number(xml, "ztop", &reader->slice_height);
}

bool start_slice_vertex(xml_reader *xml) {
  const part_reader *reader = xml->context;
  exact_point *added = add_entry(xml, &reader->object->vertices, sizeof *added);
  if (added) *added = (exact_point){{0, 0, reader->slice_height}};
  return added && xml_number(xml, "x", &added->at[0]) && xml_number(xml, "y", &added->at[1]);
}

static bool move_pen(xml_reader *xml, const char *name) {
  part_reader *reader = xml->context;
  uint32_t index, count = (uint32_t)reader->object->vertices.count - reader->first_slice_vertex;
  if (!xml_index(xml, name, &index)) return false;
  reader->outline_end = reader->first_slice_vertex + index;
  return index < count ||
         xml_fail(xml, "vertex index %u is out of range: the slice has %u, counted from 0", index,
                  count);
}

bool start_polygon(xml_reader *xml) { return move_pen(xml, "startv"); }

bool start_segment(xml_reader *xml) {
  part_reader *reader = xml->context;
  uint32_t from = reader->outline_end;
  ph_line_ends *added =
      move_pen(xml, "v2") ? add_entry(xml, &reader->object->beams, sizeof *added) : nullptr;
  if (added) *added = (ph_line_ends){from, reader->outline_end};
  return added != nullptr;
}

static bool add_stack(xml_reader *xml, uint32_t part, uint32_t id) {
  object_use *added =
      add_entry(xml, &((part_reader *)xml->context)->object->components, sizeof *added);
  if (added) *added = (object_use){part, id, IDENTITY, FILAMENT_INHERITED, true};
  return added != nullptr;
}

/* The part is read only if its slices are drawn. */
bool start_slice_reference(xml_reader *xml) {
  const char *path = xml_attribute(xml, "slicepath");
  uint32_t id, part = path ? package_find(xml->from, path) : PH_NO_INDEX;
  if (part == PH_NO_INDEX) return xml_fail(xml, "the part '%.200s' is missing", path ? path : "");
  return count_use(xml) && xml_index(xml, "slicestackid", &id) && add_stack(xml, part, id);
}

bool use_slices_if_needed(xml_reader *xml) {
  part_reader *reader = xml->context;
  object *own = reader->object;
  object *stack = reader->stack_id == PH_NO_INDEX
                      ? nullptr
                      : document_find(reader->doc, RESOURCE_OBJECT, xml->part, reader->stack_id);
  if (!stack || stack == own || (!reader->is_coarse && own->triangles.count > TRIANGLES_OF_A_BOX))
    return true;
  document_note(reader->doc, NOTE_SLICES,
                "object %u is drawn as the outlines of its slices, since its mesh is coarse",
                own->id);
  own->triangles.count = own->painted.count = 0;
  const object_use *references = stack->components.items;
  for (size_t i = 0; !stack->has_planned_parts && i < stack->components.count; i++)
    if (!document_plan_to_read(reader->doc, references[i].part)) return false;
  stack->has_planned_parts = true;
  return add_stack(xml, xml->part, reader->stack_id);
}
