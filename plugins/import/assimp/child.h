/* Reading a model in a child process, so that the worst a file can do is to fail. This guards
 * against accidents. It is no sandbox: the child has the user's rights. */
#ifndef IMPORT_ASSIMP_CHILD_H
#define IMPORT_ASSIMP_CHILD_H

#include "import/assimp/records.h"

/* CPU time and new address space. Both grow with the bytes of the files that are read. */
typedef struct {
  uint64_t seconds, seconds_per_mib;
  uint64_t memory, memory_per_byte;
} child_limits;

/* As an importer's `read`, for a model that comes from a model_builder. */
typedef const ph_model *(*child_work)(const ph_host *host, const ph_source *source);

/* Free the model with received_model_release. The child is gone when this returns. */
const ph_model *read_with_child(const ph_host *host, const ph_source *source, child_work work,
                                const child_limits *limits);

/* The child's side: does the work, sends the outcome to `fd`, and exits. */
[[noreturn]] void child_main(int fd, const ph_source *source, child_work work,
                             const child_limits *limits);

#endif
