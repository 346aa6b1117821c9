#include "viewer/status.h"

#include <string.h>

#include "viewer/messages.h"

typedef struct {
  char text[2 * PH_MESSAGE_SIZE];
} draft;

PH_PRINTF_LIKE(2, 3) static void append(draft *line, const char *format, ...) {
  size_t used = strlen(line->text);
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(line->text + used, sizeof line->text - used, format, arguments);
  va_end(arguments);
}

static void append_view(draft *line, const content *shown, float resolution) {
  const camera_settings *active = &shown->cameras.cameras[shown->cameras.active].settings;
  if (shown->cameras.count > 1)
    append(line, " | camera %u %s", shown->cameras.active + 1, active->name);
  append(line, " | %s | %u triangles", PROJECTION_NAMES[active->projection],
         described_triangle_count(&shown->subject));
  if (resolution < 1) append(line, " | %.0f%% resolution", 100.0 * resolution);
}

void write_status(char *line, size_t size, const session *s, const preparer *prep, float resolution,
                  const notice *news) {
  draft status = {""};
  append(&status, "%s",
         (s->hsr.prepared ? &s->hsr.code : &prep->wanted[MAIN_BACKEND])->descriptor->name);
  if (s->compared.prepared && s->hsr.prepared)
    append(&status, " and %s: %zu pixels differ", backend_name(&s->compared),
           s->frames.differing_pixels);
  if (prep->job.started)
    append(&status, " | %s %.0f%%",
           prep->loads_content ? "loading"
           : s->hsr.prepared   ? "preparing the next backend"
                               : "preparing",
           100.0 * prep->job.lent.progress);
  if (news->message[0]) {
    append(&status, " | %s", news->message);
  } else {
    append_view(&status, s->shown, resolution);
    append(&status, " | %s", news->remark ? news->remark : "? help");
  }
  make_printable(line, size, status.text);
}
