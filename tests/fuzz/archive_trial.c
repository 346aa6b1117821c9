#include <stdlib.h>
#include <string.h>

#include "engine/core/services.h"
#include "engine/model/archive.h"
#include "fuzz/trial.h"

static bool nothing_beside(const ph_source *source, const char *name, ph_bytes *bytes) {
  (void)source, (void)name, (void)bytes;
  return false;
}

/* Asks for each member by its own name. */
static const char *read_members(const unpacked_model *opened) {
  for (uint32_t i = 0; i < opened->archive->member_count; i++) {
    const char *name = opened->archive->members[i].name;
    ph_bytes first, again;
    if (!opened->source.read_beside(&opened->source, name, &first)) continue;
    if (!opened->source.read_beside(&opened->source, name, &again) || first.data != again.data)
      return "a member was not the same the second time";
  }
  return nullptr;
}

const char *try_archive(const ph_import_archives *functions, ph_bytes bytes) {
  if (!functions->probe(bytes)) return nullptr;
  services lent;
  failure why;
  if (!services_open(&lent, 1, PH_CPU_BASELINE, &why)) abort();
  unpacked_model opened;
  const char *broken = nullptr;
  const ph_source packed = {"input", "", bytes, nothing_beside};
  if (archive_open(&opened, &packed, 1, functions, &lent.host, &why))
    broken = read_members(&opened);
  else if (strncmp(why.text, "input", 5) != 0)
    broken = "a refusal does not name the file";
  archive_close(&opened);
  services_close(&lent);
  return broken;
}
