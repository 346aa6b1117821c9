#include "symbols.h"

#include "support/image/dither.h"

enum { BLANK_BRAILLE = 0x2800, DOT_WIDTH = SYMBOL_SIDE / 2, DOT_HEIGHT = SYMBOL_SIDE / 4 };

typedef struct {
  symbol_drawer *drawer;
  text_output *text;
  const ph_frame *frame;
  ink_style style;
  exposure range;
} drawing;

/* Then the amount of ink shows the shading. Otherwise each cell has two colours for that. */
static bool has_one_ink(const symbol_drawer *drawer, const text_output *text) {
  return drawer->is_braille || text->colors == COLORS_NONE;
}

static void choose_symbols(ChafaCanvasConfig *config, const symbol_drawer *drawer,
                           const text_output *text) {
  ChafaSymbolMap *shapes = chafa_symbol_map_new(), *fills = chafa_symbol_map_new();
  if (drawer->is_braille) {
    chafa_symbol_map_add_by_tags(shapes, CHAFA_SYMBOL_TAG_BRAILLE);
  } else {
    /* The Block Elements are in every terminal font, but the console's has only the halves. */
    const char *term = getenv("TERM");
    chafa_symbol_map_add_by_tags(shapes, CHAFA_SYMBOL_TAG_SPACE | CHAFA_SYMBOL_TAG_SOLID);
    if (term && strcmp(term, "linux") == 0)
      chafa_symbol_map_add_by_tags(shapes, CHAFA_SYMBOL_TAG_HALF);
    else
      chafa_symbol_map_add_by_range(shapes, 0x2580, 0x259F);
    chafa_symbol_map_remove_by_tags(shapes, CHAFA_SYMBOL_TAG_STIPPLE);
    if (text->colors <= COLORS_16)
      chafa_symbol_map_add_by_tags(fills, CHAFA_SYMBOL_TAG_STIPPLE | CHAFA_SYMBOL_TAG_SPACE |
                                              CHAFA_SYMBOL_TAG_SOLID);
  }
  chafa_canvas_config_set_symbol_map(config, shapes);
  chafa_canvas_config_set_fill_symbol_map(config, fills);
  chafa_symbol_map_unref(shapes);
  chafa_symbol_map_unref(fills);
}

static void make_tools(const ph_host *host, symbol_drawer *drawer, const text_output *text) {
  symbols_free(drawer);
  ChafaCanvasConfig *config = chafa_canvas_config_new();
  chafa_canvas_config_set_geometry(config, (gint)text->grid.columns, 1);
  chafa_canvas_config_set_canvas_mode(config, has_one_ink(drawer, text) ? CHAFA_CANVAS_MODE_FGBG
                                              : text->colors == COLORS_16
                                                  ? CHAFA_CANVAS_MODE_INDEXED_16
                                                  : CHAFA_CANVAS_MODE_TRUECOLOR);
  /* It would stretch the contrast of each row by itself. */
  chafa_canvas_config_set_preprocessing_enabled(config, FALSE);
  chafa_canvas_config_set_work_factor(config, 0.3f);
  choose_symbols(config, drawer, text);

  drawer->columns = text->grid.columns;
  drawer->worker_count = host->thread_count;
  drawer->tools = g_new(row_tools, drawer->worker_count);
  for (uint32_t i = 0; i < drawer->worker_count; i++)
    drawer->tools[i] = (row_tools){
        chafa_canvas_new(config), g_malloc((gsize)drawer->columns * SYMBOL_SIDE * SYMBOL_SIDE * 3)};
  chafa_canvas_config_unref(config);
}

void symbols_free(symbol_drawer *drawer) {
  for (uint32_t i = 0; i < drawer->worker_count; i++) {
    chafa_canvas_unref(drawer->tools[i].canvas);
    g_free(drawer->tools[i].rgb);
  }
  g_free(drawer->tools);
  *drawer = (symbol_drawer){.is_braille = drawer->is_braille};
}

