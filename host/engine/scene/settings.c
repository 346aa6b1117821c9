#include "engine/scene/settings.h"

const setting *setting_named(const setting *table, const char *name) {
  for (; table->name; table++)
    if (same_word(table->name, name)) return table;
  return nullptr;
}

void suggest_setting(suggestion *best, const setting *table) {
  for (; table->name; table++) suggest_word(best, table->name);
}
