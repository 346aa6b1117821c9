#include "hsr/backends.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "support/files.h"

enum { MAX_BACKENDS = 16 };

static void free_cases(struct criterion_test_params *cases) { cr_free(cases->params); }

static size_t list_backends(backend_case found[MAX_BACKENDS]) {
  const char *only = getenv("HSR");
  glob_t files = {0};
  size_t count = 0;
  glob(built_path("plugins/*.so").text, 0, nullptr, &files);
  for (size_t i = 0; i < files.gl_pathc && count < MAX_BACKENDS; i++) {
    plugin loaded;
    failure why;
    /* A plugin that does not load at all is listed, so that its tests fail and say why. */
    bool loads = plugin_load(&loaded, files.gl_pathv[i], ANY_PLUGIN_KIND, &why);
    bool is_backend = !loads || loaded.descriptor->kind == PH_PLUGIN_HSR;
    plugin_unload(&loaded);
    const char *file = strrchr(files.gl_pathv[i], '/') + 1;
    char *name = found[count].backend;
    snprintf(name, sizeof found->backend, "%.*s", (int)(strlen(file) - strlen(".so")), file);
    count += is_backend && (!only || !*only || strcmp(only, name) == 0);
  }
  globfree(&files);
  /* Likewise, finding none is a failure and not an empty success. */
  if (count == 0) snprintf(found[count++].backend, sizeof found->backend, "%s", only ? only : "*");
  return count;
}

struct criterion_test_params on_each_backend(size_t case_count) {
  backend_case backends[MAX_BACKENDS];
  size_t count = list_backends(backends) * case_count;
  backend_case *cases = cr_malloc(count * sizeof *cases);
  for (size_t i = 0; i < count; i++) {
    cases[i] = backends[i / case_count];
    cases[i].index = i % case_count;
  }
  return cr_make_param_array(backend_case, cases, count, free_cases);
}

plugin load_backend(const char *name) {
  char file[64];
  snprintf(file, sizeof file, "plugins/%s.so", name);
  plugin loaded;
  failure why;
  cr_assert(plugin_load(&loaded, built_path(file).text, PH_PLUGIN_HSR, &why), "%s", why.text);
  return loaded;
}

uint64_t counter_named(const plugin *backend, void *prepared, const char *name) {
  const ph_hsr_counters *extension = plugin_extension(backend, PH_HSR_COUNTERS);
  ph_counter counters[8];
  size_t count = extension->read(prepared, counters, 8);
  for (size_t i = 0; i < count; i++)
    if (strcmp(counters[i].name, name) == 0) return counters[i].value;
  cr_assert_fail("no counter named %s", name);
  return 0;
}
