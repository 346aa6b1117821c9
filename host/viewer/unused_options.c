#include "viewer/unused_options.h"

#include "viewer/messages.h"
#include "viewer/text.h"
#include "viewer/unused_settings.h"

static bool is_listed(const char *names, const char *name) {
  size_t length = strlen(name);
  for (const char *at = names; (at = strstr(at, name)); at++)
    if ((at == names || at[-1] == ' ') && (!at[length] || at[length] == ' ')) return true;
  return false;
}

typedef struct {
  const options *asked;
  bool has_warned[MAX_GIVEN_OPTIONS];
} audit;

static void warn(audit *a, size_t index, const char *reason) {
  const setting *key = a->asked->given[index].key;
  if (a->has_warned[index] || a->asked->given[index].is_default) return;
  message("warning: -%s%s has no effect %s", key->name[1] ? "-" : "", key->name, reason);
  for (size_t i = 0; i < a->asked->given_count; i++)
    a->has_warned[i] |= a->asked->given[i].key == key;
}

/* Spaces part the names. A switch that is turned off asks for nothing. */
static void need(audit *a, const char *names, bool is_met, const char *reason) {
  for (size_t i = 0; !is_met && i < a->asked->given_count; i++) {
    const given_option *given = &a->asked->given[i];
    bool is_off = given->key->type == SETTING_SWITCH && strcmp(given->value, "no") == 0;
    if (is_listed(names, given->key->name) && !is_off) warn(a, i, reason);
  }
}

/* What at least one of the cameras on a display has. */
typedef struct {
  uint32_t count;
  bool physical, gated, parallel, oblique, off_axis, free_direction, field_of_view;
  bool stereo, clears_to_color, clears_to_sky;
} camera_traits;

static camera_traits traits_of(const rig *all) {
  camera_traits any = {0};
  for (const camera *c = all->cameras; c < all->cameras + all->count; c++) {
    const camera_settings *s = &c->settings;
    if (s->feeds_texture) continue;
    projection_kind kind = s->projection;
    any.count++;
    any.physical |= kind == PROJECTION_PHYSICAL;
    any.gated |= kind == PROJECTION_PHYSICAL && !is_set(s->fov) && !is_set(s->horizontal_fov);
    any.parallel |= is_parallel(kind) || kind == PROJECTION_FOUR_VIEW;
    any.oblique |= is_oblique(kind);
    any.off_axis |= kind == PROJECTION_OFF_AXIS;
    any.free_direction |= kind < PROJECTION_FRONT || kind > PROJECTION_BOTTOM;
    any.field_of_view |= is_parallel(kind) ? is_set(s->eye.x) && !is_set(s->ortho_height)
                                           : kind != PROJECTION_OFF_AXIS;
    any.stereo |= s->stereo != STEREO_NONE && kind != PROJECTION_FOUR_VIEW;
    any.clears_to_color |= s->clear == CLEAR_COLOR;
    any.clears_to_sky |= s->clear == CLEAR_SKYBOX;
  }
  return any;
}

static bool has_four_view(const rig *all) {
  for (uint32_t i = 0; i < all->count; i++)
    if (all->cameras[i].settings.projection == PROJECTION_FOUR_VIEW) return true;
  return false;
}

/* In the live view, keys reach every projection but the physical and off-axis ones. */
static void check_cameras(audit *a, const rig *all, bool is_live) {
  camera_traits any = traits_of(all);
  need(a, "gate-fit sensor", any.physical, "without a physical camera: add --focal-length");
  need(a, "gate-fit", any.gated, "with a field of view: give --focal-length instead");
  need(a, "focal-length lens-shift", any.physical, "with this --projection");
  need(a, "screen-lower-left screen-lower-right screen-upper-left", any.off_axis,
       "with this --projection");
  need(a, "fov horizontal-fov", is_live || any.field_of_view, "with this projection");
  need(a, "ortho-height", is_live || any.parallel, "on a perspective");
  need(a, "receding-angle", is_live || any.oblique, "without --projection cavalier or cabinet");
  need(a, "azimuth elevation", is_live || any.free_direction, "on a principal view");
  need(a, "stereo", any.stereo || !has_four_view(all), "on the four-view layout");
  need(a, "eye-separation eye-axis", any.stereo, "without --stereo");
  need(a, "labels", is_live || has_four_view(all), "without --projection four-view");
  need(a, "order", false, "as an option, since it changes every camera alike");
  need(a, "texture-size", false, "as an option: give it to a camera that an object shows");
  need(a, "background", any.clears_to_color || any.count > 1 || !any.clears_to_sky,
       "where the sky is drawn");
  need(a, "background", !a->asked->transparent, "with --transparent");
}

static void check_world(audit *a, const world *w) {
  bool has_window = false, has_receiver = false, has_round_shape = false, has_model = false;
  for (uint32_t i = 0; i < w->object_count; i++) {
    const scene_object *described = &w->objects[i].described;
    has_receiver |= described->receives_shadows;
    has_window |= described->mirror > 0 || described->portal;
    has_round_shape |= described->shape == SHAPE_SPHERE || described->shape == SHAPE_CYLINDER;
    has_model |= described->model != nullptr;
  }
  need(a, "shadow-softness", has_receiver, "without --shadow");
  need(a, "mirror-depth", has_window, "without a mirror or a portal");
  need(a, "exact-shapes", has_round_shape, "without a sphere or a cylinder");
  need(a, "color", has_model || !w->description->file, "on a scene with no model");
}

void warn_of_unused_options(session *s) {
  const options *asked = s->asked;
  audit a = {.asked = asked};
  bool is_live = display_surface(&s->out).interactive;
  need(&a, "json", false, "without --info");
  need(&a, "check-timeout", false, "without --check-plugin");
  need(&a, "hsr", !asked->compared_hsr, "with --compare");
  need(&a, "turntable walk frame-rate", is_live, "outside the live view");
  need(&a, "spin", is_live || asked->frames > 1 || asked->head, "on one frame: add --frames");
  need(&a,
       "samples edges exposure tone-map background ambient sky-top sky-horizon sky-ground skybox "
       "color axes grid labels environment ambient-occlusion self-shadow shadow-softness",
       asked->channel == PH_CHANNEL_COLOR, "on this --channel");
  check_cameras(&a, &s->shown->cameras, is_live);
  check_world(&a, &s->shown->subject);
  for (uint32_t number = 2; number <= MAX_DISPLAYS; number++)
    if (asked->displays[number - 1].output && !has_camera_on(s->shown->description, number))
      message("warning: --connect: no camera has 'display = %u'", number);
  warn_of_unused_settings(s);
}

void warn_of_idle_section(const content *shown) {
  const world *w = &shown->subject;
  section_plane plane = shown->section;
  ph_box box = described_box(w);
  double low = triple_along(scene_point(w, box.min), plane.axis);
  double high = triple_along(scene_point(w, box.max), plane.axis);
  if (!plane.side || !(plane.position < low || plane.position > high)) return;
  draft range = {""};
  append_coordinate(&range, low, w);
  append(&range, " to ");
  append_coordinate(&range, high, w);
  message("warning: --section cuts %s away: %c runs from %s",
          (plane.position > high) == (plane.side > 0) ? "nothing" : "everything", "xyz"[plane.axis],
          range.text);
}

void warn_of_options_unused_by_info(const options *asked) {
  audit a = {.asked = asked};
  for (size_t i = 0; i < asked->given_count; i++)
    if (!is_listed("info json threads cpu config no-config confine", asked->given[i].key->name))
      warn(&a, i, "with --info");
}
