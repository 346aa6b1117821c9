#include "viewer/screenshot.h"

#include <common/extremes.h>
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "engine/plugins/catalog.h"
#include "viewer/model_list.h"

enum { LEAST_LONGER_SIDE = 1920, MOST_SAMPLES_POWER = 4 };

/* Creates an empty file, so that no one else can take the name. */
static bool claim_name(const char *model, char name[PATH_MAX], failure *why) {
  char stem[NAME_MAX - 32];
  model_stem(stem, sizeof stem, model);
  for (unsigned number = 1;; number++) {
    (void)snprintf(name, PATH_MAX, "%s-%u.png", stem, number);
    int fd = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (fd >= 0) return close(fd) == 0 || fail(why, "%s: %s", name, strerror(errno));
    if (errno != EEXIST) return fail(why, "%s: %s", name, strerror(errno));
  }
}

static options options_for(const session *s, ph_surface surface) {
  double sides[] = {(double)surface.width * surface.pixel_aspect, surface.height};
  double longer = fmax(sides[0], sides[1]);
  double scale = clamped(longer, LEAST_LONGER_SIDE, PH_MAX_IMAGE_SIDE) / longer;
  options asked = *s->asked;
  asked.frames = 1;
  for (int i = 0; i < 2; i++) asked.size[i] = (uint32_t)fmax(round(sides[i] * scale), 1);
  return asked;
}

/* With memory of its own, which the live view has no need to keep. */
static bool draw(session *s, const display *out, failure *why) {
  rig cameras = s->shown->cameras;
  for (uint32_t i = 0; i < cameras.count; i++)
    cameras.cameras[i].settings.sample_power = MOST_SAMPLES_POWER;
  guides over = s->drawn_over;
  over.pixels = over.linear = (buffer){0};
  over.canvas = (guide_canvas){.is_transparent = s->asked->transparent};
  frame_request request = session_request(s, 1, display_surface(out));
  request.cameras = &cameras;
  request.surface.wants_distances |= guides_need_distances(&over);
  renderer memory = {0};
  ph_frame frame;
  bool ok = render_frame(&memory, &s->lent, &request, &frame, why) &&
            (request.channel != PH_CHANNEL_COLOR ||
             guides_draw(&over, s->shown, request.surface, 1, &frame, why)) &&
            display_present(out, &s->lent, &frame, why);
  guides_free(&over);
  renderer_free(&memory);
  return ok;
}

bool take_screenshot(session *s, ph_surface surface, char name[PATH_MAX], failure *why) {
  if (!s->hsr.prepared) return fail(why, "there is no picture yet");
  if (!claim_name(s->shown->file, name, why)) return false;
  options asked = options_for(s, surface);
  display out = {0};
  bool ok = plugin_find(&out.code, "image", PH_PLUGIN_OUTPUT, why) &&
            display_open(&out, &asked, name, &s->lent, why) && draw(s, &out, why);
  failure later;
  ok &= display_close(&out, &s->lent, ok ? why : &later);
  plugin_unload(&out.code);
  if (!ok) unlink(name);
  return ok;
}
