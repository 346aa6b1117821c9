/* libFuzzer's entry, for whichever import plugin is linked with it. */
#include <stdlib.h>

#include "fuzz/trial.h"

extern const ph_plugin pinhole_plugin;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const char *broken = try_importer(&pinhole_plugin, (ph_bytes){data, size});
  if (!broken) return 0;
  fprintf(stderr, "Broken rule: %s\n", broken);
  abort();
}
