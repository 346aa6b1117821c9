#include "import/assimp/formats.h"

#include "support/import/array.h"
#include "support/import/scanner.h"

/* A file starts with `start`, after any white space, and has `mark` in its first megabyte. */
static const struct {
  const char *start, *mark, *suffix;
} SIGNATURES[] = {
    {"glTF", "", "glb"},
    {"{", "\"asset\"", "gltf"},
    {"{", "\"bufferView", "gltf"},
    {"Kaydara FBX Binary", "", "fbx"},
    {";", "FBXHeaderExtension", "fbx"},
    {"<", "<COLLADA", "dae"},
    {"<", "<amf", "amf"},
    {"<", "<X3D", "x3d"},
    {"BLENDER", "", "blend"},
    {"xof ", "", "x"},
    {"AC3D", "", "ac"},
    {"IDP2", "", "md2"},
    {"IDP3", "", "md3"},
    {"MS3D000000", "", "ms3d"},
    {"*3DSMAX_ASCIIEXPORT", "", "ase"},
    {"ISO-10303-21", "IFC2X", "ifc"},
};

/* One chunk of type "MM", whose first part is the version or the scene. */
static bool is_3ds(ph_bytes bytes) {
  return bytes.size >= 16 && memcmp(bytes.data, "MM", 2) == 0 &&
         (memcmp(bytes.data + 6, "\2\0\12\0", 4) == 0 || memcmp(bytes.data + 6, "==", 2) == 0);
}

const char *suffix_of_content(ph_bytes bytes) {
  if (is_3ds(bytes)) return "3ds";
  decoded_text head;
  if (!decode_head(&head, bytes)) return nullptr;
  const char *at = head.text.start, *end = at + head.text.length, *suffix = nullptr;
  while (at < end && (*at == ' ' || *at == '\t' || text_is_newline(*at))) at++;
  size_t size = (size_t)(end - at);
  for (size_t i = 0; i < COUNT(SIGNATURES) && !suffix; i++) {
    const char *start = SIGNATURES[i].start, *mark = SIGNATURES[i].mark;
    if (size >= strlen(start) && memcmp(at, start, strlen(start)) == 0 &&
        memmem(at, size, mark, strlen(mark)))
      suffix = SIGNATURES[i].suffix;
  }
  free(head.copy);
  return suffix;
}

format_traits traits_of(const char *suffix) {
  static const struct {
    const char *suffix;
    format_traits traits;
  } known[] = {
      {"gltf", {.is_text = true, .is_gltf = true}},
      {"glb", {.is_gltf = true}},
      {"3mf", {.z_up = true, .srgb_materials = true}},
      {"amf", {.z_up = true, .srgb_materials = true}},
      {"blend", {.z_up = true}},
      {"3ds", {.lacks_normals = true, .root_converts = true}},
      {"ase", {.is_text = true, .root_converts = true}},
      {"ac", {.is_text = true}},
      {"off", {.is_text = true}},
      {"x3d", {.is_text = true}},
      {"dae", {.is_text = true, .root_converts = true, .root_has_unit = true}},
      {"zae", {.root_converts = true, .root_has_unit = true}},
      {"dxf", {.root_converts = true}},
      {"fbx", {.root_converts = true}},
  };
  for (size_t i = 0; i < COUNT(known); i++)
    if (strcmp(suffix, known[i].suffix) == 0) return known[i].traits;
  return (format_traits){0};
}
