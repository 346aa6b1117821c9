#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "import/loading.h"

Test(files, what_is_no_model_is_refused) {
  file_path path = scratch_path("absent.obj");
  expect_load_failure(path.text, "No such file");
  cr_assert_eq(mkdir(path.text, 0700), 0);
  expect_load_failure(path.text, "Is a directory");
  path = scratch_text("notes.txt", "Buy milk.\n");
  expect_load_failure(path.text, "not in a format");
}

Test(files, a_pipe_is_read) {
  const char text[] = THREE_VERTICES "f 1 2 3\n";
  int ends[2];
  cr_assert(pipe(ends) == 0 && dup2(ends[0], STDIN_FILENO) == STDIN_FILENO);
  cr_assert(write(ends[1], text, sizeof text - 1) > 0 && close(ends[1]) == 0);
  mesh piped = load_path("-");
  cr_expect_eq(total_area(&piped), 0.5);
  mesh_free(&piped);
}

Test(files, a_broken_plugin_on_the_path_stops_nothing) {
  scratch_text("aardvark.so", "not a library");
  file_path folder = scratch_path("");
  setenv("PINHOLE_PLUGIN_PATH", folder.text, 1);
  /* The first word hides the content, so that every plugin is asked. */
  mesh odd = load_text("odd.obj", "Exported\n" THREE_VERTICES "f 1 2 3\n");
  cr_expect(strstr(warnings, ":1: skipped 'Exported'"));
  mesh_free(&odd);
}

static int reports, last_allowed;

static bool count_report(const ph_host *host, float fraction) {
  (void)host;
  cr_expect(fraction >= 0 && fraction <= 1);
  return ++reports <= last_allowed;
}

/* Large enough to be mapped, and to have its pages dropped while it is read. */
Test(files, a_large_file_shows_progress_and_stops_at_any_report) {
  file_path path = scratch_path("large.obj");
  FILE *file = fopen(path.text, "w");
  cr_assert(file);
  for (int i = 0; i < 18; i++) fprintf(file, THREE_VERTICES "#%1000000s\nf -3 -2 -1\n", "");
  cr_assert_eq(fclose(file), 0);

  services lent = test_services();
  lent.host.progress = count_report;
  mesh large;
  failure why;
  for (last_allowed = 0; !mesh_load(&large, path.text, &lent, &why); last_allowed++, reports = 0)
    cr_assert_eq(reports, last_allowed + 1, "%s", why.text);
  cr_expect_geq(last_allowed, 5);
  cr_expect_eq(total_area(&large), 9);
  mesh_free(&large);
  services_close(&lent);
}

/* A bumpy grid of quads and triangles, over many chunks. Indented lines never take the fast way. */
static file_path write_grid(const char *indent, const char *last_line) {
  enum { SIDE = 120 };
  file_path path = scratch_path("grid.obj");
  FILE *file = fopen(path.text, "w");
  cr_assert(file);
  srandom(5);
  for (int i = 1; i <= SIDE * SIDE; i++) {
    fprintf(file, "%sv %d %.*g %.*f\n%svt 0.%d -1\r\n", indent, (i - 1) % SIDE, 1 + i % 19,
            (double)random() / -1e9, i % 9, (i - i % SIDE) / (double)SIDE, indent, i);
    if (i > SIDE + 1 && i % 7)
      fprintf(file, "%sf %d/%d %d %s%d %d\n", indent, i, i / 2, i - 1, i % 50 ? "" : "\\\n",
              i - SIDE - 1, i % 5 ? i - SIDE : -1 - SIDE);
    else
      fprintf(file, "%sf 1 2 %d\n", indent, i);
  }
  fputs(last_line, file);
  cr_assert_eq(fclose(file), 0);
  return path;
}

Test(files, threads_and_the_fast_way_change_nothing) {
  file_path path = write_grid(" ", "");
  mesh slow = load_path(path.text), fast;
  path = write_grid("", "");
  services lent;
  failure why;
  cr_assert(services_open(&lent, 3, PH_CPU_BASELINE, &why));
  cr_assert(mesh_load(&fast, path.text, &lent, &why));
  services_close(&lent);
  cr_assert_eq(fast.vertex_count, slow.vertex_count);
  cr_expect_arr_eq(fast.texcoords, slow.texcoords, slow.vertex_count * sizeof(ph_vec2));
  expect_twins(&slow, fast, "the grid");
  mesh_free(&slow);

  /* Three lines a vertex, and 245 continued ones. */
  path = write_grid("", "f 1 2 3\nf 1 2 99999\n");
  expect_load_failure(path.text, ":43447: vertex index 99999");
}
