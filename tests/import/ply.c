#include <string.h>

#include "import/loading.h"

#define XYZ "property float x\nproperty float y\nproperty float z\n"
#define FACE "element face 1\nproperty list uchar int vertex_indices\n"
#define START "ply\nformat ascii 1.0\nelement vertex 3\n" XYZ
#define HEADER START FACE "end_header\n"
#define POINTS "0 0 0\n1 0 0\n0 1 0\n"

Test(ply, odd_files_equal_their_clean_twin) {
  const char *twins[] = {
      HEADER POINTS "3 0 1 2",
      HEADER "0,0 0 0\n\n1,0 0 0\n0 1e0\n0\n3,0 0 1 2\n\n",
      "\xEF\xBB\xBFPLY\r\nFormat ASCII 1.0\r\ncomment C:\\\r\nobj_info a\r\nELEMENT Vertex "
      "3\r\n" XYZ FACE "END_HEADER\r\n" POINTS "3 0 1 2\r\n",
      "ply\nformat ascii 1.0\nelement face 1\nproperty int flags\n"
      "property list uint8 uint32 vertex_index\nelement camera 1\nproperty list int float k\n"
      "element vertex 3\nproperty double z\nproperty int y\nproperty list uchar int near\n"
      "property short x\nend_header\n7 3 0 1 2\n2 5 5\n0 0 0 0\n0 0 2 9 9 1\n0 1 1 9 0\n",
      START "element tristrips 1\nproperty list int int vertex_indices\nend_header\n" POINTS
            "6 0 1 2 -1 1 1\n",
      START "property float nx\nproperty float ny\nproperty float nz\n" FACE
            "end_header\n0 0 0 0 0 0\n1 0 0 nan 0 0\n0 1 0 0 0 9\n3 0 1 2\n",
  };
  mesh clean = load_text("clean.obj", THREE_VERTICES "f 1 2 3\n");
  for (size_t i = 0; i < COUNT(twins); i++)
    expect_twins(&clean, load_text("no-suffix", twins[i]), twins[i]);
  mesh_free(&clean);
}

typedef struct {
  const char *name;
  size_t size;
  int x; /* The first coordinate of the file. Ten is the byte of a line feed. */
} number_type;

static const number_type TYPES[] = {{"char", 1, -7},     {"uchar", 1, 10},    {"short", 2, -300},
                                    {"uint16", 2, 4000}, {"int32", 4, -5000}, {"uint", 4, 10},
                                    {"float", 4, -3},    {"float64", 8, -3}};

static void put_number(FILE *file, number_type type, bool big_endian, int value) {
  uint64_t bits = (uint64_t)value;
  if (type.name[0] == 'f' && type.size == 4) {
    uint32_t narrow;
    memcpy(&narrow, &(float){(float)value}, sizeof narrow);
    bits = narrow;
  } else if (type.name[0] == 'f') {
    memcpy(&bits, &(double){value}, sizeof bits);
  }
  for (size_t i = 0; i < type.size; i++)
    fputc((uint8_t)(bits >> 8 * (big_endian ? type.size - 1 - i : i)), file);
}

/* One type serves for everything. The last `missing` numbers are left out. */
static file_path binary_file(number_type type, bool big_endian, size_t missing) {
  file_path path = scratch_path("binary.ply");
  FILE *file = fopen(path.text, "w");
  cr_assert(file);
  fprintf(file, "ply\nformat binary_%s_endian 1.0\nelement vertex 3\n",
          big_endian ? "big" : "little");
  for (const char *name = "xqzy"; *name; name++)
    fprintf(file, "property %s %c\n", type.name, *name);
  fprintf(file, "element face 1\nproperty list %s %s vertex_index\nend_header%s", type.name,
          type.name, big_endian ? "\r\n" : "\n");
  const int numbers[] = {type.x, 9, 0, 0, 1, 9, 0, 0, 0, 9, 2, 1, 3, 0, 1, 2};
  for (size_t i = 0; i < COUNT(numbers) - missing; i++)
    put_number(file, type, big_endian, numbers[i]);
  cr_assert_eq(fclose(file), 0);
  return path;
}

