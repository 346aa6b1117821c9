#include "viewer/messages.h"

#include <common/utf8.h>
#include <pthread.h>
#include <string.h>

enum { HELD_LINES = 16, LINE_SIZE = 2 * PH_MESSAGE_SIZE };

static struct {
  pthread_mutex_t lock;
  bool holding;
  int progress_width;
  size_t count, taken;
  char lines[HELD_LINES][LINE_SIZE]; /* A ring of the newest. */
} held = {.lock = PTHREAD_MUTEX_INITIALIZER};

static bool is_printable(uint32_t code) {
  bool control = code < 0x20 || (code >= 0x7f && code < 0xa0);
  bool reorders_line = (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
  return !control && !reorders_line;
}

/* The length of the printable UTF-8 character at text, or 0. */
static size_t printable_length(const unsigned char *text) {
  utf8_character first = utf8_take(text, SIZE_MAX);
  return first.is_valid && is_printable(first.code) ? first.length : 0;
}

void make_printable(char *to, size_t size, const char *text) {
  const unsigned char *from = (const unsigned char *)text;
  size_t used = 0;
  while (*from) {
    size_t length = printable_length(from);
    size_t needed = length ? length : sizeof "\\xNN" - 1;
    if (used + needed >= size) break;
    if (length)
      memcpy(to + used, from, length);
    else
      (void)snprintf(to + used, size - used, "\\x%02x", *from);
    used += needed;
    from += length ? length : 1;
  }
  to[used] = '\0';
}

static void erase_progress(void) {
  if (held.progress_width > 0) (void)fprintf(stderr, "\r%*s\r", held.progress_width, "");
  held.progress_width = 0;
}

static void print_line(const char *line) {
  erase_progress();
  (void)fprintf(stderr, "pinhole: %s\n", line);
}

void show_progress(const char *label, float fraction) {
  pthread_mutex_lock(&held.lock);
  held.progress_width = fprintf(stderr, "\r%s %3.0f%%", label, 100.0 * fraction);
  pthread_mutex_unlock(&held.lock);
}

void hide_progress(void) {
  pthread_mutex_lock(&held.lock);
  erase_progress();
  pthread_mutex_unlock(&held.lock);
}

void message(const char *format, ...) {
  char text[LINE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);

  pthread_mutex_lock(&held.lock);
  char *line = held.lines[held.count % HELD_LINES];
  make_printable(line, LINE_SIZE, text);
  if (held.holding)
    held.count++;
  else
    print_line(line);
  pthread_mutex_unlock(&held.lock);
}

void messages_hold(void) {
  pthread_mutex_lock(&held.lock);
  held.holding = true;
  pthread_mutex_unlock(&held.lock);
}

void messages_release(void) {
  pthread_mutex_lock(&held.lock);
  for (size_t i = held.count > HELD_LINES ? held.count - HELD_LINES : 0; i < held.count; i++)
    print_line(held.lines[i % HELD_LINES]);
  held.holding = false;
  held.count = held.taken = 0;
  pthread_mutex_unlock(&held.lock);
}

bool messages_take_newest(char *to, size_t size) {
  pthread_mutex_lock(&held.lock);
  bool is_new = held.count > held.taken;
  if (is_new) make_printable(to, size, held.lines[(held.count - 1) % HELD_LINES]);
  held.taken = held.count;
  pthread_mutex_unlock(&held.lock);
  return is_new;
}
