#include <common/text_cursor.h>

#include "import/loading.h"

static text_number read_all(const char *text) {
  return text_read_number(text, text + strlen(text), true);
}

static uint64_t next_random(uint64_t *state) {
  *state = *state * 6364136223846793005u + 1442695040888963407u;
  return *state ^ *state >> 29;
}

Test(number, rounds_as_the_c_library_does) {
  uint64_t state = 1;
  for (int i = 0; i < 300000; i++) {
    char text[128];
    double value = ldexp((double)(int64_t)next_random(&state),
                         i % 8 ? (int)(next_random(&state) % 60) - 90 : i % 2100 - 1140);
    snprintf(text, sizeof text, "%.*g", 1 + i % 23, value);
    if (read_all(text).value != strtod(text, nullptr)) cr_assert_fail("misread %s", text);
  }
}

Test(number, breaks_ties_by_the_last_digit) {
  cr_expect(read_all("9007199254740993").value == 9007199254740992.0);
  char text[1024];
  snprintf(text, sizeof text, "9007199254740993.%0900d", 1);
  cr_expect(read_all(text).value == 9007199254740994.0);
}

Test(number, has_many_spellings) {
  const char *spellings[] = {"-1.5",      "-1,5",   "-01.50",  "-.15e1",         "-15.E-001",
                             "-0.15D+01", "-15-e1", "-150e-2", "\342\210\2221.5"};
  for (size_t i = 0; i < COUNT(spellings); i++) {
    text_number number = read_all(spellings[i]);
    cr_expect(number.end && !*number.end && number.value == -1.5, "%s", spellings[i]);
  }
  const char *not_finite[] = {"nan", "-NaN(ind)", "Infinity", "-1.#IND00", "1.#INF", "1e999"};
  for (size_t i = 0; i < COUNT(not_finite); i++)
    cr_expect_not(isfinite(read_all(not_finite[i]).value), "%s", not_finite[i]);
  const char *not_numbers[] = {"", "-", ".", "e5", "+.e1", "x"};
  for (size_t i = 0; i < COUNT(not_numbers); i++) cr_expect_null(read_all(not_numbers[i]).end);
}

Test(number, leaves_a_separating_comma) {
  const char *list = "1,2,3";
  cr_expect(text_read_number(list, list + 5, false).end == list + 1);
}

Test(text, joins_surrogate_pairs) {
  const uint8_t bytes[] = {0xFF, 0xFE, 0xE9, 0, 0x3D, 0xD8, 0x00, 0xDE};
  decoded_text decoded;
  cr_assert(text_decode(&decoded, bytes, sizeof bytes));
  cr_expect(text_is(decoded.text, "é😀"));
  free(decoded.copy);
}

Test(text, every_encoding_gives_the_same_model) {
  const char *texts[] = {THREE_VERTICES "f 1 2 3\n",
                         "solid\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\n"
                         "vertex 0 1 0\nendloop\nendfacet\nendsolid\n"};
  mesh clean = load_text("clean.obj", texts[0]);
  for (int form = 0; form < 16; form++) {
    size_t unit = form & 1 ? 2 : 4, size = 0;
    bool big_endian = form & 2, marked = form & 4;
    const char *text = texts[form / 8];
    uint8_t bytes[1024];
    for (int i = marked ? -1 : 0; i < (int)strlen(text); i++)
      for (size_t byte = 0; byte < unit; byte++)
        bytes[size++] = (i < 0 ? 0xFEFF : text[i]) >> 8 * (big_endian ? unit - 1 - byte : byte);
    file_path path = scratch_bytes("no-suffix", bytes, size);
    expect_twins(&clean, load_path(path.text), text);
  }
  mesh_free(&clean);
}
