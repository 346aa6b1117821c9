/* Zip archives, through libzip. */
#include <stdlib.h>

#include "support/import/no_model.h"
#include "support/import/zip_memory.h"

enum { PIECE_SIZE = 1 << 15, MAX_ENTRIES = 1 << 16 };

typedef struct {
  ph_archive archive; /* First, so that the other functions find the rest. */
  zip_t *zip;
  ph_archive_member *members;
  zip_uint64_t *entries; /* Of each member, since folders are entries too. */
} zip_archive;

static void release(const ph_archive *archive) {
  zip_archive *own = (zip_archive *)archive;
  zip_discard(own->zip);
  free(own->members);
  free(own->entries);
  free(own);
}

static bool list_members(const ph_host *host, zip_archive *own) {
  zip_int64_t count = zip_get_num_entries(own->zip, 0);
  if (count > MAX_ENTRIES)
    return ph_fail(host, "it has %lld entries, and the limit is %d", (long long)count, MAX_ENTRIES);
  own->archive.members = own->members = calloc((size_t)count + 1, sizeof *own->members);
  own->entries = calloc((size_t)count + 1, sizeof *own->entries);
  if (!own->members || !own->entries) return ph_fail(host, "out of memory");
  for (zip_uint64_t entry = 0; entry < (zip_uint64_t)count; entry++) {
    zip_stat_t status;
    if (zip_stat_index(own->zip, entry, 0, &status) != 0 || !status.name || !status.name[0] ||
        status.name[strlen(status.name) - 1] == '/')
      continue;
    own->entries[own->archive.member_count] = entry;
    own->members[own->archive.member_count++] = (ph_archive_member){status.name, status.size};
  }
  return true;
}

static const ph_archive *open_zip(const ph_host *host, ph_bytes file) {
  char cause[PH_MESSAGE_SIZE] = "out of memory";
  zip_archive *own = calloc(1, sizeof *own);
  if (own) own->zip = zip_from_memory(file, cause);
  if (!own || !own->zip) {
    free(own);
    host->fail(host, cause);
    return nullptr;
  }
  if (list_members(host, own)) return &own->archive;
  release(&own->archive);
  return nullptr;
}

static bool extract(const ph_host *host, const ph_archive *archive, uint32_t member,
                    const ph_byte_sink *sink) {
  const zip_archive *own = (const zip_archive *)archive;
  zip_file_t *file = zip_fopen_index(own->zip, own->entries[member], 0);
  if (!file) return ph_fail(host, "%s", zip_cause(zip_get_error(own->zip)));
  uint8_t piece[PIECE_SIZE];
  zip_int64_t size = zip_fread(file, piece, sizeof piece);
  while (size > 0 && sink->put(sink, (ph_bytes){piece, (size_t)size}))
    size = zip_fread(file, piece, sizeof piece);
  if (size < 0) ph_fail(host, "%s", zip_cause(zip_file_get_error(file)));
  zip_fclose(file);
  return size == 0;
}

static const void *extension(const char *name) {
  static const ph_import_archives archives = {starts_like_zip, open_zip, extract, release};
  return strcmp(name, PH_IMPORT_ARCHIVES) == 0 ? &archives : nullptr;
}

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "zip",
    .summary = "A model and its textures inside a zip archive, through libzip",
    .functions = &reads_no_model,
    .extension = extension,
};
