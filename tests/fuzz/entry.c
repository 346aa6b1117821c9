/* libFuzzer's entry. The linker makes `chosen_trial` another name for one of the trials. */
#include <stdlib.h>

#include "fuzz/trial.h"

const char *chosen_trial(ph_bytes bytes);

extern const ph_plugin pinhole_plugin __attribute__((weak));

const char *try_linked_importer(ph_bytes bytes) { return try_importer(&pinhole_plugin, bytes); }

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const char *broken = chosen_trial((ph_bytes){data, size});
  if (!broken) return 0;
  fprintf(stderr, "Broken rule: %s\n", broken);
  abort();
}
