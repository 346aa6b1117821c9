#include "import/3mf/package.h"

#include <common/expansion.h>
#include <common/path.h>
#include <common/text_number.h>

#include "support/import/array.h"
#include "support/import/scanner.h"
#include "support/import/zip_memory.h"

enum { MAX_PARTS = 1 << 16, PIECE_SIZE = 1 << 16 };

/* FNV-1a. */
static uint64_t hash_of_path(const char *path) {
  uint64_t hash = 0xCBF29CE484222325u;
  for (const char *at = path + strspn(path, "/"); *at; at++) {
    char c = *at;
    if (c == '%' && text_hex_digit(at[1]) >= 0 && text_hex_digit(at[2]) >= 0) {
      c = (char)(16 * text_hex_digit(at[1]) + text_hex_digit(at[2]));
      at += 2;
    }
    hash = (hash ^ (uint8_t)(c == '\\' ? '/' : text_lower(c))) * 0x100000001B3u;
  }
  return hash;
}

const char *package_part_name(const package *from, uint32_t part) {
  const char *name = zip_get_name(from->zip, part, ZIP_FL_ENC_RAW);
  return name ? name : "";
}

uint32_t package_find(const package *from, const char *path) {
  return index_map_get(&from->parts, hash_of_path(path));
}

uint32_t package_find_any_model(const package *from) {
  zip_int64_t count = zip_get_num_entries(from->zip, 0);
  for (uint32_t part = 0; part < count && part < MAX_PARTS; part++)
    if (has_extension(package_part_name(from, part), ".model")) return part;
  return PH_NO_INDEX;
}

bool is_3mf_package(ph_bytes file) {
  char cause[PH_MESSAGE_SIZE];
  package trial = {.zip = starts_like_zip(file) ? zip_from_memory(file, cause) : nullptr};
  bool found = trial.zip && package_find_any_model(&trial) != PH_NO_INDEX &&
               (zip_name_locate(trial.zip, "_rels/.rels", ZIP_FL_NOCASE) >= 0 ||
                zip_name_locate(trial.zip, "3D/3dmodel.model", ZIP_FL_NOCASE) >= 0);
  package_close(&trial);
  return found;
}

bool package_open(package *opened, const ph_host *host, const ph_source *source) {
  char cause[PH_MESSAGE_SIZE] = "a 3MF file is a zip archive, and this is none";
  *opened = (package){.host = host,
                      .name = source->name,
                      .packed_size = source->bytes.size,
                      .bytes_left = expansion_limit(source->bytes.size),
                      .bytes_to_read = 1};
  if (starts_like_zip(source->bytes)) opened->zip = zip_from_memory(source->bytes, cause);
  if (!opened->zip) return ph_fail(host, "%s: %s", source->name, cause);
  zip_int64_t count = zip_get_num_entries(opened->zip, 0);
  if (count > MAX_PARTS)
    return ph_fail(host, "%s: it has %lld parts, and the limit is %d", source->name,
                   (long long)count, MAX_PARTS);
  for (uint32_t part = 0; part < count; part++) {
    const char *name = package_part_name(opened, part);
    if (!index_map_set(&opened->parts, hash_of_path(name), part))
      return ph_fail(host, "%s: out of memory", source->name);
    zip_stat_t status;
    if (has_extension(name, ".model") && zip_stat_index(opened->zip, part, 0, &status) == 0 &&
        status.size <= opened->bytes_left)
      opened->bytes_to_read += status.size;
  }
  return true;
}

void package_close(package *opened) {
  if (opened->zip) zip_discard(opened->zip);
  free(opened->parts.slots);
}

static bool fail_in_part(const part_stream *stream, const char *cause) {
  const package *from = stream->from;
  return ph_fail(from->host, "%s: %s: %s", from->name, package_part_name(from, stream->part),
                 cause);
}

static bool refuse_expansion(const part_stream *stream) {
  char cause[PH_MESSAGE_SIZE];
  (void)snprintf(cause, sizeof cause, EXPANSION_REFUSAL,
                 (unsigned long long)expansion_limit(stream->from->packed_size));
  return fail_in_part(stream, cause);
}

bool part_open(part_stream *opened, package *from, uint32_t part) {
  zip_stat_t status;
  if (zip_stat_index(from->zip, part, 0, &status) != 0) status.size = 0;
  *opened = (part_stream){.from = from, .part = part, .stated_size = status.size};
  if (status.size > from->bytes_left) return refuse_expansion(opened);
  opened->file = zip_fopen_index(from->zip, part, 0);
  return opened->file || fail_in_part(opened, zip_cause(zip_get_error(from->zip)));
}

void part_close(part_stream *opened) {
  if (opened->file) zip_fclose(opened->file);
}

bool part_read(part_stream *stream, void *to, size_t most, size_t *size) {
  package *from = stream->from;
  *size = 0;
  for (zip_int64_t count = 1; count > 0 && *size < most; *size += (size_t)count) {
    count = zip_fread(stream->file, (char *)to + *size, most - *size);
    if (count < 0) return fail_in_part(stream, zip_cause(zip_file_get_error(stream->file)));
  }
  if (*size > from->bytes_left) return refuse_expansion(stream);
  from->bytes_left -= *size;
  from->bytes_read += *size;
  float done = fminf((float)from->bytes_read / (float)from->bytes_to_read, 1);
  return from->host->progress(from->host, done * PROGRESS_OF_READING);
}

bool package_read_whole(package *from, uint32_t part, ph_bytes *bytes) {
  part_stream stream;
  array whole = {0};
  bool ok = part_open(&stream, from, part);
  for (size_t size = PIECE_SIZE; ok && size == PIECE_SIZE;) {
    char *room = array_extend(&whole, PIECE_SIZE, 1);
    ok =
        room ? part_read(&stream, room, PIECE_SIZE, &size) : fail_in_part(&stream, "out of memory");
    whole.count -= PIECE_SIZE - size;
    if (ok && room && size < PIECE_SIZE) room[size] = '\0';
  }
  part_close(&stream);
  void *fitted = ok ? large_resize(whole.items, whole.count + 1, 1) : nullptr;
  if (!ok) free(whole.items);
  *bytes = ok ? (ph_bytes){fitted ? fitted : whole.items, whole.count} : (ph_bytes){nullptr, 0};
  return ok;
}