/* Background has no ink, and the darkest part of the model still has some. */
static uint8_t ink_amount(const drawing *job, ph_rgba8 pixel, size_t x, size_t y) {
  enum { LEAST = 40 };
  if (!pixel.a) return 0;
  int amount =
      LEAST + (int)((255 - LEAST) * ink_share(job->style, job->range, brightness_of(pixel)));
  if (!job->drawer->is_braille) return (uint8_t)amount;
  return amount > 16 * bayer_level(x / DOT_WIDTH, y / DOT_HEIGHT) + 8 ? 255 : 0;
}

static void copy_row(const drawing *job, const ph_rgba8 *pixels, uint8_t *rgb) {
  bool as_ink = has_one_ink(job->drawer, job->text);
  for (size_t y = 0; y < SYMBOL_SIDE; y++) {
    for (size_t x = 0; x < job->frame->width; x++, pixels++, rgb += 3) {
      if (as_ink)
        memset(rgb, ink_amount(job, *pixels, x, y), 3);
      else if (!pixels->a && job->text->colors == COLORS_16)
        memset(rgb, job->text->is_inverted ? 255 : 0, 3); /* Any other would be stippled. */
      else
        memcpy(rgb, pixels, 3);
    }
  }
}

static terminal_color from_raw(color_depth depth, gint raw) {
  if (raw < 0) return DEFAULT_COLOR;
  if (depth == COLORS_16) return indexed_terminal_color(depth, (uint32_t)raw);
  return nearest_terminal_color(
      depth, (ph_rgba8){(uint8_t)(raw >> 16), (uint8_t)(raw >> 8), (uint8_t)raw, 255});
}

static cell read_cell(const drawing *job, ChafaCanvas *canvas, uint32_t column, uint32_t row) {
  const text_output *text = job->text;
  cell drawn = {.character = chafa_canvas_get_char_at(canvas, (gint)column, 0)};
  if (drawn.character == BLANK_BRAILLE) drawn.character = ' ';
  if (has_one_ink(job->drawer, text)) {
    enum { LEAST_INK = 170 };
    ph_rgba8 color = summarize_cell(job->frame, column, row, SYMBOL_SIDE, SYMBOL_SIDE).color;
    drawn.foreground = ink_for(job->style, color, LEAST_INK);
    drawn.background = job->style.background;
    return drawn;
  }
  gint foreground, background;
  chafa_canvas_get_raw_colors_at(canvas, (gint)column, 0, &foreground, &background);
  drawn.foreground = from_raw(text->colors, foreground);
  drawn.background = from_raw(text->colors, background);
  /* A blank is shorter to send, and has no seams in any font. */
  enum { FULL_BLOCK = 0x2588 };
  if (drawn.character == FULL_BLOCK) drawn.background = drawn.foreground;
  if (drawn.foreground == drawn.background) drawn.character = ' ';
  return drawn;
}

static void draw_row(void *context, size_t row, uint32_t worker) {
  const drawing *job = context;
  row_tools tools = job->drawer->tools[worker];
  gint width = (gint)job->frame->width;
  copy_row(job, job->frame->pixels + row * SYMBOL_SIDE * job->frame->width, tools.rgb);
  chafa_canvas_draw_all_pixels(tools.canvas, CHAFA_PIXEL_RGB8, tools.rgb, width, SYMBOL_SIDE,
                               3 * width);
  cell_grid *grid = &job->text->grid;
  for (uint32_t column = 0; column < grid->columns; column++)
    grid->cells[row * grid->columns + column] = read_cell(job, tools.canvas, column, (uint32_t)row);
}

void symbols_draw(const ph_host *host, symbol_drawer *drawer, text_output *text,
                  const ph_frame *frame) {
  if (drawer->columns != text->grid.columns) make_tools(host, drawer, text);
  drawing job = {drawer, text, frame, text_output_ink_style(text), measure_exposure(frame)};
  host->parallel_for(host, text->grid.rows, draw_row, &job);
}
