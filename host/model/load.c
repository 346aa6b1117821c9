/* From a path to a mesh: choosing an import plugin, and running it. */
#include <string.h>

#include "model/mesh.h"
#include "model/relay.h"
#include "model/texturing.h"
#include "model/vertices.h"
#include "plugins/catalog.h"

static bool is_own_importer(const char *path) {
  const char *file = strrchr(path, '/') + 1;
  return strcmp(file, "obj.so") == 0 || strcmp(file, "stl.so") == 0 || strcmp(file, "ply.so") == 0;
}

typedef struct {
  plugin importer;
  uint32_t match;
  failure broken; /* Why one of our own importers would not load, if so. */
} choice;

/* Probes either our own importers or all the other plugins, until one knows the content. */
static void probe_plugins(choice *best, const catalog *found, bool own, const ph_source *source) {
  for (size_t i = 0; i < found->count && best->match < PH_MATCH_CONTENT; i++) {
    if (is_own_importer(found->paths[i]) != own) continue;
    plugin candidate;
    failure ignored;
    if (!plugin_load(&candidate, found->paths[i], PH_PLUGIN_IMPORT, own ? &best->broken : &ignored))
      continue;
    const ph_import_functions *functions = candidate.descriptor->functions;
    uint32_t match = functions->probe(source);
    if (match > best->match && match <= PH_MATCH_CONTENT) {
      plugin_unload(&best->importer);
      best->importer = candidate;
      best->match = match;
    } else {
      plugin_unload(&candidate);
    }
  }
}

static bool choose_importer(plugin *importer, const ph_source *source, failure *why) {
  choice best = {0};
  catalog found = catalog_scan();
  probe_plugins(&best, &found, true, source);
  probe_plugins(&best, &found, false, source);
  bool no_plugins = found.count == 0;
  catalog_free(&found);

  *importer = best.importer;
  if (importer->descriptor) return true;
  if (best.broken.text[0])
    fail(why, "%s: cannot be read: %s", source->name, best.broken.text);
  else if (no_plugins)
    fail(why, "%s: cannot be read: no plugins were found", source->name);
  else
    fail(why, "%s: not in a format that any import plugin knows (see --list-plugins)",
         source->name);
  return false;
}

static bool name_file(const ph_source *source, failure *why) {
  size_t length = strlen(source->name);
  if (strncmp(why->text, source->name, length) == 0 && why->text[length] == ':') return false;
  return fail(why, "%s: %s", source->name, why->text);
}

static bool import(mesh *loaded, const plugin *importer, const input *file, services *lent,
                   failure *why) {
  const ph_import_functions *functions = importer->descriptor->functions;
  relay step;
  relay_open(&step, &lent->host, 0, PROGRESS_BEFORE_VERTICES);
  step.file = file;
  const ph_model *model = functions->read(&step.host, &file->source);
  if (!model) {
    relay_failure(&step, importer->descriptor->name, why);
    return name_file(&file->source, why);
  }
  input_drop_pages(file);
  relay_open(&step, &lent->host, PROGRESS_AFTER_VERTICES, 1);
  bool ok = mesh_from_model(loaded, model, lent, why) &&
            attach_textures(loaded, model, plugin_extension(importer, PH_IMPORT_TEXTURE_USES),
                            file->source.name, &step.host, why);
  if (!ok) {
    mesh_free(loaded);
    name_file(&file->source, why);
  }
  functions->release(model);
  return ok;
}

bool mesh_load(mesh *loaded, const char *path, services *lent, failure *why) {
  *loaded = (mesh){0};
  input file;
  if (!input_open(&file, path, why)) return false;
  plugin importer = {0};
  bool ok = (file.source.bytes.size > 0 || fail(why, "%s: the file is empty", file.source.name)) &&
            choose_importer(&importer, &file.source, why) &&
            import(loaded, &importer, &file, lent, why);
  plugin_unload(&importer);
  input_close(&file);
  return ok;
}
