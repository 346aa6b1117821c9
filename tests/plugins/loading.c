/* The private, checked copy. */
#include <criterion/criterion.h>
#include <elf.h>
#include <unistd.h>

#include "check/cases.h"
#include "engine/plugins/catalog.h"
#include "support/plugin_files.h"

static plugin load(file_path path) {
  plugin loaded;
  failure why;
  cr_assert(plugin_load(&loaded, path.text, ANY_PLUGIN_KIND, &why), "%s", why.text);
  return loaded;
}

static void expect_refused(file_path path, const char *cause) {
  plugin loaded;
  failure why;
  cr_assert_not(plugin_load(&loaded, path.text, ANY_PLUGIN_KIND, &why));
  cr_assert(strstr(why.text, cause) && strstr(why.text, path.text), "%s", why.text);
}

Test(loading, versions_of_one_file_run_side_by_side_and_outlive_it) {
  size_t descriptors = count_entries("/proc/self/fd");
  plugin first = load(overwrite_with("a.so", faulty_plugin("hsr", "first")));
  plugin second = load(overwrite_with("a.so", faulty_plugin("hsr", "second")));
  plugin shared = plugin_share(&first);
  plugin_unload(&first);
  scratch_text("a.so", "");
  cr_assert_str_eq(shared.descriptor->name, "first");
  cr_assert_str_eq(second.descriptor->name, "second");
  plugin_unload(&shared);
  plugin_unload(&second);
  cr_assert_eq(count_entries("/proc/self/fd"), descriptors);
}

Test(loading, a_plugin_can_learn_its_files_path_whether_or_not_it_is_copied) {
  file_path file = overwrite_with("a.so", built_plugin("plugins/null.so")), wanted, found;
  cr_assert(realpath(file.text, wanted.text));
  services lent;
  failure why;
  cr_assert(services_open(&lent, 1, PH_CPU_BASELINE, &why));
  const ph_host_origin *origin = lent.host.extension(&lent.host, PH_HOST_ORIGIN);
  for (int in_place = 0; in_place < 2; in_place++) {
    plugin loaded;
    lent.runs_plugins_in_place = in_place;
    cr_assert(
        plugin_load_for(&lent.host, &loaded, scratch_path("./a.so").text, ANY_PLUGIN_KIND, &why));
    cr_assert(origin->path_of(loaded.descriptor, found.text, sizeof found.text));
    cr_expect_str_eq(found.text, wanted.text);
    cr_expect_not(origin->path_of(loaded.descriptor, found.text, strlen(wanted.text)));
    plugin_unload(&loaded);
  }
  services_close(&lent);
}

Test(loading, a_file_that_is_cut_short_or_not_filled_in_is_refused) {
  plugin_file whole = built_plugin("plugins/null.so");
  for (size_t size = whole.size - 1; size >= SELFMAG; size -= size / 16 + 1)
    expect_refused(scratch_bytes("a.so", whole.bytes, size), "it is incomplete");
  for (size_t size = whole.size - sizeof(Elf64_Shdr); size > 64; size -= size / 16 + 1) {
    memset(whole.bytes + size, 0, whole.size - size);
    expect_refused(scratch_bytes("a.so", whole.bytes, whole.size), "it is incomplete");
  }
  free(whole.bytes);
  expect_refused(scratch_text("a.so", ""), "empty");
  expect_refused(scratch_path("."), "not a shared object");
}

Test(loading, a_file_for_another_processor_is_refused) {
  plugin_file file = built_plugin("plugins/null.so");
  file.bytes[offsetof(Elf64_Ehdr, e_machine)] = EM_SPARCV9;
  expect_refused(overwrite_with("a.so", file), "another kind of processor");
}

Test(loading, cycling_through_backends_and_outputs_runs_no_importer) {
  file_path importer = overwrite_with("importer.so", faulty_plugin("import", "plain"));
  file_path mark = scratch_text("mark", "");
  setenv("UNLOADED", mark.text, true);
  setenv("PINHOLE_PLUGIN_PATH", scratch_path(".").text, true);
  for (ph_plugin_kind kind = PH_PLUGIN_HSR; kind <= PH_PLUGIN_OUTPUT; kind++) {
    plugin last = {0}, next;
    failure why;
    for (int i = 0; i < 8; i++) {
      cr_assert(plugin_load_next(&next, last.path, "", kind, &why), "%s", why.text);
      plugin_unload(&last);
      last = next;
    }
    plugin_unload(&last);
  }
  cr_assert_eq(access(mark.text, F_OK), 0);
  plugin loaded = load(importer);
  cr_assert_neq(access(mark.text, F_OK), 0);
  plugin_unload(&loaded);
}
