#include "viewer/status.h"

#include <common/path.h>
#include <common/utf8.h>

#include "viewer/info.h"
#include "viewer/messages.h"

enum { LONGEST_NAME_SHOWN = 24, USUAL_COLUMNS = 80, OVERLAY_COLUMNS = 72, OVERLAY_ROWS = 19 };

/* A long one loses its middle, since files differ at their ends. */
static void append_file_name(draft *line, const char *path) {
  const char *name = strcmp(path, "-") == 0 ? "standard input" : file_name_of(path);
  size_t length = strlen(name), head = LONGEST_NAME_SHOWN / 2 - 1, tail = length - head;
  if (length <= LONGEST_NAME_SHOWN) {
    append(line, "%s", name);
    return;
  }
  while (head > 0 && utf8_is_trailing((uint8_t)name[head])) head--;
  while (utf8_is_trailing((uint8_t)name[tail])) tail++;
  append(line, "%.*s..%s", (int)head, name, name + tail);
}

static void append_file(draft *line, const model_list *models, size_t index) {
  if (models->paths.count > 1) append(line, "%zu/%zu ", index + 1, models->paths.count);
  append_file_name(line, model_list_at(models, index));
}

static void append_job(draft *line, const preparer *prep, const preloader *files) {
  if (preloader_is_behind(files)) {
    append(line, " | loading ");
    append_file(line, files->models, files->wanted);
    append(line, " %.0f%%", 100.0 * files->progress);
  } else if (prep->job.started) {
    static const char *const names[] = {[JOB_BACKENDS] = "preparing the next backend",
                                        [JOB_INSPECTION] = "inspecting",
                                        [JOB_SECTION] = "cutting",
                                        [JOB_RELOAD] = "loading",
                                        [JOB_OTHER_FILE] = "preparing"};
    append(line, " | %s %.0f%%", prep->s->hsr.prepared ? names[prep->kind] : "preparing",
           100.0 * prep->job.lent.progress);
  }
}

static void append_measurement(draft *line, const measurement *measured, const world *w) {
  triple point = measured->count == 1
                     ? triple_add(w->origin, triple_scale(measured->points[0], w->scale))
                     : triple_scale(triple_sub(measured->points[1], measured->points[0]), w->scale);
  append(line, measured->count == 1 ? " | point " : " | distance ");
  if (measured->count == 2) append_distance(line, measured, w);
  for (uint32_t axis = 0; axis < 3; axis++) {
    double value = triple_along(point, axis);
    append(line, axis > 0 ? ", " : measured->count == 2 ? " (" : "");
    if (measured->count == 2)
      append(line, "%c %.4g", "xyz"[axis], fabs(value) < 1e-7 * w->scale ? 0 : fabs(value));
    else
      append_coordinate(line, value, w);
  }
  append(line, measured->count == 2 ? ")" : " | click another");
}

static void append_counts(draft *line, const world *w) {
  size_t points = 0, lines = 0;
  for (uint32_t i = 0; i < w->object_count; i++) {
    points += w->objects[i].points.point_count;
    lines += w->objects[i].points.segment_count;
  }
  if (described_triangle_count(w) > 0)
    append(line, " | %u triangles", described_triangle_count(w));
  else
    append(line, " | %zu %s", points ? points : lines, points ? "points" : "lines");
}

static void append_view(draft *line, const controls *input, const content *shown) {
  const camera_settings *active = &shown->cameras.cameras[shown->cameras.active].settings;
  if (shown->cameras.count > 1)
    append(line, " | camera %u %s", shown->cameras.active + 1, active->name);
  append(line, " | %s", input->moves.is_walking ? "walking" : PROJECTION_NAMES[active->projection]);
  if (input->moves.is_turntable && !input->moves.is_walking) append(line, ", turntable");
  if (shown->section.side) {
    append(line, " | section ");
    append_section(line, shown->section, &shown->subject);
  }
}

/* What changes comes before what does not, since a narrow terminal cuts the line short. */
void write_status(char *line, size_t size, const controls *input, const preloader *files,
                  float resolution, const notice *news) {
  const preparer *prep = input->prep;
  const session *s = prep->s;
  draft status = {""};
  append(&status, "%s",
         (s->hsr.prepared ? &s->hsr.code : &prep->wanted[MAIN_BACKEND])->descriptor->name);
  if (s->compared.prepared && s->hsr.prepared)
    append(&status, " and %s: %zu pixels differ", backend_name(&s->compared),
           s->frames.differing_pixels);
  if (s->shown->file && (!news->message[0] || files->models->paths.count > 1)) {
    append(&status, " | ");
    append_file(&status, files->models, s->shown->file_index);
  }
  append_job(&status, prep, files);
  if (news->message[0]) {
    if (news->others > 0) append(&status, " | m: %zu more", news->others);
    append(&status, " | %s", news->message);
  } else if (s->drawn_over.measured.count > 0 && !news->remark[0]) {
    append_measurement(&status, &s->drawn_over.measured, &s->shown->subject);
  } else {
    if (resolution < 1) append(&status, " | %.0f%% resolution", 100.0 * resolution);
    append_view(&status, input, s->shown);
    draft counts = {""};
    append_counts(&counts, &s->shown->subject);
    size_t length =
        strlen(status.text) + strlen(counts.text) + strlen(" | ") + strlen(news->remark);
    if (!news->remark[0] || length <= USUAL_COLUMNS) append(&status, "%s", counts.text);
    append(&status, " | %s", news->remark[0] ? news->remark : "? help");
  }
  make_printable(line, size, status.text);
}

/* Broken at blanks, and in ASCII. Returns the number of rows. */
static int wrap(draft *rows, const char *text) {
  char plain[OVERLAY_COLUMNS * 6];
  size_t length = 0;
  for (; *text && length + 1 < sizeof plain; text++)
    if (!utf8_is_trailing((uint8_t)*text))
      plain[length++] = (char)((uint8_t)*text > '~' ? '?' : *text);
  plain[length] = '\0';
  int count = 0;
  for (const char *rest = plain; *rest; count++) {
    size_t room = OVERLAY_COLUMNS - (count ? 2 : 0), taken = strnlen(rest, room + 1);
    const char *blank = taken > room ? memrchr(rest, ' ', taken) : nullptr;
    if (taken > room) taken = blank && blank > rest ? (size_t)(blank - rest) : room;
    append(rows, "%s%.*s", count ? "\n  " : "", (int)taken, rest);
    rest += taken + (rest[taken] == ' ');
  }
  return count;
}

/* As many of the newest as fit. */
static void append_messages(draft *lines) {
  char text[2 * PH_MESSAGE_SIZE];
  int rows = 0;
  for (size_t age = 0; messages_recall(age, text, sizeof text); age++) {
    draft longer = {""};
    rows += wrap(&longer, text);
    if (rows > OVERLAY_ROWS) break;
    if (age > 0) append(&longer, "\n%s", lines->text);
    *lines = longer;
  }
  if (rows == 0) append(lines, "no messages");
}

void write_overlay(draft *lines, const controls *input) {
  const content *shown = input->prep->s->shown;
  if (input->showing_help)
    append(lines, "%s", KEY_HELP);
  else if (input->overlay == OVERLAY_MESSAGES)
    append_messages(lines);
  else if (input->overlay == OVERLAY_FACTS && shown->inspected)
    append_facts(lines, shown, "");
}
