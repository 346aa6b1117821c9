#include "import/gltf/document.h"

#include <common/text_decode.h>

#include "support/import/numbers.h"

/* Instances, compression and accessors without data let a few bytes ask for any amount of work. */
#ifndef FREE_EXPANSION
#define FREE_EXPANSION (1 << 24)
#endif
enum { EXPANSION_PER_BYTE = 64, BYTES_PER_VERTEX = 16 };

enum { GLB_HEADER_SIZE = 12, CHUNK_HEADER_SIZE = 8 };

const char *const LIST_NAMES[LIST_COUNT] = {"accessors", "buffers", "bufferViews", "images",
                                            "materials", "meshes",  "nodes",       "samplers",
                                            "scenes",    "skins",   "textures"};

bool document_fail(document *doc, const char *format, ...) {
  char cause[PH_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  if (!doc->failed) ph_fail(doc->host, "%s: %s", doc->source->name, cause);
  doc->failed = true;
  return false;
}

void document_warn(document *doc, const char *place, const char *cause) {
  if (doc->warning_count < MAX_WARNINGS)
    (void)snprintf(doc->warnings[doc->warning_count++], sizeof *doc->warnings, "%s%s", place,
                   cause);
}

void document_give_warnings(const document *doc) {
  for (int i = 0; i < doc->warning_count; i++)
    ph_warn(doc->host, "%s: %s", doc->source->name, doc->warnings[i]);
  if (doc->omitted[0]) ph_warn(doc->host, "%s: drawn without %s", doc->source->name, doc->omitted);
}

bool document_goes_on(document *doc, float fraction) {
  if (!doc->host->progress(doc->host, fraction)) doc->failed = true;
  return !doc->failed;
}

void document_omit(document *doc, const char *feature) {
  size_t used = strlen(doc->omitted), length = strlen(feature);
  for (const char *at = doc->omitted; length > 0 && (at = strstr(at, feature)); at++)
    if ((at == doc->omitted || at[-1] == ' ') && (at[length] == ',' || !at[length])) return;
  (void)snprintf(doc->omitted + used, sizeof doc->omitted - used, "%s%s", used ? ", " : "",
                 feature);
}

uint64_t expansion_limit(const document *doc) {
  return FREE_EXPANSION + EXPANSION_PER_BYTE * doc->bytes_read;
}

static void *allocate_in(document *doc, array *blocks, uint64_t count, size_t item_size) {
  if (doc->failed) return nullptr;
  uint64_t limit = BYTES_PER_VERTEX * expansion_limit(doc);
  if (count > (limit - doc->bytes_allocated) / item_size || count > SIZE_MAX / item_size) {
    document_fail(doc, "its data expands past the limit of %llu MiB for a file of this size",
                  (unsigned long long)limit >> 20);
    return nullptr;
  }
  doc->bytes_allocated += count * item_size;
  void **kept = array_add(blocks, sizeof *kept);
  if (kept) *kept = large_zeroed((size_t)count, item_size);
  if (kept && *kept) return *kept;
  document_fail(doc, "out of memory");
  return nullptr;
}

void *document_allocate(document *doc, uint64_t count, size_t item_size) {
  return allocate_in(doc, &doc->temporary, count, item_size);
}

void *document_allocate_lasting(document *doc, uint64_t count, size_t item_size) {
  return allocate_in(doc, doc->lasting, count, item_size);
}

void free_blocks(array *blocks) {
  for (size_t i = 0; i < blocks->count; i++) free(((void **)blocks->items)[i]);
  free(blocks->items);
  *blocks = (array){0};
}

static bool is_binary_chunk(ph_bytes file, size_t at) {
  return at + CHUNK_HEADER_SIZE <= file.size && memcmp(file.data + at + 4, "BIN", 4) == 0;
}

static bool take_chunk(document *doc, ph_bytes file, size_t at, ph_bytes *chunk) {
  size_t start = at + CHUNK_HEADER_SIZE, size = little_endian_32(file.data + at);
  if (size > file.size - start)
    return document_fail(doc, "byte %zu: the file is truncated: a chunk runs past its end", at);
  *chunk = (ph_bytes){file.data + start, size};
  return true;
}

/* Some writers do not pad the JSON, some leave its padding out of its length, and some get the
 * header's length wrong. So the chunks are trusted over the header. */
static bool split_glb(document *doc, ph_bytes *json) {
  ph_bytes file = doc->source->bytes;
  if (file.size < GLB_HEADER_SIZE + CHUNK_HEADER_SIZE)
    return document_fail(doc, "byte %zu: the file is truncated in its header", file.size);
  uint32_t version = little_endian_32(file.data + 4), stated = little_endian_32(file.data + 8);
  if (version != 2)
    return document_fail(doc, "byte 4: this is GLB version %u, %s", version,
                         version == 1 ? "which needs the assimp plugin" : "and only 2 is known");
  if (stated > file.size + 3)
    return document_fail(doc, "byte %zu: the file is truncated: its header counts %u bytes",
                         file.size, stated);
  if (memcmp(file.data + GLB_HEADER_SIZE + 4, "JSON", 4) != 0)
    return document_fail(doc, "byte 16: the first chunk is not JSON");
  if (!take_chunk(doc, file, GLB_HEADER_SIZE, json)) return false;
  size_t next = GLB_HEADER_SIZE + CHUNK_HEADER_SIZE + json->size;
  if (!is_binary_chunk(file, next)) next = (next + 3) / 4 * 4;
  return !is_binary_chunk(file, next) || take_chunk(doc, file, next, &doc->binary_chunk);
}

static bool ends_in_brace(text_span text) {
  while (text.length > 0 && (uint8_t)text.start[text.length - 1] <= ' ') text.length--;
  return text.length > 0 && text.start[text.length - 1] == '}';
}

static void explain_bad_json(document *doc, text_span text, size_t offset, bool is_glb) {
  const char *cause = offset + 1 >= text.length || !ends_in_brace(text)
                          ? "the file is truncated: its JSON does not end"
                          : "this is not valid JSON";
  size_t line = 1;
  for (size_t i = 0; i < offset && i < text.length; i++)
    line += text.start[i] == '\n' ||
            (text.start[i] == '\r' && (i + 1 == text.length || text.start[i + 1] != '\n'));
  if (is_glb)
    document_fail(doc, "byte %zu: %s", GLB_HEADER_SIZE + CHUNK_HEADER_SIZE + offset, cause);
  else
    ph_fail(doc->host, "%s:%zu: %s", doc->source->name, line, cause);
  doc->failed = true;
}

static bool parse(document *doc, ph_bytes json, bool is_glb) {
  decoded_text decoded;
  if (!text_decode(&decoded, json.data, json.size)) return document_fail(doc, "out of memory");
  text_span text = decoded.text;
  /* The parser may look at the byte after a text that ends inside an object. */
  const char *end = text.start + text.length;
  char *ended = ends_in_brace(text) ? malloc(text.length + 1) : nullptr;
  if (ended) {
    memcpy(ended, text.start, text.length);
    ended[text.length] = '\0';
    doc->root = cJSON_ParseWithLengthOpts(ended, text.length + 1, &end, false);
    end = text.start + (end - ended);
  }
  if (!ended && ends_in_brace(text))
    document_fail(doc, "out of memory");
  else if (!cJSON_IsObject(doc->root))
    explain_bad_json(doc, text, (size_t)(end - text.start), is_glb);
  free(ended);
  free(decoded.copy);
  return !doc->failed;
}

static bool check_version(document *doc) {
  const cJSON *asset = cJSON_GetObjectItemCaseSensitive(doc->root, "asset");
  const char *least = cJSON_GetStringValue(cJSON_GetObjectItemCaseSensitive(asset, "minVersion"));
  const char *version = cJSON_GetStringValue(cJSON_GetObjectItemCaseSensitive(asset, "version"));
  if (cJSON_IsObject(cJSON_GetObjectItemCaseSensitive(doc->root, "bufferViews")))
    return document_fail(doc, "this is glTF 1.0, which needs the assimp plugin");
  if (least && strtol(least, nullptr, 10) >= 2 && strcmp(least, "2.0") != 0 &&
      strcmp(least, "2") != 0)
    return document_fail(doc, "it needs glTF %.20s, and only 2.0 is known", least);
  if (version && strtol(version, nullptr, 10) > 2)
    return document_fail(doc, "this is glTF %.20s, and only 2.0 is known", version);
  return true;
}

static bool index_list(document *doc, list_kind kind) {
  const cJSON *list = cJSON_GetObjectItemCaseSensitive(doc->root, LIST_NAMES[kind]);
  if (!list || cJSON_IsNull(list)) return true;
  if (!cJSON_IsArray(list)) return document_fail(doc, "'%s' is not an array", LIST_NAMES[kind]);
  list_item *items = document_allocate(doc, (uint64_t)cJSON_GetArraySize(list), sizeof *items);
  doc->lists[kind] = items;
  for (const cJSON *each = list->child; items && each; each = each->next)
    items[doc->counts[kind]++].json = each;
  return items != nullptr;
}

bool document_open(document *doc, const ph_host *host, const ph_source *source, array *lasting) {
  *doc = (document){
      .host = host, .source = source, .bytes_read = source->bytes.size, .lasting = lasting};
  ph_bytes json = source->bytes;
  bool is_glb = json.size >= 4 && memcmp(json.data, "glTF", 4) == 0;
  bool ok = (!is_glb || split_glb(doc, &json)) && parse(doc, json, is_glb) && check_version(doc);
  for (list_kind kind = 0; ok && kind < LIST_COUNT; kind++) ok = index_list(doc, kind);
  return ok;
}

void document_close(document *doc) {
  cJSON_Delete(doc->root);
  free_blocks(&doc->temporary);
}
