#include "plugins/loader.h"

#include <dlfcn.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

const char *plugin_kind_name(ph_plugin_kind kind) {
  return kind == PH_PLUGIN_HSR ? "hsr" : kind == PH_PLUGIN_OUTPUT ? "output" : "import";
}

static bool is_valid_name(const char *name) {
  static const char allowed[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";
  return name && name[0] && strlen(name) < 32 && name[strspn(name, allowed)] == '\0';
}

static bool has_required_functions(const ph_plugin *descriptor) {
  const ph_hsr_functions *hsr = descriptor->functions;
  const ph_output_functions *output = descriptor->functions;
  const ph_import_functions *import = descriptor->functions;
  if (!descriptor->functions) return false;
  switch (descriptor->kind) {
  case PH_PLUGIN_HSR: return hsr->prepare && hsr->render && hsr->release;
  case PH_PLUGIN_OUTPUT: return output->open && output->surface && output->present && output->close;
  default: return import->probe && import->read && import->release;
  }
}

static bool check_descriptor(const ph_plugin *descriptor, ph_plugin_kind kind, failure *why) {
  if (!descriptor) return fail(why, "not a Pinhole plugin: it exports no " PH_PLUGIN_SYMBOL);
  if (descriptor->abi != PH_PLUGIN_ABI)
    return fail(why, "built for plugin ABI version %u, but this program needs %u: rebuild it",
                descriptor->abi, PH_PLUGIN_ABI);
  if (descriptor->size < sizeof *descriptor)
    return fail(why, "its descriptor has %u bytes, but ABI version %u needs %zu", descriptor->size,
                PH_PLUGIN_ABI, sizeof *descriptor);
  if (descriptor->kind < PH_PLUGIN_HSR || descriptor->kind > PH_PLUGIN_IMPORT)
    return fail(why, "unknown kind of plugin: %u", descriptor->kind);
  if (kind != ANY_PLUGIN_KIND && descriptor->kind != kind)
    return fail(why, "this is an %s plugin, not an %s plugin", plugin_kind_name(descriptor->kind),
                plugin_kind_name(kind));
  if (!is_valid_name(descriptor->name))
    return fail(why, "a plugin's name must be 1 to 31 letters, digits, '-' or '_'");
  return has_required_functions(descriptor) || fail(why, "a required function is NULL");
}

/* dlerror starts with the path, which the caller names already. */
static const char *load_error(const char *path) {
  const char *text = dlerror();
  size_t length = strlen(path);
  return strncmp(text, path, length) == 0 && text[length] == ':' ? text + length + 2 : text;
}

bool plugin_load(plugin *loaded, const char *path, ph_plugin_kind kind, failure *why) {
  *loaded = (plugin){0};
  /* Given a bare name, dlopen would search the system's folders. */
  if (!realpath(path, loaded->path)) return fail(why, "%s: %s", path, strerror(errno));
  loaded->library = dlopen(loaded->path, RTLD_NOW | RTLD_LOCAL);
  if (!loaded->library)
    return fail(why, "%s: cannot be loaded as a plugin: %s", path, load_error(loaded->path));
  loaded->descriptor = dlsym(loaded->library, PH_PLUGIN_SYMBOL);
  if (check_descriptor(loaded->descriptor, kind, why)) return true;
  fail(why, "%s: %s", path, why->text);
  plugin_unload(loaded);
  return false;
}

void plugin_unload(plugin *loaded) {
  if (loaded->library) dlclose(loaded->library);
  *loaded = (plugin){0};
}

const void *plugin_extension(const plugin *loaded, const char *name) {
  return loaded->descriptor->extension ? loaded->descriptor->extension(name) : NULL;
}
