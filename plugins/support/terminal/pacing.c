#include "support/terminal/pacing.h"

#include "support/terminal/timer.h"

/* With one frame in flight, the link would idle for a round trip after each. */
enum { FRAMES_IN_FLIGHT = 2, OVERDUE_MS = 3000, MOST_OVERDUE = 3 };

void pacer_ask(pacer *pace, text_buffer *outgoing) {
  text_append_string(outgoing, DEVICE_ASK_STATUS);
  pace->unsent++;
}

void pacer_note_sent(pacer *pace, terminal_device *device) {
  if (pace->unsent == 0) return;
  if (device->answers_due == 0) timer_start(pace->timer, OVERDUE_MS);
  device->answers_due += pace->unsent;
  pace->unsent = 0;
}

void pacer_update(pacer *pace, terminal_device *device, uint32_t answer_count) {
  bool is_overdue = timer_has_run_out(pace->timer);
  int due = device->answers_due;
  if (answer_count > 0) {
    device->gets_answers = true;
    pace->overdue_count = 0;
    due -= (int)answer_count;
  } else if (is_overdue && due > 0) {
    /* The answer may be lost, and the picture must not freeze for it. */
    if (++pace->overdue_count >= MOST_OVERDUE) device->gets_answers = false;
    due--;
  } else {
    return;
  }
  device->answers_due = due > 0 ? due : 0;
  timer_start(pace->timer, due > 0 ? OVERDUE_MS : 0);
}

bool pacer_is_waiting(const terminal_device *device) {
  return device->gets_answers && device->answers_due >= FRAMES_IN_FLIGHT;
}
