#include "engine/model/archive.h"

#include <common/expansion.h>
#include <common/extremes.h>
#include <common/large_block.h>
#include <common/path.h>
#include <common/text_decode.h>

#include "engine/model/archive_members.h"
#include "engine/model/subtask.h"

typedef struct extracted_member {
  uint8_t *data;
  size_t size, capacity;
  bool was_tried, is_whole;
} extracted_member;

typedef struct {
  ph_byte_sink sink; /* First, so that put finds the rest. */
  unpacked_model *from;
  extracted_member *to;
  subtask step;
} extraction;

static bool refuse_expansion(const extraction *work) {
  return ph_fail(&work->step.host, EXPANSION_REFUSAL,
                 (unsigned long long)expansion_limit(work->from->packed->bytes.size));
}

static bool put(const ph_byte_sink *sink, ph_bytes bytes) {
  extraction *work = (extraction *)sink;
  extracted_member *to = work->to;
  if (bytes.size > work->from->bytes_left) return refuse_expansion(work);
  if (!to->data || bytes.size > to->capacity - to->size) {
    uint64_t room = lesser((uint64_t)to->size + bytes.size, work->from->bytes_left);
    uint8_t *grown = room < SIZE_MAX / 2 ? large_resize(to->data, to->size + room, 1) : nullptr;
    if (!grown) return ph_fail(&work->step.host, "out of memory");
    to->data = grown;
    to->capacity = to->size + (size_t)room;
  }
  if (bytes.size > 0) memcpy(to->data + to->size, bytes.data, bytes.size);
  to->size += bytes.size;
  work->from->bytes_left -= bytes.size;
  return work->step.host.progress(&work->step.host, 0);
}

/* A failure gives the cause alone. */
static bool extract(unpacked_model *from, uint32_t member, failure *why) {
  extraction work = {.sink = {put}, .from = from, .to = &from->extracted[member]};
  subtask_open(&work.step, from->host, 0, 0);
  work.to->was_tried = true;
  work.to->is_whole =
      from->archive->members[member].size > from->bytes_left
          ? refuse_expansion(&work)
          : from->functions->extract(&work.step.host, from->archive, member, &work.sink);
  if (work.to->is_whole) return true;
  free(work.to->data);
  work.to->data = nullptr;
  return subtask_failure(&work.step, "archive", why);
}

static bool is_one_compressed_file(const unpacked_model *opened) {
  return !opened->archive->members[opened->model].name[0];
}

static uint32_t find_spelt_either_way(const unpacked_model *opened, const char *name) {
  const char *from = opened->archive->members[opened->model].name;
  uint32_t member = find_member(opened->archive, opened->sorted, from, name);
  char *utf8 = member == PH_NO_INDEX ? text_to_utf8((text_span){name, strlen(name)}) : nullptr;
  if (utf8) member = find_member(opened->archive, opened->sorted, from, utf8);
  free(utf8);
  return member;
}

/* A model in a zip names no file on the disk. Sites do put the textures in an outer zip. */
static bool read_beside(const ph_source *source, const char *name, ph_bytes *bytes) {
  unpacked_model *opened = (unpacked_model *)source;
  bool is_alone = is_one_compressed_file(opened);
  uint32_t member = is_alone ? PH_NO_INDEX : find_spelt_either_way(opened, name);
  if (member == PH_NO_INDEX)
    return (is_alone || opened->nesting > 1) &&
           opened->packed->read_beside(opened->packed, name, bytes);
  const extracted_member *file = &opened->extracted[member];
  failure ignored; /* The importer says that it cannot read the file. */
  if (!file->was_tried) extract(opened, member, &ignored);
  if (file->is_whole)
    *bytes = (ph_bytes){file->data ? file->data : (const uint8_t *)"", file->size};
  return file->is_whole;
}

static void name_model(unpacked_model *opened) {
  const char *outer = opened->packed->name, *inner = opened->archive->members[opened->model].name;
  (void)snprintf(opened->name, sizeof opened->name, "%s%s%s", outer, inner[0] ? "/" : "", inner);
  char plain[PATH_MAX];
  bool drops_suffix = !inner[0] && has_extension(outer, ".gz");
  (void)snprintf(plain, sizeof plain, "%.*s", (int)strlen(opened->name) - 3 * drops_suffix,
                 opened->name);
  lower_case_suffix(opened->suffix, plain);
}

/* Each level has a limit of its own, and those would multiply. A real archive hardly shrinks. */
static bool check_nesting(const unpacked_model *opened, failure *why) {
  ph_bytes inner = opened->source.bytes;
  bool is_packed = inner.size > 4 &&
                   (memcmp(inner.data, "PK\3\4", 4) == 0 || memcmp(inner.data, "\x1F\x8B", 2) == 0);
  uint64_t limit = ((uint64_t)1 << 18) + 8 * (uint64_t)opened->packed->bytes.size;
  return !is_packed || inner.size <= limit ||
         fail(why, "%s: an archive inside another expands to more than the limit of %llu bytes",
              opened->name, (unsigned long long)limit);
}

static bool extract_model(unpacked_model *opened, failure *why) {
  const char *name = opened->packed->name;
  opened->model = choose_model_member(opened->archive, &opened->rivals);
  if (opened->model == PH_NO_INDEX) return fail(why, "%s: the archive holds no model", name);
  opened->sorted = sort_members(opened->archive);
  opened->extracted = calloc(opened->archive->member_count, sizeof *opened->extracted);
  if (!opened->sorted || !opened->extracted) return fail(why, "%s: out of memory", name);
  name_model(opened);
  if (!extract(opened, opened->model, why)) return fail(why, "%s: %s", opened->name, why->text);
  const extracted_member *file = &opened->extracted[opened->model];
  opened->source = (ph_source){opened->name, opened->suffix, {file->data, file->size}, read_beside};
  return check_nesting(opened, why);
}

bool archive_open(unpacked_model *opened, const ph_source *packed, int nesting,
                  const ph_import_archives *functions, const ph_host *host, failure *why) {
  *opened = (unpacked_model){.nesting = nesting,
                             .packed = packed,
                             .host = host,
                             .functions = functions,
                             .bytes_left = expansion_limit(packed->bytes.size)};
  if (nesting > MAX_ARCHIVE_NESTING)
    return fail(why, "%s: archives are nested deeper than the limit of %d", packed->name,
                MAX_ARCHIVE_NESTING);
  subtask step;
  subtask_open(&step, host, 0, 0);
  opened->archive = functions->open(&step.host, packed->bytes);
  if (opened->archive) return extract_model(opened, why);
  subtask_failure(&step, "archive", why);
  return fail(why, "%s: %s", packed->name, why->text);
}

void archive_close(unpacked_model *opened) {
  for (uint32_t i = 0; opened->extracted && i < opened->archive->member_count; i++)
    free(opened->extracted[i].data);
  free(opened->extracted);
  free(opened->sorted);
  if (opened->archive) opened->functions->release(opened->archive);
}
