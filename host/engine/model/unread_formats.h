/* Naming the format of a file that no plugin has recognised. */
#ifndef ENGINE_MODEL_UNREAD_FORMATS_H
#define ENGINE_MODEL_UNREAD_FORMATS_H

#include <pinhole/plugin.h>

/* A sentence that names the format and says what to do, or nullptr. */
const char *describe_unread_format(const ph_source *source, bool by_content_alone);

/* Whether a file with this suffix is a model that we can at least name. */
bool is_unread_model_suffix(const char *suffix);

/* The one of our optional plugins that is likeliest to read it. */
const char *plugin_for_format(const ph_source *source);

#endif
