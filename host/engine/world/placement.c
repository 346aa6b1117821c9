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
  place.origin = triple_add(
      triple_add(triple_scale(place.x, model->origin[0]), triple_scale(place.y, model->origin[1])),
      triple_add(triple_scale(place.z, model->origin[2]), position));
  place.x = triple_scale(place.x, model->scale);
  place.y = triple_scale(place.y, model->scale);
  place.z = triple_scale(place.z, model->scale);
  return place;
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
