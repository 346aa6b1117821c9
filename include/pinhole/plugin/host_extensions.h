/* What ph_host.extension may offer a plugin. Each may be missing. */
#ifndef PINHOLE_PLUGIN_HOST_EXTENSIONS_H
#define PINHOLE_PLUGIN_HOST_EXTENSIONS_H

#include "host.h"

/** ph_host.extension returns a ph_host_origin. */
#define PH_HOST_ORIGIN "pinhole.host.origin/1"

/** For finding files that ship with a plugin. dladdr would name the copy that it runs from. */
typedef struct {
  /** Writes the absolute path of the file that a plugin came from, given the address of any of its
   *  static data. False if the path does not fit or is not known. Any thread. */
  bool (*path_of)(const void *address, char *path, size_t size);
} ph_host_origin;

/** ph_host.extension returns a ph_host_workload, which lasts for the call. */
#define PH_HOST_WORKLOAD "pinhole.host.workload/1"

/** Lets a backend's `prepare` build less where that would not pay. The picture must be the same. */
typedef struct {
  uint32_t frame_count; /**< How many frames are likely to be drawn. 0 if that is not known. */
} ph_host_workload;

#endif
