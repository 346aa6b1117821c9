/* What must hold of a parser whatever bytes it gets. The fuzzers and their replay share this. */
#ifndef TESTS_FUZZ_TRIAL_H
#define TESTS_FUZZ_TRIAL_H

#include <pinhole/plugin.h>

/* Each returns the rule that was broken, or nullptr. */
const char *try_importer(const ph_plugin *importer, ph_bytes bytes);
const char *try_archive(const ph_import_archives *functions, ph_bytes bytes);
const char *try_scene(ph_bytes bytes);
const char *try_terminal(ph_bytes bytes);

#endif
