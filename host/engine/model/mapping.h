/* A file mapped into memory that another program may rewrite or shorten at any time. Reading past
 * its new end gives zeros, where it would raise SIGBUS. A page of zeros follows the last byte, so
 * that a scan whose final newline has vanished still stops. */
#ifndef ENGINE_MODEL_MAPPING_H
#define ENGINE_MODEL_MAPPING_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* NULL if it cannot be mapped. */
uint8_t *mapping_open(int fd, size_t size);
void mapping_close(uint8_t *data);

/* Whether zeros have stood in for the file. */
bool mapping_has_faulted(const uint8_t *data);

#endif
