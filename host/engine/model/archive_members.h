/* Finding a model in an archive, and the files that it names. */
#ifndef ENGINE_MODEL_ARCHIVE_MEMBERS_H
#define ENGINE_MODEL_ARCHIVE_MEMBERS_H

#include <pinhole/plugin.h>

/* The largest file in the format that keeps the most of a model's look, or PH_NO_INDEX. `rivals`
 * counts the other models, leaving out what has the same name in another format. */
uint32_t choose_model_member(const ph_archive *archive, uint32_t *rivals);

/* Members in the order of their file names, for the caller to free. nullptr if out of memory. */
const ph_archive_member **sort_members(const ph_archive *archive);

/* Of those with the file name that `name` ends in, in any case, the one whose folders agree most
 * with where it leads from the member `from`. PH_NO_INDEX if there is none. */
uint32_t find_member(const ph_archive *archive, const ph_archive_member *const *sorted,
                     const char *from, const char *name);

#endif
