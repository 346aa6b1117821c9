#include "engine/world/placement.h"

/* Nearer the origin than this many of its own sizes, a scene keeps its coordinates exactly. */
static const double FAR_AWAY = 4;

/* Quarter turns are exact, so that a turned wall lies in the plane that the user means. */
static ph_mat4 turn(ph_vec3 axis, double degrees) {
  ph_mat4 m = ph_mat4_rotate(axis, radians(degrees)).value;
  if (fmod(degrees, 90) != 0) return m;
  ph_vec4 *columns[] = {&m.x, &m.y, &m.z};
  for (int i = 0; i < 3; i++)
    *columns[i] = (ph_vec4){roundf(columns[i]->x), roundf(columns[i]->y), roundf(columns[i]->z), 0};
  return m;
}

/* Takes in the mesh's own origin and scale. */
static placement with_model_frame(placement place, triple position, const mesh *model) {
  place.origin = triple_add(
      triple_add(triple_scale(place.x, model->origin[0]), triple_scale(place.y, model->origin[1])),
      triple_add(triple_scale(place.z, model->origin[2]), position));
  place.x = triple_scale(place.x, model->scale);
  place.y = triple_scale(place.y, model->scale);
  place.z = triple_scale(place.z, model->scale);
  return place;
}

placement placement_by(ph_mat4 rotation, triple scale, triple position, const mesh *model) {
  placement place = {
      .x = triple_scale(widened(xyz(rotation.x)), scale.x),
      .y = triple_scale(widened(xyz(rotation.y)), scale.y),
      .z = triple_scale(widened(xyz(rotation.z)), scale.z),
      .rotation = rotation,
      .for_normals = ph_mat4_mul(
          rotation, ph_mat4_scale(direction_of((triple){1 / scale.x, 1 / scale.y, 1 / scale.z}))),
      .mirrors = (scale.x < 0) ^ (scale.y < 0) ^ (scale.z < 0),
  };
  return with_model_frame(place, position, model);
}

static ph_mat4 with_columns(ph_vec3 x, ph_vec3 y, ph_vec3 z) {
  return (ph_mat4){with_w(x, 0), with_w(y, 0), with_w(z, 0), {0, 0, 0, 1}};
}

placement placement_by_rows(const double rows[3][4], const mesh *model) {
  triple axes[4];
  for (int i = 0; i < 4; i++) axes[i] = (triple){rows[0][i], rows[1][i], rows[2][i]};
  placement place = {.x = axes[0], .y = axes[1], .z = axes[2]};
  place.rotation =
      with_columns(direction_of(place.x), direction_of(place.y), direction_of(place.z));

  /* Normals go by the cofactors, which are the inverse transpose times the determinant. */
  double size = fmax(largest_of(place.x), fmax(largest_of(place.y), largest_of(place.z)));
  for (int i = 0; i < 3; i++) axes[i] = triple_scale(axes[i], 1 / size);
  triple x = triple_cross(axes[1], axes[2]), y = triple_cross(axes[2], axes[0]),
         z = triple_cross(axes[0], axes[1]);
  place.mirrors = triple_dot(x, axes[0]) < 0;
  double gain = (place.mirrors ? -1 : 1) / fmax(largest_of(x), fmax(largest_of(y), largest_of(z)));
  place.for_normals = with_columns(narrowed(triple_scale(x, gain)), narrowed(triple_scale(y, gain)),
                                   narrowed(triple_scale(z, gain)));
  return with_model_frame(place, axes[3], model);
}

placement placement_of(const scene_object *object, const mesh *model) {
  ph_mat4 rotation = ph_mat4_mul(turn((ph_vec3){0, 0, 1}, object->rotation.z),
                                 ph_mat4_mul(turn((ph_vec3){0, 1, 0}, object->rotation.y),
                                             turn((ph_vec3){1, 0, 0}, object->rotation.x)));
  return placement_by(rotation, object->scale, object->position, model);
}

bool choose_world_frame(world *w, const instance *instances, uint32_t count, failure *why) {
  triple low = {INFINITY, INFINITY, INFINITY}, high = triple_scale(low, -1);
  for (const instance *each = instances; each < instances + count; each++)
    for (int corner = 0; corner < 8; corner++) {
      triple p = placed(&each->place, box_corner(each->model.low, each->model.high, corner));
      if (!isfinite(p.x) || !isfinite(p.y) || !isfinite(p.z)) {
        fail(why, "the object's coordinates are too large");
        return scene_blame(w->description, each->described.own.name, why);
      }
      low = (triple){fmin(low.x, p.x), fmin(low.y, p.y), fmin(low.z, p.z)};
      high = (triple){fmax(high.x, p.x), fmax(high.y, p.y), fmax(high.z, p.z)};
    }
  triple centre = triple_add(triple_scale(low, 0.5), triple_scale(high, 0.5));
  double size = largest_of(triple_sub(high, centre));
  w->origin = largest_of(centre) > FAR_AWAY * size ? centre : (triple){0, 0, 0};
  w->scale = isnormal(size) ? ldexp(1, ilogb(size)) : 1;
  return true;
}
