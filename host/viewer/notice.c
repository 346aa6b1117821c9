#include "viewer/notice.h"

#include <string.h>

#include "engine/core/clock.h"
#include "viewer/messages.h"

enum { MESSAGE_MS = 6000, REMARK_MS = 1500, LONGEST_FOLDER = 8 };

/* A long folder would push the cause off the screen. The whole message is printed on leaving. */
static void drop_folder(char *text) {
  const char *colon = strchr(text, ':');
  const char *slash = colon ? memrchr(text, '/', (size_t)(colon - text)) : NULL;
  bool starts_with_path = text[0] == '/' || strcspn(text, "/") < strcspn(text, " ");
  if (slash && starts_with_path && slash - text > LONGEST_FOLDER)
    memmove(text, slash + 1, strlen(slash + 1) + 1);
}

bool notice_take_message(notice *shown) {
  if (!messages_take_newest(shown->message, sizeof shown->message)) return false;
  drop_folder(shown->message);
  shown->remark = NULL;
  shown->until = now_ms() + MESSAGE_MS;
  return true;
}

void notice_remark(notice *shown, const char *text) {
  if (!shown->message[0]) *shown = (notice){.remark = text, .until = now_ms() + REMARK_MS};
}

void notice_expire(notice *shown, double now) {
  if (now >= shown->until) *shown = (notice){0};
}
