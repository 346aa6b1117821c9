#include "viewer/output_settings.h"

#include <string.h>

#include "engine/plugins/catalog.h"
#include "viewer/messages.h"

enum { LINE_SIZE = 8192 };

/* Each word in the line has a '|' on both sides. */
static void add_word(char line[LINE_SIZE], const char *key, const char *value) {
  char word[256], printable[sizeof word];
  (void)snprintf(word, sizeof word, "|%s=%s|", key, value);
  make_printable(printable, sizeof printable, word);
  size_t used = strlen(line);
  if (!strstr(line, printable) && used + strlen(printable) <= LINE_SIZE)
    (void)snprintf(line + used, LINE_SIZE - used, "%s", printable + 1);
}

static void add_words_of(char line[LINE_SIZE], const plugin *output) {
  const ph_output_settings *listed = plugin_extension(output, PH_OUTPUT_SETTINGS);
  for (const ph_output_setting *s = listed ? listed->settings : nullptr; s && s->key; s++) {
    if (!s->choices) add_word(line, s->key, "");
    for (size_t i = 0; s->choices && s->choices[i]; i++) add_word(line, s->key, s->choices[i]);
  }
}

void print_output_settings(void) {
  char line[LINE_SIZE] = "|";
  catalog found = catalog_scan();
  for (size_t i = 0; i < found.count; i++) {
    plugin output;
    failure ignored;
    if (plugin_load(&output, found.paths[i], PH_PLUGIN_OUTPUT, &ignored))
      add_words_of(line, &output);
    plugin_unload(&output);
  }
  catalog_free(&found);
  line[strlen(line) - 1] = '\0';
  printf(" %s", line[0] ? line + 1 : "TEXT");
}
