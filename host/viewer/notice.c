#include "viewer/notice.h"

#include <string.h>

#include "engine/core/clock.h"
#include "viewer/messages.h"

enum { MESSAGE_MS = 6000, REMARK_MS = 1500, LONGEST_FOLDER = 8 };

/* A long folder would push the cause off the screen. The whole message is printed on leaving. */
static void drop_folder(char *text) {
  const char *colon = strchr(text, ':');
  const char *slash = colon ? memrchr(text, '/', (size_t)(colon - text)) : nullptr;
  bool starts_with_path = text[0] == '/' || strcspn(text, "/") < strcspn(text, " ");
  if (slash && starts_with_path && slash - text > LONGEST_FOLDER)
    memmove(text, slash + 1, strlen(slash + 1) + 1);
}

bool notice_take_message(notice *shown) {
  size_t count = messages_take_count();
  if (count == 0) return false;
  *shown = (notice){.others = count - 1, .until = now_ms() + MESSAGE_MS};
  (void)messages_recall(0, shown->message, sizeof shown->message);
  drop_folder(shown->message);
  return true;
}

void notice_remark(notice *shown, const char *text) {
  if (shown->message[0]) return;
  shown->until = now_ms() + REMARK_MS;
  (void)snprintf(shown->remark, sizeof shown->remark, "%s", text);
}

void notice_expire(notice *shown, double now) {
  if (now >= shown->until) *shown = (notice){0};
}
