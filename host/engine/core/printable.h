/* Whatever a file or plugin says stays text. */
#ifndef ENGINE_CORE_PRINTABLE_H
#define ENGINE_CORE_PRINTABLE_H

#include <stddef.h>

/* Copies text, writing control characters and invalid UTF-8 as \xNN. Cuts it to fit. */
void make_printable(char *to, size_t size, const char *text);

#endif
