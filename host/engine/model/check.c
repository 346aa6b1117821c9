#include "engine/model/check.h"

#include <math.h>

static bool is_finite(ph_vec3 v) { return isfinite(v.x) && isfinite(v.y) && isfinite(v.z); }

bool check_placement(const ph_model *model, failure *why) {
  for (int axis = 0; axis < 3; axis++)
    if (!isfinite(model->origin[axis])) return fail(why, "the origin is not finite");
  if (!isfinite(model->scale) || model->scale <= 0)
    return fail(why, "the scale is %g, but must be positive and finite", model->scale);
  return is_finite(model->up) || fail(why, "the up direction is not finite");
}

static bool check_index(uint32_t index, uint32_t count, bool optional, uint32_t triangle,
                        const char *noun, failure *why) {
  if (index < count || (optional && index == PH_NO_INDEX)) return true;
  return fail(why, "triangle %u uses %s %u, but there are only %u", triangle, noun, index, count);
}

static bool check_corners(const ph_model *model, const ph_triangle *own_indices, uint32_t count,
                          const char *noun, failure *why) {
  const ph_triangle *indices = own_indices ? own_indices : model->triangles;
  bool optional = own_indices != nullptr;
  for (uint32_t i = 0; i < model->triangle_count; i++) {
    ph_triangle t = indices[i];
    if (t.a < count && t.b < count && t.c < count) continue;
    if (!check_index(t.a, count, optional, i, noun, why) ||
        !check_index(t.b, count, optional, i, noun, why) ||
        !check_index(t.c, count, optional, i, noun, why))
      return false;
  }
  return true;
}

/* The positions' indices, once checked, serve for any array that is as long. */
static bool check_attribute(const ph_model *model, const ph_triangle *own_indices, uint32_t count,
                            const char *noun, failure *why) {
  return (!own_indices && count >= model->position_count) ||
         check_corners(model, own_indices, count, noun, why);
}

static bool check_materials(const ph_model *model, failure *why) {
  if (model->material_count > 0 && !model->materials) return fail(why, "the materials are missing");
  if (model->material_count > PH_MAX_TRIANGLES) return fail(why, "there are too many materials");
  for (uint32_t i = 0; model->triangle_materials && i < model->triangle_count; i++)
    if (!check_index(model->triangle_materials[i], model->material_count, true, i, "material", why))
      return false;
  return true;
}

bool model_check(const ph_model *model, failure *why) {
  if (model->triangle_count == 0) return fail(why, "there are no faces, lines or points to draw");
  if (model->triangle_count > PH_MAX_TRIANGLES)
    return fail(why, "there are %u triangles, and the limit is %d", model->triangle_count,
                PH_MAX_TRIANGLES);
  if (model->position_count > 3u * PH_MAX_TRIANGLES)
    return fail(why, "there are %u positions, and the limit is %u", model->position_count,
                3u * PH_MAX_TRIANGLES);
  if (!model->triangles || !model->positions)
    return fail(why, "the triangles or their positions are missing");
  for (uint32_t i = 0; i < model->position_count; i++)
    if (!is_finite(model->positions[i])) return fail(why, "position %u is not finite", i);

  return check_placement(model, why) && check_materials(model, why) &&
         check_corners(model, nullptr, model->position_count, "position", why) &&
         (!model->normals ||
          check_attribute(model, model->normal_indices, model->normal_count, "normal", why)) &&
         (!model->texcoords || check_attribute(model, model->texcoord_indices,
                                               model->texcoord_count, "texture coordinate", why));
}
