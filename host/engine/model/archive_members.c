#include "engine/model/archive_members.h"

#include <common/path.h>
#include <common/text_number.h>
#include <limits.h>

#include "engine/model/input.h"
#include "engine/model/unread_formats.h"

static const char *const MODEL_SUFFIXES[] = {"glb", "gltf", "3mf", "fbx", "obj",   "dae", "ply",
                                             "stl", "off",  "3ds", "amf", "blend", "x3d", "ifc",
                                             "dxf", "lwo",  "x",   "xyz", "pts",   "gz",  "zip"};
static const char *const COMPANION_SUFFIXES[] = {"png", "jpg",  "jpeg", "webp", "tga", "bmp", "gif",
                                                 "tif", "tiff", "ktx2", "mtl",  "bin", "pdf", "md",
                                                 "txt", "html", "json", "xml",  "url", ""};

enum {
  KNOWN_RANKS = sizeof MODEL_SUFFIXES / sizeof *MODEL_SUFFIXES,
  RANK_UNREAD = KNOWN_RANKS, /* Chosen only so that the refusal can name its format. */
  RANK_UNKNOWN,              /* Some plugin may know it. */
  RANK_NO_MODEL
};

/* The lowest is the best. macOS adds a "._" twin of each file. */
static int rank_of(const char *name) {
  if (foreign_file_name_of(name)[0] == '.' || strstr(name, "__MACOSX")) return RANK_NO_MODEL;
  char suffix[SUFFIX_SIZE];
  lower_case_suffix(suffix, name);
  for (int i = 0; i < KNOWN_RANKS; i++)
    if (strcmp(suffix, MODEL_SUFFIXES[i]) == 0) return i;
  for (size_t i = 0; i < sizeof COMPANION_SUFFIXES / sizeof *COMPANION_SUFFIXES; i++)
    if (strcmp(suffix, COMPANION_SUFFIXES[i]) == 0) return RANK_NO_MODEL;
  return is_unread_model_suffix(suffix) ? RANK_UNREAD : RANK_UNKNOWN;
}

static bool is_another_format_of(const char *a, const char *b) {
  a = foreign_file_name_of(a);
  b = foreign_file_name_of(b);
  size_t stem = (size_t)(extension_of(a) - a);
  return stem == (size_t)(extension_of(b) - b) && strncasecmp(a, b, stem) == 0 &&
         strcasecmp(a, b) != 0;
}

uint32_t choose_model_member(const ph_archive *archive, uint32_t *rivals) {
  const ph_archive_member *members = archive->members;
  *rivals = 0;
  if (archive->member_count == 1 && !has_extension(members[0].name, ".png") &&
      !has_extension(members[0].name, ".jpg"))
    return 0;
  uint32_t best = PH_NO_INDEX;
  int best_rank = RANK_NO_MODEL;
  for (uint32_t i = 0; i < archive->member_count; i++) {
    int rank = rank_of(members[i].name);
    if (rank == RANK_NO_MODEL || rank > best_rank) continue;
    if (rank == best_rank && members[i].size <= members[best].size) continue;
    best = i;
    best_rank = rank;
  }
  for (uint32_t i = 0; i < archive->member_count && best != PH_NO_INDEX; i++)
    *rivals += i != best && rank_of(members[i].name) < KNOWN_RANKS &&
               !is_another_format_of(members[i].name, members[best].name);
  return best;
}

static int compare_file_names(const char *a, const char *b) {
  return strcasecmp(foreign_file_name_of(a), foreign_file_name_of(b));
}

static int compare_members(const void *first, const void *second) {
  const ph_archive_member *a = *(const ph_archive_member *const *)first;
  const ph_archive_member *b = *(const ph_archive_member *const *)second;
  int order = compare_file_names(a->name, b->name);
  return order ? order : (a > b) - (a < b);
}

const ph_archive_member **sort_members(const ph_archive *archive) {
  const size_t item_size = sizeof(const ph_archive_member *);
  const ph_archive_member **sorted = calloc((size_t)archive->member_count + 1, item_size);
  for (uint32_t i = 0; sorted && i < archive->member_count; i++) sorted[i] = &archive->members[i];
  if (sorted) qsort(sorted, archive->member_count, item_size, compare_members);
  return sorted;
}

/* Appends the steps of `name` to a path that starts with a slash, following "." and "..". */
static void follow(char path[PATH_MAX], const char *name, const char *end) {
  size_t length = strlen(path);
  for (size_t size; name < end; name += size + 1) {
    size = strcspn(name, "/\\");
    if (size == 2 && strncmp(name, "..", 2) == 0) {
      while (length > 0 && path[--length] != '/') continue;
    } else if (size > (name[0] == '.') && length + size + 2 <= PATH_MAX) {
      path[length++] = '/';
      memcpy(path + length, name, size);
      length += size;
    }
    path[length] = '\0';
    if (!name[size]) return;
  }
}

/* The length of their common ending. The whole path outranks that, and the very letters, that. */
static size_t agreement(const char *wanted, const char *member) {
  char path[PATH_MAX] = "";
  follow(path, member, member + strlen(member));
  size_t a = strlen(wanted), b = strlen(path), common = 0;
  while (common < a && common < b &&
         text_lower(wanted[a - 1 - common]) == text_lower(path[b - 1 - common]))
    common++;
  return 1 + common + (common == a && common == b) + (strcmp(wanted, path) == 0);
}

uint32_t find_member(const ph_archive *archive, const ph_archive_member *const *sorted,
                     const char *from, const char *name) {
  enum { MOST_NAMESAKES = 256 };
  char wanted[PATH_MAX] = "";
  follow(wanted, from, foreign_file_name_of(from));
  follow(wanted, name, name + strlen(name));
  uint32_t first = 0, best = PH_NO_INDEX;
  for (uint32_t end = archive->member_count; first < end;) {
    uint32_t middle = first + (end - first) / 2;
    if (compare_file_names(sorted[middle]->name, name) < 0)
      first = middle + 1;
    else
      end = middle;
  }
  size_t most = 0;
  for (uint32_t i = first; i < archive->member_count && i < first + MOST_NAMESAKES &&
                           compare_file_names(sorted[i]->name, name) == 0;
       i++) {
    size_t score = agreement(wanted, sorted[i]->name);
    if (score <= most) continue;
    most = score;
    best = (uint32_t)(sorted[i] - archive->members);
  }
  return best;
}
