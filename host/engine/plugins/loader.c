#include "engine/plugins/loader.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "engine/core/services.h"
#include "engine/plugins/elf_file.h"

#define NO_DESCRIPTOR "not a Pinhole plugin: it exports no " PH_PLUGIN_SYMBOL
#define UNLOADABLE "cannot be loaded as a plugin: %s"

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

static bool check_abi(uint32_t abi, failure *why) {
  return abi == PH_PLUGIN_ABI ||
         fail(why, "built for plugin ABI version %u, but this program needs %u: rebuild it", abi,
              PH_PLUGIN_ABI);
}

static bool check_kind(uint32_t found, ph_plugin_kind wanted, failure *why) {
  if (found < PH_PLUGIN_HSR || found > PH_PLUGIN_IMPORT)
    return fail(why, "unknown kind of plugin: %u", found);
  return wanted == ANY_PLUGIN_KIND || found == wanted ||
         fail(why, "this is an %s plugin, not an %s plugin", plugin_kind_name(found),
              plugin_kind_name(wanted));
}

static bool check_descriptor(const ph_plugin *descriptor, ph_plugin_kind kind, failure *why) {
  if (!descriptor) return fail(why, NO_DESCRIPTOR);
  if (!check_abi(descriptor->abi, why)) return false;
  if (descriptor->size < sizeof *descriptor)
    return fail(why, "its descriptor has %u bytes, but ABI version %u needs %zu", descriptor->size,
                PH_PLUGIN_ABI, sizeof *descriptor);
  if (!check_kind(descriptor->kind, kind, why)) return false;
  if (!is_valid_name(descriptor->name))
    return fail(why, "a plugin's name must be 1 to 31 letters, digits, '-' or '_'");
  return has_required_functions(descriptor) || fail(why, "a required function is NULL");
}

static bool check_file(int fd, ph_plugin_kind kind, failure *why) {
  plugin_preview seen;
  if (!elf_preview(fd, &seen, why)) return fail(why, UNLOADABLE, why->text);
  if (seen.lacks_descriptor) return fail(why, NO_DESCRIPTOR);
  return !seen.abi ||
         (check_abi(seen.abi, why) && (!seen.kind || check_kind(seen.kind, kind, why)));
}

static bool copy_file(plugin *copied, int fd, ph_plugin_kind kind, bool in_place, failure *why) {
  copied->stamp = stamp_of_fd(fd);
  if (!check_file(fd, kind, why)) return false;
  note_plugin_file(copied->path, copied->stamp);
  copied->library = library_copy(in_place ? -1 : fd, copied->path, why);
  return copied->library && (same_stamp(copied->stamp, stamp_of_fd(fd)) ||
                             fail(why, UNLOADABLE, "it is still being written"));
}

static bool give_up(plugin *unusable, failure *why) {
  fail(why, "%s: %s", unusable->path, why->text);
  plugin_unload(unusable);
  return false;
}

static bool read_file(plugin *copied, const char *path, ph_plugin_kind kind, bool in_place,
                      failure *why) {
  *copied = (plugin){0};
  int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
  if (fd < 0) return fail(why, "%s: %s", path, strerror(errno));
  (void)snprintf(copied->path, sizeof copied->path, "%s", path);
  bool ok = copy_file(copied, fd, kind, in_place, why);
  close(fd);
  return ok || give_up(copied, why);
}

bool plugin_read(plugin *copied, const char *path, ph_plugin_kind kind, failure *why) {
  return read_file(copied, path, kind, false, why);
}

bool plugin_start(plugin *copied, ph_plugin_kind kind, failure *why) {
  if (!library_load(copied->library, copied->path, why)) {
    fail(why, UNLOADABLE, why->text);
    return give_up(copied, why);
  }
  copied->descriptor = library_symbol(copied->library, PH_PLUGIN_SYMBOL);
  return check_descriptor(copied->descriptor, kind, why) || give_up(copied, why);
}

bool plugin_load(plugin *loaded, const char *path, ph_plugin_kind kind, failure *why) {
  return plugin_read(loaded, path, kind, why) && plugin_start(loaded, kind, why);
}

bool plugin_load_for(const ph_host *host, plugin *loaded, const char *path, ph_plugin_kind kind,
                     failure *why) {
  const services *owner = services_of(host);
  return read_file(loaded, path, kind, owner && owner->runs_plugins_in_place, why) &&
         plugin_start(loaded, kind, why);
}

plugin plugin_share(const plugin *loaded) {
  if (loaded->library) library_retain(loaded->library);
  return *loaded;
}

void plugin_unload(plugin *loaded) {
  library_release(loaded->library);
  *loaded = (plugin){0};
}

const void *plugin_extension(const plugin *loaded, const char *name) {
  return loaded->descriptor->extension ? loaded->descriptor->extension(name) : nullptr;
}
