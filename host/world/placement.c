#include "world/placement.h"

/* Nearer the origin than this many of its own sizes, a scene keeps its coordinates exactly. */
static const double FAR_AWAY = 4;

static triple times(triple t, double factor) {
  return (triple){t.x * factor, t.y * factor, t.z * factor};
}

static triple plus(triple a, triple b) { return (triple){a.x + b.x, a.y + b.y, a.z + b.z}; }

/* Quarter turns are exact, so that a turned wall lies in the plane that the user means. */
static ph_mat4 turn(ph_vec3 axis, double degrees) {
  ph_mat4 m = ph_mat4_rotate(axis, radians(degrees)).value;
  if (fmod(degrees, 90) != 0) return m;
  ph_vec4 *columns[] = {&m.x, &m.y, &m.z};
  for (int i = 0; i < 3; i++)
    *columns[i] = (ph_vec4){roundf(columns[i]->x), roundf(columns[i]->y), roundf(columns[i]->z), 0};
  return m;
}

placement placement_of(const scene_object *object, const mesh *model) {
  ph_mat4 rotation = ph_mat4_mul(turn((ph_vec3){0, 0, 1}, object->rotation.z),
                                 ph_mat4_mul(turn((ph_vec3){0, 1, 0}, object->rotation.y),
                                             turn((ph_vec3){1, 0, 0}, object->rotation.x)));
  triple scale = object->scale;
  triple x = times(widened(xyz(rotation.x)), scale.x), y = times(widened(xyz(rotation.y)), scale.y),
         z = times(widened(xyz(rotation.z)), scale.z);
  triple origin = plus(plus(times(x, model->origin[0]), times(y, model->origin[1])),
                       plus(times(z, model->origin[2]), object->position));
  ph_vec3 shrink = direction_of((triple){1 / scale.x, 1 / scale.y, 1 / scale.z});
  ph_mat4 unscale = {{shrink.x, 0, 0, 0}, {0, shrink.y, 0, 0}, {0, 0, shrink.z, 0}, {0, 0, 0, 1}};
  return (placement){times(x, model->scale),         times(y, model->scale),
                     times(z, model->scale),         origin,
                     ph_mat4_mul(rotation, unscale), (scale.x < 0) ^ (scale.y < 0) ^ (scale.z < 0)};
}

bool choose_world_frame(world *w, const scene_object *objects, const mesh *meshes, uint32_t count,
                        failure *why) {
  triple low = {INFINITY, INFINITY, INFINITY}, high = times(low, -1);
  for (uint32_t i = 0; i < count; i++) {
    placement place = placement_of(&objects[i], &meshes[i]);
    for (int corner = 0; corner < 8; corner++) {
      triple p = placed(&place, box_corner(meshes[i].low, meshes[i].high, corner));
      if (!isfinite(p.x) || !isfinite(p.y) || !isfinite(p.z))
        return fail(why, "the scene's coordinates are too large");
      low = (triple){fmin(low.x, p.x), fmin(low.y, p.y), fmin(low.z, p.z)};
      high = (triple){fmax(high.x, p.x), fmax(high.y, p.y), fmax(high.z, p.z)};
    }
  }
  triple centre = plus(times(low, 0.5), times(high, 0.5)), half = plus(high, times(centre, -1));
  double size = fmax(half.x, fmax(half.y, half.z));
  double distance = fmax(fabs(centre.x), fmax(fabs(centre.y), fabs(centre.z)));
  w->origin = distance > FAR_AWAY * size ? centre : (triple){0, 0, 0};
  w->scale = size > 0 ? ldexp(1, ilogb(size)) : 1;
  return true;
}
