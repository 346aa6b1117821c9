#include "import/gltf/buffers.h"

#include <limits.h>
#include <strings.h>

#include "import/gltf/meshopt.h"

enum { MAX_STRIDE = 1 << 16 };

typedef struct {
  ph_bytes bytes;
  uint32_t stride;
} buffer_view;

static int hex_digit(char c) {
  return c >= '0' && c <= '9'                     ? c - '0'
         : (c | 0x20) >= 'a' && (c | 0x20) <= 'f' ? (c | 0x20) - 'a' + 10
                                                  : -1;
}

/* `to` has room for all of `text`. Returns the length. */
static size_t decode_percents(char *to, const char *text) {
  size_t length = 0;
  for (; *text; text++) {
    bool is_escape = text[0] == '%' && hex_digit(text[1]) >= 0 && hex_digit(text[2]) >= 0;
    to[length++] = (char)(is_escape ? 16 * hex_digit(text[1]) + hex_digit(text[2]) : text[0]);
    if (is_escape) text += 2;
  }
  to[length] = '\0';
  return length;
}

/* Takes either alphabet, white space, and padding or none. Returns the end of what it wrote, or nullptr
 * for any other character. `to` may be `text`. */
static uint8_t *decode_base64(uint8_t *to, const uint8_t *text, size_t length) {
  enum { SKIPPED = 64, FOREIGN = 128 };
  static const char alphabet[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  uint8_t values[256];
  memset(values, FOREIGN, sizeof values);
  for (uint8_t i = 0; i < 64; i++) values[(uint8_t)alphabet[i]] = i;
  values['-'] = 62, values['_'] = 63;
  values['='] = values[' '] = values['\t'] = values['\r'] = values['\n'] = SKIPPED;

  size_t i = 0;
  for (; i + 4 <= length; i += 4) {
    uint32_t a = values[text[i]], b = values[text[i + 1]];
    uint32_t c = values[text[i + 2]], d = values[text[i + 3]];
    if ((a | b | c | d) >= SKIPPED) break;
    *to++ = (uint8_t)(a << 2 | b >> 4);
    *to++ = (uint8_t)(b << 4 | c >> 2);
    *to++ = (uint8_t)(c << 6 | d);
  }
  for (uint32_t bits = 0, held = 0; i < length; i++) {
    uint32_t value = values[text[i]];
    if (value == FOREIGN) return nullptr;
    if (value == SKIPPED) continue;
    bits = (bits & 0xFF) << 6 | value;
    held += 6;
    if (held < 8) continue;
    held -= 8;
    *to++ = (uint8_t)(bits >> held);
  }
  return to;
}

static bool read_data_uri(object owner, const char *uri, ph_bytes *bytes) {
  static const char mark[] = ";base64";
  const size_t mark_length = sizeof mark - 1;
  const char *comma = strchr(uri, ',');
  if (!comma) return fault(owner, "its data URI has no comma");
  const char *text = comma + 1;
  size_t length = strlen(text);
  uint8_t *data = document_allocate_lasting(owner.doc, length + 1, 1);
  if (!data) return false;
  bool is_base64 = (size_t)(comma - uri) >= mark_length &&
                   strncasecmp(comma - mark_length, mark, mark_length) == 0;
  if (!is_base64 || strchr(text, '%')) {
    length = decode_percents((char *)data, text);
    text = (const char *)data;
  }
  const uint8_t *end =
      is_base64 ? decode_base64(data, (const uint8_t *)text, length) : data + length;
  if (!end) return fault(owner, "its data URI is not valid base64");
  *bytes = (ph_bytes){data, (size_t)(end - data)};
  return true;
}

bool read_uri(object owner, const char *uri, ph_bytes *bytes) {
  if (strncasecmp(uri, "data:", 5) == 0) return read_data_uri(owner, uri, bytes);
  const ph_source *source = owner.doc->source;
  char name[PATH_MAX];
  if (strlen(uri) >= sizeof name) return fault(owner, "its URI is too long for a file's name");
  const char *path = strncasecmp(uri, "file://", 7) == 0 ? uri + 7 : uri;
  decode_percents(name, path);
  /* Many exporters write the name as it is, with any percent sign in it. */
  return source->read_beside(source, name, bytes) ||
         (strcmp(name, path) != 0 && source->read_beside(source, path, bytes)) ||
         fault(owner, "cannot read the %s '%.200s'%s", owner.list == IMAGES ? "texture" : "buffer",
               name, strstr(path, "://") ? ": nothing is fetched from a network" : "");
}

/* The host gives a file the same bytes however often it is named, and it must count once. */
static void count_bytes(object buffer, ph_bytes bytes) {
  enum { BUFFERS_SEARCHED = 4096 };
  document *doc = buffer.doc;
  if (buffer.index >= BUFFERS_SEARCHED) return;
  for (uint32_t i = 0; i < doc->counts[BUFFERS] && i < BUFFERS_SEARCHED; i++) {
    const ph_bytes *other = doc->lists[BUFFERS][i].resolved;
    if (other && other->data == bytes.data) return;
  }
  doc->bytes_read += bytes.size;
}

static const ph_bytes *read_buffer(object buffer) {
  if (*resolved_slot(buffer)) return *resolved_slot(buffer);
  ph_bytes bytes = buffer.doc->binary_chunk;
  const char *uri = get_text(buffer, "uri", nullptr);
  if (uri ? !read_uri(buffer, uri, &bytes)
          : (buffer.index > 0 || !bytes.data) && !fault(buffer, "it has no data"))
    return nullptr;
  if (uri && strncasecmp(uri, "data:", 5) != 0) count_bytes(buffer, bytes);
  ph_bytes *kept = document_allocate(buffer.doc, 1, sizeof *kept);
  if (kept) *kept = bytes;
  return *resolved_slot(buffer) = kept;
}

/* `range` has a buffer, a byteOffset and a byteLength. */
static bool read_range(object range, ph_bytes *bytes) {
  object buffer = get_item(range, "buffer", BUFFERS);
  if (!buffer.json) return fault(range, "it names no buffer");
  const ph_bytes *whole = read_buffer(buffer);
  if (!whole) return false;
  uint64_t offset = get_size(range, "byteOffset", 0), length = get_size(range, "byteLength", 0);
  if (offset + length > whole->size)
    return fault(range, "it ends at byte %llu, but buffers[%u] %s %zu bytes",
                 (unsigned long long)offset + length, buffer.index,
                 get_size(buffer, "byteLength", 0) > whole->size ? "is truncated to" : "has",
                 whole->size);
  *bytes = (ph_bytes){whole->data + offset, (size_t)length};
  return true;
}

static bool make_stable(document *doc, ph_bytes *bytes) {
  ph_bytes file = doc->source->bytes;
  if ((uintptr_t)bytes->data - (uintptr_t)file.data >= file.size) return true;
  uint8_t *copy = document_allocate_lasting(doc, bytes->size, 1);
  if (copy) bytes->data = memcpy(copy, bytes->data, bytes->size);
  return copy != nullptr;
}

/* Without the codec, the view may still have uncompressed data to fall back on. */
static bool read_view_bytes(object view, ph_bytes *bytes) {
  object packed = get_extension(view, "EXT_meshopt_compression");
  if (!packed.json) packed = get_extension(view, "KHR_meshopt_compression");
  bool has_fallback = packed.json && get_text(get_item(view, "buffer", BUFFERS), "uri", nullptr);
  if (!packed.json || (has_fallback && !has_meshopt())) return read_range(view, bytes);
  return read_range(packed, bytes) && make_stable(view.doc, bytes) &&
         decompress_meshopt(packed, *bytes, bytes);
}

static buffer_view *resolve_view(object owner) {
  object view = get_item(owner, "bufferView", BUFFER_VIEWS);
  if (!view.json) fault(owner, "it names no buffer view");
  if (!view.json || *resolved_slot(view)) return view.json ? *resolved_slot(view) : nullptr;
  uint64_t stride = get_size(view, "byteStride", 0);
  buffer_view *made = document_allocate(view.doc, 1, sizeof *made);
  if (stride > MAX_STRIDE) fault(view, "its stride is too large");
  if (stride > MAX_STRIDE || !made || !read_view_bytes(view, &made->bytes)) return nullptr;
  made->stride = (uint32_t)stride;
  return *resolved_slot(view) = made;
}

bool read_buffer_view(object owner, ph_bytes *bytes, uint32_t *stride) {
  const buffer_view *view = resolve_view(owner);
  if (view) *bytes = view->bytes, *stride = view->stride;
  return view != nullptr;
}

bool read_stable_view(object owner, ph_bytes *bytes) {
  buffer_view *view = resolve_view(owner);
  if (!view || !make_stable(owner.doc, &view->bytes)) return false;
  *bytes = view->bytes;
  return true;
}
