/* From a large model to a PNG, against assimp merely reading it. Both are timed from start to exit. */
#include <sys/stat.h>

#include "bench/3mf.h"
#include "bench/glb.h"
#include "bench/report.h"
#include "bench/viewer.h"

enum { ROUNDS = 5, SIDE = 512 };

static void report_format(const char *format, file_path model, double goal, choices chosen) {
  file_path program = built_path("pinhole");
  file_path png = scratch_path("thumbnail.png");
  phrase size = formatted("%dx%d", SIDE, SIDE);
  const char *const ours[] = {program.text, model.text, "--size", size.text, "--threads",
                              "2",          "-o",       png.text, nullptr};
  const char *const theirs[] = {"assimp", "info", model.text, "-r", nullptr};
  series our_ms = {0}, their_ms = {0};
  for (uint32_t round = 0; round < (chosen.rounds ? chosen.rounds : ROUNDS); round++) {
    series_add(&our_ms, run_command(ours).elapsed_ms);
    series_add(&their_ms, run_command(theirs).elapsed_ms);
  }
  struct stat file, picture;
  if (stat(model.text, &file) != 0 || stat(png.text, &picture) != 0)
    give_up("there is no thumbnail");

  series ratios = series_ratios(&their_ms, &our_ms);
  printf("| %s, %.0f MB | %.0f | %.0f | %s | %s |\n", format, (double)file.st_size / 1e6,
         series_median(our_ms), series_median(their_ms), ratio_text(ratios).text,
         goal_text(goal, series_median(ratios) >= goal).text);
}

void report_thumbnail(choices chosen) {
  print_table_head(
      "Thumbnail",
      "File | To a 512x512 PNG, ms | `assimp info FILE -r`, ms | Speed over assimp's | Goal");
  report_format("OBJ", model_file(MODEL_FINE_BUNNY), 4, chosen);
  report_format("GLB", glb_file(MODEL_FINE_BUNNY), 1, chosen);
  report_format("3MF", file_in_3mf(MODEL_FINE_BUNNY), 1.5, chosen);
}
