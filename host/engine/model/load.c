/* From a path to a mesh: choosing an import plugin, and running it. */
#include <common/path.h>
#include <string.h>

#include "engine/model/mesh.h"
#include "engine/model/subtask.h"
#include "engine/model/texturing.h"
#include "engine/model/vertices.h"
#include "engine/plugins/catalog.h"

static bool is_named(const char *path, const char *file) {
  return strcmp(file_name_of(path), file) == 0;
}

static bool is_own_importer(const char *path) {
  return is_named(path, "obj.so") || is_named(path, "stl.so") || is_named(path, "ply.so");
}

typedef struct {
  plugin importer;
  uint32_t match;
  failure broken; /* Why one of the importers that we ship would not load, if so. */
  bool found_assimp;
} choice;

/* Probes either our own importers or all the other plugins, until one knows the content. */
static void probe_plugins(choice *best, const catalog *found, bool own, const ph_source *source,
                          const ph_host *host) {
  for (size_t i = 0; i < found->count && best->match < PH_MATCH_CONTENT; i++) {
    if (is_own_importer(found->paths[i]) != own) continue;
    bool is_assimp = is_named(found->paths[i], "assimp.so");
    best->found_assimp |= is_assimp;
    plugin candidate;
    failure ignored;
    if (!plugin_load_for(host, &candidate, found->paths[i], PH_PLUGIN_IMPORT,
                         own || is_assimp ? &best->broken : &ignored))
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

static bool choose_importer(plugin *importer, input *file, const ph_host *host, failure *why) {
  const ph_source *source = &file->source;
  choice best = {0};
  catalog found = catalog_scan();
  probe_plugins(&best, &found, true, source, host);
  /* Other plugins are promised bytes that stay as they are. */
  bool has_memory = best.match == PH_MATCH_CONTENT || input_make_copy(file);
  if (has_memory) probe_plugins(&best, &found, false, source, host);
  bool no_plugins = found.count == 0;
  catalog_free(&found);

  *importer = best.importer;
  if (importer->descriptor) return true;
  if (!has_memory)
    fail(why, "%s: out of memory", source->name);
  else if (best.broken.text[0])
    fail(why, "%s: cannot be read: %s", source->name, best.broken.text);
  else if (no_plugins)
    fail(why, "%s: cannot be read: no plugins were found", source->name);
  else
    fail(why, "%s: not in a format that any import plugin knows (%s)", source->name,
         best.found_assimp ? "see --list-plugins"
                           : "glTF, FBX and others need the assimp plugin, which is not installed");
  return false;
}

static bool name_file(const ph_source *source, failure *why) {
  size_t length = strlen(source->name);
  if (strncmp(why->text, source->name, length) == 0 && why->text[length] == ':') return false;
  return fail(why, "%s: %s", source->name, why->text);
}

static bool make_mesh(mesh *loaded, const ph_model *model, const plugin *importer, const char *name,
                      services *lent, failure *why) {
  material_source source = {model, plugin_extension(importer, PH_IMPORT_MATERIALS),
                            plugin_extension(importer, PH_IMPORT_TEXTURE_USES)};
  ph_vertex_extras extras = {0};
  if (source.materials && source.materials->vertex_extras)
    extras = source.materials->vertex_extras(model);
  if (!mesh_from_extended_model(loaded, model, extras, lent, why)) return false;
  subtask step;
  subtask_open(&step, &lent->host, PROGRESS_AFTER_VERTICES, 1);
  if (attach_materials(loaded, &source, name, &step.host, why)) return true;
  mesh_free(loaded);
  return false;
}

static bool import(mesh *loaded, const plugin *importer, const input *file, services *lent,
                   failure *why) {
  const ph_import_functions *functions = importer->descriptor->functions;
  subtask step;
  subtask_open(&step, &lent->host, 0, PROGRESS_BEFORE_VERTICES);
  step.file = file;
  const ph_model *model = functions->read(&step.host, &file->source);
  input_drop_pages(file);
  bool ok;
  if (input_has_changed(file))
    ok = fail(why, "the file changed while it was being read");
  else if (model)
    ok = make_mesh(loaded, model, importer, file->source.name, lent, why);
  else
    ok = subtask_failure(&step, importer->descriptor->name, why);
  if (model) functions->release(model);
  return ok || name_file(&file->source, why);
}

bool mesh_load(mesh *loaded, const char *path, services *lent, failure *why) {
  *loaded = (mesh){0};
  input file;
  if (!input_open_mapped(&file, path, &lent->host, why)) return false;
  plugin importer = {0};
  bool ok = (file.source.bytes.size > 0 || fail(why, "%s: the file is empty", file.source.name)) &&
            choose_importer(&importer, &file, &lent->host, why) &&
            import(loaded, &importer, &file, lent, why);
  plugin_unload(&importer);
  input_close(&file);
  return ok;
}
