/* From a path to a mesh: choosing an import plugin, and running it. */
#include <string.h>

#include "model/input.h"
#include "model/mesh.h"
#include "model/vertices.h"
#include "plugins/catalog.h"

/* What the importer is lent: the caller's services, with a progress that also frees memory. */
typedef struct {
  ph_host host; /* First, so that a callback finds the rest. */
  const ph_host *outer;
  const input *file;
} import_host;

static const ph_host *outer(const ph_host *host) { return ((const import_host *)host)->outer; }

static void pass_parallel_for(const ph_host *host, size_t count, ph_job job, void *context) {
  outer(host)->parallel_for(outer(host), count, job, context);
}

static bool pass_progress(const ph_host *host, float fraction) {
  input_drop_pages(((const import_host *)host)->file);
  return outer(host)->progress(outer(host), fraction * PROGRESS_BEFORE_VERTICES);
}

static void pass_fail(const ph_host *host, const char *text) {
  outer(host)->fail(outer(host), text);
}

static void pass_warn(const ph_host *host, const char *text) {
  outer(host)->warn(outer(host), text);
}

static const void *pass_extension(const ph_host *host, const char *name) {
  return outer(host)->extension(outer(host), name);
}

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
  import_host inner = {{lent->host.thread_count, lent->host.cpu_level, pass_parallel_for,
                        pass_progress, pass_fail, pass_warn, pass_extension},
                       &lent->host,
                       file};
  const ph_model *model = functions->read(&inner.host, &file->source);
  if (!model) {
    services_take_failure(lent, importer->descriptor->name, why);
    return name_file(&file->source, why);
  }
  input_drop_pages(file);
  bool ok = mesh_from_model(loaded, model, lent, why) || name_file(&file->source, why);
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
