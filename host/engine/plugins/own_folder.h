/* Where the plugins that came with this code are, wherever it has been moved to. */
#ifndef ENGINE_PLUGINS_OWN_FOLDER_H
#define ENGINE_PLUGINS_OWN_FOLDER_H

#include <limits.h>

/* The folder of the file that holds this code: the program, or else libpinhole. */
bool find_own_folder(char folder[PATH_MAX], bool *is_library);

#endif
