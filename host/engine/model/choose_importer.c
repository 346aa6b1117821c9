#include "engine/model/choose_importer.h"

#include <common/path.h>

#include "engine/model/unread_formats.h"
#include "engine/plugins/catalog.h"

/* Asked first and in this order, so that a common file loads no large library. The first few allow
 * for bytes that change as they are read. All other plugins are promised that they will not. */
static const char *const OWN_IMPORTERS[] = {"obj.so", "stl.so",  "ply.so", "off.so",
                                            "xyz.so", "gltf.so", "3mf.so"};
enum { OWN_COUNT = sizeof OWN_IMPORTERS / sizeof *OWN_IMPORTERS, TAKING_A_MAPPING = 6 };

typedef struct {
  const ph_source *source;
  const ph_host *host;
  catalog found;
  plugin importer, unpacker;
  uint32_t match;
  bool is_own;    /* Of the importer. */
  failure broken; /* Why one of the importers that we ship would not load, if so. */
} search;

static bool is_named(const char *path, const char *file) {
  return strcmp(file_name_of(path), file) == 0;
}

static const char *path_of(const catalog *found, const char *file) {
  for (size_t i = 0; i < found->count; i++)
    if (is_named(found->paths[i], file)) return found->paths[i];
  return nullptr;
}

static bool is_own_importer(const char *path) {
  for (size_t i = 0; i < OWN_COUNT; i++)
    if (is_named(path, OWN_IMPORTERS[i])) return true;
  return false;
}

static bool can_unpack(const plugin *candidate, ph_bytes bytes) {
  const ph_import_archives *archives = plugin_extension(candidate, PH_IMPORT_ARCHIVES);
  return archives && archives->probe && archives->open && archives->extract && archives->release &&
         archives->probe(bytes);
}

static void probe_plugin(search *best, const char *path) {
  if (!path || best->match == PH_MATCH_CONTENT) return;
  bool is_own = is_own_importer(path);
  plugin candidate;
  failure ignored;
  if (!plugin_load_for(best->host, &candidate, path, PH_PLUGIN_IMPORT,
                       is_own || is_named(path, "assimp.so") ? &best->broken : &ignored))
    return;
  const ph_import_functions *functions = candidate.descriptor->functions;
  uint32_t match = functions->probe(best->source);
  if (match > best->match && match <= PH_MATCH_CONTENT) {
    plugin_unload(&best->importer);
    best->importer = candidate;
    best->match = match;
    best->is_own = is_own;
  } else if (!best->unpacker.descriptor && can_unpack(&candidate, best->source->bytes)) {
    best->unpacker = candidate;
  } else {
    plugin_unload(&candidate);
  }
}

/* False if out of memory. */
static bool probe_plugins(search *best, input *file) {
  for (size_t i = 0; i < OWN_COUNT && best->match < PH_MATCH_CONTENT; i++) {
    if (i == TAKING_A_MAPPING && file && !input_make_copy(file)) return false;
    probe_plugin(best, path_of(&best->found, OWN_IMPORTERS[i]));
  }
  for (size_t i = 0; i < best->found.count; i++)
    if (!is_own_importer(best->found.paths[i])) probe_plugin(best, best->found.paths[i]);
  return true;
}

static bool explain_refusal(const search *best, failure *why) {
  const char *name = best->source->name, *needed = plugin_for_format(best->source);
  char file[32];
  (void)snprintf(file, sizeof file, "%s.so", needed);
  if (best->broken.text[0]) return fail(why, "%s: cannot be read: %s", name, best->broken.text);
  if (best->found.count == 0) return fail(why, "%s: cannot be read: no plugins were found", name);
  if (path_of(&best->found, file))
    return fail(why, "%s: not in a format that any import plugin knows (see --list-plugins)", name);
  return fail(why,
              "%s: not in a format that any import plugin knows (it may need the %s plugin, which "
              "is not installed)",
              name, needed);
}

/* A suffix may be wrong, but another's plugin may well know a format that we do not. */
static bool decide(search *best, chosen_importer *chosen, failure *why) {
  bool is_certain = best->match == PH_MATCH_CONTENT || (best->match && !best->is_own);
  const char *unread =
      is_certain ? nullptr : describe_unread_format(best->source, best->match != 0);
  if (unread) return fail(why, "%s: %s", best->source->name, unread);
  chosen->unpacks = !is_certain && best->unpacker.descriptor &&
                    !(best->match && strcmp(best->source->suffix, "3mf") == 0);
  plugin *taken = chosen->unpacks ? &best->unpacker : &best->importer;
  chosen->code = *taken;
  *taken = (plugin){0};
  return chosen->code.descriptor || explain_refusal(best, why);
}

bool choose_importer(chosen_importer *chosen, const ph_source *source, input *file,
                     const ph_host *host, failure *why) {
  *chosen = (chosen_importer){0};
  search best = {.source = source, .host = host, .found = catalog_scan()};
  bool ok = probe_plugins(&best, file) ? decide(&best, chosen, why)
                                       : fail(why, "%s: out of memory", source->name);
  plugin_unload(&best.importer);
  plugin_unload(&best.unpacker);
  catalog_free(&best.found);
  return ok;
}
