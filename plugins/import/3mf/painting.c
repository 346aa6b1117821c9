/* A painted triangle has a tree, written as hexadecimal digits from the last to the first. A digit's
 * low two bits count the sides that are halved, and the children follow from the last to the first.
 * Its high two bits name the corner that the cut starts from or, in a leaf, the filament, where 3
 * means that further digits add to it. */
#include "import/3mf/painting.h"

#include <common/extremes.h>
#include <common/text_number.h>

enum { MAX_PAINT_DEPTH = 48 };

typedef struct {
  ph_triangle corners;
  uint8_t filament;
} piece;

typedef struct {
  object *own;
  index_map midpoints; /* By the ends of an edge. */
  array leaves;        /* piece */
  array triangles, filaments;
  const char *first_digit, *digit;
  bool out_of_memory, is_malformed;
} painter;

static uint64_t edge_key(uint32_t a, uint32_t b) {
  return (uint64_t)lesser(a, b) << 32 | greater(a, b);
}

static uint32_t halve(painter *work, uint32_t a, uint32_t b) {
  uint32_t middle = index_map_get(&work->midpoints, edge_key(a, b));
  if (middle != PH_NO_INDEX) return middle;
  array *vertices = &work->own->vertices;
  middle = (uint32_t)vertices->count;
  exact_point *added = middle < MAX_VERTICES ? array_add(vertices, sizeof *added) : nullptr;
  const exact_point *all = vertices->items;
  for (int axis = 0; added && axis < 3; axis++)
    added->at[axis] = all[a].at[axis] / 2 + all[b].at[axis] / 2;
  if (added && index_map_set(&work->midpoints, edge_key(a, b), middle)) return middle;
  work->out_of_memory = true;
  return a;
}

static int next_digit(painter *work) {
  int value = work->digit > work->first_digit ? text_hex_digit(*--work->digit) : -1;
  work->is_malformed |= value < 0;
  return greater(value, 0);
}

static uint8_t read_filament(painter *work, int number) {
  for (int more = number == 3 ? 15 : 0; more == 15 && number < MAX_FILAMENTS; number += more)
    more = next_digit(work);
  return (uint8_t)lesser(number, MAX_FILAMENTS);
}

static void add_leaf(painter *work, piece leaf) {
  piece *added = array_add(&work->leaves, sizeof *added);
  if (added) *added = leaf;
  work->out_of_memory |= !added;
}

/* Returns the count of children. */
static int split(painter *work, ph_triangle t, int sides, int start, ph_triangle children[4]) {
  const uint32_t corners[] = {t.a, t.b, t.c};
  uint32_t a = corners[start % 3], b = corners[(start + 1) % 3], c = corners[(start + 2) % 3];
  uint32_t bc = sides != 2 ? halve(work, b, c) : 0;
  if (sides == 1) {
    children[0] = (ph_triangle){a, b, bc};
    children[1] = (ph_triangle){bc, c, a};
    return 2;
  }
  uint32_t ab = halve(work, a, b), ca = halve(work, c, a);
  children[0] = (ph_triangle){a, ab, ca};
  children[1] = (ph_triangle){ab, b, sides == 2 ? ca : bc};
  children[2] = (ph_triangle){sides == 2 ? b : bc, c, ca};
  children[3] = (ph_triangle){ab, bc, ca};
  return sides + 1;
}

static void read_tree(painter *work, piece whole, int depth) {
  work->is_malformed |= depth == MAX_PAINT_DEPTH;
  int digit = depth < MAX_PAINT_DEPTH ? next_digit(work) : 0, sides = digit & 3;
  if (sides == 0) {
    uint8_t painted = read_filament(work, digit >> 2);
    add_leaf(work, (piece){whole.corners, painted ? painted : whole.filament});
    return;
  }
  ph_triangle children[4];
  for (int i = split(work, whole.corners, sides, sides == 3 ? 0 : digit >> 2, children); i-- > 0;)
    read_tree(work, (piece){children[i], whole.filament}, depth + 1);
}

static void find_leaves(painter *work) {
  const object *own = work->own;
  const painted_triangle *painted = own->painted.items, *end = painted + own->painted.count;
  for (size_t i = 0; i < own->triangles.count && !work->out_of_memory; i++) {
    piece whole = {((const ph_triangle *)own->triangles.items)[i],
                   own->triangle_filaments ? own->triangle_filaments[i] : FILAMENT_INHERITED};
    const painted_triangle *paint = painted < end && painted->triangle == i ? painted++ : nullptr;
    if (!paint || whole.filament == FILAMENT_UNPRINTED) {
      add_leaf(work, whole);
      continue;
    }
    work->first_digit = (const char *)own->paint_codes.items + paint->start;
    work->digit = work->first_digit + paint->length;
    read_tree(work, whole, 0);
  }
}

/* Cuts a leaf wherever a neighbour has halved an edge of it. That about doubles the count, unless
 * many triangles share an edge, so there is a bound. */
static void add_without_junctions(painter *work, piece leaf, int depth) {
  const uint32_t corners[] = {leaf.corners.a, leaf.corners.b, leaf.corners.c};
  bool may_cut = depth < 2 * MAX_PAINT_DEPTH && work->triangles.count < 4 * work->leaves.count;
  for (int i = 0; may_cut && i < 3; i++) {
    uint32_t a = corners[i], b = corners[(i + 1) % 3], c = corners[(i + 2) % 3];
    uint32_t middle = index_map_get(&work->midpoints, edge_key(a, b));
    if (middle == PH_NO_INDEX) continue;
    add_without_junctions(work, (piece){{a, middle, c}, leaf.filament}, depth + 1);
    add_without_junctions(work, (piece){{middle, b, c}, leaf.filament}, depth + 1);
    return;
  }
  ph_triangle *triangle = array_add(&work->triangles, sizeof *triangle);
  uint8_t *filament = array_add(&work->filaments, sizeof *filament);
  if (triangle) *triangle = leaf.corners;
  if (filament) *filament = leaf.filament;
  work->out_of_memory |= !triangle || !filament;
}

bool apply_paint(document *doc, object *own) {
  if (own->painted.count == 0) return true;
  if (doc->filament_colors.count == 0) {
    document_note(doc, NOTE_PAINT,
                  "paint is not drawn, since the file gives its filaments no colours");
    return true;
  }
  painter work = {.own = own};
  find_leaves(&work);
  for (size_t i = 0; i < work.leaves.count && !work.out_of_memory; i++)
    add_without_junctions(&work, ((const piece *)work.leaves.items)[i], 0);
  if (work.is_malformed)
    document_note(doc, NOTE_PAINT, "the paint of object %u is malformed", own->id);
  free(work.midpoints.slots);
  free(work.leaves.items);
  free(own->triangles.items);
  free(own->triangle_filaments);
  own->triangles = work.triangles;
  own->triangle_filaments = work.filaments.items;
  own->properties.count = 0;
  own->own_properties.group_id = PH_NO_INDEX;
  return !work.out_of_memory || document_out_of_memory(doc);
}
