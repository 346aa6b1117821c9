/* Files that ask for more than they may have. Each is refused within a cap on memory and time. */
#include <fcntl.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>
#include <zlib.h>

#include "import/images.h"
#include "import/loading.h"

#ifdef __SANITIZE_ADDRESS__
enum { QUARANTINE_MIB = 256 }; /* What ASan keeps of freed memory. */
#else
enum { QUARANTINE_MIB = 0 };
#endif
enum { CAP_MIB = 256 + QUARANTINE_MIB, CAP_CPU_SECONDS = 5 };

/* The sanitizers have reserved terabytes already, so the cap is on what is added. */
static void set_caps(void) {
  char line[256];
  rlim_t kib = 0;
  FILE *status = fopen("/proc/self/status", "r");
  cr_assert(status);
  while (fgets(line, sizeof line, status))
    if (strncmp(line, "VmData:", 7) == 0) kib = strtoull(line + 7, nullptr, 10);
  fclose(status);
  rlim_t bytes = (kib + (rlim_t)CAP_MIB * 1024) * 1024;
  cr_assert(kib > 0 && setrlimit(RLIMIT_DATA, &(struct rlimit){bytes, bytes}) == 0);
  cr_assert_eq(setrlimit(RLIMIT_CPU, &(struct rlimit){CAP_CPU_SECONDS, CAP_CPU_SECONDS}), 0);
}

TestSuite(limits, .init = set_caps, .timeout = 120);

Test(limits, counts_in_a_ply_header) {
  const char *cases[][4] = {
      {"805306369", "1", "3", ":3: there are 805306369 vertices, and the limit is 805306368"},
      {"3", "268435457", "3", ":6: there are 268435457 faces, and the limit is 268435456"},
      {"800000000", "1", "3", ":3: the file is truncated: it has no room"},
      {"3", "200000000", "3", ":6: the file is truncated: it has no room"},
      {"3", "1", "700000000", ":12: the file is truncated: it ends in a list"},
      {"1e30", "1", "3", ":3: '1e30' is not a count"},
  };
  for (size_t i = 0; i < COUNT(cases); i++) {
    char text[512];
    snprintf(text, sizeof text,
             "ply\nformat ascii 1.0\nelement vertex %s\nproperty float x\nproperty float y\n"
             "element face %s\nproperty list int int vertex_index\nend_header\n"
             "0 0\n1 0\n0 1\n%s 0 1 2\n",
             cases[i][0], cases[i][1], cases[i][2]);
    file_path path = scratch_text("counts.ply", text);
    expect_load_failure(path.text, cases[i][3]);
  }
}

/* The file is 13 GB of hole. */
Test(limits, triangles_of_a_binary_stl) {
  const uint8_t header[84] = {[80] = 1, [83] = 0x10};
  file_path path = scratch_bytes("vast.stl", header, sizeof header);
  cr_assert_eq(truncate(path.text, 84 + 50 * (off_t)(PH_MAX_TRIANGLES + 1)), 0);
  expect_load_failure(path.text,
                      "byte 80: there are 268435457 triangles, and the limit is 268435456");
}

Test(limits, an_obj_index_reserves_nothing) {
  file_path path = scratch_text("reach.obj", THREE_VERTICES "f 1 2 800000000\n");
  expect_load_failure(path.text, ":4: vertex index 800000000 is out of range");
}

static file_path polygon_file(int corners, double dent) {
  file_path path = scratch_path("polygon.obj");
  FILE *file = fopen(path.text, "w");
  cr_assert(file);
  for (int i = 0; i < corners; i++) {
    double radius = 1 - i % 2 * dent, angle = 2 * M_PI * i / corners;
    fprintf(file, "v %.15f %.15f 0\n", radius * cos(angle), radius * sin(angle));
  }
  fputs("f", file);
  for (int i = 1; i <= corners; i++) fprintf(file, " %d", i);
  cr_assert_eq(fclose(file), 0);
  return path;
}

Test(limits, corners_of_a_polygon_count_only_if_it_is_concave) {
  file_path path = polygon_file(32770, 0.5);
  expect_load_failure(path.text,
                      ":32771: a concave polygon has 32770 vertices, and the limit is 32768");
  path = polygon_file(32770, 0);
  mesh disc = load_path(path.text);
  cr_expect_float_eq(total_area(&disc), M_PI, 1e-3);
  mesh_free(&disc);
}

static void put_big_endian(uint8_t *at, uint32_t value) {
  for (int i = 0; i < 4; i++) at[i] = (uint8_t)(value >> 8 * (3 - i));
}

Test(limits, size_of_a_texture) {
  enum { IHDR = 12, WIDTH = 16, HEIGHT = 20, CRC = 29 };
  const uint32_t sizes[][2] = {{32769, 1}, {20000, 20000}};
  file_path path = quartered_png("vast.png");
  size_t size;
  uint8_t *png = (uint8_t *)read_whole_file(path.text, &size);
  services lent = test_services();
  for (size_t i = 0; i < COUNT(sizes); i++) {
    put_big_endian(png + WIDTH, sizes[i][0]);
    put_big_endian(png + HEIGHT, sizes[i][1]);
    put_big_endian(png + CRC, crc32(0, png + IHDR, CRC - IHDR));
    scratch_bytes("vast.png", png, size);
    texture image;
    failure why = {""};
    cr_expect_not(texture_load(&image, path.text, &lent, &why));
    cr_expect(strstr(why.text, "the limit is 268435456 pixels, or 32768 on a side"), "%s",
              why.text);
  }
  services_close(&lent);
  free(png);
}

Test(limits, a_device_that_never_ends) { expect_load_failure("/dev/zero", "has not ended"); }

static file_path nested_file(int depth) {
  file_path path = scratch_path("nested.ac");
  FILE *file = fopen(path.text, "w");
  cr_assert(file);
  fputs("AC3Db\nOBJECT world\nkids 1\n", file);
  for (int i = 1; i < depth; i++) fputs("OBJECT group\nkids 1\n", file);
  fputs("OBJECT poly\nnumvert 3\n0 0 0\n1 0 0\n0 1 0\nnumsurf 1\nSURF 0x10\nmat 0\nrefs 3\n"
        "0 0 0\n1 0 0\n2 0 0\nkids 0\n",
        file);
  cr_assert_eq(fclose(file), 0);
  return path;
}

Test(limits, nesting_of_nodes) {
  file_path path = nested_file(1024);
  mesh deep = load_path(path.text);
  cr_expect_eq(total_area(&deep), 0.5);
  mesh_free(&deep);
  path = nested_file(1025);
  expect_load_failure(path.text, "nested deeper than the limit of 1024");
  /* This overflows assimp's stack. */
  path = nested_file(300000);
  expect_load_failure(path.text, "assimp");
}

Test(limits, assimp_asks_for_all_memory) {
  file_path path =
      scratch_text("vast.ac", "AC3Db\nOBJECT poly\nnumvert 1\n0 0 0\nnumsurf 1\nSURF 0x10\n"
                              "refs 2000000000\n0 0 0\nkids 0\n");
  expect_load_failure(path.text, "assimp");
}
