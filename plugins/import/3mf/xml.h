/* Reading a part's XML through expat, by a table of the elements that matter.
 *
 * Names are matched without their prefixes, under their parents. Files in use leave prefixes
 * undeclared, and Cura has saved files with its namespace and the core's exchanged. */
#ifndef IMPORT_3MF_XML_H
#define IMPORT_3MF_XML_H

#include "import/3mf/package.h"

enum { XML_MAX_DEPTH = 64, XML_AT_TOP = 0, XML_SKIPPED = -1 };

typedef struct xml_reader xml_reader;

/* Kinds are the table's own positive numbers. An element that no rule names is skipped whole. */
typedef struct {
  int parent;
  const char *name; /* nullptr stands for any other. */
  int kind;
  bool (*start)(xml_reader *xml), (*end)(xml_reader *xml); /* Either may be nullptr. */
} xml_rule;

typedef struct {
  const xml_rule *rules;
  size_t rule_count;
  /* May be nullptr. Is offered the text after each tag, which a zero follows, and takes whole elements
   * from it ahead of expat. Returns where it stopped, and adds to `skipped_lines`. */
  const char *(*take_plain)(xml_reader *xml, int parent, const char *at, const char *end);
} xml_grammar;

struct xml_reader {
  void *context;
  package *from;
  uint32_t part;
  const char *element, **attributes; /* Of the tag that a `start` is called for. */
  char text[8];                      /* The first characters in the element, without spaces. */
  size_t skipped_lines;

  const xml_grammar *grammar;
  struct XML_ParserStruct *parser;
  const xml_rule *open[XML_MAX_DEPTH]; /* nullptr for one that is skipped. */
  int depth;
  uint64_t bytes_fed, end_of_tag;
  bool has_failed;
};

/* Those that return false have called ph_fail, unless the user cancelled. */

bool xml_read_part(package *from, uint32_t part, const xml_grammar *grammar, void *context);

/* Its message names the file, the part and the line. */
PH_PRINTF_LIKE(2, 3) bool xml_fail(xml_reader *xml, const char *format, ...);

/* nullptr if it is absent. */
const char *xml_attribute(const xml_reader *xml, const char *name);

/* Ignores case. */
bool xml_attribute_is(const xml_reader *xml, const char *name, const char *value);

/* Reads a finite number from a list, and moves past it and any spaces. False if there is none. */
bool take_number(const char **list, double *value);

/* Each fails if the attribute is malformed. The first two fail if it is absent, which gives the
 * last PH_NO_INDEX. */
bool xml_number(xml_reader *xml, const char *name, double *value);
bool xml_index(xml_reader *xml, const char *name, uint32_t *index);
bool xml_optional_index(xml_reader *xml, const char *name, uint32_t *index);

#endif
