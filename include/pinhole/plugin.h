/* The plugin ABI. A plugin is a shared object that exports one symbol, `pinhole_plugin`:
 *
 *     static const ph_hsr_functions functions = {prepare, render, release};
 *     PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
 *         PH_PLUGIN_ABI, sizeof(ph_plugin), PH_PLUGIN_HSR, "mine", "What it does", &functions, NULL};
 *
 * Rules for every kind of plugin:
 * - A pointer argument is lent for that call alone, unless its function says otherwise.
 * - Whoever allocates frees. A handle belongs to the plugin that made it.
 * - Calls on one handle never overlap, though they may come from different threads. Calls on
 *   different handles may overlap, so keep state in the handle and not in globals.
 * - A function that fails calls ph_fail, frees what it made, and returns false or NULL.
 * - A plugin never exits, prints a message, or starts a thread: the host lends a parallel-for.
 * - A plugin is loaded from a copy, and may be unloaded whenever it has no handle. Several copies may
 *   be loaded at once, each with its own globals. So it leaves no signal handler or callback behind,
 *   and its constructors touch no device.
 * - The structs of an ABI version never change. Additions are extensions, asked for by name. Names
 *   that start with "pinhole." are the project's; end yours with a version, as in "me.thing/1". */
#ifndef PINHOLE_PLUGIN_H
#define PINHOLE_PLUGIN_H

#include "plugin/host.h"
#include "plugin/host_extensions.h"
#include "plugin/hsr.h"
#include "plugin/hsr_extensions.h"
#include "plugin/import.h"
#include "plugin/import_archives.h"
#include "plugin/import_extensions.h"
#include "plugin/import_materials.h"
#include "plugin/import_points.h"
#include "plugin/import_unit.h"
#include "plugin/output.h"
#include "plugin/output_extensions.h"

/** A host loads only plugins built for exactly its own ABI version. */
#define PH_PLUGIN_ABI 1u
#define PH_PLUGIN_SYMBOL "pinhole_plugin"

#ifdef __cplusplus
#define PH_PLUGIN_EXPORT extern "C" __attribute__((visibility("default")))
#else
#define PH_PLUGIN_EXPORT __attribute__((visibility("default")))
#endif

typedef enum { PH_PLUGIN_HSR = 1, PH_PLUGIN_OUTPUT = 2, PH_PLUGIN_IMPORT = 3 } ph_plugin_kind;

/** The descriptor, and all that it points to, stay valid while the plugin is loaded. */
typedef struct {
  uint32_t abi;          /**< PH_PLUGIN_ABI. First in every version. */
  uint32_t size;         /**< sizeof(ph_plugin). Second in every version. */
  uint32_t kind;         /**< A ph_plugin_kind. */
  const char *name;      /**< 1 to 31 letters, digits, '-' or '_'. */
  const char *summary;   /**< One line for --list-plugins. */
  const void *functions; /**< ph_hsr_functions, ph_output_functions or ph_import_functions. */
  /** The table of the named extension, or NULL if the plugin lacks it. May be NULL. Any thread. */
  const void *(*extension)(const char *name);
} ph_plugin;

#endif
