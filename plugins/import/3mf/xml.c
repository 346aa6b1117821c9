#include "import/3mf/xml.h"

#include <common/extremes.h>
#include <common/text_number.h>
#include <expat.h>
#include <strings.h>

enum { BLOCK_SIZE = 1 << 20, LONGEST_TAG = 1 << 23 };

bool xml_fail(xml_reader *xml, const char *format, ...) {
  char cause[PH_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  xml->has_failed = true;
  return ph_fail(xml->from->host, "%s: %s:%zu: %s", xml->from->name,
                 package_part_name(xml->from, xml->part),
                 (size_t)XML_GetCurrentLineNumber(xml->parser) + xml->skipped_lines, cause);
}

static const char *without_prefix(const char *name) {
  const char *colon = strchr(name, ':');
  return colon ? colon + 1 : name;
}

const char *xml_attribute(const xml_reader *xml, const char *name) {
  const char *prefixed = nullptr;
  for (const char **pair = xml->attributes; *pair; pair += 2) {
    const char *local = without_prefix(pair[0]);
    if (local[0] != name[0] || strcmp(local, name) != 0) continue;
    if (local == pair[0]) return pair[1];
    if (strncmp(pair[0], "xmlns:", 6) != 0) prefixed = pair[1];
  }
  return prefixed;
}

bool xml_attribute_is(const xml_reader *xml, const char *name, const char *value) {
  const char *given = xml_attribute(xml, name);
  return given && strcasecmp(given, value) == 0;
}

/* Programs that follow the locale write decimal commas. */
bool take_number(const char **list, double *value) {
  const char *start = *list + strspn(*list, " "), *end = start + strcspn(start, " ");
  text_number number = text_read_number(start, end, true);
  *value = number.value;
  if (number.end != end || !isfinite(number.value)) return false;
  *list = end + strspn(end, " ");
  return true;
}

bool xml_number(xml_reader *xml, const char *name, double *value) {
  const char *given = xml_attribute(xml, name), *rest = given;
  *value = 0;
  if (!given) return xml_fail(xml, "<%.40s> lacks the attribute %s", xml->element, name);
  return (take_number(&rest, value) && !*rest) ||
         xml_fail(xml, "%s=\"%.60s\" is not a finite number", name, given);
}

bool xml_index(xml_reader *xml, const char *name, uint32_t *index) {
  double value;
  *index = 0;
  if (!xml_number(xml, name, &value)) return false;
  if (value < 0 || value > INT32_MAX || value != floor(value))
    return xml_fail(xml, "%s=\"%.60s\" is not a whole number from 0 to %d", name,
                    xml_attribute(xml, name), INT32_MAX);
  *index = (uint32_t)value;
  return true;
}

bool xml_optional_index(xml_reader *xml, const char *name, uint32_t *index) {
  const char *given = xml_attribute(xml, name);
  *index = PH_NO_INDEX;
  return !given || !given[0] || strcmp(given, "-1") == 0 || xml_index(xml, name, index);
}

static int open_kind(const xml_reader *xml) {
  if (xml->depth == 0) return XML_AT_TOP;
  return xml->open[xml->depth - 1] ? xml->open[xml->depth - 1]->kind : XML_SKIPPED;
}

static const xml_rule *rule_for(const xml_reader *xml, const char *name) {
  int parent = open_kind(xml);
  for (size_t i = 0; parent != XML_SKIPPED && i < xml->grammar->rule_count; i++) {
    const xml_rule *rule = &xml->grammar->rules[i];
    if (rule->parent == parent && (!rule->name || strcmp(rule->name, name) == 0)) return rule;
  }
  return nullptr;
}

static void finish_tag(xml_reader *xml, bool ok) {
  xml->has_failed |= !ok;
  if (xml->has_failed) XML_StopParser(xml->parser, XML_FALSE);
  int size = XML_GetCurrentByteCount(xml->parser);
  if (size > 0) xml->end_of_tag = (uint64_t)XML_GetCurrentByteIndex(xml->parser) + (uint64_t)size;
}

static void on_start(void *context, const char *name, const char **attributes) {
  xml_reader *xml = context;
  if (xml->has_failed) return;
  if (xml->depth == XML_MAX_DEPTH) {
    finish_tag(xml,
               xml_fail(xml, "elements are nested deeper than the limit of %d", XML_MAX_DEPTH));
    return;
  }
  const xml_rule *rule = rule_for(xml, without_prefix(name));
  xml->open[xml->depth++] = rule;
  xml->element = name;
  xml->attributes = attributes;
  memset(xml->text, 0, sizeof xml->text);
  finish_tag(xml, !rule || !rule->start || rule->start(xml));
}

static void on_end(void *context, const char *name) {
  (void)name;
  xml_reader *xml = context;
  if (xml->has_failed) return;
  const xml_rule *rule = xml->open[--xml->depth];
  finish_tag(xml, !rule || !rule->end || rule->end(xml));
}

static void on_text(void *context, const char *text, int size) {
  xml_reader *xml = context;
  size_t length = strlen(xml->text);
  for (int i = 0; i < size && length + 1 < sizeof xml->text; i++)
    if (text[i] > ' ') xml->text[length++] = text[i];
}

/* 3MF forbids it, for the entities that it may define can expand without end. */
static void on_doctype(void *context, const char *name, const char *system, const char *public,
                       int has_subset) {
  (void)name, (void)system, (void)public, (void)has_subset;
  finish_tag(context, xml_fail(context, "3MF allows no DOCTYPE"));
}

static bool feed(xml_reader *xml, const char *at, size_t size, bool is_last) {
  xml->bytes_fed += size;
  if (XML_Parse(xml->parser, at, (int)size, is_last) == XML_STATUS_OK) return !xml->has_failed;
  if (xml->has_failed) return false;
  return xml_fail(xml, "%s: %s", is_last ? "the part is truncated" : "this is not valid XML",
                  XML_ErrorString(XML_GetErrorCode(xml->parser)));
}

/* Expat gets the text up to each '>'. If a tag ends there, it holds nothing back, and whole elements
 * can be taken past it. The pieces double while none does, as in a comment, which it scans anew. */
static bool parse_block(xml_reader *xml, const char *at, const char *end) {
  for (size_t least = 0; at < end;) {
    bool is_between_tags = xml->end_of_tag == xml->bytes_fed;
    if (is_between_tags && xml->grammar->take_plain)
      at = xml->grammar->take_plain(xml, open_kind(xml), at, end);
    if (xml->has_failed) return false;
    least = lesser(is_between_tags ? 0 : 2 * least + 1, (size_t)(end - at));
    const char *close = memchr(at + least, '>', (size_t)(end - at) - least);
    const char *next = close ? close + 1 : end;
    if (!feed(xml, at, (size_t)(next - at), false)) return false;
    at = next;
  }
  XML_Index parsed = XML_GetCurrentByteIndex(xml->parser);
  return xml->bytes_fed - greater(xml->end_of_tag, (uint64_t)(parsed > 0 ? parsed : 0)) <=
             LONGEST_TAG ||
         xml_fail(xml, "a tag is longer than the limit of %d bytes", LONGEST_TAG);
}

/* One job inflates the next block while the other parses this one. */
typedef struct {
  xml_reader *xml;
  part_stream stream;
  size_t capacity;
  char *now, *next;
  size_t now_size, next_size;
  bool was_inflated, was_parsed;
} pipeline;

static void run_stage(void *context, size_t job, uint32_t worker) {
  (void)worker;
  pipeline *work = context;
  if (job == 0) {
    work->was_parsed = parse_block(work->xml, work->now, work->now + work->now_size);
  } else {
    work->was_inflated = part_read(&work->stream, work->next, work->capacity, &work->next_size);
    work->next[work->next_size] = '\0';
  }
}

static bool parse_blocks(pipeline *work) {
  const ph_host *host = work->xml->from->host;
  run_stage(work, 1, 0);
  for (work->was_parsed = true; work->was_inflated && work->was_parsed && work->next_size > 0;) {
    char *spare = work->now;
    work->now = work->next;
    work->now_size = work->next_size;
    work->next = spare;
    work->next_size = 0;
    host->parallel_for(host, work->now_size == work->capacity ? 2 : 1, run_stage, work);
  }
  return work->was_inflated && work->was_parsed && feed(work->xml, "", 0, true);
}

bool xml_read_part(package *from, uint32_t part, const xml_grammar *grammar, void *context) {
  xml_reader xml = {.context = context, .from = from, .part = part, .grammar = grammar};
  pipeline work = {.xml = &xml};
  if (!part_open(&work.stream, from, part)) return false;
  work.capacity = (size_t)lesser(work.stream.stated_size + 4096, (uint64_t)BLOCK_SIZE);
  char *blocks = malloc(2 * (work.capacity + 1));
  xml.parser = XML_ParserCreate(nullptr);
  bool ok = false;
  if (blocks && xml.parser) {
    work.now = blocks;
    work.next = blocks + work.capacity + 1;
    XML_SetUserData(xml.parser, &xml);
    XML_SetElementHandler(xml.parser, on_start, on_end);
    XML_SetCharacterDataHandler(xml.parser, on_text);
    XML_SetStartDoctypeDeclHandler(xml.parser, on_doctype);
    ok = parse_blocks(&work);
  } else {
    ph_fail(from->host, "%s: out of memory", from->name);
  }
  XML_ParserFree(xml.parser);
  free(blocks);
  part_close(&work.stream);
  return ok;
}
