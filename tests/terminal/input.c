/* The parser of keys and mouse reports. */
#include <criterion/criterion.h>
#include <string.h>

#include "support/terminal/input.h"

enum { MAX_EVENTS = 32 };

static size_t parse_in_pieces(const char *bytes, size_t piece, ph_event *events) {
  input_queue input = {0};
  size_t count = 0;
  for (size_t i = 0; bytes[i]; i++) {
    input.bytes[input.size++] = (uint8_t)bytes[i];
    if ((i + 1) % piece != 0 && bytes[i + 1]) continue;
    while (count < MAX_EVENTS && input_take_event(&input, &events[count])) count++;
  }
  return count;
}

Test(input, events_are_the_same_however_the_bytes_are_split) {
  const char *bytes = "q\t\033[A\033OD\033[1;2C\xC3\xA9"
                      "\033[15~\033[[A\033[?1;2c\xFF\xC0\x80\033[<66;1;1M" /* These mean nothing. */
                      "\033P1$rq\033\\\033]11;rgb:0/0/0\a\033_Gi=1;OK\033\\\033]cut short"
                      "\033[<0;10;5M\033[<36;300;6M\033[<2;1;1m\033[<64;1;1M\033[<65;1;1M"
                      "\033[M !\"\033[<0;1\033[B\033x";
  static const ph_event expected[] = {{PH_EVENT_KEY, 'q', false, 0, 0, 0},
                                      {PH_EVENT_KEY, '\t', false, 0, 0, 0},
                                      {PH_EVENT_KEY, PH_KEY_UP, false, 0, 0, 0},
                                      {PH_EVENT_KEY, PH_KEY_LEFT, false, 0, 0, 0},
                                      {PH_EVENT_KEY, PH_KEY_RIGHT, true, 0, 0, 0},
                                      {PH_EVENT_KEY, 0xE9, false, 0, 0, 0},
                                      {PH_EVENT_PRESS, PH_BUTTON_LEFT, false, 9.5f, 4.5f, 0},
                                      {PH_EVENT_DRAG, PH_BUTTON_LEFT, true, 299.5f, 5.5f, 0},
                                      {PH_EVENT_RELEASE, PH_BUTTON_RIGHT, false, 0.5f, 0.5f, 0},
                                      {PH_EVENT_WHEEL, 0, false, 0.5f, 0.5f, 1},
                                      {PH_EVENT_WHEEL, 0, false, 0.5f, 0.5f, -1},
                                      {PH_EVENT_PRESS, PH_BUTTON_LEFT, false, 0.5f, 1.5f, 0},
                                      {PH_EVENT_KEY, PH_KEY_DOWN, false, 0, 0, 0},
                                      {PH_EVENT_KEY, KEY_ESCAPE, false, 0, 0, 0},
                                      {PH_EVENT_KEY, 'x', false, 0, 0, 0}};
  for (size_t piece = 1; piece <= strlen(bytes); piece++) {
    ph_event events[MAX_EVENTS];
    size_t count = parse_in_pieces(bytes, piece, events);
    cr_assert_eq(count, sizeof expected / sizeof *expected);
    for (size_t i = 0; i < count; i++) {
      ph_event a = events[i], b = expected[i];
      cr_assert(a.type == b.type && a.code == b.code && a.shift == b.shift && a.x == b.x &&
                    a.y == b.y && a.steps == b.steps,
                "event %zu, in pieces of %zu", i, piece);
    }
  }
}

Test(input, page_keys_are_read_as_each_terminal_sends_them) {
  static const uint32_t expected[] = {PH_KEY_PAGE_UP, PH_KEY_PAGE_DOWN, PH_KEY_HOME, PH_KEY_HOME,
                                      PH_KEY_HOME,    PH_KEY_END,       PH_KEY_END,  PH_KEY_END};
  ph_event events[MAX_EVENTS];
  cr_assert_eq(
      parse_in_pieces("\033[5~\033[6~\033[H\033OH\033[1~\033[3~\033[F\033[4~\033[8~", 1, events),
      8);
  for (size_t i = 0; i < 8; i++) cr_assert_eq(events[i].code, expected[i]);
}

Test(input, replies_are_noted_and_a_string_may_be_of_any_length) {
  input_queue input = {0};
  ph_event event;
  char bytes[2000];
  snprintf(bytes, sizeof bytes, "\033[0n\033[6;20;9t\033P%1000d\033\\\033[?62;1;2;4;22c\033[0n", 0);
  for (const char *at = bytes; *at; at++) {
    input.bytes[input.size++] = *at;
    cr_assert_not(input_take_event(&input, &event));
  }
  terminal_replies said = input.replies;
  cr_assert(said.status_count == 2 && said.has_sixel);
  cr_assert(said.cell_width == 9 && said.cell_height == 20);
}

Test(input, noise_never_jams_the_queue) {
  static const char alphabet[] = "\033\033[[<;;Mm099OP\\\xE2\x82q";
  input_queue input = {0};
  ph_event event;
  unsigned seed = 1;
  for (int i = 0; i < 200000; i++) {
    bool in_long_number = i % 1000 < 300;
    input.bytes[input.size++] = in_long_number ? '9' : alphabet[rand_r(&seed) % strlen(alphabet)];
    while (input_take_event(&input, &event)) continue;
    if (input.size == sizeof input.bytes) cr_assert_fail("full after byte %d", i);
  }
}
