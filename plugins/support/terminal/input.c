#include "support/terminal/input.h"

#include <common/utf8.h>
#include <string.h>

/* Each parser returns how many bytes it used, and leaves the event's type 0 if they mean nothing. */
enum { INCOMPLETE = 0 };
enum { MAX_PARAMETER = 99999 };
enum { MOUSE_BUTTON = 3, MOUSE_SHIFT = 4, MOUSE_MOTION = 32, MOUSE_WHEEL = 64, MOUSE_EXTRA = 128 };

static ph_event key_event(uint32_t code) { return (ph_event){.type = PH_EVENT_KEY, .code = code}; }

/* A key that is named by its sequence's final byte or, where that is '~', by its number. */
static ph_event named_key_event(uint8_t final, int number, bool shift) {
  static const uint32_t lettered[] = {PH_KEY_UP,
                                      PH_KEY_DOWN,
                                      PH_KEY_RIGHT,
                                      PH_KEY_LEFT,
                                      ['F' - 'A'] = PH_KEY_END,
                                      ['H' - 'A'] = PH_KEY_HOME};
  static const uint32_t numbered[] = {[1] = PH_KEY_HOME, [4] = PH_KEY_END, PH_KEY_PAGE_UP,
                                      PH_KEY_PAGE_DOWN,  PH_KEY_HOME,      PH_KEY_END};
  uint32_t code = final >= 'A' && final <= 'H'  ? lettered[final - 'A']
                  : final == '~' && number <= 8 ? numbered[number]
                                                : 0;
  return (ph_event){.type = code ? PH_EVENT_KEY : 0, .code = code, .shift = shift};
}

/* Columns and rows count from 1. The pointer is taken to be at the centre of its cell. */
static ph_event mouse_event(int flags, int column, int row, bool released) {
  ph_event event = {
      .shift = (flags & MOUSE_SHIFT) != 0, .x = (float)column - 0.5f, .y = (float)row - 0.5f};
  int button = flags & MOUSE_BUTTON;
  if (flags < 0 || flags >= MOUSE_EXTRA) return event;
  if (flags & MOUSE_WHEEL) {
    if (button > 1 || released) return event; /* Sideways. */
    event.type = PH_EVENT_WHEEL;
    event.steps = button == 0 ? 1 : -1;
  } else if (button != MOUSE_BUTTON) {
    event.type = released               ? PH_EVENT_RELEASE
                 : flags & MOUSE_MOTION ? PH_EVENT_DRAG
                                        : PH_EVENT_PRESS;
    event.code = (uint32_t)button;
  } else if (!(flags & MOUSE_MOTION)) {
    event.type = PH_EVENT_RELEASE; /* The old encoding does not say of which button. */
  }
  return event;
}

/* ESC [ parameters final. */
static size_t parse_control_sequence(input_queue *input, ph_event *event) {
  const uint8_t *bytes = input->bytes;
  size_t size = input->size;
  if (size < 3) return INCOMPLETE;
  if (bytes[2] == '[') return size < 4 ? INCOMPLETE : 4; /* F1 to F5 on the Linux console. */
  if (bytes[2] == 'M') { /* The mouse, from a terminal that lacks the SGR encoding. */
    if (size < 6) return INCOMPLETE;
    *event = mouse_event(bytes[3] - ' ', bytes[4] - ' ', bytes[5] - ' ', false);
    return 6;
  }

  int parameters[MAX_PARAMETERS] = {0};
  size_t last = 0;
  bool is_negative = false; /* A drag in pixels may leave the window. It stops at the edge. */
  for (size_t i = 2; i < size; i++) {
    uint8_t byte = bytes[i];
    if (byte < ' ' || byte > '~') return i; /* Cut short: this byte starts something else. */
    if (byte == ';') last++;
    if (byte == ';' || byte == '-') is_negative = byte == '-';
    if (byte >= '0' && byte <= '9' && !is_negative && last < MAX_PARAMETERS &&
        parameters[last] <= MAX_PARAMETER)
      parameters[last] = 10 * parameters[last] + (byte - '0');
    if (byte < '@') continue;

    replies_note_sequence(&input->replies, bytes[2] == '?', parameters, byte);
    if (bytes[2] != '<')
      *event = named_key_event(byte, parameters[0], parameters[1] > 0 && (parameters[1] - 1) & 1);
    else if (last == 2 && (byte == 'M' || byte == 'm'))
      *event = mouse_event(parameters[0], parameters[1], parameters[2], byte == 'm');
    return i + 1;
  }
  return INCOMPLETE;
}

static size_t parse_escape(input_queue *input, ph_event *event) {
  const uint8_t *bytes = input->bytes;
  size_t size = input->size;
  if (size < 2) return INCOMPLETE;
  if (bytes[1] == '[') return parse_control_sequence(input, event);
  if (bytes[1] && strchr("P]_^X", bytes[1])) {
    input->in_string = true;
    memset(input->string_start, 0, sizeof input->string_start);
    input->string_start[0] = (char)bytes[1];
    return 2;
  }
  if (bytes[1] == 'O') { /* The arrows in application mode. */
    if (size < 3) return INCOMPLETE;
    *event = named_key_event(bytes[2], 0, false);
    return bytes[2] < ' ' ? 2 : 3;
  }
  *event = key_event(KEY_ESCAPE);
  return 1;
}

/* A string ends with BEL, with ESC \, or where another sequence cuts it short. */
static size_t parse_string(input_queue *input, ph_event *event) {
  if (input->bytes[0] != KEY_ESCAPE) {
    input->in_string = input->bytes[0] != '\a';
    size_t length = strlen(input->string_start);
    if (length + 1 < sizeof input->string_start)
      input->string_start[length] = (char)input->bytes[0];
    return 1;
  }
  if (input->size < 2) return INCOMPLETE;
  input->in_string = false;
  replies_note_string(&input->replies, input->string_start);
  return input->bytes[1] == '\\' ? 2 : parse_escape(input, event);
}

static size_t parse(input_queue *input, ph_event *event) {
  if (input->in_string) return parse_string(input, event);
  if (input->bytes[0] == KEY_ESCAPE) return parse_escape(input, event);
  utf8_character typed = utf8_take(input->bytes, input->size);
  if (typed.is_valid) *event = key_event(typed.code);
  return typed.length;
}

bool input_take_event(input_queue *input, ph_event *event) {
  while (input->size > 0) {
    *event = (ph_event){0};
    size_t used = parse(input, event);
    if (used == INCOMPLETE) {
      if (input->size == sizeof input->bytes) input->size = 0; /* No real sequence is so long. */
      return false;
    }
    input->size -= used;
    memmove(input->bytes, input->bytes + used, input->size);
    if (event->type) return true;
  }
  return false;
}
