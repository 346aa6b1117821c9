/* Files of the kinds that people bring, each seen from the default camera. */
#include <ctype.h>
#include <glob.h>
#include <string.h>

#include "import/loading.h"
#include "support/picture.h"
#include "support/refusal.h"

#define FOLDER "tests/import/cases/"

/* Hues are letters: Red, Orange, Yellow, Green, Cyan, Blue, Magenta, White or grey, and blacK.
 * `seen` lists all that cover much of the model, and in lower case those that may. In `facts`, "R<G" says that red is left of green,
 * "R^B" that it is above blue, "Y=" that yellow is not shaded, "Y~" that it is, and "#2" that there are two
 * separate shapes. The outline may be "|" (tall), "_" (wide), "A" (narrow at the top) or "+" (a cross). */
typedef struct {
  const char *file;
  uint32_t triangles;
  const char *seen, *facts;
  const char *message; /* A warning or, if nothing is seen, the refusal. */
} sample;

#define QUARTERS "RYGBo", "R<G B<Y R^B G^Y", nullptr
#define ORANGE "O", "#1", nullptr
#define GREY "W", "#1", nullptr

static const sample SAMPLES[] = {
    {"3mf_basematerials.3mf", 12, ORANGE},
    {"3mf_basematerials_per_face.3mf", 12, "RGC", "R^C C<G", nullptr},
    {"3mf_colorgroup.3mf", 12, "RGC", "R^C C<G", nullptr},
    {"3mf_colorgroup_object.3mf", 12, ORANGE},
    {"3mf_inch_two_items.3mf", 24, "W", "#2", nullptr},
    {"3mf_nested_components.3mf", 48, "W", "_", nullptr},
    {"3mf_production_parts.3mf", 12, GREY},
    {"3mf_prusa_modifier.3mf", 12, "W", "|", nullptr},
    {"3mf_texture.3mf", 12, "RYGBo", "R^B G^Y", nullptr},
    {"3mf_written_by_lib3mf.3mf", 12, ORANGE},
    {"3mf_zip64_full.3mf", 12, ORANGE},
    {"3mf_zip64_sizes.3mf", 12, ORANGE},
    {"dae_transparency_one.dae", 12, ORANGE},
    {"dae_two_sided_faces.dae", 24, ORANGE},
    {"fbx_6100.fbx", 0, nullptr, nullptr, "FBX 6.1 (version 6100) is not read"},
    {"fbx_embedded_png.fbx", 12, QUARTERS},
    {"fbx_embedded_tga.fbx", 12, QUARTERS},
    {"gltf_color_ushort.glb", 12, "CBMroygw", "", nullptr},
    {"gltf_control.glb", 12, "RYGBo", "R<G B<Y R^B G^Y Y~", nullptr},
    {"gltf_draco.glb", 12, "RYGBo", "R<G B<Y B^R Y^G", nullptr},
    {"gltf_emissive_only.glb", 12, "RYGBo", "R<G R^B Y=", nullptr},
    {"gltf_glass.glb", 24, "OW", "#1", nullptr},
    {"gltf_gltfpack_default.glb", 12, QUARTERS},
    {"gltf_gltfpack_meshopt.glb", 12, QUARTERS},
    {"gltf_instancing.glb", 36, "O", "_", nullptr},
    {"gltf_ktx2.glb", 12, "W", "#1", "KTX2"},
    {"gltf_morph_default.glb", 12, "O", "A", nullptr},
    {"gltf_negative_scale.glb", 12, "RYGBo", "G<R Y<B R^B G^Y", nullptr},
    {"gltf_quantized.glb", 12, ORANGE},
    {"gltf_single_sided_outline.glb", 24, "OK", "#1", nullptr},
    {"gltf_skin_armature.glb", 24, "OB", "O^B #1", nullptr},
    {"gltf_skin_no_bind.glb", 24, "OB", "O^B #1", nullptr},
    {"gltf_sparse.glb", 12, "O", "A", nullptr},
    {"gltf_specgloss.glb", 12, QUARTERS},
    {"gltf_specgloss_metal.glb", 12, ORANGE},
    {"gltf_unlit.glb", 12, "RYGBo", "R<G R^B Y=", nullptr},
    {"gltf_unpadded_json.glb", 12, QUARTERS},
    {"gltf_uv1.glb", 12, QUARTERS},
    {"gltf_uv_ushort.glb", 12, QUARTERS},
    {"gltf_webp.glb", 12, QUARTERS},
    {"obj_gz.obj.gz", 12, GREY},
    {"obj_map_d_mask.obj", 2, "G", "+", nullptr},
    {"obj_no_usemtl.obj", 12, QUARTERS},
    {"obj_png_alpha.obj", 2, "G", "+", nullptr},
    {"obj_texture_bmp.obj", 12, QUARTERS},
    {"obj_texture_png.obj", 12, QUARTERS},
    {"obj_texture_tga.obj", 12, QUARTERS},
    {"obj_texture_tif.obj", 12, QUARTERS},
    {"obj_usemtl_first.obj", 12, QUARTERS},
    {"obj_zip.zip", 12, QUARTERS},
    {"off_comment_between.off", 12, GREY},
    {"off_counts_glued.off", 12, GREY},
    {"off_counts_on_first_line.off", 12, GREY},
    {"off_face_colors.off", 12, "RGM", "M^R R<G", nullptr},
    {"off_vertex_colors_255.off", 12, ORANGE},
    {"ply_one_face_short.ply", 0, nullptr, nullptr, "face 7 is missing"},
    {"points.ply", 0, "ROY", "Y^O O^R", nullptr},
    {"points.xyz", 0, "ROY", "", nullptr},
    {"points_splat.ply", 0, "O", "", "Gaussian splats"},
    {"step_header.step", 0, nullptr, nullptr, "STEP is not read"},
    {"usdz_cube.usdz", 0, nullptr, nullptr, "USD is not read"},
};

