#include "engine/inspect/inspection.h"

#include "engine/inspect/topology.h"

/* Of a shell's area. A scan with a few gaps is a solid, and a box with no lid is not. */
static const double LARGEST_HOLES = 0.05;
/* Only this many of the largest shells are tried as the one around a cavity. */
enum { MOST_ENCLOSURES = 1024 };

typedef struct {
  double area, hole_area;
  double volume; /* Negative if it is wound inwards. */
  ph_vec3 low, high;
  bool is_inside_out;
} shell;

typedef struct {
  triple sum;  /* Of a point from each edge. */
  triple area; /* As a vector, in which the two sides of a crack cancel. */
  uint32_t edge_count, shell;
} hole;

typedef struct {
  const world *w;
  uint32_t index;
  const world_object *object;
  triple centre; /* Volumes are summed about it, so that large terms need not cancel. */
  topology mesh;
  shell *shells;
  hole *holes;
} survey;

/* Adds the tetrahedron from the centre, and returns the triangle's area as a vector. */
static triple add_volume(const survey *s, shell *to, ph_vec3 a, ph_vec3 b, ph_vec3 c) {
  triple normal =
      triple_cross(triple_sub(widened(b), widened(a)), triple_sub(widened(c), widened(a)));
  to->volume += triple_dot(triple_sub(widened(a), s->centre), normal) / 6;
  return triple_scale(normal, 0.5);
}

static void measure_shells(survey *s, model_facts *facts) {
  const ph_vec3 *at = s->w->positions;
  for (uint32_t i = 0; i < s->mesh.shell_count; i++)
    s->shells[i] = (shell){.low = s->object->high, .high = s->object->low};
  for (uint32_t i = 0; i < s->object->triangle_count; i++) {
    facts->degenerate_triangles += s->mesh.shells[i] == NO_SHELL;
    if (s->mesh.shells[i] == NO_SHELL) continue;
    shell *own = &s->shells[s->mesh.shells[i]];
    ph_triangle t = s->w->triangles[s->object->first_triangle + i];
    if (s->mesh.is_flipped[i]) t = (ph_triangle){t.a, t.c, t.b};
    facts->flipped_triangles += s->mesh.is_flipped[i];
    own->area += triple_length(add_volume(s, own, at[t.a], at[t.b], at[t.c]));
    grow_box(&own->low, &own->high, at[t.a]);
    grow_box(&own->low, &own->high, at[t.b]);
    grow_box(&own->low, &own->high, at[t.c]);
  }
}

static hole_triangle fan_triangle(const survey *s, const boundary_edge *edge) {
  const hole *gap = &s->holes[edge->hole];
  return (hole_triangle){{s->w->positions[edge->to], s->w->positions[edge->from],
                          narrowed(triple_scale(gap->sum, 1.0 / gap->edge_count))},
                         s->index};
}

static void close_holes(survey *s) {
  const boundary_edge *edges = s->mesh.boundary.items;
  for (size_t i = 0; i < s->mesh.boundary.count; i++) {
    hole *gap = &s->holes[edges[i].hole];
    gap->sum = triple_add(gap->sum, widened(s->w->positions[edges[i].from]));
    gap->edge_count++;
    gap->shell = edges[i].shell;
  }
  for (size_t i = 0; i < s->mesh.boundary.count; i++) {
    hole *gap = &s->holes[edges[i].hole];
    hole_triangle fan = fan_triangle(s, &edges[i]);
    gap->area = triple_add(gap->area, add_volume(s, &s->shells[gap->shell], fan.corners[0],
                                                 fan.corners[1], fan.corners[2]));
  }
  for (uint32_t i = 0; i < s->mesh.hole_count; i++)
    s->shells[s->holes[i].shell].hole_area += triple_length(s->holes[i].area);
}

static bool is_solid(const shell *each) { return each->hole_area <= LARGEST_HOLES * each->area; }

static bool encloses(const shell *outer, const shell *inner) {
  return is_solid(outer) && coincide(ph_vec3_min(outer->low, inner->low), outer->low) &&
         coincide(ph_vec3_max(outer->high, inner->high), outer->high);
}

static int larger_first(const void *a, const void *b) {
  const shell *first = *(const shell *const *)a, *second = *(const shell *const *)b;
  double difference = fabs(second->volume) - fabs(first->volume);
  return difference != 0 ? (difference > 0) - (difference < 0)
                         : (first > second) - (first < second);
}

/* A shell that is wound inwards is a cavity if one that is wound outwards is around it. So it is the
 * outermost shell that tells whether all within it are inside out. */
