#include "viewer/head.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "viewer/messages.h"

bool head_open(head_tracker *head, const char *path, bool endless, failure *why) {
  *head = (head_tracker){.name = path, .fd = -1};
  if (!path) return true;
  if (strcmp(path, "-") == 0) {
    head->name = "standard input";
    head->fd = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0);
  } else {
    struct stat status;
    bool is_named_pipe = stat(path, &status) == 0 && S_ISFIFO(status.st_mode);
    /* As one of the writers, this never sees the end. */
    if (endless && is_named_pipe) head->fd = open(path, O_RDWR | O_NONBLOCK | O_CLOEXEC);
    if (head->fd < 0) head->fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
  }
  return head->fd >= 0 || fail(why, "%s: %s", head->name, strerror(errno));
}

void head_close(head_tracker *head) {
  if (head->name && head->fd >= 0) close(head->fd);
  head->fd = -1;
}

/* Any line ending becomes a newline. Positions are ASCII, so dropping the zeros and the byte-order
 * mark decodes UTF-16 as it arrives. */
static void take_bytes(head_tracker *head, size_t count) {
  const char *end = head->text + head->used + count;
  for (const char *c = head->text + head->used; c < end; c++) {
    if (*c == '\0' || *c == '\xfe' || *c == '\xff') continue;
    bool ends_crlf = head->after_return && *c == '\n';
    head->after_return = *c == '\r';
    if (!ends_crlf) head->text[head->used++] = (char)(head->after_return ? '\n' : *c);
  }
}

/* False if nothing has come. */
static bool read_more(head_tracker *head) {
  if (head->fd < 0 || poll(&(struct pollfd){.fd = head->fd, .events = POLLIN}, 1, 0) <= 0)
    return false;
  if (head->used == sizeof head->text) {
    if (!head->skipping)
      message("warning: %s:%lu: the line is too long", head->name, head->line + 1);
    head->skipping = true;
    head->used = 0;
  }
  ssize_t got = read(head->fd, head->text + head->used, sizeof head->text - head->used);
  if (got < 0 && (errno == EAGAIN || errno == EINTR)) return false;
  if (got < 0) message("warning: %s: %s", head->name, strerror(errno));
  if (got > 0) {
    take_bytes(head, (size_t)got);
    return !head->skipping || memchr(head->text, '\n', head->used);
  }
  head->text[head->used++] = '\n'; /* The last line may lack its own. */
  head_close(head);
  return true;
}

/* Of the whole lines that have come, those that are not blank or a comment. */
static size_t count_waiting(const head_tracker *head) {
  size_t count = 0;
  bool has_text = false, in_comment = false;
  for (const char *c = head->text; c < head->text + head->used; c++) {
    in_comment = *c != '\n' && (in_comment || *c == '#');
    count += *c == '\n' && has_text;
    has_text = *c != '\n' && (has_text || (!in_comment && *c > ' ' && *c <= '~'));
  }
  return count;
}

/* A writer that has sent one line and not left within a moment is taken to be a tracker. */
bool head_has_several(head_tracker *head) {
  enum { MOMENT_MS = 500 };
  while (head->fd >= 0 && count_waiting(head) < 2) {
    if (head->used == sizeof head->text) return true;
    struct pollfd watched = {.fd = head->fd, .events = POLLIN};
    if (poll(&watched, 1, count_waiting(head) ? MOMENT_MS : -1) == 0) return true;
    (void)read_more(head);
  }
  return count_waiting(head) > 1;
}

static bool parse_line(const head_tracker *head, char *line, triple *position) {
  static const setting as_point = {"head", SETTING_POINT, .offset = 0};
  static const char byte_order_mark[] = "\xef\xbb\xbf";
  if (strncmp(line, byte_order_mark, 3) == 0) line += 3;
  line[strcspn(line, "#")] = '\0';
  if (head->skipping || !line[strspn(line, " \t")]) return false;
  failure why;
  if (setting_parse(&as_point, line, position, &why)) return true;
  message("warning: %s:%lu: %s", head->name, head->line, why.text);
  return false;
}

bool head_follow(head_tracker *head, rig *cameras, const world *w) {
  for (;;) {
    char *end = memchr(head->text, '\n', head->used);
    if (!end) {
      if (!read_more(head)) return false;
      continue;
    }
    *end = '\0';
    head->line++;
    triple position;
    bool is_position = parse_line(head, head->text, &position);
    head->skipping = false;
    head->used -= (size_t)(end + 1 - head->text);
    memmove(head->text, end + 1, head->used);
    if (!is_position) continue;
    rig_move_head(cameras, world_point(w, position));
    return true;
  }
}
