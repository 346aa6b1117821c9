/* Other people's files, against assimp's own reading of them. */
#include <assimp/cimport.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <glob.h>
#include <string.h>

#include "import/loading.h"

typedef struct {
  uint32_t triangles;
  ph_vec3 low, high;
} survey;

static void add_face(survey *found, const struct aiMesh *part, const struct aiFace *face) {
  if (face->mNumIndices > 2) found->triangles += face->mNumIndices - 2;
  for (unsigned i = 0; i < face->mNumIndices; i++) {
    struct aiVector3D p = part->mVertices[face->mIndices[i]];
    ph_vec3 low = found->low, high = found->high;
    found->low = (ph_vec3){fminf(low.x, p.x), fminf(low.y, p.y), fminf(low.z, p.z)};
    found->high = (ph_vec3){fmaxf(high.x, p.x), fmaxf(high.y, p.y), fmaxf(high.z, p.z)};
  }
}

static survey survey_by_assimp(const char *path) {
  const struct aiScene *scene = aiImportFile(path, aiProcess_PreTransformVertices);
  cr_assert(scene, "%s: %s", path, aiGetErrorString());
  survey found = {0, {INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
  for (unsigned m = 0; m < scene->mNumMeshes; m++)
    for (unsigned f = 0; f < scene->mMeshes[m]->mNumFaces; f++)
      add_face(&found, scene->mMeshes[m], &scene->mMeshes[m]->mFaces[f]);
  aiReleaseImport(scene);
  if (!strstr(path, ".3ds")) return found;
  /* Assimp turns a 3DS model so that y is up. We keep the file's coordinates. */
  return (survey){found.triangles,
                  {found.low.x, -found.high.z, found.low.y},
                  {found.high.x, -found.low.z, found.high.y}};
}

static ph_vec3 in_file(const mesh *loaded, ph_vec3 p) {
  ph_vec3 origin = {(float)loaded->origin[0], (float)loaded->origin[1], (float)loaded->origin[2]};
  return ph_vec3_add(origin, ph_vec3_scale(p, (float)loaded->scale));
}

static void expect_survey(const char *path, survey wanted, ph_vec3 up) {
  mesh ours = load_path(path);
  float tolerance = 1e-5f * ph_vec3_length(ph_vec3_sub(wanted.high, wanted.low));
  cr_expect_eq(ours.triangle_count, wanted.triangles, "%s: %u triangles, not %u", path,
               ours.triangle_count, wanted.triangles);
  cr_expect(is_near(in_file(&ours, ours.low), wanted.low, tolerance) &&
                is_near(in_file(&ours, ours.high), wanted.high, tolerance),
            "%s: wrong bounds", path);
  cr_expect(is_near(ours.up, up, 1e-6f), "%s: wrong up", path);
  mesh_free(&ours);
}

/* Each holds part of a path, and of the cause. */
static const char *const REFUSED[][2] = {
    {"pond.0.ply", "the file is truncated"},
    {"issue623.ply", "a list cannot have a length"},
    {"BoxWithInfinites", "not finite"},
    {"IndexOutOfRange", "out of range"},
    {"MissingBin", "BoxTextured0.bin"},
    {"RecursiveNodes", "its own ancestor"},
    {"SchemaFailures", "'scene' is not an index"},
    {"badArray", "'primitives' is not an array"},
    {"NoScene", "nothing to draw"},
    {"SceneWithoutNodes", "nothing to draw"},
};

/* Assimp cannot read these, or not rightly, so the figures come from their text. */
static const struct {
  const char *name;
  survey wanted;
} BEYOND_ASSIMP[] = {
    {"box_UTF16BE.obj", {12, {-0.5f, -0.5f, -0.5f}, {0.5f, 0.5f, 0.5f}}},
    {"point_cloud.obj",
     {0, {-0.275607f, -0.965401f, 2.54153f}, {-0.207717f, -0.953997f, 2.55411f}}},
    {"wrongTypes", {12, {-0.5f, -0.5f, -0.5f}, {0.5f, 0.5f, 0.5f}}},
    {"simple_skin", {8, {-0.5f, 0, 0}, {0.5f, 2, 0}}},
    {"texcoord_crash", {10, {-1.2f, -1.2f, -0.052591f}, {1.2f, 1.2f, 0}}},
    {"points.ply", {0, {0, 0, 0}, {0, 1, 1}}},
};

static void check_sample(const char *path, ph_vec3 up) {
  for (size_t i = 0; i < COUNT(REFUSED); i++)
    if (strstr(path, REFUSED[i][0])) {
      expect_load_failure(path, REFUSED[i][1]);
      return;
    }
  for (size_t i = 0; i < COUNT(BEYOND_ASSIMP); i++)
    if (strstr(path, BEYOND_ASSIMP[i].name)) {
      expect_survey(path, BEYOND_ASSIMP[i].wanted, up);
      return;
    }
  expect_survey(path, survey_by_assimp(path), up);
}

static void check_samples(const char *pattern, size_t fewest, ph_vec3 up) {
  glob_t found;
  cr_assert_eq(glob(pattern, GLOB_BRACE, nullptr, &found), 0, "nothing matches %s", pattern);
  cr_expect_geq(found.gl_pathc, fewest);
  for (size_t i = 0; i < found.gl_pathc; i++) check_sample(found.gl_pathv[i], up);
  globfree(&found);
}

static const ph_vec3 Y_UP = {0, 1, 0}, Z_UP = {0, 0, 1};

Test(samples, obj) { check_samples("{" ASSIMP_MODELS "/OBJ/*.obj," BUNNY "}", 23, Y_UP); }

Test(samples, stl) { check_samples(ASSIMP_MODELS "/STL/*", 9, Z_UP); }

Test(samples, ply) { check_samples(ASSIMP_MODELS "/PLY/*", 8, Y_UP); }

Test(samples, gltf) { check_samples(ASSIMP_MODELS "/glTF2/{*,*/*}/*.{gltf,glb}", 46, Y_UP); }

Test(samples, glmark2) { check_samples("/usr/share/glmark2/models/*.3ds", 5, Z_UP); }
