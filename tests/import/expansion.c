/* Small files that would grow without bound. Each is refused within the caps of the limits suite. */
#include <string.h>

#include "import/loading.h"
#include "import/packing.h"

enum { MIB = 1 << 20 };

#define TOO_FAR "expands to more than the limit of"

Test(limits, a_zip_that_states_a_vast_size) {
  file_path path = ZIP("a.zip", {"m.obj", THREE_VERTICES, 0, 4000000000});
  expect_load_failure(path.text, "a.zip/m.obj: it " TOO_FAR);
  path = ZIP("a.3mf", {ROOT, "<model/>", 0, 4000000000});
  expect_load_failure(path.text, ROOT ": it " TOO_FAR);
}

/* Many copies of one compressed mebibyte, since gzip files may be joined. */
static ph_bytes gzip_of_spaces(size_t mebibytes) {
  char *spaces = memset(malloc(MIB), ' ', MIB);
  ph_bytes one = gzip_of(spaces, MIB);
  uint8_t *all = malloc(one.size * mebibytes);
  for (size_t i = 0; i < mebibytes; i++) memcpy(all + i * one.size, one.data, one.size);
  free(spaces);
  free((void *)one.data);
  return (ph_bytes){all, one.size * mebibytes};
}

Test(limits, a_gzip_file_states_none_and_is_stopped_on_the_way) {
  file_path path = scratch_packed("a.obj.gz", gzip_of_spaces(128));
  expect_load_failure(path.text, TOO_FAR);
}

Test(limits, archives_within_archives) {
  ph_bytes inner = gzip_of_spaces(1024);
  file_path path = ZIP("a.zip", {"m.obj.gz", inner.data, inner.size});
  expect_load_failure(path.text, "an archive inside another " TOO_FAR);
  free((void *)inner.data);

  inner = gzip_of(THREE_VERTICES, strlen(THREE_VERTICES));
  ph_bytes middle = ZIP_OF({"m.obj.gz", inner.data, inner.size});
  path = ZIP("a.zip", {"b.zip", middle.data, middle.size});
  expect_load_failure(path.text, "archives are nested deeper than the limit of 2");
  free((void *)inner.data);
  free((void *)middle.data);
}

/* Each object after the first has `copies` of the one before. */
static file_path nested_3mf(int levels, int copies, int triangles) {
  char *text;
  size_t size;
  FILE *to = open_memstream(&text, &size);
  fputs("<model><resources><object id='1'><mesh><vertices><vertex x='0' y='0' z='0'/>"
        "<vertex x='1' y='0' z='0'/><vertex x='0' y='1' z='0'/></vertices><triangles>",
        to);
  for (int i = 0; i < triangles; i++) fputs("<triangle v1='0' v2='1' v3='2'/>", to);
  fputs("</triangles></mesh></object>", to);
  for (int id = 2; id <= levels; id++) {
    fprintf(to, "<object id='%d'><components>", id);
    for (int i = 0; i < copies; i++) fprintf(to, "<component objectid='%d'/>", id - 1);
    fputs("</components></object>", to);
  }
  fprintf(to, "</resources><build><item objectid='%d'/></build></model>", levels);
  fclose(to);
  file_path path = ZIP("nested.3mf", {ROOT, text});
  free(text);
  return path;
}

Test(limits, components_of_a_3mf) {
  file_path path = nested_3mf(1024, 1, 1);
  mesh deep = load_path(path.text);
  cr_expect_eq(deep.triangle_count, 1);
  mesh_free(&deep);
  path = nested_3mf(1025, 1, 1);
  expect_load_failure(path.text, "nested deeper than the limit of 1024");
  path = nested_3mf(100, 10, 1);
  expect_load_failure(path.text, "instances, and the limit is 1048576");
  path = nested_3mf(6, 10, 1000);
  expect_load_failure(path.text, "add 99999000 triangles, and the limit is 67108864");
}

Test(limits, depth_and_length_in_the_xml_of_a_3mf) {
  char *text = calloc(10, MIB), *end = stpcpy(text, "<model>");
  for (int i = 0; i < 64; i++) end = stpcpy(end, "<a>");
  file_path path = ZIP("a.3mf", {ROOT, text});
  expect_load_failure(path.text, "elements are nested deeper than the limit of 64");
  memset(stpcpy(text, "<model><a b='"), 'c', (size_t)9 * MIB);
  path = ZIP("a.3mf", {ROOT, text});
  expect_load_failure(path.text, "a tag is longer than the limit");
  free(text);
}