Test(ply, every_type_is_read_in_both_byte_orders) {
  for (size_t i = 0; i < 2 * COUNT(TYPES); i++) {
    char text[128];
    snprintf(text, sizeof text, "v %d 0 0\nv 1 0 0\nv 0 1 2\nf 1 2 3\n", TYPES[i / 2].x);
    mesh clean = load_text("clean.obj", text);
    file_path path = binary_file(TYPES[i / 2], i % 2, 0);
    expect_twins(&clean, load_path(path.text), TYPES[i / 2].name);
    cr_expect_str_empty(warnings);
    mesh_free(&clean);
  }
}

Test(ply, a_binary_file_cut_anywhere_is_refused) {
  for (size_t missing = 1; missing <= 16; missing++) {
    file_path path = binary_file(TYPES[2], false, missing);
    expect_load_failure(path.text, "the file is truncated");
  }
}

Test(ply, broken_files_name_the_line_and_cause) {
  const char *cases[][2] = {
      {HEADER POINTS "3 0 1 3\n", ":13: vertex index 3 is out of range"},
      {HEADER POINTS "3 0 1 -1\n", ":13: vertex index -1 is out of range"},
      {HEADER POINTS "3 0 1", ":13: the file is truncated"},
      {HEADER POINTS "-3 0 1 2\n", ":13: a list cannot have a length of -3"},
      {HEADER "0 0 0\n1 inf 0\n0 1 0\n3 0 1 2\n", ":11: a coordinate of vertex 1 is not finite"},
      {HEADER "0 0 0\n1 0\n0 1 0\n3 0 1 2\n", ":11: vertex 2 has fewer values"},
      {START FACE POINTS, ":9: the data starts before 'end_header'"},
      {START "property real w\n", ":7: 'real' is not a PLY type"},
      {START, "there is no 'end_header'"},
  };
  for (size_t i = 0; i < COUNT(cases); i++) {
    file_path path = scratch_text("broken.ply", cases[i][0]);
    expect_load_failure(path.text, cases[i][1]);
  }
}

Test(ply, vertex_colours_have_the_range_of_their_type) {
  const char *cases[][2] = {{"uchar", "255 51 0"},
                            {"ushort", "65535 13107 0"},
                            {"float", "1 0.2 0"},
                            {"float", "255 51 0"}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    const char *type = cases[i][0];
    char text[512];
    snprintf(text, sizeof text,
             START "property %s red\nproperty %s green\nproperty %s blue\n" FACE
                   "end_header\n0 0 0 0 0 0\n1 0 0 %s\n0 1 0 0 0 0\n3 0 1 2\n",
             type, type, type, cases[i][1]);
    mesh painted = load_text("painted.ply", text);
    cr_expect_arr_eq(&painted.colors[painted.triangles[0].b], (&(ph_rgba8){255, 51, 0, 255}), 4);
    mesh_free(&painted);
  }
}

Test(ply, a_face_has_its_own_colour) {
  mesh painted =
      load_text("faces.ply", START "element face 2\nproperty list uchar int vertex_index\n"
                                   "property uchar red\nproperty uchar green\nproperty uchar blue\n"
                                   "end_header\n" POINTS "3 0 1 2 255 0 0\n3 2 1 0 0 0 188\n");
  cr_expect(is_near(material_of(&painted, 0).color, (ph_vec3){1, 0, 0}, 1e-6f));
  cr_expect(is_near(material_of(&painted, 1).color, (ph_vec3){0, 0, 0.5f}, 0.01f));
  mesh_free(&painted);
}

Test(ply, map_coordinates_keep_their_millimetres) {
  mesh far = load_text("far.ply", HEADER "500000.001 5400000.001 0\n500000.003 5400000.001 0\n"
                                         "500000.001 5400000.002 0\n3 0 1 2\n");
  cr_expect_float_eq(total_area(&far) * far.scale * far.scale, 1e-6, 1e-11);
  cr_expect_float_eq(far.origin[1] + far.scale * far.low.y, 5400000.001, 1e-7);
  mesh_free(&far);
}
