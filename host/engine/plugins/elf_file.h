/* What a plugin's file tells without being run. dlopen trusts a file, and crashes on half of one. */
#ifndef ENGINE_PLUGINS_ELF_FILE_H
#define ENGINE_PLUGINS_ELF_FILE_H

#include "engine/core/failure.h"

typedef struct {
  bool lacks_descriptor;
  /* The start of the descriptor. Zero where only running the plugin would tell. */
  uint32_t abi, size, kind;
} plugin_preview;

/* Fails unless the file is a whole shared object for this machine. */
bool elf_preview(int fd, plugin_preview *preview, failure *why);

#endif
