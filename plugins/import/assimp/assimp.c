/* Every format that is not ours, through assimp. On broken files it can crash, spin, print, or ask
 * for all memory, so it runs in a child process. */
#include <assimp/cimport.h>
#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <common/text_cursor.h>

#include "import/assimp/child.h"
#include "import/assimp/files.h"
#include "import/assimp/nodes.h"
#include "support/import/numbers.h"

#define MIB ((uint64_t)1 << 20)

typedef struct {
  lent_files files;
  ph_bytes bytes;
  struct aiPropertyStore *options;
  const char *hidden_fault;
} reading;

typedef struct {
  const char *theirs, *ours;
} rewording;

/* Assimp drops or bends the faces that these spoil, and only its log says so. It draws much
 * of glTF 2.0 wrongly. */
static const rewording HIDDEN_FAULTS[] = {
    {"file format: glTF2 Importer", "glTF 2.0 needs the gltf plugin, which is not installed"},
    {"out-of-range indices", "a face has a vertex index that is out of range"},
    {"Vertex index is out of range", "a face has a vertex index that is out of range"},
    {"in the header is incorrect", "the file is truncated: it has less than its header counts"},
    {nullptr, nullptr}};

static const rewording OBSCURE_CAUSES[] = {
    {"bad_alloc", "assimp needs more memory than it may have for this file"},
    {"Chunk is too large", "the file is truncated: a chunk runs past its end"},
    {"Failed to open file", "the archive is truncated or broken"},
    {nullptr, nullptr}};

static const char *reworded(const rewording *list, const char *text, const char *otherwise) {
  while (list->theirs && !strstr(text, list->theirs)) list++;
  return list->ours ? list->ours : otherwise;
}

static void watch_log(const char *line, char *context) {
  reading *read = (reading *)context;
  read->hidden_fault = reworded(HIDDEN_FAULTS, line, read->hidden_fault);
  if (strstr(line, "Found a matching importer")) read->files.model = read->bytes;
}

/* Assimp offers a glTF file to its readers for versions 1 and 2, and both decline a broken one
 * without a word. To hear the cause, we show them a sound file until one has accepted it. */
static void ask_for_cause(reading *read, bool is_text) {
  static const char glb[] =
      "glTF\2\0\0\0\x30\0\0\0\x1C\0\0\0JSON{\"asset\":{\"version\":\"2.0\"}} ";
  size_t skipped = is_text ? 20 : 0;
  read->files.model = (ph_bytes){(const uint8_t *)glb + skipped, sizeof glb - 1 - skipped};
  aiImportFileExWithProperties(read->files.name, 0, &read->files.io, read->options);
}

static size_t line_at(ph_bytes text, size_t offset) {
  size_t line = 1;
  for (size_t i = 0; i < offset && i < text.size; i++) line += text.data[i] == '\n';
  return line;
}

/* In thousandths, or 0. */
static unsigned fbx_version(ph_bytes file) {
  static const char binary[] = "Kaydara FBX Binary", key[] = "FBXVersion:";
  if (file.size >= 27 && memcmp(file.data, binary, sizeof binary - 1) == 0)
    return little_endian_32(file.data + 23);
  const char *at = memmem(file.data, file.size, key, sizeof key - 1);
  if (!at) return 0;
  text_cursor cursor = {at + sizeof key - 1, (const char *)file.data + file.size, 1};
  uint64_t version = 0;
  if (text_has_word(&cursor)) text_read_digits(cursor.at, cursor.end, &version);
  return (unsigned)version;
}