enum { SIDE = 96 };

static float brightness(ph_vec3 c) { return fmaxf(c.x, fmaxf(c.y, c.z)); }

/* 0 for the background. */
static char hue_at(picture drawn, int x, int y) {
  ph_vec3 c = color_at(drawn, x, y);
  if (is_near(c, color_at(drawn, 0, 0), 0)) return 0;
  float high = brightness(c), range = high - fminf(c.x, fminf(c.y, c.z));
  if (high < 24) return 'K';
  if (range < 0.35f * high) return 'W';
  float sixths = high == c.x   ? (c.y - c.z) / range
                 : high == c.y ? 2 + (c.z - c.x) / range
                               : 4 + (c.x - c.y) / range;
  return "ROOYYYGGGGGCCCBBBBBMMMRR"[(int)(4 * sixths + 24) % 24];
}

typedef struct {
  double count, x, y, brightest;
} patch;

/* Hue 0 stands for any. */
static patch patch_of(picture drawn, char hue) {
  patch found = {0};
  for (int i = 0; i < SIDE * SIDE; i++) {
    int x = i % SIDE, y = i / SIDE;
    char own = hue_at(drawn, x, y);
    if (own && (!hue || own == hue))
      found = (patch){found.count + 1, found.x + x, found.y + y,
                      fmax(found.brightest, brightness(color_at(drawn, x, y)))};
  }
  return (patch){found.count, found.x / found.count, found.y / found.count, found.brightest};
}

static bool is_unshaded(picture drawn, char hue) {
  patch all = patch_of(drawn, hue);
  int bright = 0;
  for (int i = 0; i < SIDE * SIDE; i++)
    bright += hue_at(drawn, i % SIDE, i / SIDE) == hue &&
              brightness(color_at(drawn, i % SIDE, i / SIDE)) > 0.9 * all.brightest;
  return bright > 0.8 * all.count;
}

static int covered_in(picture drawn, int line, bool is_column) {
  int count = 0;
  for (int i = 0; i < SIDE; i++)
    count += hue_at(drawn, is_column ? line : i, is_column ? i : line) != 0;
  return count;
}

static int shapes_in_a_row(picture drawn) {
  int count = 0;
  for (int x = 1; x < SIDE; x++)
    count += covered_in(drawn, x, true) && !covered_in(drawn, x - 1, true);
  return count;
}

static bool has_outline(picture drawn, char kind) {
  int top = SIDE, height = 0, widest = 0;
  for (int y = SIDE; y-- > 0;) {
    int width = covered_in(drawn, y, false);
    if (width > 0) top = y, height++;
    if (width > widest) widest = width;
  }
  bool has_narrow_top = covered_in(drawn, top + height / 5, false) < 0.6 * widest;
  if (kind == '_') return widest > 2 * height;
  if (kind == '|') return height > 2 * widest;
  return has_narrow_top &&
         (covered_in(drawn, top + height * 4 / 5, false) < 0.6 * widest) == (kind == '+');
}

static bool holds(picture drawn, const char *fact) {
  if (fact[0] == '#') return shapes_in_a_row(drawn) == fact[1] - '0';
  if (fact[1] == '<') return patch_of(drawn, fact[0]).x < patch_of(drawn, fact[2]).x;
  if (fact[1] == '^') return patch_of(drawn, fact[0]).y < patch_of(drawn, fact[2]).y;
  if (fact[1] == '~') return !is_unshaded(drawn, fact[0]);
  return fact[1] == '=' ? is_unshaded(drawn, fact[0]) : has_outline(drawn, fact[0]);
}

static void check_picture(const char *path, const sample *wanted) {
  picture drawn = LEVELS(path, "--size", "96x96", "--samples", "1", "--threads", "1");
  double covered = patch_of(drawn, 0).count;
  for (const char *hue = "ROYGCBMWK"; *hue; hue++) {
    double share = patch_of(drawn, *hue).count / covered;
    cr_expect(strchr(wanted->seen, *hue) ? share > 0.03
                                         : share < 0.12 || strchr(wanted->seen, tolower(*hue)),
              "%s: %c covers %.0f%%", path, *hue, 100 * share);
  }
  for (const char *fact = wanted->facts; *fact; fact += strcspn(fact, " "), fact += *fact == ' ')
    cr_expect(holds(drawn, fact), "%s: not %.3s", path, fact);
  picture_free(&drawn);
}

Test(cases, each_gives_its_right_result) {
  for (const sample *wanted = SAMPLES; wanted < SAMPLES + COUNT(SAMPLES); wanted++) {
    char path[PATH_MAX];
    snprintf(path, sizeof path, FOLDER "%s", wanted->file);
    if (!wanted->seen) {
      expect_refusal(PINHOLE(path, "--output", "null", "--frames", "1"), 1, wanted->message);
      continue;
    }
    mesh loaded = load_path(path);
    cr_expect_eq(loaded.triangle_count, wanted->triangles, "%s: %u triangles", path,
                 loaded.triangle_count);
    cr_expect(wanted->message ? strstr(warnings, wanted->message) != nullptr : !warnings[0],
              "%s: warns '%s'", path, warnings);
    mesh_free(&loaded);
    check_picture(path, wanted);
  }
}

Test(cases, every_model_in_the_folder_is_listed) {
  glob_t found;
  cr_assert_eq(glob(FOLDER "{3mf,dae,fbx,gltf,obj,off,ply,points,step,usdz}[_.]*", GLOB_BRACE,
                    nullptr, &found),
               0);
  cr_expect_eq(found.gl_pathc, COUNT(SAMPLES));
  globfree(&found);
}
