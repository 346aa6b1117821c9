/* The viewer's way of mapping large models, with the SIGBUS handler that makes it safe. */
#ifndef VIEWER_MAPPING_H
#define VIEWER_MAPPING_H

#include "engine/core/file_mapper.h"

extern const file_mapper GUARDED_MAPPER;

#endif
