/* Bringing a scene's world, cameras and backend up to date, and rendering it. */
#include <string.h>

#include "engine/api/handles.h"
#include "engine/camera/projector.h"
#include "engine/core/rect.h"
#include "engine/plugins/catalog.h"
#include "engine/world/load.h"

static bool load_hsr(ph_scene *s, const char *name, failure *why) {
  plugin fresh;
  char path[PATH_MAX];
  if (!plugin_locate(path, name, why)) return false;
  /* The user's own file runs from a copy, so that it can be rebuilt and set again. */
  if (strcmp(path, name) == 0 ? !plugin_load(&fresh, path, PH_PLUGIN_HSR, why)
                              : !plugin_load_for(&s->lent.host, &fresh, path, PH_PLUGIN_HSR, why))
    return false;
  backend_close(&s->hsr);
  s->hsr.code = fresh;
  return true;
}

bool ph_scene_set_hsr(ph_scene *s, const char *name_or_path, ph_error *error) {
  if (!s) return refuse_null(error, "scene");
  if (!name_or_path) return refuse(error, "the backend's name is NULL");
  failure why;
  return load_hsr(s, name_or_path, &why) || report(error, PH_CAUSE_PLUGIN, &why);
}

static bool update_world(ph_scene *s, ph_error *error) {
  const scene *description = s->description;
  if (description->object_count == 0) return refuse(error, "the scene has no objects");
  /* By bytes, since what is unset is NaN. */
  if (s->world_is_current &&
      memcmp((const char *)&s->world_settings, (const char *)&description->whole,
             sizeof s->world_settings) == 0)
    return true;
  drop_world(s);
  failure why;
  if (!world_load_overridden(&s->subject, description, s->overrides, &s->lent, &why))
    return report(
        error, description->file || description->whole.skybox ? PH_CAUSE_FILE : PH_CAUSE_ARGUMENT,
        &why);
  memcpy(&s->world_settings, &description->whole, sizeof s->world_settings);
  s->world_is_current = true;
  return true;
}

/* One camera fills the image, and the others go to no display. */
static void single_out(rig *cameras, uint32_t chosen) {
  for (uint32_t i = 0; i < cameras->count; i++) cameras->cameras[i].settings.display = i == chosen;
  cameras->active = chosen;
  camera_settings *settings = &rig_active(cameras)->settings;
  memcpy(settings->viewport, camera_defaults().viewport, sizeof settings->viewport);
}

static bool place_cameras(ph_scene *s, failure *why) {
  const scene *description = s->description;
  for (uint32_t i = 0; i < description->camera_count; i++)
    if (!camera_settings_check_whole(&description->cameras[i], why))
      return scene_blame(description, description->cameras[i].name, why);
  if (!rig_place(&s->cameras, &s->subject, why)) return false;
  uint32_t chosen = s->cameras.active;
  for (uint32_t i = 0; s->chosen_camera >= 0 && i < s->cameras.count; i++)
    if (s->cameras.cameras[i].settings.name == description->cameras[s->chosen_camera].name)
      chosen = i;
  if (s->chosen_camera >= 0 || s->given_camera.kind != USER_CAMERA_NONE)
    single_out(&s->cameras, chosen);
  s->cameras_are_current = true;
  return true;
}

static bool update_cameras(ph_scene *s, ph_surface surface, failure *why) {
  if (!s->cameras_are_current && !place_cameras(s, why)) return false;
  return s->given_camera.kind == USER_CAMERA_NONE ||
         user_camera_apply(&s->given_camera, rig_active(&s->cameras), &s->subject, surface.width,
                           surface.height, why);
}

static bool update_backend(ph_scene *s, failure *why) {
  if (!s->hsr.code.descriptor && !load_hsr(s, "zbuffer", why)) return false;
  s->hsr.subject = &s->subject;
  return s->hsr.prepared || backend_prepare(&s->hsr, &s->lent, why);
}

static ph_surface surface_of(const ph_images *images) {
  return (ph_surface){.width = images->width, .height = images->height, .pixel_aspect = 1};
}

