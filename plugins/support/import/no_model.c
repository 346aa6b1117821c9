#include "support/import/no_model.h"

static uint32_t probe(const ph_source *source) {
  (void)source;
  return PH_MATCH_NONE;
}

static const ph_model *refuse(const ph_host *host, const ph_source *source) {
  ph_fail(host, "%s: this plugin reads no models", source->name);
  return nullptr;
}

static void release(const ph_model *model) { (void)model; }

const ph_import_functions reads_no_model = {probe, refuse, release};
