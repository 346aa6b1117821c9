/* STL comes in two forms. Both readers skip the facet normals, which are often zero or wrong and
 * would make every curved surface look faceted. */
#ifndef IMPORT_STL_STL_H
#define IMPORT_STL_STL_H

#include "support/import/builder.h"
#include "support/import/scanner.h"

/* Whether the file is as long as its triangle count says, give or take a sloppy ending. */
bool has_binary_stl_size(ph_bytes bytes);
bool read_binary_stl(model_builder *model, ph_bytes bytes);

bool starts_like_text_stl(text_span text);
bool read_text_stl(model_builder *model, ph_bytes bytes);

#endif
