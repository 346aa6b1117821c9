/* Maps a file that another program may rewrite or shorten at any time. That takes a handler for
 * SIGBUS, which only a program may install: without a mapper, the engine reads files instead. */
#ifndef ENGINE_CORE_FILE_MAPPER_H
#define ENGINE_CORE_FILE_MAPPER_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
  /* nullptr if it cannot be mapped. Reading past the file's new end gives zeros. A page of zeros
   * follows the last byte, so that a scan whose final newline has vanished still stops. */
  uint8_t *(*open)(int fd, size_t size);
  void (*close)(uint8_t *data);

  /* Whether zeros have stood in for the file. */
  bool (*has_faulted)(const uint8_t *data);
} file_mapper;

#endif
