#include "reduction.h"

#include <common/extremes.h>
#include <time.h>

#include "support/terminal/timer.h"

/* Each divides a band of sixels. */
static const uint32_t FACTORS[] = {1, 2, 3, 6};
enum { LAST_LEVEL = sizeof FACTORS / sizeof *FACTORS - 1 };
enum { STOPPED_MS = 300, SLOW_MS = 100, VERY_SLOW_MS = 400, QUICK_MS = 15, QUICK_FRAMES = 6 };

void reduction_note_event(reduction *state, const ph_event *event) {
  if (event->type != PH_EVENT_KEY && event->type != PH_EVENT_DRAG && event->type != PH_EVENT_WHEEL)
    return;
  state->is_moving = true;
  timer_start(state->timer, STOPPED_MS);
}

/* Nothing is rendered while it is busy, so this times the link and the terminal alone. */
void reduction_note_busy(reduction *state, bool is_busy) {
  struct timespec clock;
  clock_gettime(CLOCK_MONOTONIC, &clock);
  double now = (double)clock.tv_sec * 1e3 + (double)clock.tv_nsec / 1e6;
  if (state->busy_since > 0) state->waited_ms += now - state->busy_since;
  state->busy_since = is_busy ? now : 0;
}

bool reduction_has_ended(reduction *state) {
  if (!timer_has_run_out(state->timer)) return false;
  state->is_moving = false;
  return true;
}

static void adapt(reduction *state) {
  state->quick_count = state->waited_ms < QUICK_MS ? state->quick_count + 1 : 0;
  if (state->waited_ms > SLOW_MS)
    state->level =
        lesser(state->level + (state->waited_ms > VERY_SLOW_MS ? 2 : 1), (uint32_t)LAST_LEVEL);
  if (state->quick_count < QUICK_FRAMES || state->level == 0) return;
  state->level--;
  state->quick_count = 0;
}

uint32_t reduction_next_factor(reduction *state) {
  if (state->has_sent_moving) adapt(state);
  state->waited_ms = 0;
  state->has_sent_moving = state->is_moving;
  return state->is_moving ? FACTORS[state->level] : 1;
}

static ph_rgba8 mean_of(const bitmap *image, size_t left, size_t top, size_t side) {
  uint32_t r = 0, g = 0, b = 0, count = 0;
  for (size_t y = top; y < top + side; y++) {
    const ph_rgba8 *row = image->pixels + lesser(y, (size_t)image->height - 1) * image->width;
    for (size_t x = left; x < left + side; x++, count++) {
      ph_rgba8 pixel = row[lesser(x, (size_t)image->width - 1)];
      r += pixel.r;
      g += pixel.g;
      b += pixel.b;
    }
  }
  count = greater(count, 1u);
  return (ph_rgba8){(uint8_t)(r / count), (uint8_t)(g / count), (uint8_t)(b / count), 255};
}

bool bitmap_reduce(bitmap *small, const bitmap *image, uint32_t factor) {
  if (!bitmap_resize(small, (image->width + factor - 1) / factor,
                     (image->height + factor - 1) / factor))
    return false;
  for (size_t y = 0; y < small->height; y++)
    for (size_t x = 0; x < small->width; x++)
      small->pixels[y * small->width + x] = mean_of(image, x * factor, y * factor, factor);
  return true;
}