static void explain_refusal(const ph_host *host, const char *name, reading *read,
                            format_traits format) {
  if (format.is_gltf && strstr(aiGetErrorString(), "No suitable reader"))
    ask_for_cause(read, format.is_text);
  static const char json_error[] = "JSON parse error, offset ";
  const char *cause = aiGetErrorString(), *json = strstr(cause, json_error);
  if (json && format.is_text) {
    char *rest;
    size_t offset = strtoul(json + sizeof json_error - 1, &rest, 10);
    ph_fail(host, "%s:%zu: %s%s", name, line_at(read->bytes, offset),
            offset < read->bytes.size ? "this is not valid JSON" : "the file is truncated", rest);
  } else if (strstr(cause, "FBX-DOM unsupported, old format")) {
    unsigned version = fbx_version(read->bytes);
    ph_fail(host, "%s: FBX %u.%u (version %u) is not read: export it as FBX 7.1 (2011) or later",
            name, version / 1000, version / 100 % 10, version);
  } else {
    ph_fail(host, "%s: %s", name,
            reworded(OBSCURE_CAUSES, cause, cause[0] ? cause : "assimp cannot read it"));
  }
}

/* A GLB file states its length, which assimp does not check. */
static bool check_length(const ph_host *host, const ph_source *source) {
  const uint8_t *at = source->bytes.data;
  size_t size = source->bytes.size;
  if (size < 12 || memcmp(at, "glTF", 4) != 0) return true;
  uint32_t stated = little_endian_32(at + 8);
  return stated <= size ||
         ph_fail(host, "%s: byte %zu: the file is truncated: its header counts %u bytes",
                 source->name, size, stated);
}

/* Runs in the child, whose exit frees everything. */
static const ph_model *read_in_child(const ph_host *host, const ph_source *source) {
  if (!check_length(host, source)) return nullptr;
  const char *suffix = suffix_of_content(source->bytes);
  if (!suffix) suffix = source->suffix;
  format_traits format = traits_of(suffix);
  static reading read;
  read = (reading){.bytes = source->bytes, .options = aiCreatePropertyStore()};
  decoded_text decoded; /* Assimp takes only UTF-8 with no byte-order mark. */
  if (format.is_text && text_decode(&decoded, read.bytes.data, read.bytes.size))
    read.bytes = (ph_bytes){(const uint8_t *)decoded.text.start, decoded.text.length};
  lend_files(&read.files, source, read.bytes, suffix);

  aiSetImportPropertyInteger(read.options, AI_CONFIG_IMPORT_NO_SKELETON_MESHES, 1);
  aiSetImportPropertyInteger(read.options, AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS, 0);
  aiAttachLogStream(&(struct aiLogStream){watch_log, (char *)&read});
  unsigned steps = aiProcess_GenUVCoords | aiProcess_TransformUVCoords;
  const struct aiScene *scene =
      aiImportFileExWithProperties(read.files.name, steps, &read.files.io, read.options);
  if (read.hidden_fault)
    ph_fail(host, "%s: %s", source->name, read.hidden_fault);
  else if (!scene)
    explain_refusal(host, source->name, &read, format);
  else if (!scene->mRootNode)
    ph_fail(host, "%s: there are no faces to draw", source->name);
  else
    return flatten_scene(host, source, scene, format);
  return nullptr;
}

static const ph_model *read_model(const ph_host *host, const ph_source *source) {
  /* Compressed formats swell a hundredfold, and IFC takes a second for a megabyte. */
  static const child_limits limits = {
      .seconds = 20, .seconds_per_mib = 5, .memory = 2048 * MIB, .memory_per_byte = 256};
  return read_with_child(host, source, read_in_child, &limits);
}

static uint32_t probe(const ph_source *source) {
  if (suffix_of_content(source->bytes)) return PH_MATCH_CONTENT;
  /* Assimp claims these, but of STEP it reads only IFC. */
  if (strcmp(source->suffix, "step") == 0 || strcmp(source->suffix, "stp") == 0)
    return PH_MATCH_NONE;
  char dotted[32];
  (void)snprintf(dotted, sizeof dotted, ".%s", source->suffix);
  return source->suffix[0] && aiIsExtensionSupported(dotted) ? PH_MATCH_SUFFIX : PH_MATCH_NONE;
}

static const ph_import_functions functions = {probe, read_model, received_model_release};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "assimp",
    .summary = "FBX, Collada, 3MF, 3DS and more, through assimp",
    .functions = &functions,
    .extension = received_model_extension,
};
