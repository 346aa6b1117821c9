/* Archives and compressed files, which an import plugin may unpack for the other importers. */
#ifndef PINHOLE_PLUGIN_IMPORT_ARCHIVES_H
#define PINHOLE_PLUGIN_IMPORT_ARCHIVES_H

#include "import.h"

/** ph_plugin.extension returns a ph_import_archives. The host asks when no importer knows a file.
 *  It chooses the model, and limits how far the archive may expand. */
#define PH_IMPORT_ARCHIVES "pinhole.import.archives/1"

typedef struct {
  /** A path, with '/' after each folder. It is "" if this is one compressed file, which then has
   *  the archive's name without its suffix, and the archive's neighbours. */
  const char *name;
  uint64_t size; /**< As the archive states it, or 0. It may be wrong. */
} ph_archive_member;

typedef struct {
  const ph_archive_member *members; /**< Regular files only. */
  uint32_t member_count;
} ph_archive;

typedef struct ph_byte_sink ph_byte_sink;

struct ph_byte_sink {
  /** Takes the next bytes. False means: return false, with no message. */
  bool (*put)(const ph_byte_sink *sink, ph_bytes bytes);
};

/** Messages give the cause alone: the host names the archive and the member. */
typedef struct {
  /** A quick look: whether the file is in this format. */
  bool (*probe)(ph_bytes file);

  /** The file's bytes stay valid until release. */
  const ph_archive *(*open)(const ph_host *host, ph_bytes file);

  /** Puts the whole member, a piece at a time. The sink reports progress. */
  bool (*extract)(const ph_host *host, const ph_archive *archive, uint32_t member,
                  const ph_byte_sink *sink);

  void (*release)(const ph_archive *archive);
} ph_import_archives;

#endif
