/* What is infinitely far away: a gradient, a panorama, or a cube unfolded into a cross.
 * Directions are in the sky's own frame: y is up, and the middle of a picture is at -z. */
#include "engine/core/color.h"
#include "engine/shade/batch.h"
#include "engine/shade/environment_lanes.h"

LANE_FUNCTION coordinate_lanes on_panorama(lanes3 d) {
  return (coordinate_lanes){.u = 0.5F + turns_of(d.x, -d.z),
                            .v = 0.5F + 2 * turns_of(d.y, floats_sqrt(d.x * d.x + d.z * d.z))};
}

/* Left, front, right and back in a row, with up and down above and below the front. */
LANE_FUNCTION coordinate_lanes on_cross(lanes3 d, uint32_t face_size) {
  floats largest = floats_max(floats_abs(d.x), floats_max(floats_abs(d.y), floats_abs(d.z)));
  /* In from the face's edge by half a texel, so that the empty corners do not bleed in. */
  lanes3 p = scaled(d, (0.5F - 0.5F / (float)face_size) / largest);
  ints is_level = floats_abs(d.y) != largest;
  floats around =
      floats_select(floats_abs(d.z) == largest, floats_select(d.z < 0, 1 + p.x, 3 - p.x),
                    floats_select(d.x < 0, -p.z, 2 + p.z));
  floats x = floats_select(is_level, around, 1 + p.x);
  floats y = floats_select(is_level, 1 + p.y, floats_select(d.y > 0, 2 + p.z, -p.z));
  return (coordinate_lanes){.u = (x + 0.5F) / 4, .v = (y + 0.5F) / 3};
}

STAGE void from_picture(batch *b, const texture *picture) {
  const bool is_cross = picture->width * 3 == picture->height * 4;
  EACH_GROUP(g, b) {
    g->texcoords[0] =
        is_cross ? on_cross(g->direction, picture->width / 4) : on_panorama(g->direction);
  }
  texture_map map = plain_map(picture, PH_WRAP_REPEAT);
  map.wrap_v = PH_WRAP_CLAMP;
  KERNEL(sample_map)(b, &map, false);
  EACH_GROUP(g, b) g->color.rgb = g->texel.rgb;
}

STAGE void from_gradient(batch *b) {
  const sky_gradient *sky = &b->shading->lit_by->sky;
  const lanes3 top = spread(sky->top), horizon = spread(sky->horizon), ground = spread(sky->ground);
  EACH_GROUP(g, b) {
    floats rise = g->direction.y / floats_sqrt(dot(g->direction, g->direction));
    floats haze = saturated(floats_select(rise > 0, 1 - rise, 1 + 8 * rise));
    haze *= haze;
    g->color.rgb = mixed3(select3(rise > 0, top, ground), horizon, haze * haze);
  }
}

void KERNEL(color_sky)(batch *b) {
  const shader *s = b->shading;
  const pixel_field rays = s->rays.direction;
  const bool has_picture = s->subject->skybox.texels != nullptr;
  if (s->lit_by->has_panorama && !has_picture) {
    EACH_GROUP(g, b) {
      g->color.rgb = prefiltered_radiance(s->lit_by, field_lanes(&rays, g->x, g->y), floats_of(0));
    }
    return;
  }
  EACH_GROUP(g, b)
    g->direction = turned(&s->lit_by->sky.from_world, field_lanes(&rays, g->x, g->y));
  if (has_picture)
    from_picture(b, &s->subject->skybox);
  else
    from_gradient(b);
}
