#include "import/3mf/build.h"

#include <common/extremes.h>
#include <math.h>

#include "import/3mf/painting.h"

/* The fuzzer lowers it, to stay within its memory. */
#ifndef COPY_LIMIT
#define COPY_LIMIT (1 << 26)
#endif

enum { MAX_NESTING = 1024, MAX_INSTANCES = COPY_LIMIT / 64, MAX_COPIED = COPY_LIMIT };

typedef struct {
  document *doc;
  double triangles, vertices; /* Of the objects in use, each counted once. */
} counter;

static bool count_object(counter *unique, object *own, uint32_t depth);

static bool count_uses(counter *unique, const array *list, object_size *sum, uint32_t depth) {
  const package *zip = &unique->doc->zip;
  const object_use *uses = list->items;
  for (size_t i = 0; i < list->count; i++) {
    object *own = document_find(unique->doc, RESOURCE_OBJECT, uses[i].part, uses[i].id);
    if (!own || own->size.state == BEING_COUNTED)
      return ph_fail(zip->host, "%s: %s: object %u %s", zip->name,
                     package_part_name(zip, uses[i].part), uses[i].id,
                     own ? "is a component of itself" : "is used, but not defined");
    if (depth < MAX_NESTING && own->size.state == UNCOUNTED && !count_object(unique, own, depth))
      return false;
    if (depth + greater(own->size.height, 1u) > MAX_NESTING)
      return ph_fail(zip->host, "%s: components are nested deeper than the limit of %d", zip->name,
                     MAX_NESTING);
    sum->triangles += own->size.triangles;
    sum->vertices += own->size.vertices;
    sum->uses += own->size.uses;
    sum->height = greater(sum->height, own->size.height + 1);
  }
  return true;
}

static bool count_object(counter *unique, object *own, uint32_t depth) {
  if (!apply_paint(unique->doc, own)) return false;
  own->size = (object_size){.triangles = (double)(own->triangles.count + own->beams.count),
                            .vertices = (double)own->vertices.count,
                            .uses = 1,
                            .height = 1,
                            .state = BEING_COUNTED};
  unique->triangles += own->size.triangles;
  unique->vertices += own->size.vertices;
  bool ok = count_uses(unique, &own->components, &own->size, depth + 1);
  own->size.state = COUNTED;
  return ok;
}

static bool check_size(document *doc) {
  counter unique = {.doc = doc};
  object_size all = {0};
  if (!count_uses(&unique, &doc->items, &all, 0)) return false;
  if (all.uses > MAX_INSTANCES)
    return ph_fail(doc->zip.host, "%s: its components make %.15g instances, and the limit is %d",
                   doc->zip.name, all.uses, MAX_INSTANCES);
  double triangles = all.triangles - unique.triangles, vertices = all.vertices - unique.vertices;
  return fmax(triangles, vertices) <= MAX_COPIED ||
         ph_fail(doc->zip.host, "%s: copies of its objects add %.15g %s, and the limit is %d",
                 doc->zip.name, fmax(triangles, vertices),
                 triangles > MAX_COPIED && triangles >= vertices ? "triangles" : "vertices",
                 MAX_COPIED);
}

static transform product(const transform *outer, const transform *inner) {
  transform made;
  for (int row = 0; row < 3; row++)
    for (int column = 0; column < 4; column++) {
      const double *r = outer->at[row];
      made.at[row][column] = r[0] * inner->at[0][column] + r[1] * inner->at[1][column] +
                             r[2] * inner->at[2][column] + (column == 3 ? r[3] : 0);
    }
  return made;
}

static bool is_mirror(const transform *m) {
  double determinant = 0;
  for (int i = 0; i < 3; i++)
    determinant += m->at[0][i] * (m->at[1][(i + 1) % 3] * m->at[2][(i + 2) % 3] -
                                  m->at[1][(i + 2) % 3] * m->at[2][(i + 1) % 3]);
  return determinant < 0;
}

static bool add_mesh(face_writer *writer, const object *own, const transform *build_from_object,
                     uint8_t filament) {
  if (own->triangles.count + own->beams.count == 0) return true;
  model_builder *model = &writer->model;
  placed_object placed = {own, (uint32_t)model->positions.count, filament,
                          is_mirror(build_from_object)};
  const exact_point *from = own->vertices.items;
  exact_point *to = builder_extend(model, &model->positions, own->vertices.count, sizeof *to, 0);
  if (!to) return false;
  for (size_t i = 0; i < own->vertices.count; i++)
    for (int axis = 0; axis < 3; axis++) {
      const double *row = build_from_object->at[axis], *p = from[i].at;
      to[i].at[axis] = row[0] * p[0] + row[1] * p[1] + row[2] * p[2] + row[3];
      if (!isfinite(to[i].at[axis]))
        return builder_fail(model, 0, "a transform takes object %u to infinity", own->id);
    }
  return add_faces(writer, &placed);
}

typedef struct {
  transform build_from_parent;
  uint8_t filament;
  bool takes_unprintable;
} inheritance;

/* The filament of a component outranks its object's, and that outranks the parent's. */
static bool add_uses(face_writer *writer, const array *list, const inheritance *parent) {
  const object_use *uses = list->items;
  for (size_t i = 0; i < list->count; i++) {
    const object *own = document_find(writer->doc, RESOURCE_OBJECT, uses[i].part, uses[i].id);
    inheritance next = *parent;
    if (own->filament) next.filament = own->filament;
    if (uses[i].filament) next.filament = uses[i].filament;
    if (next.filament == FILAMENT_UNPRINTED) continue;
    if (!parent->takes_unprintable && !(uses[i].is_printable && own->is_printable)) {
      document_note(writer->doc, NOTE_UNPRINTABLE,
                    "objects that are not to be printed are left out, such as object %u", own->id);
      continue;
    }
    next.build_from_parent = product(&parent->build_from_parent, &uses[i].parent_from_object);
    if (!add_mesh(writer, own, &next.build_from_parent, next.filament) ||
        !add_uses(writer, &own->components, &next))
      return false;
  }
  return true;
}

static bool refuse_empty(const document *doc) {
  const char *cause = doc->items.count == 0 ? "its build lists no objects"
                      : doc->notes[NOTE_UNKNOWN_SHAPE][0]
                          ? doc->notes[NOTE_UNKNOWN_SHAPE]
                          : "no object in its build has a printed triangle";
  if (package_find(&doc->zip, "Metadata/plate_1.gcode") != PH_NO_INDEX)
    cause = "it holds a sliced plate as G-code, and no model";
  return ph_fail(doc->zip.host, "%s: there are no faces to draw: %s", doc->zip.name, cause);
}

/* If nothing is to be printed, all is drawn. */
bool add_build(face_writer *writer) {
  document *doc = writer->doc;
  inheritance top = {.build_from_parent = IDENTITY};
  if (!check_size(doc) || !add_uses(writer, &doc->items, &top)) return false;
  if (builder_is_cloud(&writer->model)) {
    top.takes_unprintable = true;
    doc->notes[NOTE_UNPRINTABLE][0] = '\0';
    if (!add_uses(writer, &doc->items, &top)) return false;
  }
  return builder_is_cloud(&writer->model) ? refuse_empty(doc) : finish_faces(writer);
}
