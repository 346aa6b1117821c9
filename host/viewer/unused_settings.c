#include "viewer/unused_settings.h"

#include "engine/plugins/catalog.h"
#include "viewer/messages.h"

enum { LONGEST_KEY = 63 };

/* It holds copies, since the plugins are unloaded as they are passed. */
typedef struct {
  const char *key;
  char reader[LONGEST_KEY + 1], nearest[LONGEST_KEY + 1];
  suggestion best;
} key_search;

static bool lists_key(const ph_output_settings *listed, key_search *search) {
  for (const ph_output_setting *each = listed->settings; each->key; each++) {
    if (strcmp(each->key, search->key) == 0) return true;
    suggest_word(&search->best, each->key);
    if (search->best.nearest != each->key) continue;
    (void)snprintf(search->nearest, sizeof search->nearest, "%s", each->key);
    search->best.nearest = search->nearest;
  }
  return false;
}

static bool may_be_read(session *s, key_search *search) {
  for (size_t i = 0; i < MAX_DISPLAYS; i++) {
    const display *out = session_display(s, i);
    if (!out->handle) continue;
    const ph_output_settings *listed = plugin_extension(&out->code, PH_OUTPUT_SETTINGS);
    if (!listed || lists_key(listed, search)) return true;
  }
  return false;
}

static void find_reader(key_search *search) {
  catalog found = catalog_scan();
  for (size_t i = 0; i < found.count && !search->reader[0]; i++) {
    plugin output;
    failure ignored;
    if (!plugin_load(&output, found.paths[i], PH_PLUGIN_OUTPUT, &ignored)) continue;
    const ph_output_settings *listed = plugin_extension(&output, PH_OUTPUT_SETTINGS);
    if (listed && lists_key(listed, search))
      (void)snprintf(search->reader, sizeof search->reader, "%s", output.descriptor->name);
    plugin_unload(&output);
  }
  catalog_free(&found);
}

/* A default may well be for another output. */
static void check_setting(session *s, const char *pair, bool is_default) {
  char key[LONGEST_KEY + 1];
  (void)snprintf(key, sizeof key, "%.*s", (int)strcspn(pair, "="), pair);
  key_search search = {.key = key, .best.misspelt = key};
  if (may_be_read(s, &search)) return;
  find_reader(&search);
  if (search.reader[0] && !is_default)
    message("warning: --set %s has no effect on the %s output: it is for --output %s", key,
            s->out.code.descriptor->name, search.reader);
  if (search.reader[0]) return;
  failure why;
  fail(&why, "--set %s has no effect: no output has that key", key);
  fail_suggesting(&why, &search.best);
  message("warning: %s", why.text);
}

void warn_of_unused_settings(session *s) {
  for (const given_option *given = s->asked->given; given < s->asked->given + s->asked->given_count;
       given++)
    if (strcmp(given->key->name, "set") == 0) check_setting(s, given->value, given->is_default);
}
