/* Ten million coloured points on the bunny's surface, against llvmpipe's GL_POINTS. */
#include <math.h>
#include <pinhole/vector.h>
#include <stdlib.h>

#include "bench/report.h"
#include "bench/viewer.h"

enum { POINTS = 10000000, ROUNDS = 3, FRAMES = 5, BYTES_GOAL = 40 };
#define SPEED_GOAL 3.0

/* In the order of the bunny's triangles, as a scanner's are in order, or in none. */
static file_path write_cloud(bool is_shuffled) {
  mesh bunny = load_model(model_file(MODEL_BUNNY).text);
  file_path path = scratch_path("cloud.ply");
  FILE *file = fopen(path.text, "wb");
  if (!file) give_up("cannot write %s", path.text);
  fprintf(
      file,
      "ply\nformat binary_%s_endian 1.0\nelement vertex %d\nproperty float x\nproperty float y\n"
      "property float z\nproperty uchar red\nproperty uchar green\nproperty uchar "
      "blue\nend_header\n",
      __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? "big" : "little", POINTS);
  unsigned short seed[3] = {1, 2, 3};
  for (uint32_t i = 0; i < POINTS; i++) {
    double place = is_shuffled ? erand48(seed) : (double)i / POINTS;
    ph_triangle t = bunny.triangles[(uint32_t)(place * bunny.triangle_count)];
    float u = (float)erand48(seed), v = (float)erand48(seed);
    if (u + v > 1) u = 1 - u, v = 1 - v;
    const ph_vec3 *p = bunny.positions;
    ph_vec3 at = ph_vec3_add(ph_vec3_scale(p[t.a], 1 - u - v),
                             ph_vec3_add(ph_vec3_scale(p[t.b], u), ph_vec3_scale(p[t.c], v)));
    const uint8_t color[3] = {(uint8_t)(160 + 90 * at.x), (uint8_t)(160 + 90 * at.y),
                              (uint8_t)(160 + 90 * at.z)};
    fwrite(&at, sizeof at, 1, file);
    fwrite(color, sizeof color, 1, file);
  }
  if (fclose(file) != 0) give_up("cannot write %s", path.text);
  mesh_free(&bunny);
  return path;
}

static void report_cloud(bool is_shuffled, choices chosen) {
  file_path path = write_cloud(is_shuffled);
  const scene_row *like = &scenes[FINE_BUNNY_SCENE];
  turntable work = {path.text,    nullptr,       like->width,
                    like->height, like->threads, chosen.frames ? chosen.frames : FRAMES};
  /* Before this process holds the cloud, which would count. */
  double bytes = run_viewer("zbuffer", &work).peak_bytes / POINTS;
  mesh cloud = load_model(path.text);
  work.model = &cloud;
  size_t pixels = (size_t)work.width * work.height;
  peer_picture theirs = {allocate(pixels, sizeof(float)), allocate(pixels, sizeof(ph_rgba8))};
  cloud.points.point_count = POINTS / 10; /* Enough to choose by. */
  peer_setup setup = fastest_setup(&llvmpipe_peer, &work);
  cloud.points.point_count = POINTS;
  series our_ms = {0}, their_ms = {0};
  for (uint32_t round = 0; round < (chosen.rounds ? chosen.rounds : ROUNDS); round++) {
    series_add(&our_ms, run_viewer("zbuffer", &work).frame_ms);
    series_add(&their_ms,
               run_peer(&llvmpipe_peer, setup, &work, round ? nullptr : &theirs).frame_ms);
  }
  float *ours = allocate(pixels, sizeof *ours);
  viewer_distances("zbuffer", &work, ours);
  series ratios = series_ratios(&their_ms, &our_ms);
  printf("| %s | %.0f | %.0f | %s | %s | %.1f%% | %.1f | below %d: %s |\n",
         is_shuffled ? "shuffled" : "by triangle", series_median(our_ms), series_median(their_ms),
         ratio_text(ratios).text, goal_text(SPEED_GOAL, series_median(ratios) >= SPEED_GOAL).text,
         100 * distance_agreement(ours, theirs.distances, pixels), bytes, BYTES_GOAL,
         bytes < BYTES_GOAL ? "met" : "MISSED");
  free(ours);
  free(theirs.distances);
  free(theirs.colors);
  mesh_free(&cloud);
}

void report_points(choices chosen) {
  print_table_head("Ten million points",
                   "Order | Frame, ms | llvmpipe, ms | Speed over llvmpipe's | Goal | "
                   "Depths that agree | Peak bytes a point | Goal");
  if (is_chosen(chosen.scene, ORDERED_POINTS)) report_cloud(false, chosen);
  if (is_chosen(chosen.scene, SHUFFLED_POINTS)) report_cloud(true, chosen);
}
