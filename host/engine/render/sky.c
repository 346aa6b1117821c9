/* What is infinitely far away: a gradient, a panorama, or a cube unfolded into a cross. */
#include "engine/core/color.h"
#include "engine/render/effects.h"
#include "engine/shade/texels.h"

/* Directions are in the sky's own frame: y is up, and the middle of a picture is at -z. */
static ph_vec2 on_panorama(ph_vec3 d) {
  return (ph_vec2){0.5F + atan2f(d.x, -d.z) / (2 * (float)M_PI),
                   0.5F + atan2f(d.y, hypotf(d.x, d.z)) / (float)M_PI};
}

/* Left, front, right and back in a row, with up and down above and below the front. */
static ph_vec2 on_cross(ph_vec3 d, uint32_t face_size) {
  float largest = fmaxf(fabsf(d.x), fmaxf(fabsf(d.y), fabsf(d.z)));
  /* In from the face's edge by half a texel, so that the empty corners do not bleed in. */
  ph_vec3 p = ph_vec3_scale(d, (0.5F - 0.5F / (float)face_size) / largest);
  ph_vec2 at = fabsf(d.y) == largest   ? (ph_vec2){1 + p.x, d.y > 0 ? 2 + p.z : -p.z}
               : fabsf(d.z) == largest ? (ph_vec2){d.z < 0 ? 1 + p.x : 3 - p.x, 1 + p.y}
                                       : (ph_vec2){d.x < 0 ? -p.z : 2 + p.z, 1 + p.y};
  return (ph_vec2){(at.x + 0.5F) / 4, (at.y + 0.5F) / 3};
}

static ph_vec3 from_picture(const texture *picture, ph_vec3 direction) {
  bool is_cross = picture->width * 3 == picture->height * 4;
  ph_vec2 uv = is_cross ? on_cross(direction, picture->width / 4) : on_panorama(direction);
  float half_texel = 0.5F / (float)picture->height;
  uv.y = fminf(fmaxf(uv.y, half_texel), 1 - half_texel);
  texture_map map = plain_map(picture, PH_WRAP_REPEAT);
  return xyz(texture_sample(&map, uv));
}

static void sky_band(const void *context, ph_pixel_rect band, uint32_t worker) {
  (void)worker;
  const pass *p = context;
  const world *w = p->job->subject;
  const scene_settings *whole = &w->description->whole;
  ph_vec3 top = linear_color(whole->sky_top), horizon = linear_color(whole->sky_horizon);
  ph_vec3 ground = linear_color(whole->sky_ground);
  ph_mat4 sky_from_world = upright_from_world(w->up);
  pixel_rays rays = rays_of(&p->view);
  FOR_PIXELS(band, p->view.width) {
    if (p->pixels.objects[at] != NO_OBJECT) continue;
    ph_vec3 d = ph_mat4_apply_direction(sky_from_world, field_at(&rays.direction, x, y));
    float rise = d.y / ph_vec3_length(d), haze = rise > 0 ? 1 - rise : fmaxf(1 + 8 * rise, 0);
    ph_vec3 far_color = rise > 0 ? top : ground;
    ph_vec3 color = w->skybox.texels ? from_picture(&w->skybox, d)
                                     : along(far_color, ph_vec3_sub(horizon, far_color),
                                             haze * haze * haze * haze);
    p->pixels.colors[at] = with_w(color, 1);
  }
}

void add_sky(const pass *p) { for_bands(&p->job->lent->host, p->view.region, sky_band, p); }
