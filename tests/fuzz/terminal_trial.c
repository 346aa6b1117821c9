#include <math.h>
#include <string.h>

#include "fuzz/trial.h"
#include "support/terminal/input.h"

/* Feeds the bytes in pieces of at most `step`, and sums up the events in order. */
static const char *feed(ph_bytes bytes, size_t step, uint64_t *digest) {
  input_queue queue = {0};
  for (size_t done = 0; done < bytes.size;) {
    size_t count = sizeof queue.bytes - queue.size;
    if (count == 0) return "the queue has no room";
    if (count > step) count = step;
    if (count > bytes.size - done) count = bytes.size - done;
    memcpy(queue.bytes + queue.size, bytes.data + done, count);
    queue.size += count;
    done += count;
    for (ph_event event; input_take_event(&queue, &event);) {
      if (event.code > PH_KEY_DOWN || !isfinite(event.x + event.y + event.steps))
        return "an event is out of range";
      *digest = *digest * 1000003 + event.type + 16 * (uint64_t)event.code + event.shift +
                (uint64_t)(int64_t)(event.x + 7 * event.y + 3 * event.steps);
    }
  }
  return nullptr;
}

const char *try_terminal(ph_bytes bytes) {
  uint64_t at_once = 0, bytewise = 0;
  const char *broken = feed(bytes, SIZE_MAX, &at_once);
  if (!broken) broken = feed(bytes, 1, &bytewise);
  return broken || at_once == bytewise ? broken : "the events depend on how the bytes arrive";
}
