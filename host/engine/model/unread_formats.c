#include "engine/model/unread_formats.h"

#include <common/extremes.h>
#include <string.h>

#define EXPORT_A_MESH " is not read: export it as glTF, 3MF, OBJ or STL"
#define EXPORT_POINTS " is not read: export it as PLY or XYZ"
#define UNPACK " is not read: unpack it first"

/* A file has `mark` at `offset`, and `inner` in its first kilobyte. Suffixes have spaces round them. */
static const struct {
  const char *mark;
  size_t offset;
  const char *inner, *suffixes, *sentence;
} FORMATS[] = {
    {"ISO-10303-21", 0, "", " step stp p21 stpz ", "STEP" EXPORT_A_MESH},
    {"#usda", 0, "", " usd usda usdc usdz ", "USD" EXPORT_A_MESH},
    {"PXR-USDC", 0, "", "", "USD" EXPORT_A_MESH},
    {"PK\3\4", 0, "PXR-USDC", "", "USD" EXPORT_A_MESH},
    {"PK\3\4", 0, "#usda ", "", "USD" EXPORT_A_MESH},
    {"S      1", 72, "", " iges igs ", "IGES" EXPORT_A_MESH},
    {"3D Geometry File Format", 0, "", " 3dm ", "Rhino's 3DM" EXPORT_A_MESH},
    {"AC10", 0, "", " dwg ", "DWG" EXPORT_A_MESH},
    {"Ogawa", 0, "", " abc ", "Alembic" EXPORT_A_MESH},
    {"# vtk DataFile", 0, "", " vtk vtp vtu ", "VTK" EXPORT_A_MESH},
    {"#VRML", 0, "", " wrl vrml wrz ", "VRML" EXPORT_A_MESH},
    {nullptr, 0, "", " skp ", "SketchUp's format" EXPORT_A_MESH},
    {nullptr, 0, "", " sldprt sldasm ", "SolidWorks' format" EXPORT_A_MESH},
    {nullptr, 0, "", " f3d f3z ", "Fusion's format" EXPORT_A_MESH},
    {nullptr, 0, "", " fcstd ", "FreeCAD's format" EXPORT_A_MESH},
    {nullptr, 0, "", " scad ", "OpenSCAD's language" EXPORT_A_MESH},
    {"LASF", 0, "", " las laz ", "LAS" EXPORT_POINTS},
    {"ASTM-E57", 0, "", " e57 ", "E57" EXPORT_POINTS},
    {"# .PCD", 0, "", " pcd ", "PCD" EXPORT_POINTS},
    {"\xABKTX 20\xBB", 0, "", " ktx2 ", "KTX2 is a format of texture, and is not read"},
    {"7z\xBC\xAF\x27\x1C", 0, "", "", "7z" UNPACK},
    {"Rar!\x1A\x07", 0, "", "", "RAR" UNPACK},
    {"\375"
     "7zXZ",
     0, "", "", "xz" UNPACK},
    {"BZh", 0, "1AY&SY", "", "bzip2" UNPACK},
    {"\x28\xB5\x2F\xFD", 0, "", "", "Zstandard" UNPACK},
    {"ustar", 257, "", "", "tar" UNPACK},
};

enum { FORMAT_COUNT = sizeof FORMATS / sizeof *FORMATS, HEAD_SIZE = 1024 };

static bool has_at(ph_bytes bytes, size_t offset, const char *mark) {
  return bytes.size >= offset + strlen(mark) &&
         memcmp(bytes.data + offset, mark, strlen(mark)) == 0;
}

static bool is_listed(const char *suffixes, const char *suffix) {
  char spaced[32];
  (void)snprintf(spaced, sizeof spaced, " %s ", suffix);
  return suffix[0] && strstr(suffixes, spaced);
}

static const char *describe_by_suffix(const char *suffix) {
  for (size_t i = 0; i < FORMAT_COUNT; i++)
    if (is_listed(FORMATS[i].suffixes, suffix)) return FORMATS[i].sentence;
  return nullptr;
}

const char *describe_unread_format(const ph_source *source, bool by_content_alone) {
  ph_bytes head = {source->bytes.data, lesser(source->bytes.size, (size_t)HEAD_SIZE)};
  if (has_at(head, 0, "\xEF\xBB\xBF")) head = (ph_bytes){head.data + 3, head.size - 3};
  for (size_t i = 0; i < FORMAT_COUNT; i++)
    if (FORMATS[i].mark && has_at(head, FORMATS[i].offset, FORMATS[i].mark) &&
        memmem(head.data, head.size, FORMATS[i].inner, strlen(FORMATS[i].inner)))
      return FORMATS[i].sentence;
  return by_content_alone ? nullptr : describe_by_suffix(source->suffix);
}

bool is_unread_model_suffix(const char *suffix) {
  return strcmp(suffix, "ktx2") != 0 && describe_by_suffix(suffix);
}

const char *plugin_for_format(const ph_source *source) {
  if (is_listed(" gltf glb ", source->suffix) || has_at(source->bytes, 0, "glTF")) return "gltf";
  if (is_listed(" 3mf ", source->suffix)) return "3mf";
  if (has_at(source->bytes, 0, "PK\3\4")) return "zip";
  return has_at(source->bytes, 0, "\x1F\x8B") ? "gzip" : "assimp";
}
