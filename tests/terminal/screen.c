/* The bytes that are sent for a grid, as a real terminal emulator reads them. */
#include <criterion/criterion.h>
#include <string.h>
#include <vterm.h>

#include "support/terminal/screen.h"

enum { COLUMNS = 30, ROWS = 6 };

static terminal_color red_of(int red) {
  return nearest_terminal_color(COLORS_TRUE, (ph_rgba8){red, 0, 0, 255});
}

static void expect_shown(VTermScreen *model, const cell_grid *grid) {
  for (int i = 0; i < COLUMNS * ROWS; i++) {
    VTermScreenCell seen;
    vterm_screen_get_cell(model, (VTermPos){i / COLUMNS, i % COLUMNS}, &seen);
    cell wanted = grid->cells[i];
    if (seen.chars[0] != wanted.character || red_of(seen.bg.rgb.red) != wanted.background ||
        (wanted.character != ' ' && red_of(seen.fg.rgb.red) != wanted.foreground))
      cr_assert_fail("cell %d differs", i);
  }
}

Test(screen, updates_send_only_changes_and_add_up_to_the_grid) {
  static const uint32_t characters[] = {' ', ' ', '#', '/', 0xE9, 0x2588, 0x1FB00};
  VTerm *emulator = vterm_new(ROWS, COLUMNS);
  vterm_set_utf8(emulator, true);
  VTermScreen *model = vterm_obtain_screen(emulator);
  vterm_screen_reset(model, true);
  cell_grid grid = {0};
  screen known = {0};
  text_buffer text = {0};
  cr_assert(grid_resize(&grid, COLUMNS, ROWS));

  unsigned seed = 1;
  for (int round = 0; round < 200; round++) {
    int changes = round == 0 ? COLUMNS * ROWS : round % 40;
    for (int i = 0; i < changes; i++)
      grid.cells[round == 0 ? i : rand_r(&seed) % (COLUMNS * ROWS)] = (cell){
          characters[rand_r(&seed) % 7], red_of(rand_r(&seed) % 3), red_of(rand_r(&seed) % 2)};
    text.size = 0;
    screen_update(&known, &grid, &text);
    cr_assert_leq(text.size, 50 * (size_t)changes);
    vterm_input_write(emulator, text.bytes, text.size);
    expect_shown(model, &grid);
  }
  text_free(&text);
  screen_forget(&known);
  grid_free(&grid);
  vterm_free(emulator);
}

Test(screen, the_status_line_is_cut_between_characters_and_sent_once) {
  screen known = {0};
  text_buffer text = {0};
  for (int i = 0; i < 2; i++) screen_update_status(&known, "\033a\xC3\xA9zz", 4, 3, &text);
  text_append(&text, "", 1);
  cr_assert_str_eq(text.bytes, "\033[5;1H\033[7m?a\xC3\xA9\033[m");
  text_free(&text);
  screen_forget(&known);
}

Test(screen, an_overlay_is_centred_and_cut_to_fit) {
  cell_grid grid = {0};
  text_buffer text = {0};
  cr_assert(grid_resize(&grid, 8, 3));
  for (int i = 0; i < 8 * 3; i++) grid.cells[i].character = '#';
  grid_draw_overlay(&grid, "a\nbc\nd\n");
  grid_append_lines(&grid, &text);
  text_append(&text, "", 1);
  cr_assert_str_eq(text.bytes, "#+----+#\n#| a  |#\n#| bc |#\n");
  text_free(&text);
  grid_free(&grid);
}

Test(color, the_environment_chooses_the_escape_sequence) {
  static const struct {
    const char *term, *colorterm, *no_color, *orange;
  } cases[] = {{"xterm", "", "", "\033[91m"},
               {"linux", "", "", "\033[91m"},
               {"tmux-256color", "", "", "\033[38;5;202m"},
               {"xterm-256color", "truecolor", "", "\033[38;2;255;95;0m"},
               {"xterm-kitty", "", "", "\033[38;2;255;95;0m"},
               {"xterm-256color", "truecolor", "1", "\033[39m"},
               {"dumb", "truecolor", "", "\033[39m"},
               {"vt100", "", "", "\033[39m"}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    setenv("TERM", cases[i].term, true);
    setenv("COLORTERM", cases[i].colorterm, true);
    setenv("NO_COLOR", cases[i].no_color, true);
    text_buffer text = {0};
    text_append_foreground(
        &text, nearest_terminal_color(color_depth_from_environment(), (ph_rgba8){255, 95, 0, 255}));
    text_append(&text, "", 1);
    cr_assert_str_eq(text.bytes, cases[i].orange, "case %zu", i);
    text_free(&text);
  }
}
