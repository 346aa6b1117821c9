#include "viewer/messages.h"

#include <pthread.h>
#include <string.h>

enum { HELD_LINES = 16, LINE_SIZE = 2 * PH_MESSAGE_SIZE };

static struct {
  pthread_mutex_t lock;
  bool holding;
  int progress_width;
  char batch[96];
  size_t count, taken, printed;
  char lines[HELD_LINES][LINE_SIZE]; /* A ring of the newest. */
} held = {.lock = PTHREAD_MUTEX_INITIALIZER};

static void erase_progress(void) {
  if (held.progress_width > 0) (void)fprintf(stderr, "\r%*s\r", held.progress_width, "");
  held.progress_width = 0;
}

static void print_batch_progress(void) {
  erase_progress();
  if (held.batch[0]) held.progress_width = fprintf(stderr, "%s", held.batch);
}

static void print_line(const char *line) {
  erase_progress();
  (void)fprintf(stderr, "pinhole: %s\n", line);
  print_batch_progress();
}

void show_progress(const char *label, float fraction) {
  pthread_mutex_lock(&held.lock);
  held.progress_width = fprintf(stderr, "\r%s%s%s %3.0f%%", held.batch, held.batch[0] ? ": " : "",
                                label, 100.0 * fraction);
  pthread_mutex_unlock(&held.lock);
}

void show_batch_progress(const char *text) {
  pthread_mutex_lock(&held.lock);
  make_printable(held.batch, sizeof held.batch, text);
  print_batch_progress();
  pthread_mutex_unlock(&held.lock);
}

void end_progress(void) {
  pthread_mutex_lock(&held.lock);
  print_batch_progress();
  pthread_mutex_unlock(&held.lock);
}

void hide_progress(void) { show_batch_progress(""); }

void message(const char *format, ...) {
  char text[LINE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);

  pthread_mutex_lock(&held.lock);
  char *line = held.lines[held.count++ % HELD_LINES];
  make_printable(line, LINE_SIZE, text);
  if (!held.holding) {
    print_line(line);
    held.printed = held.count;
  }
  pthread_mutex_unlock(&held.lock);
}

void messages_hold(void) {
  pthread_mutex_lock(&held.lock);
  held.holding = true;
  pthread_mutex_unlock(&held.lock);
}

void messages_release(void) {
  pthread_mutex_lock(&held.lock);
  if (held.count - held.printed > HELD_LINES) held.printed = held.count - HELD_LINES;
  while (held.printed < held.count) print_line(held.lines[held.printed++ % HELD_LINES]);
  held.holding = false;
  pthread_mutex_unlock(&held.lock);
}

size_t messages_take_count(void) {
  pthread_mutex_lock(&held.lock);
  size_t count = held.count - held.taken;
  held.taken = held.count;
  pthread_mutex_unlock(&held.lock);
  return count;
}

bool messages_recall(size_t age, char *to, size_t size) {
  pthread_mutex_lock(&held.lock);
  bool exists = age < held.count && age < HELD_LINES;
  if (exists) make_printable(to, size, held.lines[(held.count - 1 - age) % HELD_LINES]);
  pthread_mutex_unlock(&held.lock);
  return exists;
}
