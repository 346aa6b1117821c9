/* Files as they were when they were read, so that a change can be told. */
#ifndef ENGINE_CORE_FILE_LIST_H
#define ENGINE_CORE_FILE_LIST_H

#include <stddef.h>
#include <stdint.h>

/* All zero for a file that is missing. */
typedef struct {
  uint64_t device, inode, size, modified_ns, changed_ns;
  bool is_stream; /* It cannot be read twice. */
} file_stamp;

file_stamp stamp_of_path(const char *path);
file_stamp stamp_of_fd(int fd);
bool same_stamp(file_stamp a, file_stamp b);

typedef struct {
  char *path;
  file_stamp stamp;
  bool is_plugin;
} listed_file;

/* Start from a zeroed one. */
typedef struct {
  listed_file *files;
  size_t count;
} file_list;

/* Does nothing if the path is there already, or if memory runs out. */
void file_list_add(file_list *list, const char *path, file_stamp stamp, bool is_plugin);
void file_list_free(file_list *list);

/* From now on, the files that this thread notes go to the list. nullptr ends that. */
void record_files_in(file_list *list);

/* Call these before reading, so that a change during the reading shows as one. */
void note_file(const char *path);
void note_open_file(int fd);
void note_plugin_file(const char *path, file_stamp stamp);

#endif
