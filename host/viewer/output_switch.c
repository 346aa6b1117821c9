#include "viewer/output_switch.h"

#include <string.h>

#include "engine/plugins/catalog.h"
#include "viewer/messages.h"

enum { MOST_OUTPUTS = 256 };

void output_switch_open(output_switch *outputs, session *s) {
  *outputs = (output_switch){.s = s};
  memcpy(outputs->first, s->out.code.path, sizeof outputs->first);
}

void output_switch_close(output_switch *outputs) { plugin_unload(&outputs->former); }

static bool same_file(const char *a, const char *b) {
  file_stamp first = stamp_of_path(a);
  return strcmp(a, b) == 0 || (first.inode && same_stamp(first, stamp_of_path(b)));
}

static void close_display(session *s, display *out) {
  failure why;
  if (!display_close(out, &s->lent, &why)) message("%s", why.text);
}

/* --size is in the units of the output that it was given for. */
static bool open_display(output_switch *outputs, display *out, failure *why) {
  session *s = outputs->s;
  if (out != &s->out) return display_open(out, s->asked, nullptr, &s->lent, why);
  options asked = *s->asked;
  bool is_first = same_file(out->code.path, outputs->first);
  if (!is_first) asked.size[0] = asked.size[1] = 0;
  if (!display_open(out, &asked, is_first ? asked.displays[0].path : nullptr, &s->lent, why))
    return false;
  if (display_surface(out).interactive) return true;
  close_display(s, out);
  return fail(why, "the %s output is not interactive here", out->code.descriptor->name);
}

/* Takes the plugin. If it does not open, the display is left closed, with its old one. */
static bool open_instead(output_switch *outputs, display *out, plugin *code, failure *why) {
  plugin spare = out->code;
  out->code = *code;
  bool is_open = open_display(outputs, out, why);
  if (!is_open) {
    out->code = spare;
    plugin_unload(code);
  } else if (out == &outputs->s->out && !outputs->former.library) {
    outputs->former = spare;
  } else {
    plugin_unload(&spare);
  }
  return is_open;
}

static bool is_never_interactive(const plugin *code) {
  return strcmp(code->descriptor->name, "image") == 0 ||
         strcmp(code->descriptor->name, "null") == 0;
}

bool output_switch_next(output_switch *outputs, failure *why) {
  display *out = &outputs->s->out;
  char after[PATH_MAX], first_tried[PATH_MAX] = "";
  memcpy(after, out->code.path, sizeof after);
  /* An output that is passed over is news only if there is no other. */
  failure first_failure = {""};
  plugin code = {0};
  for (int tries = 0; tries < MOST_OUTPUTS; tries++, plugin_unload(&code)) {
    if (!plugin_load_next(&code, after, outputs->first, PH_PLUGIN_OUTPUT, why) ||
        same_file(code.path, out->code.path) || strcmp(code.path, first_tried) == 0)
      break;
    memcpy(after, code.path, sizeof after);
    if (tries == 0) memcpy(first_tried, after, sizeof first_tried);
    if (is_never_interactive(&code)) continue;
    close_display(outputs->s, out);
    if (open_instead(outputs, out, &code, why)) return true;
    if (!first_failure.text[0]) first_failure = *why;
  }
  plugin_unload(&code);
  message("%s",
          first_failure.text[0] ? first_failure.text : "no other interactive output was found");
  return out->handle || open_display(outputs, out, why);
}

bool output_switch_replace(output_switch *outputs, display *out, plugin *code, failure *why) {
  close_display(outputs->s, out);
  if (open_instead(outputs, out, code, why)) return true;
  message("%s: %s", out->code.path, why->text);
  return open_display(outputs, out, why);
}

bool output_switch_fall_back(output_switch *outputs, failure *why) {
  display *out = &outputs->s->out;
  if (!outputs->former.library) return false;
  message("%s", why->text);
  close_display(outputs->s, out);
  /* The file that failed is not tried again until it changes. */
  if (strcmp(outputs->former.path, out->code.path) == 0) outputs->former.stamp = out->code.stamp;
  plugin_unload(&out->code);
  out->code = outputs->former;
  outputs->former = (plugin){0};
  return open_display(outputs, out, why);
}
