/* Finding a file that a model names, often as it was named on another machine. */
#ifndef ENGINE_MODEL_FIND_FILE_H
#define ENGINE_MODEL_FIND_FILE_H

/* Opens a regular file for reading, or returns -1. `folder` ends in '/'.
 * Backslashes are taken as slashes, and letter case is ignored where nothing matches exactly. If
 * the whole path leads nowhere, its leading folders are dropped one by one. If it is confined, a
 * file that does not lie under the folder is as good as missing. */
int open_referenced_file(const char *folder, const char *name, bool is_confined);

/* Whether the path exists and, with every symbolic link followed, is under the folder of `file`. */
bool lies_beside(const char *path, const char *file);

#endif
