/* The facts about a model, for --info and for the overlay. */
#ifndef VIEWER_INFO_H
#define VIEWER_INFO_H

#include "viewer/content.h"
#include "viewer/text.h"

/* Lines of ASCII, each after the indent. The content must have been inspected. */
void append_facts(draft *to, const content *shown, const char *indent);

/* On stdout, under the file's name or as one line of JSON. */
void print_facts(const content *shown, bool as_json);

#endif
