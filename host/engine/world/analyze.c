#include "engine/world/analyze.h"

#include <stdlib.h>

#include "engine/scene/sections.h"
#include "engine/world/darkness.h"

/* Of an object's size: how far a vertex may be from the plane of an object that is flat. */
static const float FLATNESS = 1e-4F;

static void find_box(const world *w, world_object *object) {
  ph_vec3 low = drawn_vertex(w, object, 0), high = low;
  for (uint32_t i = 1; i < drawn_vertex_count(object); i++)
    grow_box(&low, &high, drawn_vertex(w, object, i));
  object->low = low;
  object->high = high;
}

/* The radius is 0 if there is no such object. */
static bounding_sphere sphere_around(const world *w, bool only_framed) {
  ph_vec3 low = {INFINITY, INFINITY, INFINITY}, high = ph_vec3_negate(low);
  const world_object *end = w->objects + w->object_count;
  for (const world_object *object = w->objects; object < end; object++) {
    if (only_framed && !object->described.framed) continue;
    grow_box(&low, &high, object->low);
    grow_box(&low, &high, object->high);
  }
  ph_vec3 centre = ph_vec3_scale(ph_vec3_add(low, high), 0.5F);
  float farthest = 0;
  for (const world_object *object = w->objects; object < end; object++)
    for (uint32_t i = 0;
         (!only_framed || object->described.framed) && i < drawn_vertex_count(object); i++) {
      ph_vec3 offset = ph_vec3_sub(drawn_vertex(w, object, i), centre);
      float squared = ph_vec3_dot(offset, offset);
      if (squared > farthest) farthest = squared;
    }
  return (bounding_sphere){centre, sqrtf(farthest)};
}

/* From the largest triangle, whose normal is the most accurate. */
static bool find_plane(const world *w, world_object *object) {
  ph_vec3 normal = {0, 0, 0}, point = object->low;
  for (uint32_t i = object->first_triangle; i < object->first_triangle + object->triangle_count;
       i++) {
    ph_vec3 face = face_normal(w, i);
    if (ph_vec3_length(face) <= ph_vec3_length(normal)) continue;
    normal = face;
    point = w->positions[w->triangles[i].a];
  }
  object->plane = (ph_plane){unit(normal), -ph_vec3_dot(unit(normal), point)};
  float allowed = FLATNESS * ph_vec3_distance(object->high, object->low) + 1e-6F;
  for (uint32_t i = 0; i < object->vertex_count; i++)
    if (fabsf(height_above(object->plane, with_w(w->positions[object->first_vertex + i], 1))) >
        allowed)
      return false;
  return ph_vec3_length(normal) > 0;
}

static bool require_flat(const world *w, world_object *object, const char *reason, failure *why) {
  if (find_plane(w, object)) return true;
  fail(why, "%s, so it must be flat: a plane, a disc or a flat model", reason);
  return scene_blame(w->description, object->described.own.name, why);
}

static bool find_planes(world *w, world_object *object, failure *why) {
  const scene_object *described = &object->described;
  int target = section_index(w->description, SECTION_OBJECT, described->portal);
  object->portal = target < 0 ? NO_OBJECT : (uint32_t)target;
  if (target >= 0 && !require_flat(w, &w->objects[target], "a portal leads to this object", why))
    return false;
  const char *reason = described->receives_shadows   ? "this object receives shadows"
                       : is_mirror_or_portal(object) ? "this object is a mirror or a portal"
                       : described->one_sided        ? "this object is one-sided"
                                                     : nullptr;
  return !reason || require_flat(w, object, reason, why);
}

static void add_quadric(world *w, uint32_t index, const placement *place) {
  const world_object *object = &w->objects[index];
  shape_kind shape = object->described.shape;
  if ((shape != SHAPE_SPHERE && shape != SHAPE_CYLINDER) || object->part_count != 1 ||
      w->parts[object->first_part].kind != PART_SOLID)
    return;
  double half = 0.5 / w->scale;
  ph_mat4 world_from_shape = {with_w(narrowed(triple_scale(place->x, half)), 0),
                              with_w(narrowed(triple_scale(place->y, half)), 0),
                              with_w(narrowed(triple_scale(place->z, half)), 0),
                              with_w(world_point(w, place->origin), 1)};
  ph_mat4_result inverse = ph_mat4_inverse(world_from_shape);
  if (inverse.status == PH_OK)
    w->quadrics[w->quadric_count++] =
        (ph_quadric){shape == SHAPE_SPHERE ? PH_QUADRIC_SPHERE : PH_QUADRIC_CYLINDER,
                     object->first_part, world_from_shape, inverse.value};
}

/* The exact shape bulges past its triangles, and culling must allow for that. */
static void cover_quadric(world_object *object, const ph_quadric *shape) {
  for (int corner = 0; corner < 8; corner++)
    grow_box(&object->low, &object->high,
             ph_mat4_apply_point(shape->world_from_shape,
                                 box_corner((ph_vec3){-1, -1, -1}, (ph_vec3){1, 1, 1}, corner)));
}

bool world_analyze(world *flat, const instance *instances, failure *why) {
  flat->quadrics = calloc(flat->object_count, sizeof *flat->quadrics);
  if (!flat->quadrics) return fail_out_of_memory(why);
  bool all_framed = true;
  for (uint32_t i = 0; i < flat->object_count; i++) {
    world_object *object = &flat->objects[i];
    find_box(flat, object);
    object->world_from_object = instances[i].place.rotation;
    object->world_from_object.w = with_w(world_point(flat, object->described.position), 1);
    all_framed &= object->described.framed;
    if (flat->description->whole.exact_shapes) add_quadric(flat, i, &instances[i].place);
  }
  flat->everything = sphere_around(flat, false);
  if (!(flat->everything.radius > 0)) flat->everything.radius = 1;
  flat->framed = all_framed ? flat->everything : sphere_around(flat, true);
  if (!(flat->framed.radius > 0)) flat->framed = flat->everything;
  if (!scene_is_version_1(flat->description) && flat->description->light_count == 0)
    flat->black_share = black_share_of(flat);

  for (uint32_t i = 0; i < flat->object_count; i++)
    if (!find_planes(flat, &flat->objects[i], why)) return false;
  for (uint32_t i = 0; i < flat->quadric_count; i++)
    cover_quadric(&flat->objects[flat->parts[flat->quadrics[i].part].object], &flat->quadrics[i]);
  return true;
}