/* The arrays have the size of the region. */
static bool render(ph_scene *s, const ph_images *images, ph_pixel_rect region, ph_error *error) {
  if (images->width - 1 >= PH_MAX_IMAGE_SIDE || images->height - 1 >= PH_MAX_IMAGE_SIDE)
    return refuse(error, "the size is %ux%u, but each side must be 1 to %d", images->width,
                  images->height, PH_MAX_IMAGE_SIDE);
  if (!update_world(s, error)) return false;
  failure why;
  if (!update_cameras(s, surface_of(images), &why)) return report(error, PH_CAUSE_ARGUMENT, &why);
  if (!update_backend(s, &why)) return report(error, PH_CAUSE_PLUGIN, &why);
  frame_request request = {.hsr = &s->hsr,
                           .cameras = &s->cameras,
                           .display = 1,
                           .surface = surface_of(images),
                           .transparent = images->transparent};
  frame_planes planes = {
      images->color,      nullptr, images->depth, images->normals, images->triangle_ids,
      images->object_ids, nullptr};
  if (render_planes(&s->frames, &s->lent, &request, region, planes, &why)) return true;
  bool is_of_camera = strncmp(why.text, "the camera", strlen("the camera")) == 0;
  return report(error, is_of_camera ? PH_CAUSE_ARGUMENT : PH_CAUSE_PLUGIN, &why);
}

bool ph_scene_render(ph_scene *s, const ph_images *images, ph_error *error) {
  if (!s) return refuse_null(error, "scene");
  if (!images) return refuse(error, "the images are NULL");
  return render(s, images, (ph_pixel_rect){0, 0, images->width, images->height}, error);
}

/* By the last view that covers the pixel and draws the object's layer. */
static triple point_picked(const ph_scene *s, ph_surface surface, ph_pixel_rect pixel,
                           const ph_picked *picked) {
  const world *w = &s->subject;
  triple point = {0, 0, 0};
  for (const camera *c = s->cameras.cameras; c < s->cameras.cameras + s->cameras.count; c++) {
    camera_view_list list;
    failure ignored;
    if (!is_on_display(&c->settings, 1) ||
        !(c->settings.layers >> w->objects[picked->object].described.layer & 1) ||
        !camera_views(c, w, surface, &list, &ignored))
      continue;
    for (uint32_t i = 0; i < list.count; i++) {
      if (!rect_contains(list.views[i].viewport, pixel)) continue;
      projector view = projector_of(&list.views[i]);
      triple as_deep =
          triple_scale(view.distance.normal, picked->depth / w->scale - view.distance.offset);
      point = projector_point_beside(&view, (ph_vec2){(float)pixel.x + 0.5F, (float)pixel.y + 0.5F},
                                     as_deep);
    }
  }
  return triple_add(w->origin, triple_scale(point, w->scale));
}

static void store(double to[3], triple point) {
  to[0] = point.x;
  to[1] = point.y;
  to[2] = point.z;
}

bool ph_scene_pick(ph_scene *s, uint32_t width, uint32_t height, uint32_t x, uint32_t y,
                   ph_picked *picked, ph_error *error) {
  if (!s) return refuse_null(error, "scene");
  if (!picked) return refuse(error, "the place for the answer is NULL");
  if (x >= width || y >= height)
    return refuse(error, "the pixel (%u, %u) is outside an image of %ux%u", x, y, width, height);
  ph_picked found = {0};
  ph_images images = {width,         height,          nullptr,       &found.depth,
                      &found.normal, &found.triangle, &found.object, false};
  ph_pixel_rect pixel = {x, y, 1, 1};
  if (!render(s, &images, pixel, error)) return false;
  if (found.object != PH_NO_HIT)
    store(found.position, point_picked(s, surface_of(&images), pixel, &found));
  *picked = found;
  return true;
}

bool ph_scene_bounds(ph_scene *s, double low[3], double high[3], ph_error *error) {
  if (!s) return refuse_null(error, "scene");
  if (!low || !high) return refuse(error, "the place for the answer is NULL");
  if (!update_world(s, error)) return false;
  const world *w = &s->subject;
  ph_vec3 least = w->objects[0].low, most = w->objects[0].high;
  for (uint32_t i = 1; i < s->description->object_count; i++) {
    grow_box(&least, &most, w->objects[i].low);
    grow_box(&least, &most, w->objects[i].high);
  }
  store(low, scene_point(w, least));
  store(high, scene_point(w, most));
  return true;
}
