#include "engine/model/load.h"

#include <stdlib.h>
#include <string.h>

#include "engine/model/archive.h"
#include "engine/model/build.h"
#include "engine/model/choose_importer.h"
#include "engine/model/progress.h"
#include "engine/model/subtask.h"
#include "engine/model/texturing.h"
#include "engine/model/two_sided.h"

static bool name_file(const ph_source *source, failure *why) {
  size_t length = strlen(source->name);
  if (strncmp(why->text, source->name, length) == 0 && why->text[length] == ':') return false;
  return fail(why, "%s: %s", source->name, why->text);
}

static bool make_mesh(mesh *loaded, const ph_model *model, const plugin *importer, const char *name,
                      services *lent, failure *why) {
  material_source source = {model, plugin_extension(importer, PH_IMPORT_MATERIALS),
                            plugin_extension(importer, PH_IMPORT_TEXTURE_USES)};
  model_extras extras = model_extras_of(importer->descriptor, model);
  if (!mesh_from_extended_model(loaded, model, extras, lent, why)) return false;
  if (loaded->triangle_count == 0) return true;
  subtask step;
  subtask_open(&step, &lent->host, PROGRESS_AFTER_VERTICES, 1);
  if (attach_materials(loaded, &source, name, &step.host, why) &&
      (separate_fronts_from_backs(loaded) || fail_out_of_memory(why)))
    return true;
  mesh_free(loaded);
  return false;
}

static bool import(mesh *loaded, const plugin *importer, const ph_source *source, const input *file,
                   services *lent, failure *why) {
  const ph_import_functions *functions = importer->descriptor->functions;
  subtask step;
  subtask_open(&step, &lent->host, 0, PROGRESS_BEFORE_VERTICES);
  step.file = file;
  const ph_model *model = functions->read(&step.host, source);
  input_drop_pages(file);
  bool ok;
  if (input_has_changed(file))
    ok = fail(why, "the file changed while it was being read");
  else if (model)
    ok = make_mesh(loaded, model, importer, source->name, lent, why);
  else
    ok = subtask_failure(&step, importer->descriptor->name, why);
  if (model) functions->release(model);
  return ok || name_file(source, why);
}

/* The source is the file's own, or comes from `nesting` archives within it. */
static bool load_source(mesh *loaded, const ph_source *source, input *file, int nesting,
                        services *lent, failure *why) {
  if (source->bytes.size == 0) return fail(why, "%s: the file is empty", source->name);
  chosen_importer chosen;
  if (!choose_importer(&chosen, source, nesting == 0 ? file : nullptr, &lent->host, why))
    return false;
  bool ok;
  if (chosen.unpacks) {
    unpacked_model inner;
    ok = archive_open(&inner, source, nesting + 1,
                      plugin_extension(&chosen.code, PH_IMPORT_ARCHIVES), &lent->host, why) &&
         load_source(loaded, &inner.source, file, nesting + 1, lent, why);
    if (ok && inner.rivals > 0)
      ph_warn(&lent->host, "%s: only this is drawn, of the %u models in the archive", inner.name,
              inner.rivals + 1);
    archive_close(&inner);
  } else {
    ok = import(loaded, &chosen.code, source, file, lent, why);
  }
  plugin_unload(&chosen.code);
  return ok;
}

bool mesh_load(mesh *loaded, const char *path, services *lent, failure *why) {
  *loaded = (mesh){0};
  input file;
  if (!input_open_mapped(&file, path, &lent->host, why)) return false;
  bool ok = load_source(loaded, &file.source, &file, 0, lent, why);
  input_close(&file);
  return ok;
}