static bool find_inside_out(survey *s) {
  uint32_t count = s->mesh.shell_count, inward = 0;
  for (uint32_t i = 0; i < count; i++) {
    s->shells[i].is_inside_out = s->shells[i].volume < 0;
    inward += s->shells[i].is_inside_out;
  }
  if (inward == 0 || inward == count) return true;
  shell **by_size = large_resize(nullptr, count, sizeof(shell *));
  if (!by_size) return false;
  for (uint32_t i = 0; i < count; i++) by_size[i] = &s->shells[i];
  qsort((void *)by_size, count, sizeof(shell *), larger_first);
  for (uint32_t i = 1; i < count; i++)
    for (uint32_t j = 0; j < i && j < MOST_ENCLOSURES; j++) {
      if (!encloses(by_size[j], by_size[i])) continue;
      by_size[i]->is_inside_out = by_size[j]->is_inside_out;
      break;
    }
  free((void *)by_size);
  return true;
}

static void note_solids(const survey *s, inspection *found) {
  for (uint32_t i = 0; i < s->object->triangle_count; i++) {
    if (s->mesh.shells[i] == NO_SHELL) continue;
    const shell *own = &s->shells[s->mesh.shells[i]];
    if (is_solid(own))
      found->outward[s->object->first_triangle + i] =
          s->mesh.is_flipped[i] != own->is_inside_out ? -1 : 1;
  }
  const boundary_edge *edges = s->mesh.boundary.items;
  for (size_t i = 0; i < s->mesh.boundary.count; i++) {
    const shell *own = &s->shells[edges[i].shell];
    boundary_edge turned = {edges[i].to, edges[i].from, edges[i].shell, edges[i].hole};
    hole_triangle fan = fan_triangle(s, own->is_inside_out ? &turned : &edges[i]);
    if (is_solid(own)) array_append(&found->hole_triangles, &fan, sizeof fan);
  }
}

static void add_facts(const survey *s, model_facts *facts) {
  double scale = s->w->scale;
  facts->triangles += s->object->triangle_count;
  facts->points += s->object->points.point_count;
  facts->lines += s->object->points.segment_count;
  facts->materials += s->object->model_material_count;
  facts->vertices += s->mesh.point_count;
  facts->shells += s->mesh.shell_count;
  facts->open_edges += s->mesh.open_edges;
  facts->non_manifold_edges += s->mesh.non_manifold_edges;
  for (const shell *each = s->shells; each < s->shells + s->mesh.shell_count; each++) {
    facts->area += each->area * scale * scale;
    facts->volume += (each->is_inside_out ? -each->volume : each->volume) * scale * scale * scale;
  }
}

static bool inspect_object(inspection *found, const world *w, uint32_t index) {
  const world_object *object = &w->objects[index];
  survey s = {w, index, object,
              .centre = widened(ph_vec3_scale(ph_vec3_add(object->low, object->high), 0.5F))};
  bool ok = topology_find(&s.mesh, w, object);
  s.shells = large_zeroed(s.mesh.shell_count, sizeof *s.shells);
  s.holes = large_zeroed(s.mesh.hole_count, sizeof *s.holes);
  ok = ok && s.shells && s.holes;
  if (ok) {
    measure_shells(&s, &found->facts);
    close_holes(&s);
    ok = find_inside_out(&s);
  }
  if (ok) {
    note_solids(&s, found);
    add_facts(&s, &found->facts);
  }
  topology_free(&s.mesh);
  free(s.shells);
  free(s.holes);
  return ok && !found->hole_triangles.is_incomplete;
}

ph_box described_box(const world *w) {
  ph_vec3 low = w->objects[0].low, high = w->objects[0].high;
  for (uint32_t i = 1; i < w->description->object_count; i++) {
    grow_box(&low, &high, w->objects[i].low);
    grow_box(&low, &high, w->objects[i].high);
  }
  return (ph_box){low, high};
}

/* From the vertices, since the box of an exact sphere or cylinder has room to spare. */
static void measure_size(const world *w, model_facts *facts) {
  ph_vec3 low = {INFINITY, INFINITY, INFINITY}, high = ph_vec3_negate(low);
  for (uint32_t i = 0; i < w->description->object_count; i++)
    for (uint32_t j = 0; j < drawn_vertex_count(&w->objects[i]); j++)
      grow_box(&low, &high, drawn_vertex(w, &w->objects[i], j));
  facts->low = scene_point(w, low);
  facts->high = scene_point(w, high);
  facts->size = triple_scale(triple_sub(widened(high), widened(low)), w->scale);
}

inspection *inspection_create(const world *w, services *lent, failure *why) {
  inspection *found = calloc(1, sizeof *found);
  if (found) found->outward = large_zeroed(w->triangle_count, sizeof *found->outward);
  bool ok = (found && found->outward) || fail_out_of_memory(why);
  for (uint32_t i = 0; ok && i < w->description->object_count; i++)
    ok = lent->cancelled ? fail(why, "cancelled")
                         : inspect_object(found, w, i) || fail_out_of_memory(why);
  if (!ok) {
    inspection_destroy(found);
    return nullptr;
  }
  measure_size(w, &found->facts);
  return found;
}

void inspection_destroy(inspection *found) {
  if (!found) return;
  free(found->outward);
  free(found->hole_triangles.items);
  free(found);
}
